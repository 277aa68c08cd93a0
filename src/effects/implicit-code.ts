// const unused = services.cache;
//
// On an object that is not known, this may run any getter of that name in the project. Conversions are alike.
import { ts } from '../compiler.cjs';
import { groupBy } from '../base/lists.js';
import { lazy, memo } from '../base/memo.js';
import type { ImplicitForm } from '../facts/facts.js';
import { PROTOCOLS } from '../facts/implicit-calls.js';
import type { Implicit, Summary } from '../facts/summary.js';
import type { ModuleIndex, Operation } from './evaluation.js';
import type { Key } from './values.js';

/** Reading one makes the browser lay the page out, and code reads them to restart an animation. */
const FORCES_LAYOUT = /^(offset|client|scroll)(Width|Height|Top|Left)$/;

const DEFINED: readonly ImplicitForm[] = ['defined-getter', 'unseen-descriptor'];
const RUNS: Record<Operation, readonly ImplicitForm[]> = {
  read: ['getter', 'own-getter', ...DEFINED],
  'read-known': DEFINED,
  'read-added': DEFINED,
  copy: ['own-getter', ...DEFINED],
  write: ['defined-setter'],
  convert: ['conversion'],
  serialize: ['serializer'],
  'test-instance': ['instance-test'],
  iterate: ['iterator'],
};

export interface ImplicitJudge {
  /** Whether calling the function does nothing observable. */
  isPureCall(code: ts.Node, summary: Summary): boolean;
  /** Undefined when it can be any. */
  keysOf(key: ts.Expression, summary: Summary): readonly Key[] | undefined;
  /** Marks a moment. The result forgets every verdict that was reached since. */
  checkpoint(): () => void;
}

export class ImplicitCode {
  private readonly quiet = new Map<Implicit, boolean>();

  constructor(
    private readonly modules: ModuleIndex,
    private readonly judge: ImplicitJudge,
  ) {}

  /** Whether the operation runs nothing but pure code, whatever the object is. Without a key, under any key. */
  isQuiet(
    operation: Operation,
    key?: Key,
    mayHave: (unnamed: Implicit) => boolean = () => operation !== 'read-known',
  ): boolean {
    if (operation === 'read' && typeof key === 'string' && FORCES_LAYOUT.test(key)) return false;
    const name = typeof key === 'symbol' ? key.description : key;
    const isSeen = operation === 'read-known' || operation === 'read-added' || operation === 'write';
    const isHarmless = (code: Implicit): boolean => (isSeen && !code.patches) || this.isPure(code);
    return RUNS[operation].every((form) => {
      if (key === undefined) return this.ofForm(form).every((code) => this.isOtherMethod(code) || isHarmless(code));
      const byName = this.byName(form);
      if (name !== undefined && byName.get(name)?.every(isHarmless) === false) return false;
      // A property that the object is known to have is seldom defined again, unless by name.
      const isKey = (each: Key) => each === key || (typeof each === 'symbol' && typeof key === 'symbol');
      const isMeant = (code: Implicit): boolean => this.mayHaveKey(code, isKey) ?? mayHave(code);
      return (byName.get(undefined) ?? []).every((code) => isHarmless(code) || !isMeant(code));
    });
  }

  private readonly byForm = lazy(() =>
    groupBy(
      [...this.modules.all.values()].flatMap(({ summary }) => summary.implicit),
      ({ form }) => form,
    ),
  );
  private readonly byName = memo((form: ImplicitForm) => groupBy(this.ofForm(form), ({ name }) => name));
  private readonly keysOf = memo(({ key, summary }: Implicit) =>
    key ? this.judge.keysOf(key.node as ts.Expression, summary) : undefined,
  );
  /** Those whose key is being worked out, which may take a read. */
  private readonly resolving = new Set<Implicit>();

  private ofForm(form: ImplicitForm): readonly Implicit[] {
    return this.byForm().get(form) ?? [];
  }

  /** Its key is computed, and turns out to be none that the language calls. */
  private isOtherMethod(code: Implicit): boolean {
    if (!code.key || ![...PROTOCOLS.values()].includes(code.form)) return false;
    const isMeant = (key: Key) => PROTOCOLS.get(typeof key === 'symbol' ? key.description : key) === code.form;
    return this.mayHaveKey(code, isMeant) === false;
  }

  /** Undefined when its key is not known. */
  private mayHaveKey(code: Implicit, isMeant: (key: Key) => boolean): boolean | undefined {
    if (this.resolving.has(code)) return false;
    this.resolving.add(code);
    const keys = this.keysOf(code);
    this.resolving.delete(code);
    return keys?.some(isMeant);
  }

  private isPure(code: Implicit): boolean {
    const known = this.quiet.get(code);
    if (known !== undefined) return known;
    // A getter that reads its own name is pure if the rest of it is.
    this.quiet.set(code, true);
    const [count, forget] = [this.quiet.size, this.judge.checkpoint()];
    if (this.runsNothing(code)) return true;
    this.quiet.set(code, false);
    // What was judged meanwhile took it for pure: another getter that reads this one, for instance.
    for (const [other, isPure] of [...this.quiet].slice(count)) if (isPure) this.quiet.delete(other);
    forget();
    return false;
  }

  private runsNothing(code: Implicit): boolean {
    // Taking items uses an iterator up, however pure its code is.
    if (code.form === 'iterator') return false;
    if (code.form !== 'unseen-descriptor') return this.judge.isPureCall(code.node, code.summary);
    return code.syntax !== ts.SyntaxKind.GetAccessor && this.ofForm('loose-getter').every((each) => this.isPure(each));
  }
}

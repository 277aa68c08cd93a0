// Sweeps, runs the other rules, and repeats in memory until nothing changes.
import { STALE_IGNORES } from '../config/catalog.js';
import type { Options } from '../config/options.js';
import type { Loaded } from '../graph/loading/edges.js';
import { findReach, type Reach } from '../graph/reach.js';
import type { Reader } from '../graph/reader.js';
import type { Project } from '../project/model.js';
import { count } from '../base/work.js';
import { Refusal } from '../base/refusal.js';
import type { Context, Draft, Rule } from '../rules/rule.js';
import { staleMarkers } from '../rules/stale-markers.js';
import { sweep } from '../rules/sweep/sweep.js';
import { AdviceTaken } from './advice.js';
import { contextOf } from './context.js';
import { type HeldTarget, holdsOf } from './holds.js';
import { Keeper } from './keeping.js';
import { Findings } from './findings.js';
import type { Advice, Held } from './plan.js';
import { type Prepared, Texts } from './texts.js';
import { groupBy } from '../base/lists.js';
import { liesInside } from '../edit/edit.js';
import { firstInTurn } from '../edit/turns.js';

/** In a row, without the code getting smaller than it has been. A chain of removals may be of any length. */
const MOST_IDLE_PASSES = 100;

export interface Setup {
  readonly project: Project;
  readonly options: Options;
  readonly rules: readonly Rule[];
  readonly reader: Reader;
  readonly spare: ReadonlyMap<string, ReadonlySet<string>>;
}

interface Pass {
  readonly reach: Reach;
  readonly keeper: Keeper;
}

type Found = Draft & { readonly rule: string };

export type Result = Pick<Passes, 'texts' | 'findings' | 'held'>;

export class Passes {
  readonly texts: Texts;
  readonly findings: Findings;
  readonly advice: AdviceTaken;
  held: Held[] = [];
  /** The analysis of the code that the plan leaves. There is none step by step, or once a last rule has edited code. */
  last: Reach | undefined;
  /** The code that the last rules saw, and what they did to it, by id. */
  private ending: { texts: Texts; drafts: Map<string, Found[]> } | undefined;
  private number = 0;
  private settled = false;
  private loaded: Loaded = new Map();
  private ruleHolds: HeldTarget[] = [];

  constructor(
    private readonly setup: Setup,
    advice: Advice,
    private readonly explain?: Context['explain'],
  ) {
    this.advice = new AdviceTaken(advice);
    this.texts = new Texts(setup.project, setup.reader);
    this.findings = new Findings(this.texts);
  }

  /** Analyses the code as it stands. */
  look(options = this.setup.options): Pass {
    count('passes');
    const modules = this.texts.modules();
    const keeper = new Keeper(modules, this.texts, options, this.advice, this.setup.spare);
    const { pure, stepWise } = options;
    return { keeper, reach: findReach(modules, { keeping: keeper, pure, stepWise, loaded: this.loaded }) };
  }

  /** `onLast` sees the analysis of the code that the plan leaves. */
  run(onLast?: (reach: Reach) => void): this {
    if (this.setup.options.stepWise) this.step(onLast);
    else this.settle(onLast);
    return this;
  }

  /**
   * What these passes would have come to with `ids` kept as well, when that takes no pass: undoing a `readonly` that a
   * last rule added changes nothing else. Keeping a dependency may keep its peers.
   */
  keeping(ids: ReadonlySet<string>): Result | undefined {
    const { ending, setup } = this;
    const isInCode = (id: string) => ending?.drafts.get(id)?.every(({ path }) => setup.project.sources.has(path));
    if (!ending || ![...ids].every(isInCode)) return undefined;
    const texts = ending.texts.copy();
    const left = [...ending.drafts].flatMap(([id, drafts]) => (ids.has(id) ? [] : drafts));
    texts.apply(texts.prepare(left.flatMap(({ edits }) => edits)));
    return { texts, findings: this.findings.without(ids, texts), held: this.held };
  }

  private settle(onLast?: (reach: Reach) => void): void {
    let [smallest, idle] = [0, 0];
    while (!this.settled) {
      this.number++;
      const prepared = this.pass(onLast);
      this.texts.apply(prepared);
      const growth = this.texts.growth();
      idle = growth < smallest ? 0 : idle + 1;
      smallest = Math.min(smallest, growth);
      if (idle > MOST_IDLE_PASSES) throw this.unsettled(prepared);
    }
  }

  private unsettled(prepared: Prepared): Refusal {
    const files = [...prepared.keys()].map((path) => this.setup.project.relative(path));
    const rules = [...this.findings.rulesOf(this.number)];
    const remedy = rules.length > 0 ? `Pass --disable ${rules.join(',')}, or mark` : 'Mark';
    return new Refusal(
      `The edits to ${files.slice(0, 3).join(', ')} do not settle: each leads to another.\n` +
        `${remedy} the file with // prune-ignore-file.`,
    );
  }

  private pass(onLast?: (reach: Reach) => void): Prepared {
    const { texts, setup } = this;
    this.ruleHolds = [];
    const pass = this.look();
    const swept = texts.prepare(this.sweepEdits(pass));
    if (swept.size > 0) return swept;
    const context = this.contextFor(pass);
    const found = this.find(context, false);
    const fixed = texts.prepare(this.record(found.filter(({ edits }) => edits.length > 0)));
    if (fixed.size > 0) return fixed;

    const last = [...found.filter(({ edits }) => edits.length === 0), ...this.find(context, true)];
    const freeing = texts.prepare(this.record(last.filter(({ frees }) => frees)));
    if (freeing.size > 0) return freeing;
    for (const draft of setup.options.rules.has(STALE_IGNORES) ? staleMarkers(context, pass.keeper.heeded) : []) {
      if (!context.keeps(STALE_IGNORES, draft)) last.push({ ...draft, rule: STALE_IGNORES });
    }
    this.noteHolds(pass);
    this.settled = true;
    onLast?.(pass.reach);
    const final = texts.prepare(this.record(last));
    const acting = last.filter(({ edits }) => edits.length > 0);
    this.ending = { texts: texts.copy(), drafts: groupBy(acting, (draft) => this.findings.entryOf(draft).finding.id) };
    if (![...final.keys()].some((path) => setup.project.sources.has(path))) this.last = pass.reach;
    return final;
  }

  /** One layer: every rule looks at the same code, once. */
  private step(onLast?: (reach: Reach) => void): void {
    const pass = this.look();
    const context = this.contextFor(pass);
    const found = [...this.find(context, false), ...this.find(context, true)];
    this.noteHolds(pass);
    onLast?.(pass.reach);
    this.texts.apply(this.texts.prepare([...this.sweepEdits(pass), ...this.record(found)]));
    if (found.every(({ edits }) => edits.length === 0)) return;
    // A member that went may have been all that made an import load its module.
    const after = this.look({ ...this.setup.options, ignores: () => true });
    this.texts.apply(this.texts.prepare(sweep(after.reach, after.keeper.keeps).asides));
  }

  private sweepEdits({ reach, keeper }: Pass): Draft['edits'] {
    const { drafts, asides } = sweep(reach, keeper.keeps);
    this.loaded = reach.loaded();
    this.findings.add(this.number, drafts, asides);
    return [...asides, ...drafts.flatMap(({ edits }) => edits)];
  }

  private contextFor({ reach, keeper }: Pass): Context {
    const { options } = this.setup;
    return contextOf(reach, keeper, options, {
      current: this.texts.snapshot(),
      original: new Texts(this.setup.project, this.setup.reader).snapshot(),
      explain: this.explain,
      hold: (target, reason) => this.ruleHolds.push({ target, reason }),
      withoutTests: () =>
        findReach(reach.modules, { keeping: keeper, pure: options.pure, loaded: this.loaded, withoutTests: true }),
    });
  }

  private find(context: Context, last: boolean): Found[] {
    return this.setup.rules
      .filter((rule) => (rule.last ?? false) === last && context.options.rules.has(rule.name))
      .flatMap((rule) => [...rule.find(context)].map((draft): Found => ({ ...draft, rule: draft.rule ?? rule.name })))
      .filter((draft) => !context.keeps(draft.rule, draft));
  }

  private record(found: readonly Found[]): Draft['edits'] {
    const replaced = groupBy(
      found.flatMap(({ edits }) => edits.filter((edit) => edit.kind === 'replace' && edit.text !== '')),
      ({ path }) => path,
    );
    const isInsideReplaced = ({ edits }: Found) =>
      !this.settled && edits.some((edit) => replaced.get(edit.path)?.some((outer) => liesInside(edit, outer)));
    // The text that replaces `!!(!!a)` was made from the old one, so the inner edit waits for the next pass to find it.
    const ready = firstInTurn(found.filter((draft) => !isInsideReplaced(draft)));
    this.findings.add(this.number, ready);
    return ready.flatMap(({ edits }) => edits);
  }

  private noteHolds({ reach, keeper }: Pass): void {
    const { rules } = this.setup.options;
    const swept = ['files', 'exports', 'locals'].some((rule) => rules.has(rule)) ? holdsOf(reach, keeper) : [];
    this.held = [...swept, ...this.ruleHolds].map(({ target, ...why }) => {
      const { kind, name } = target;
      return { ...this.texts.placeOfTarget(target), kind, name, ...why };
    });
  }
}

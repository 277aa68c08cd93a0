// The state of one evaluation, and what it may and may not do.
import type { ts } from '../compiler.cjs';
import type { Declaration, Import, Summary } from '../facts/summary.js';
import type { Resolution } from '../project/model.js';
import type { Arguments, Frame, Key, Module, ObjectValue, Owned, Owner, Scope, Value, Variable } from './values.js';
import { join, UNKNOWN, unknownArguments } from './values.js';

/** The project's files and the links between them. `graph/` has the index that answers. */
export interface ModuleIndex {
  readonly all: ReadonlyMap<string, Module>;
  readonly tests: ReadonlySet<string>;
  of(summary: Summary): Module;
  summaryAt(node: ts.Node): Summary | undefined;
  targetsOf(from: Import): { readonly kind: Resolution['kind']; readonly modules: readonly Module[] };
  targets(summary: Summary, specifier: string): { readonly modules: readonly Module[] };
  soleTarget(from: Import): Module | undefined;
  exported(module: Module, name: string): Declaration | undefined;
  origin(declaration: Declaration): Declaration;
}

/**
 * What can run code with no call in sight. Three are on an object whose making was seen, which other code may have
 * patched since: `read-known` for a property that it was made with, `read-added` for another, and `write`.
 */
export type Operation =
  'read' | 'read-known' | 'read-added' | 'write' | 'copy' | 'convert' | 'serialize' | 'test-instance' | 'iterate';

/** What an evaluation needs from the rest of the project. */
export interface Program {
  readonly modules: ModuleIndex;
  /** The user's `pure` list. */
  readonly pure: ReadonlySet<string>;
  /** Property names that some code assigns to an object that it did not make. */
  readonly assigned: ReadonlySet<string>;
  readonly methods: ReadonlySet<string>;
  /** Whether some code reads `RegExp.$1` or its kin, which every match changes. */
  readsLastMatch(): boolean;
  /** What the types show of a value that is not known otherwise. */
  valueByShape(node: ts.Node, state: Evaluation): Value;
  /** Whether rendering the component around a node again can show something new. */
  subscriptionMatters(node: ts.Node): boolean;
  /** The value of a name that was declared outside the evaluation. */
  valueOf(declaration: Declaration, state: Evaluation): Value;
  /** Whether the code shows that the value may be a `Proxy`, which is still known when all else about it is not. */
  mayBeProxy(value: ts.Expression, summary: Summary): boolean;
  /** Whether the operation runs nothing but pure code, whatever the object is. Without a key, under any key. */
  isQuiet(operation: Operation, key?: Key): boolean;
}

/** Thrown at the first thing that may be observable. It is no Error, since a stack trace costs more than the work. */
export class Effect {
  constructor(readonly node: ts.Node | undefined) {}
}

/** Steps after which the code is taken to have effects. Real initializers take a few hundred. */
const MOST_STEPS = 30_000;
const MOST_TURNS = 10;
let serials = 0;

export abstract class Evaluation implements Owner {
  /** It read state that other modules can change. */
  reads = false;
  /** It changed something that its own file made earlier. Others cannot tell, but the code cannot go. */
  changesOwnFile: ts.Node | undefined;
  /** The files whose declarations it read. */
  readonly touched = new Set<Summary>();
  /** It ran code that was not followed, so `touched` is not all. */
  skippedCode = false;
  /** The calls that are under way, outermost first. */
  readonly calls: ts.Node[] = [];
  readonly running: { readonly code: ts.Node; readonly outer: Scope }[] = [];
  /** Inside `try`, code may be there to see whether it throws. */
  probing = false;
  /** How many conditions that could go either way lie around the code. */
  branching = 0;
  private oldestChanged = Infinity;
  private steps = 0;

  constructor(
    readonly program: Program,
    readonly summary: Summary,
    /** The code that is judged. */
    readonly subject: ts.Node,
    /** The code is inside a function, where its input may be anything. */
    readonly local = false,
  ) {}

  // The parts of the interpreter call one another without end. These three close the circle, so that no import does.
  abstract evaluate(expression: ts.Expression, scope: Scope): Value;
  abstract executeAll(statements: readonly ts.Statement[], scope: Scope): boolean;
  abstract invoke(callee: Value, self: Value, args: Arguments, node: ts.Node): Value;

  /** For a value that is about to be iterated or to have a method called, where it matters whether it is a built-in. */
  evaluateShaped(expression: ts.Expression, scope: Scope): Value {
    const value = this.evaluate(expression, scope);
    return value.kind === 'unknown' ? this.program.valueByShape(expression, this) : value;
  }

  step(node: ts.Node): void {
    if (++this.steps > MOST_STEPS) this.fail(node);
  }

  fail(node?: ts.Node): never {
    throw new Effect(this.calls[0] ?? node);
  }

  /** For a step that throws on some values. Only in a probe is that what the code may be there for. */
  mayThrow(node: ts.Node): void {
    if (this.probing) this.fail(node);
  }

  /** For a step that may run a getter, a conversion or the like of an object that is not known. */
  mayRun(operation: Operation, node: ts.Node, key?: Key): void {
    if (!this.program.isQuiet(operation, key)) this.fail(node);
  }

  object(fields: Partial<ObjectValue> = {}): ObjectValue {
    return { kind: 'object', owner: this, serial: serials++, props: new Map(), ...fields };
  }

  array(rest: Value | undefined, items?: readonly Value[]): ObjectValue {
    return this.object({ type: 'Array', rest, items });
  }

  arrayOf(args: Arguments, from = 0): ObjectValue {
    const items = args.slice(from);
    return this.array(items[0] || args.more ? join(...items, args.more) : undefined, args.more ? undefined : items);
  }

  /** A new object with contents that are not known. */
  opaque(): ObjectValue {
    return this.object({ type: 'opaque', rest: UNKNOWN });
  }

  variable(value: Value): Variable {
    return { owner: this, serial: serials++, value };
  }

  scope(summary: Summary, self: Value = UNKNOWN): Scope {
    const frame: Frame = { self, args: unknownArguments(), jumps: 0 };
    return { parent: undefined, summary, variables: new Map(), frame, receiver: frame };
  }

  /** For code that may or may not run. */
  maybe(work: () => Value): Value {
    this.branching++;
    const value = work();
    this.branching--;
    return value;
  }

  either<Option>(options: readonly Option[], work: (option: Option) => Value): Value {
    return this.maybe(() => join(...options.map(work)));
  }

  /** Repeats the body of a loop until it adds no new value to anything that outlives it. */
  repeat(node: ts.Node, turn: () => void): void {
    let oldest = this.oldestChanged;
    this.branching++;
    for (let turns = 0, settled = false; !settled; turns++) {
      if (turns === MOST_TURNS) this.fail(node);
      const firstMade = serials;
      this.oldestChanged = Infinity;
      turn();
      settled = this.oldestChanged >= firstMade;
      oldest = Math.min(oldest, this.oldestChanged);
    }
    this.branching--;
    this.oldestChanged = oldest;
  }

  /** All that a loop can give, when each turn starts from what the earlier ones gave. */
  fold(node: ts.Node, first: Value, turn: (total: Value) => Value): Value {
    const total = this.variable(first);
    this.repeat(node, () => (total.value = this.widen(total, total.value, turn(total.value))));
    return total.value;
  }

  /** Whether the change is to be recorded. One to what another file made is an effect. */
  mayChange(target: { readonly owner: Owner | undefined }, node: ts.Node): boolean {
    if (target.owner === this) return true;
    if (target.owner?.summary !== this.summary) this.fail(node);
    this.changesOwnFile ??= this.calls[0] ?? node;
    return false;
  }

  /** Adds a value to those that a place may hold. Nothing is ever overwritten, so branches need no merging. */
  widen(target: Owned, known: Value | undefined, added: Value): Value {
    const joined = join(known, added);
    if (joined !== known) this.oldestChanged = Math.min(this.oldestChanged, target.serial);
    return joined;
  }

  /** The result of a call that is taken to be pure without a look inside. It may have read anything. */
  unseen(): Value {
    this.reads = true;
    this.skippedCode = true;
    return UNKNOWN;
  }

  /** For state that may have changed since its owner made it. */
  readMutable(target: { readonly owner: Owner | undefined }): Value {
    if (target.owner?.summary !== this.summary) this.reads = true;
    return UNKNOWN;
  }
}

export function within(outer: Scope): Scope {
  return { ...outer, parent: outer, variables: new Map() };
}

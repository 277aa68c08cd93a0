// The state of one evaluation, and what it may and may not do.
import type { ts } from '../compiler.cjs';
import type { Modules } from '../graph/modules.js';
import type { Declaration, Summary } from '../facts/summary.js';
import {
  type Cell,
  type Environment,
  type Frame,
  join,
  type Owned,
  type Owner,
  type Thing,
  UNKNOWN,
  type Value,
} from './values.js';

/** What an evaluation needs from the rest of the project. */
export interface World {
  readonly modules: Modules;
  /** The user's `pure` list. */
  readonly pure: ReadonlySet<string>;
  /** Property names that some code assigns to an object that it did not make. */
  readonly assigned: ReadonlySet<string>;
  readonly methods: ReadonlySet<string>;
  /** The value of a name that was declared outside the evaluation. */
  valueOf(declaration: Declaration, run: Run): Value;
  /** Whether the code shows that the value may be a `Proxy`, which is still known when all else about it is not. */
  mayBeProxy(value: ts.Expression, summary: Summary): boolean;
  /** Whether reading or converting by this name runs nothing but pure code, on any object. Without a name, by any. */
  isQuiet(name: string | undefined): boolean;
}

/** Thrown at the first thing that may be observable. It is no Error, since a stack trace costs more than the work. */
export class Effect {
  constructor(readonly node: ts.Node | undefined) {}
}

/** Steps after which the code is taken to have effects. Real initializers take a few hundred. */
const FUEL = 30_000;
let serials = 0;

export class Run implements Owner {
  /** It read state that other modules can change. */
  reads = false;
  /** It changed something that its own file made earlier. Others cannot tell, but the code cannot go. */
  changesOwnFile: ts.Node | undefined;
  /** The files whose declarations it read. */
  readonly touched = new Set<Summary>();
  /** It ran code that was not followed, so `touched` is not all. */
  blind = false;
  /** The calls that are under way, outermost first. */
  readonly calls: ts.Node[] = [];
  readonly running: { readonly code: ts.Node; readonly outer: Environment }[] = [];
  /** Inside `try`, code may be there to see whether it throws. */
  probing = false;
  /** How many conditions that could go either way lie around the code. */
  branching = 0;
  oldestChanged = Infinity;
  private fuel = FUEL;

  constructor(
    readonly world: World,
    readonly summary: Summary,
    /** The code is inside a function, where its input may be anything. */
    readonly local = false,
  ) {}

  get serial(): number {
    return serials;
  }

  step(node: ts.Node): void {
    if (--this.fuel < 0) this.fail(node);
  }

  fail(node?: ts.Node): never {
    throw new Effect(this.calls[0] ?? node);
  }

  thing(fields: Partial<Thing> = {}): Thing {
    return { kind: 'thing', owner: this, serial: serials++, props: new Map(), ...fields };
  }

  array(rest: Value | undefined, items?: readonly Value[]): Thing {
    return this.thing({ type: 'Array', rest, items });
  }

  /** A new object with contents that are not known. */
  opaque(): Thing {
    return this.thing({ type: 'opaque', rest: UNKNOWN });
  }

  cell(value: Value): Cell {
    return { owner: this, serial: serials++, value };
  }

  environment(summary: Summary, self: Value = UNKNOWN): Environment {
    const frame: Frame = { self, args: Object.assign([], { more: UNKNOWN }), jumps: 0 };
    return { parent: undefined, summary, cells: new Map(), frame, receiver: frame };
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
    this.blind = true;
    return UNKNOWN;
  }

  /** For state that may have changed since its owner made it. */
  readState(target: { readonly owner: Owner | undefined }): Value {
    if (target.owner?.summary !== this.summary) this.reads = true;
    return UNKNOWN;
  }
}

export function within(outer: Environment): Environment {
  return { ...outer, parent: outer, cells: new Map() };
}

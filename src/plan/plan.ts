// The result of an analysis, as plain data.
import type { Reason } from '../reasons/reason.js';
import type { Orphan } from '../rules/resources/orphans.js';

export type { Orphan };

/** A place in a file as it was before any edit. Lines and columns start at 1. */
export interface Place {
  /** Relative to the project's folder, with forward slashes. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface Finding extends Place {
  /** Its own, and the same in every plan of one run. It is not reported. */
  readonly id: string;
  /** Names the code across runs, wherever its lines move: `src/cart.ts#Cart.total`. Namesakes share a key. */
  readonly key: string;
  readonly rule: string;
  /** `file`, `function`, `import`, `method`, … */
  readonly kind: string;
  readonly name: string;
  /** What `clean` does about it. */
  readonly action: 'remove' | 'edit' | 'report';
  /** The first and last line of its code. */
  readonly span: readonly [number, number];
  /** How many lines go with it. */
  readonly lines: number;
  /** Its size, when it is a stylesheet or an asset, or a part of a file that is not code. */
  readonly bytes?: number;
  /** A few words, where the rule's name does not say it all. */
  readonly message?: string;
  /** Related places, such as the calls of a function. */
  readonly sites?: readonly Place[];
  /** Where it changes a statement that stays. */
  readonly rewrites?: readonly Rewrite[];
}

export interface Rewrite extends Place {
  readonly lastLine: number;
}

/** A finding's part in its cause. */
export interface Attribution {
  /** The same for all findings of one cause. */
  readonly cause: string;
  /** It goes only because the rest of its cause does. */
  readonly consequence?: true;
  /** The key of dead code that used it. */
  readonly follows?: string;
}

/** A plan with only some of its findings carried out. */
export interface Stage {
  /** The ids of those findings. */
  readonly done: ReadonlySet<string>;
  readonly changes: readonly Change[];
}

export interface Stages {
  /** The findings that must not go before this one. */
  needs(id: string): Iterable<string>;
  /** As many of these findings as can go while the others stay. `earlier` are those of the stage before. */
  with(ids: ReadonlySet<string>, earlier: ReadonlySet<string>): Stage;
}

/** What stays for one doubt alone. */
export interface Kept {
  /** The held code's own, and those of all that only it uses. */
  readonly lines: number;
  /** The other files that stay whole. */
  readonly files: readonly string[];
  /** The dependencies that no other code imports. */
  readonly packages: readonly string[];
}

/** Code that looks unused and stays, because it cannot be shown dead. */
export interface Held extends Place {
  readonly kind: string;
  readonly name: string;
  readonly reason: Reason;
  readonly keeps?: Kept;
}

export interface Change {
  /** Absolute. */
  readonly path: string;
  readonly file: string;
  readonly before: string;
  /** Undefined when the file is deleted. */
  readonly after: string | undefined;
  /** It is deleted without being read, as an asset is, so `before` is empty. */
  readonly unread?: boolean;
}

/** A line that names a flag once the plan is carried out. */
export interface Mention extends Place {
  /** Its line in the edited file. */
  readonly lineAfter: number;
  /** Left out for a file that is not code. */
  readonly code?: string;
}

/** What a plan does about one assumption. */
export interface Retirement {
  readonly assumption: string;
  readonly applied: readonly (Place & { readonly code: string })[];
  readonly remaining: readonly Mention[];
}

export interface Plan {
  /** Undefined when nothing is assumed. */
  readonly assumptions?: () => readonly Retirement[];
  /** By file, then by position. */
  readonly findings: readonly Finding[];
  readonly held: readonly Held[];
  /** By file. */
  readonly changes: readonly Change[];
  /** The stylesheets and assets that only its findings use, and that no rule that is on takes. */
  readonly orphans?: () => readonly Orphan[];
  /** The ids of the findings that change something, each after those of the dead code that it uses. */
  removals(): readonly string[];
  /** The findings that this one follows from: their code held a use of its code. */
  causesOf(id: string): readonly string[];
  /** Sorts some or all of its findings into causes. The answer is by id. */
  attribute(findings: readonly Finding[]): ReadonlyMap<string, Attribution>;
  /** For carrying the plan out in several steps. */
  stages(): Stages;
  /** These findings, and all that are undone with them when they are put back. */
  keptWith(ids: Iterable<string>): ReadonlySet<string>;
  /**
   * The changes without those findings, for a check to try. It is cheap because no rule looks at the code that is
   * back, so a plan that is to stay must come from `Planner.plan`.
   */
  changesWithout(ids: Iterable<string>): readonly Change[];
}

/** By file as in `Place`. */
export interface UnusedName {
  readonly file: string;
  readonly name: string;
}

/** What a check or the user has taught the planner. */
export interface Advice {
  /** Ids of findings to leave alone, with all that they use. */
  readonly keep?: ReadonlySet<string>;
  /** Names that the compiler found unused in the planned code. */
  readonly unused?: readonly UnusedName[];
}

/** How often an export is used in live code, and where. */
export interface Usage extends Place {
  readonly kind: string;
  readonly name: string;
  readonly sites: readonly Place[];
}

/** Why a piece of code stays or goes. */
export interface Explanation extends Place {
  readonly kind: string;
  readonly name: string;
  readonly verdict: 'alive' | 'dead' | 'held';
  /** The reason of the root that the chain starts from, or why it is dead or held. */
  readonly reason: Reason;
  /** Alive or held: the shortest chain from a root to it. Dead: the dead code that uses it. */
  readonly chain: readonly (Place & { readonly name: string })[];
}

export interface Planner {
  /** Plans from the project as it was read. Files are parsed once, however often it is called. */
  plan(advice?: Advice): Plan;
  /** The paths of files in which the last plan without advice left a variable that is only assigned. */
  unread(): readonly string[];
  census(): readonly Usage[];
  /** Everything that `name`, `file` or `file:name` matches. */
  why(query: string): readonly Explanation[];
}

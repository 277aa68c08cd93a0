// What a clean is asked to do, and what came of it, as plain data.
import type { Listener } from '../base/timed.js';
import type { Diagnostic } from '../check/diagnostic.js';
import type { Options } from '../config/options.js';
import type { Finding, Plan, Planner } from '../plan/plan.js';
import type { Project } from '../project/model.js';

export type { Diagnostic };

/** Text to add to a file that stays, such as a marker above code that the user chose to keep. */
export interface Insertion {
  /** Absolute. */
  readonly path: string;
  /** An offset in the file's original text. The line that it is on must survive the plan. */
  readonly offset: number;
  /** Line breaks in it are the caller's to match with the file's. */
  readonly text: string;
}

/** The answer to the question. `false` declines, and `true` takes the plan as it is. */
export type Answer =
  | boolean
  | {
      readonly keep?: Iterable<string>;
      readonly insertions?: readonly Insertion[];
      /** Commands that must pass, in place of those in the options. */
      readonly verify?: readonly string[];
    };

export interface Commit {
  /** A dry run has none. */
  readonly hash?: string;
  readonly subject: string;
  readonly body: string;
  /** From the project's folder. */
  readonly files: readonly string[];
}

/** How a plan is to be committed. */
export interface Series {
  /** The ids of the findings that belong together, in the order preferred. */
  readonly batches: readonly (readonly string[])[];
  messageFor(ids: ReadonlySet<string>, files: readonly string[]): Pick<Commit, 'subject' | 'body'>;
}

type Phase =
  | 'plan'
  | 'guard'
  | 'mirror'
  | 'write'
  | 'check'
  | 'compare'
  | 'blame'
  | 'lockfile'
  | 'verify'
  | 'restore'
  | 'split'
  | 'commit';

export interface CleanRequest extends Listener<Phase> {
  readonly project: Project;
  readonly options: Options;
  readonly planner: Planner;
  /** Ids of findings to leave alone from the start. */
  readonly keep?: ReadonlySet<string>;
  /** Runs the same loop in a temporary copy: no guard, no question, no journal, nothing written in the project. */
  readonly dryRun?: boolean;
  /** With it, the clean is committed. It is asked about the plan that has passed the checks. */
  readonly series?: (plan: Plan) => Promise<Series>;
  /** Asked once, after the guard and before any write. It is not asked when the plan changes nothing. */
  readonly confirm?: (plan: Plan) => Promise<Answer>;
  /**
   * Aborting ends child processes and restores the project. SIGINT, SIGTERM and SIGHUP do the same while files are
   * changed; with no other listener for the signal, it is then raised again.
   */
  readonly signal?: AbortSignal;
}

/** A removal that was undone because a check failed with it. */
export interface PutBack {
  readonly finding: Finding;
  readonly by: 'compiler' | 'verify';
  /** The new error, or the command that failed. */
  readonly reason: string;
  /** The comment that keeps it next time: `// prune-ignore` or `// prune-ignore-file`. Data files take none. */
  readonly marker?: string;
}

export interface Outcome {
  /**
   * `cleaned`: the changes are on disk, or would be in a dry run. In every other case the project is as it was:
   * `unchanged` had nothing to remove or put all of it back, `rolled-back` could not reach a passing state.
   */
  readonly status: 'cleaned' | 'unchanged' | 'declined' | 'rolled-back' | 'interrupted';
  /** Why it was rolled back or interrupted, and what to do about it. */
  readonly failure?: string;
  /** The exception to "as it was": some files could not be restored. `failure` lists them and says what to do. */
  readonly stranded?: boolean;
  /** The last plan. Insertions are part of its changes. */
  readonly plan: Plan;
  readonly rounds: number;
  /** Those that checked the result: `tsc 7.0.2`, `vue-tsc 3.1.0`, `bundled TypeScript 6.0.2`. */
  readonly compilers: readonly string[];
  /** The `--verify` commands that passed on the result. */
  readonly verified: readonly string[];
  readonly putBack: readonly PutBack[];
  /** Errors that the project had before and still has. */
  readonly tolerated: readonly Diagnostic[];
  /** With `stepWise`: names that this layer left unused, which the project's own options report as errors. */
  readonly leftUnused: readonly Diagnostic[];
  /** With `series`: those that were made, in order. */
  readonly commits?: readonly Commit[];
  /** Why the commits end early, and what became of the rest of the clean. */
  readonly commitFailure?: string;
  /** Anything else that the user should know, a sentence each. */
  readonly notes: readonly string[];
}

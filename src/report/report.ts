// What a run found, as plain data. The API returns it, `--format json` prints it, and every other format is made of it.
import type { Diagnostic, Outcome, PutBack as PutBackFinding } from '../clean/outcome.js';
import type { Severity } from '../config/config.js';
import type { Finding as PlannedFinding, Held as PlannedHeld, Orphan, Place, Retirement, Usage } from '../plan/plan.js';

export type { Diagnostic, Orphan, Place };

export interface Finding extends Omit<PlannedFinding, 'id'> {
  readonly severity: Severity;
  /** With `rewrites`: the first of the lines that change, each after `-` or `+`. */
  readonly diff?: readonly string[];
  /** With `details`: its first lines of code. */
  readonly code?: string;
}

/** Names one finding. */
export interface CauseMember extends Pick<Finding, 'key' | 'rule' | 'line' | 'column'> {
  /** The key of dead code that used it. */
  readonly follows?: string;
}

/** Code that was dead to begin with, and all that goes because it does. */
export interface Cause {
  /** Its own within the report. */
  readonly id: string;
  /** A file, or a folder with its slash. */
  readonly path: string;
  readonly description: string;
  readonly lines: number;
  /** What was dead to begin with. */
  readonly findings: readonly CauseMember[];
  readonly consequences: readonly CauseMember[];
}

export interface Held extends Omit<PlannedHeld, 'reason'> {
  readonly reason: string;
  /** What the user can do to release it. */
  readonly remedy?: string;
}

export interface Entry {
  readonly file: string;
  readonly reason: string;
}

/** A blind spot, or something to mend. */
export interface Problem {
  readonly file: string;
  readonly message: string;
  readonly remedy?: string;
}

export interface FileSize {
  readonly file: string;
  readonly lines: number;
  readonly deadLines: number;
}

export interface Summary {
  readonly filesDeleted: number;
  readonly filesEdited: number;
  /** Findings that a clean removes or edits, apart from whole files and dependencies. */
  readonly declarations: number;
  readonly dependencies: number;
  /** Findings that a clean leaves to you. */
  readonly reported: number;
  readonly linesRemoved: number;
  /** In the files that prune may edit. */
  readonly linesTotal: number;
  /** Of stylesheets and assets, when a clean removes any. */
  readonly bytesRemoved?: number;
}

export interface Report {
  readonly version: 1;
  /** The project's folder, absolute. Every `file` starts here and has forward slashes. */
  readonly folder: string;
  /** The path from the repository's root to `folder`: empty, or ending in a slash. */
  readonly prefix: string;
  /** The rules that ran, and what each finds. */
  readonly rules: readonly { readonly name: string; readonly description: string }[];
  readonly summary: Summary;
  /** Largest first. Each finding is in one. */
  readonly causes: readonly Cause[];
  readonly findings: readonly Finding[];
  readonly held: readonly Held[];
  readonly problems: readonly Problem[];
  readonly entries: readonly Entry[];
  /** Anything else to know or to do next, a sentence each. */
  readonly notes: readonly string[];
  /** The stylesheets and assets that a clean leaves without a use, when there are any. They are no findings. */
  readonly orphans?: readonly Orphan[];
  /** With `census` or `details`: every live export and its uses. */
  readonly census?: readonly Usage[];
  /** With `--max-uses`: the census holds only what is used at most this often. */
  readonly maxUses?: number;
  /** With `--baseline`: `findings` holds only the new ones, and `summary` still counts all. */
  readonly baseline?: {
    readonly file: string;
    readonly updated: boolean;
    /** How many findings it excuses. */
    readonly known: number;
    /** How many of its findings are no longer found. */
    readonly gone: number;
  };
  /** With `since`: `findings` and `summary` hold only what was not dead at `commit`, the merge base. `known` was. */
  readonly since?: { readonly ref: string; readonly commit: string; readonly known: number };
  /** With `assume`: where each is applied, and what still names its flag. */
  readonly assumptions?: readonly Retirement[];
  /** With `details`. */
  readonly files?: readonly FileSize[];
}

export interface PutBack extends Omit<PutBackFinding, 'finding'> {
  readonly finding: Finding;
}

export interface CleanReport extends Report, Omit<Outcome, 'plan' | 'putBack' | 'notes'> {
  readonly dryRun: boolean;
  /** Removals that were undone because a check failed with them. */
  readonly putBack: readonly PutBack[];
}

export function isClean(report: Report): report is CleanReport {
  return 'status' in report;
}

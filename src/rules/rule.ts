import type { ts } from '../compiler.cjs';
import type { Options } from '../config/options.js';
import type { Edit } from '../edit/edit.js';
import type { Declaration, Summary } from '../facts/summary.js';
import type { Modules } from '../graph/modules.js';
import type { References } from '../graph/references.js';
import type { Project, Source } from '../project/model.js';
import type { Reason } from '../reasons/reason.js';

/** The code that a finding is about. */
export interface Target {
  readonly path: string;
  readonly kind: string;
  /** With its owner where it has one: `Cart.total`, `area.unit`. */
  readonly name: string;
  /** Its declaration; or its offsets, in a file that is not code. With neither, the whole file. */
  readonly node?: ts.Node;
  readonly range?: readonly [number, number];
}

/** A place in a file as it was before any edit. */
export interface Origin {
  readonly path: string;
  readonly offset: number;
}

export interface Draft extends Target {
  /** Only when the finding belongs to another rule than the one that found it. */
  readonly rule?: string;
  /** With no edits, the finding is only reported. */
  readonly edits: readonly Edit[];
  /** The edits change the code rather than remove it. */
  readonly stays?: boolean;
  /** Though its rule is a last one, its edits may leave something else unused, so another pass follows them. */
  readonly frees?: boolean;
  readonly message?: string;
  readonly sites?: readonly ts.Node[];
  /** How many lines go with it, where neither its `node` nor its `range` says. */
  readonly lines?: number;
  /** Its size, in a file that is not code. */
  readonly bytes?: number;
  /**
   * For what the graph of code does not hold: the places that used it. It follows from the findings that took those
   * out, and is put back with them. It is called only when causes are asked for, so it must hold on to no tree.
   */
  readonly usedAt?: () => Iterable<Origin>;
}

/** A source as the passes so far have left it. */
export interface CodeFile {
  readonly source: Source;
  readonly text: string;
  /** With parent links. For a component, its scripts. Empty when the file does not parse. */
  readonly tree: ts.SourceFile;
  readonly summary: Summary;
  /** False when it is locked, marked or does not parse, and for a component. */
  readonly editable: boolean;
  /** As `editable`, and true for a component whose scripts may be edited. `component-code.ts` says where in them. */
  readonly editableScripts: boolean;
  readonly parses: boolean;
  /** The specifier of every import, re-export and `require` in it. */
  readonly specifiers: readonly string[];
}

/** The project's files at one time. */
export interface Snapshot {
  /** The files that have been edited or deleted by then. */
  readonly changed: readonly string[];
  /** Of any file, source or not. Undefined when it is deleted, and empty for a picture and its like. */
  textOf(path: string): string | undefined;
  /** Undefined when the file is deleted, or is no source. */
  summaryOf(path: string): Summary | undefined;
  /** For a report: where an offset was before any edit. */
  lineAt(path: string, offset: number): { file: string; line: number };
}

export interface Context {
  readonly project: Project;
  readonly options: Options;
  /** As the passes so far have left them. A `range` and a `replace` edit have their offsets in these texts. */
  readonly current: Snapshot;
  /** As they were before any edit. */
  readonly original: Snapshot;
  /** Every source that is left, by path. */
  readonly files: ReadonlyMap<string, CodeFile>;
  /** Whether code that prune cannot see may use this declaration: an entry exports it, or its module object escapes. */
  isExposed(declaration: Declaration): boolean;
  readonly modules: Modules;
  readonly references: References;
  /** Whether evaluating the expression where it stands is shown to do nothing observable. */
  pure(expression: ts.Expression): boolean;
  /** Whether the read runs no getter and no proxy's trap, as far as the code shows which objects have one. */
  isPlainRead(access: ts.PropertyAccessExpression): boolean;
  /** Whether the component around a node shows something that can change without a render, such as a ref or the time. */
  rendersOtherChanges(node: ts.Node): boolean;
  /** Whether a marker, an ignore pattern, a lock or a check keeps this code. What it uses must then stay too. */
  keeps(rule: string, target: Target): boolean;
  /** The top-level declarations and whole files that only test roots reach. */
  testOnly(): readonly Target[];
  /** Lists code that looks unused and cannot be shown dead. */
  hold(target: Target, reason: Reason): void;
  /** Records why a member or a parameter stays, for `prune why`. Undefined when nobody asks. */
  readonly explain?: (target: Target, reason: Reason, site?: ts.Node) => void;
}

/**
 * A rule sees only live code: it runs once the sweep has removed dead files and declarations in memory.
 * What its edits leave unused is swept, and it runs again, until nothing changes.
 */
export interface Rule {
  readonly name: string;
  /** It cannot make other code dead, so it runs once, on the final code. */
  readonly last?: boolean;
  find(context: Context): Iterable<Draft>;
}

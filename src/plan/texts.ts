// The project's files as the passes so far have left them, and the way back to the original.
import { ts } from '../compiler.cjs';
import { isMedia } from '../base/extensions.js';
import { append, firstIndex, groupBy } from '../base/lists.js';
import { Refusal } from '../base/refusal.js';
import { type Edit, spanOf } from '../edit/edit.js';
import { splicesFor } from '../edit/editor.js';
import { keepInert } from '../edit/prologues.js';
import { refit } from '../edit/refit.js';
import { inBlocks, withBraces } from '../edit/script-blocks.js';
import { applySplices, lineEndOf, offsetBefore, type Splice } from '../edit/splice.js';
import type { Summary } from '../facts/summary.js';
import { isAlwaysModule, isGlobalScript, type Module, Modules } from '../graph/modules.js';
import type { Reader } from '../graph/reader.js';
import { createFormatting, type Formatting } from '../project/formatter.js';
import type { Project, Source } from '../project/model.js';
import type { Reason } from '../reasons/reason.js';
import type { Snapshot, Target } from '../rules/rule.js';
import { templateOf } from '../syntax/template.js';
import { compareText } from './order.js';
import type { Change, Place } from './plan.js';

/** The edits to a file conflict, or leave text that does not parse. The planner then leaves that file alone. */
export class BrokenEdit extends Refusal {
  constructor(
    readonly path: string,
    readonly reason: Reason & { kind: 'edits-conflict' | 'edits-do-not-parse' | 'edits-change-component' },
  ) {
    const fault = reason.kind === 'edits-do-not-parse' ? 'do not parse' : 'conflict';
    super(`The edits to ${path} ${fault}. Mark the file with // prune-ignore-file.`);
  }
}

/** An edit as plain data, with offsets in the original text. `syntax` is the kind of the node that goes. */
export type OriginalEdit = { readonly start: number; readonly end: number } & (
  Exclude<Edit, { kind: 'remove' }> | { readonly kind: 'remove'; readonly path: string; readonly syntax: ts.SyntaxKind }
);

/** By path. Undefined deletes the file. */
export type Prepared = Map<string, Splice[] | undefined>;

/** Node and bundlers go by a file's syntax and its package, whatever the tsconfig makes the compiler think. */
function staysStrictModule(source: Source): boolean {
  if (!isAlwaysModule(source)) return false;
  if (/\.[cm][jt]s$/.test(source.path) || source.package.manifest['type'] === 'module') return true;
  const { alwaysStrict, strict } = source.tsconfig?.options ?? {};
  return /\.tsx?$/.test(source.path) && (alwaysStrict ?? strict) === true;
}

/** Node wraps every file, but the compiler takes one with no `require` or `exports` for a script. */
function leaksGlobals(source: Source, summary: Summary): boolean {
  const isChecked = summary.isJavaScript && (source.tsconfig?.options.checkJs ?? summary.code.includes('@ts-check'));
  return isChecked && !source.classic && summary.topLevel.size > 0 && isGlobalScript({ source, summary });
}

export class Texts {
  /** Undefined for a file that is deleted. */
  private readonly edited = new Map<string, string | undefined>();
  private readonly history = new Map<string, Splice[][]>();
  private readonly lineStarts = new Map<string, number[]>();
  private readonly formattingOf: (path: string) => Formatting | undefined;

  constructor(
    readonly project: Project,
    readonly reader: Reader,
  ) {
    this.formattingOf = createFormatting(project);
  }

  /** One that can be edited on by itself. */
  copy(): Texts {
    const copy = new Texts(this.project, this.reader);
    for (const [path, text] of this.edited) copy.edited.set(path, text);
    for (const [path, steps] of this.history) copy.history.set(path, [...steps]);
    return copy;
  }

  modules(): Modules {
    const all = new Map<string, Module>();
    for (const [path, source] of this.project.sources) {
      const text = this.current(path);
      if (text !== undefined) all.set(path, this.reader.moduleOf(source, text));
    }
    return new Modules(this.project, all);
  }

  /** Later edits do not change it. */
  snapshot(): Snapshot {
    const { project, reader } = this;
    const texts = this.copy();
    const textOf = (path: string) => texts.current(path);
    return {
      changed: [...texts.edited.keys()],
      textOf,
      lineAt(path, offset) {
        const { file, line } = texts.place(path, texts.originalOffset(path, offset));
        return { file, line };
      },
      summaryOf(path) {
        const source = project.sources.get(path);
        const text = source && textOf(path);
        return source && text !== undefined ? reader.summaryOf(source, text) : undefined;
      },
    };
  }

  isDeleted(path: string): boolean {
    return this.edited.has(path) && this.edited.get(path) === undefined;
  }

  /** Edits as plain data, so that the trees that they point into can be freed before the new text is parsed. */
  prepare(edits: readonly Edit[]): Prepared {
    const prepared: Prepared = new Map();
    for (const [path, own] of groupBy(edits, (edit) => edit.path)) {
      const before = this.current(path) ?? '';
      if (own.some(({ kind }) => kind === 'delete-file')) {
        prepared.set(path, undefined);
        continue;
      }
      const splices = this.splicesOf(path, before, own);
      if (splices.some(({ start, end, text }) => before.slice(start, end) !== text)) prepared.set(path, splices);
    }
    return prepared;
  }

  apply(prepared: Prepared): void {
    const steps = Array.from(prepared, ([path, splices]) => {
      const before = this.current(path) ?? '';
      return {
        path,
        source: this.project.sources.get(path),
        before,
        splices,
        after: splices && applySplices(before, splices),
      };
    });
    this.reader.expect(steps.flatMap(({ source, after }) => (source && after !== undefined ? [[source, after]] : [])));
    for (const { path, source, before, splices, after } of steps) {
      if (splices) append(this.history, path, splices);
      this.edited.set(
        path,
        source && splices && after !== undefined ? this.finished(source, before, splices, after) : after,
      );
      this.reader.release(path);
    }
  }

  /** In characters, since the original. Removals make it negative. */
  growth(): number {
    return [...this.edited].reduce((sum, [path, text]) => sum + (text?.length ?? 0) - this.original(path).length, 0);
  }

  changes(): Change[] {
    return [...this.edited]
      .map(([path, after]) => ({ path, file: this.project.relative(path), before: this.original(path), after }))
      .filter(({ before, after }) => before !== after)
      .map((change) => (this.isUnread(change.path) ? { ...change, unread: true } : change))
      .sort((a, b) => compareText(a.file, b.file));
  }

  /** Where an offset of the current text is in the original. */
  originalOffset(path: string, offset: number, isEnd = false): number {
    return (this.history.get(path) ?? []).reduceRight((later, splices) => offsetBefore(splices, later, isEnd), offset);
  }

  /** Before it is applied. */
  inOriginal(edit: Edit): OriginalEdit {
    const { path } = edit;
    const range = edit.kind === 'delete-file' ? undefined : spanOf(edit);
    const [start, end] = this.rangeOf({ path, range });
    return edit.kind === 'remove'
      ? { kind: 'remove', path, start, end, syntax: edit.node.kind }
      : { ...edit, start, end };
  }

  /** Where code of the current text is in the original. */
  rangeOf({ path, node, range }: Pick<Target, 'path' | 'node' | 'range'>): readonly [number, number] {
    const [start, end] = node ? [node.getStart(), node.end] : (range ?? []);
    if (start === undefined || end === undefined) return [0, this.original(path).length];
    const first = this.originalOffset(path, start);
    return [first, Math.max(first, this.originalOffset(path, end, true))];
  }

  placeOfTarget({ path, node, range }: Target): Place {
    return node ? this.placeOf(node) : this.place(path, range ? this.originalOffset(path, range[0]) : 0);
  }

  /** For an offset in the original. */
  place(path: string, offset: number): Place {
    let starts = this.lineStarts.get(path);
    if (!starts) {
      const text = this.original(path);
      this.lineStarts.set(path, (starts = [0]));
      for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) starts.push(end + 1);
    }
    const line = Math.max(
      1,
      firstIndex(starts, (start) => start > offset),
    );
    return { file: this.project.relative(path), line, column: offset - (starts[line - 1] ?? 0) + 1 };
  }

  /** For a node of the current text. One that stands for markup is placed where the markup first has its name. */
  placeOf(node: ts.Node): Place {
    const tree = node.getSourceFile();
    const path = tree.fileName;
    const named = (node as ts.NamedDeclaration).name ?? node;
    const start = ts.isSourceFile(node) ? 0 : named.getStart(tree);
    const source = this.project.sources.get(path);
    const template = source && start >= (this.current(path) ?? '').length && templateOf({ source, text: source.text });
    return this.place(path, template ? template.offsetOf(named.getText(tree)) : this.originalOffset(path, start));
  }

  treeOf(path: string): ts.SourceFile | undefined {
    const source = this.project.sources.get(path);
    return source && this.reader.summaryOf(source, this.current(path) ?? '').tree;
  }

  original(path: string): string {
    return this.project.sources.get(path)?.text ?? (isMedia(path) ? '' : (this.project.text(path) ?? ''));
  }

  private isUnread(path: string): boolean {
    return isMedia(path) || this.project.text(path) === undefined;
  }

  private splicesOf(path: string, text: string, edits: readonly Edit[]): Splice[] {
    const source = this.project.sources.get(path);
    const component = source && templateOf({ source, text })?.component;
    const splices = splicesFor(component ? withBraces(text, component) : text, edits);
    if (!splices) throw new BrokenEdit(path, { kind: 'edits-conflict' });
    const fitted = component ? inBlocks(text, this.reader.summaryOf(source, text).tree, component, splices) : splices;
    if (!fitted) throw new BrokenEdit(path, { kind: 'edits-change-component' });
    return fitted;
  }

  private current(path: string): string | undefined {
    return this.edited.has(path) ? this.edited.get(path) : this.original(path);
  }

  private finished(source: Source, before: string, splices: readonly Splice[], after: string): string {
    const old = this.reader.summaryOf(source, before);
    const formatting = this.formattingOf(source.path);
    const edited = this.reader.summaryOf(source, after);
    const joins = [
      ...keepInert(old, splices, edited),
      ...(formatting ? refit(old.tree, splices, edited.tree, formatting) : []),
    ].sort((a, b) => a.start - b.start);
    append(this.history, source.path, joins);
    return this.stillAModule(source, old, applySplices(after, joins));
  }

  /** Without an import or an export, a file's names would become globals, and its code sloppy. */
  private stillAModule(source: Source, old: Summary, after: string): string {
    const before = old.code;
    const edited = this.reader.summaryOf(source, after);
    const { isModule, failure } = edited;
    if (failure !== undefined) throw new BrokenEdit(source.path, { kind: 'edits-do-not-parse' });
    if (templateOf({ source, text: after })?.component.mode !== source.component?.mode)
      throw new BrokenEdit(source.path, { kind: 'edits-change-component' });
    if (source.component) return after;
    const losesMark = old.isModule
      ? !isModule && !(staysStrictModule(source) && after.trim() !== '')
      : old.commonJs && leaksGlobals(source, edited);
    if (!losesMark) return after;
    const lineEnd = lineEndOf(before, before.length);
    const semicolon = /;[ \t]*(\r?\n|$)/.test(before) ? ';' : '';
    const gap = after === '' ? '' : after.endsWith('\n') ? lineEnd : lineEnd + lineEnd;
    return `${after}${gap}${old.isModule ? 'export {}' : 'module.exports = {}'}${semicolon}${lineEnd}`;
  }
}

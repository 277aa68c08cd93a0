// One place that is folded. Code that stays is cut around and indented again, never copied, so it keeps its place in the original.
import { ts } from '../compiler.cjs';
import { type Edit, type Region, removal } from '../edit/edit.js';
import { applySplices, lineEndOf, type Splice } from '../edit/splice.js';
import { isInside, nodesIn } from '../syntax/walk.js';
import { statementRange } from './semicolons.js';

export interface Range {
  readonly start: number;
  readonly end: number;
}

export const rangeOf = (node: ts.Node): Range => ({ start: node.getStart(), end: node.end });

const lineStart = (text: string, offset: number): number => (offset > 0 ? text.lastIndexOf('\n', offset - 1) + 1 : 0);

/** Of the line that an offset is on. */
export function indentAt(text: string, offset: number): string {
  const start = lineStart(text, offset);
  return /^[ \t]*/.exec(text.slice(start, start + 400))?.[0] ?? '';
}

export const columnOf = (text: string, offset: number): number => offset - lineStart(text, offset);
export const startsItsLine = (text: string, offset: number): boolean =>
  columnOf(text, offset) === indentAt(text, offset).length;
export const spansLines = (text: string, { start, end }: Range): boolean => text.slice(start, end).includes('\n');

/** Without the white space at its ends. */
export function trimmed(text: string, { start, end }: Range): Range {
  const code = text.slice(start, end);
  return { start: end - code.trimStart().length, end: start + code.trimEnd().length };
}

const isVerbatim = (node: ts.Node): boolean => ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node);

export class Site {
  readonly text: string;
  /** The code that does not run any more. */
  readonly dropped: ts.Node[] = [];
  /** The first place where the result is right, but nobody would have written it. */
  awkward: ts.Node | undefined;
  private region: Range;
  private readonly removed: ts.Node[] = [];
  private splices: Splice[] = [];
  private readonly shifts: (Range & { from: string; to: string })[] = [];

  /** `cause` is the expression whose value decides it. Code that never ran has none. */
  constructor(
    readonly node: ts.Node,
    readonly cause: ts.Node | undefined,
  ) {
    this.text = node.getSourceFile().text;
    this.region = rangeOf(node);
  }

  /** Says that the edits are right only while other edits leave this code alone. */
  reliesOn({ start, end }: Range): void {
    this.region = { start: Math.min(start, this.region.start), end: Math.max(end, this.region.end) };
  }

  isDropped(node: ts.Node): boolean {
    return this.dropped.some((outer) => outer.pos <= node.pos && node.end <= outer.end && isInside(node, outer));
  }

  /** For code that another edit of the site cuts out. */
  drop(...nodes: (ts.Node | undefined)[]): void {
    for (const node of nodes) if (node) this.dropped.push(node);
  }

  remove(node: ts.Node): void {
    this.drop(node);
    this.removed.push(node);
    this.reliesOn(rangeOf(node));
  }

  replace({ start, end }: Range, text: string): void {
    if (start < end || text !== '') this.splices.push({ start, end, text });
  }

  insert(offset: number, text: string): void {
    this.replace({ start: offset, end: offset }, text);
  }

  /** Whether the splices so far leave only white space in a range. */
  leavesBlank({ start, end }: Range): boolean {
    const inside = this.joined().filter((splice) => start <= splice.start && splice.end <= end);
    return applySplices(this.text.slice(0, end), inside).slice(start).trim() === '';
  }

  /** Cuts a range out, whatever the splices so far make of it. */
  overwrite({ start, end }: Range): void {
    this.splices = this.splices.filter((splice) => splice.end <= start || end <= splice.start);
    this.replace({ start, end }, '');
  }

  /** Puts a statement before another, or in its place if that one goes. */
  declareBefore(anchor: ts.Node, code: string): void {
    const range = statementRange(anchor);
    const index = this.removed.indexOf(anchor);
    if (index >= 0) this.removed.splice(index, 1);
    const ending = index >= 0 ? '' : this.newLine(range.start);
    this.splices.unshift({ start: range.start, end: index >= 0 ? range.end : range.start, text: code + ending });
  }

  /** A line break, and the indentation of the line of `offset` as it will be. */
  newLine(offset: number): string {
    return lineEndOf(this.text, offset) + this.shifted(offset, indentAt(this.text, offset));
  }

  /** Puts `inner` in the place of `outer`. Its lines, which go by the indentation `from`, then go by `to`. */
  keep(
    outer: Range,
    inner: Range,
    { before = '', after = '', from = indentAt(this.text, inner.start), to = indentAt(this.text, outer.start) } = {},
  ): void {
    this.replace({ start: outer.start, end: inner.start }, before);
    // What closes the outer code comes after what closes the inner, which is added later.
    if (inner.end < outer.end || after !== '') this.splices.unshift({ start: inner.end, end: outer.end, text: after });
    this.shifts.unshift({ ...inner, from, to });
  }

  /** `batch` is shared by the sites that were folded together, and so fit each other. */
  edits(batch: object): Edit[] {
    const path = this.node.getSourceFile().fileName;
    const region: Region = { ...this.region, batch };
    const replaced = this.joined().map((splice): Edit => ({ kind: 'replace', path, ...splice, region }));
    return [...this.removed.map((node) => ({ ...removal(node), region })), ...replaced];
  }

  private shifted(offset: number, indent: string): string {
    let result = indent;
    for (const { start, end, from, to } of this.shifts)
      if (start <= offset && offset < end && result.startsWith(from)) result = to + result.slice(from.length);
    return result;
  }

  private indents(): Splice[] {
    const { text } = this;
    const moved = this.shifts.filter(({ from, to }) => from !== to);
    const lines = new Set<number>();
    for (const { start, end } of moved)
      for (let at = text.indexOf('\n', start) + 1; at > 0 && at < end; at = text.indexOf('\n', at) + 1) lines.add(at);
    const verbatim = lines.size > 0 ? nodesIn(this.node).filter(isVerbatim).map(rangeOf) : [];
    const untouched = [...verbatim.filter((range) => spansLines(text, range)), ...this.splices];
    return [...lines].flatMap((start) => {
      const old = indentAt(text, start);
      const end = start + old.length;
      if (/[\r\n]/.test(text.charAt(end)) || untouched.some((range) => range.start < start && start <= range.end))
        return [];
      const indent = this.shifted(end, old);
      return indent === old ? [] : { start, end, text: indent };
    });
  }

  /** Splices that touch are one, so that their order is kept. */
  private joined(): Splice[] {
    const joined: Splice[] = [];
    const inOrder = [...this.indents(), ...this.splices].sort((a, b) => a.start - b.start || a.end - b.end);
    for (const splice of inOrder) {
      const last = joined.at(-1);
      if (!last || last.end < splice.start) joined.push(splice);
      else joined[joined.length - 1] = { ...last, end: Math.max(last.end, splice.end), text: last.text + splice.text };
    }
    return joined;
  }
}

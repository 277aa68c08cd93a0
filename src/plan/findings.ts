// Collects the findings of every pass, in terms of the original text.
import { ts } from '../compiler.cjs';
import { startWithComments } from '../edit/comments.js';
import { groupBy, unique } from '../base/lists.js';
import type { Project } from '../project/model.js';
import type { Draft, Target } from '../rules/rule.js';
import { keyOf } from './key.js';
import { byPlace } from './order.js';
import type { Finding, Held, Place } from './plan.js';
import type { Texts } from './texts.js';
import type { Reason } from '../reasons/reason.js';

interface Entry {
  finding: Finding;
  readonly path: string;
  readonly start: number;
  readonly end: number;
  /** Its code goes, with any other finding inside it. */
  readonly goes: boolean;
}

export class Ledger {
  private readonly entries: Entry[] = [];

  constructor(
    private readonly project: Project,
    private readonly texts: Texts,
  ) {}

  get size(): number {
    return this.entries.length;
  }

  /** The rules of what was added after it had this size. */
  rulesSince(size: number): string[] {
    return unique(this.entries.slice(size).map(({ finding }) => finding.rule));
  }

  /** Before the draft's edits are applied. */
  add(rule: string, draft: Draft): void {
    const { texts } = this;
    const { path, kind, name, node, edits, message, sites } = draft;
    const [start, end] = this.rangeOf(draft);
    const span = [texts.place(path, start).line, texts.place(path, Math.max(start, end - 1)).line] as const;
    const action = edits.length === 0 ? 'report' : draft.stays ? 'edit' : 'remove';
    const whole = edits.some((edit) => edit.kind === 'delete-file' && edit.path === path);
    const removed = edits.flatMap((edit) => (edit.kind === 'remove' ? [edit.node] : []));
    const lines =
      action !== 'remove'
        ? 0
        : whole || !node
          ? span[1] - span[0] + 1
          : removed.reduce((sum, each) => sum + this.linesOf(each), 0);
    const finding: Finding = {
      ...this.placeOf(draft),
      key: keyOf(draft, this.project),
      rule,
      kind,
      name,
      action,
      span,
      lines,
      ...(message !== undefined && { message }),
      ...(sites && { sites: sites.map((site) => texts.placeOf(site)).sort(byPlace) }),
    };
    this.entries.push({
      finding,
      path,
      start,
      end,
      goes:
        whole ||
        removed.some(
          (each) =>
            node !== undefined &&
            each.pos <= node.pos &&
            node.end <= each.end &&
            each.getSourceFile().fileName === path,
        ),
    });
  }

  held(target: Target, reason: Reason, remedy?: string): Held {
    return {
      ...this.placeOf(target),
      kind: target.kind,
      name: target.name,
      reason,
      ...(remedy !== undefined && { remedy }),
    };
  }

  /** Without those that lie inside code that went later. */
  findings(): Finding[] {
    const byPath = groupBy(this.entries, ({ path }) => path);
    return [...byPath].flatMap(([path, entries]) => this.outermost(path, entries)).sort(byPlace);
  }

  placeOf({ path, node, range }: Target): Place {
    return node
      ? this.texts.placeOf(node)
      : this.texts.place(path, range ? this.texts.originalOffset(path, range[0]) : 0);
  }

  private outermost(path: string, entries: readonly Entry[]): Finding[] {
    const tested = entries.map(({ finding }) => finding).filter(({ rule }) => rule === 'test-only');
    // The sweep removed it, but only because `test-only` had removed its tests.
    const credited = (finding: Finding): Finding => {
      const cause = tested.find(({ key }) => key === finding.key || finding.kind === 'file');
      return cause ? { ...finding, rule: cause.rule, message: cause.message, sites: cause.sites } : finding;
    };
    if (this.texts.isDeleted(path))
      return entries
        .filter(({ finding }) => finding.kind === 'file')
        .slice(0, 1)
        .map(({ finding }) => credited(finding));
    const gone = new Set(
      entries.filter(({ finding }) => finding.action === 'remove').map(({ finding }) => finding.key),
    );
    const unexported = new Set(
      entries.filter(({ finding }) => finding.rule === 'unexport').map(({ finding }) => finding.key),
    );
    const findings: Finding[] = [];
    let covered = -1;
    for (const { finding, end, goes } of entries.toSorted(
      (a, b) => a.start - b.start || b.end - a.end || Number(b.goes) - Number(a.goes),
    )) {
      if (end <= covered || (finding.rule === 'unexport' && gone.has(finding.key))) continue;
      if (goes) covered = end;
      // It lost its `export` in one pass and its last use in the next.
      findings.push(
        finding.rule === 'locals' && unexported.has(finding.key) ? { ...finding, rule: 'exports' } : finding,
      );
    }
    return findings.map(credited);
  }

  private rangeOf({ path, node, range }: Target): readonly [number, number] {
    const [start, end] = node ? [node.getStart(), node.end] : (range ?? []);
    if (start === undefined || end === undefined) return [0, this.texts.original(path).length];
    return [this.texts.originalOffset(path, start), this.texts.originalOffset(path, end, true)];
  }

  private linesOf(removed: ts.Node): number {
    const tree = removed.getSourceFile();
    const list = removed.parent as Partial<ts.VariableDeclarationList>;
    const node =
      list.declarations?.length === 1 && ts.isVariableStatement(removed.parent.parent)
        ? removed.parent.parent
        : removed;
    const start = startWithComments(tree, node, false);
    const [first, last] = [start, node.end].map(
      (offset, index) =>
        this.texts.place(tree.fileName, this.texts.originalOffset(tree.fileName, offset, index > 0)).line,
    );
    const ownLine = /(^|\n)[ \t]*$/.test(tree.text.slice(Math.max(0, start - 200), start));
    return (last ?? 0) - (first ?? 0) + Number(ownLine);
  }
}

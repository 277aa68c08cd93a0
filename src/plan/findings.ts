// Collects the findings of every pass, in terms of the original text.
import { ts } from '../compiler.cjs';
import { groupBy } from '../base/lists.js';
import { startWithComments } from '../edit/comments.js';
import type { Edit } from '../edit/edit.js';
import { isDeclaration } from '../graph/subject.js';
import type { Draft } from '../rules/rule.js';
import { targetOf } from '../rules/sweep/naming.js';
import { type SweptDraft } from '../rules/sweep/dead.js';
import { isInside } from '../syntax/walk.js';
import { idOf, idUnder, keyOf } from './identity.js';
import type { Finding } from './plan.js';
import { rewritesOf } from './rewrites.js';
import type { OriginalEdit, Texts } from './texts.js';
import { byPlace } from './order.js';

/** A finding, with what the plan does for it. */
export interface Made {
  readonly finding: Finding;
  /** The pass that made it, from 1. */
  readonly pass: number;
  /** With the edits of the findings that lay inside its code. */
  readonly edits: readonly OriginalEdit[];
  readonly usedAt?: Draft['usedAt'];
}

interface Entry extends Made {
  readonly path: string;
  readonly start: number;
  readonly end: number;
  /** The id of its declaration, which `export { a }` shares with `a`. */
  readonly declared: string;
  /** Its code goes, with any other finding inside it. */
  readonly goes: boolean;
}

export class Findings {
  /** `asides` are the edits that belong to no finding. */
  constructor(
    private readonly texts: Texts,
    readonly asides: OriginalEdit[] = [],
    private readonly entries: Entry[] = [],
  ) {}

  without(ids: ReadonlySet<string>, texts: Texts): Findings {
    return new Findings(
      texts,
      this.asides,
      this.entries.filter(({ finding }) => !ids.has(finding.id)),
    );
  }

  rulesOf(pass: number): Set<string> {
    return new Set(this.entries.flatMap((entry) => (entry.pass === pass ? entry.finding.rule : [])));
  }

  /** Before the edits are applied. An aside that takes out what findings have emptied belongs to each of them. */
  add(pass: number, drafts: readonly (Draft & { rule: string })[], asides: readonly Edit[] = []): void {
    const shells = new Map(asides.flatMap((edit) => (edit.kind === 'remove' ? [[edit.node, edit]] : [])));
    const unowned = new Set(asides);
    for (const draft of drafts) {
      const shell = shells.size > 0 ? ts.findAncestor(draft.node, (outer) => shells.has(outer)) : undefined;
      const aside = shell && shells.get(shell);
      if (aside) unowned.delete(aside);
      const edits = [...draft.edits, ...(aside ? [aside] : [])].map((edit) => this.texts.inOriginal(edit));
      this.entries.push({ ...this.entryOf(draft), pass, edits, usedAt: draft.usedAt });
    }
    for (const edit of unowned) this.asides.push(this.texts.inOriginal(edit));
  }

  /** Without those that lie inside code that went later. */
  outermost(): Made[] {
    return [...groupBy(this.entries, ({ path }) => path)].flatMap(([path, own]) => this.outermostIn(path, own));
  }

  entryOf(draft: Draft & { rule: string } & Partial<SweptDraft>): Omit<Entry, 'pass' | 'edits'> {
    const { texts } = this;
    const { rule, path, kind, name, node, edits, message, sites, subject } = draft;
    const [start, end] = texts.rangeOf(draft);
    const span = [texts.place(path, start).line, texts.place(path, Math.max(start, end - 1)).line] as const;
    const action = edits.length === 0 ? 'report' : draft.stays ? 'edit' : 'remove';
    const whole = edits.some((edit) => edit.kind === 'delete-file' && edit.path === path);
    const removed = edits.flatMap((edit) => (edit.kind === 'remove' ? [edit.node] : []));
    const lines = whole || !node ? span[1] - span[0] + 1 : removed.reduce((sum, each) => sum + this.linesOf(each), 0);
    const declaration = subject && ('declaration' in subject ? subject.declaration : isDeclaration(subject) && subject);
    const declared = idOf(declaration ? targetOf(declaration, texts.project) : draft, texts);
    // The `node` of a dead value may be its second declaration, after a type of the same name.
    const id = declaration === subject ? declared : idOf(draft, texts);
    const rewrites = rewritesOf(draft, texts);
    const finding: Finding = {
      id: action === 'remove' ? id : idUnder(rule, id),
      ...texts.placeOfTarget(draft),
      key: keyOf(draft, texts.project),
      rule,
      kind,
      name,
      action,
      span,
      lines: action === 'remove' ? (draft.lines ?? lines) : 0,
      ...(draft.bytes !== undefined && { bytes: draft.bytes }),
      ...(message !== undefined && { message }),
      ...(sites && { sites: sites.map((site) => texts.placeOf(site)).sort(byPlace) }),
      ...(rewrites.length > 0 && { rewrites }),
    };
    const goes = whole || (node !== undefined && removed.some((each) => isInside(node, each)));
    return { finding, path, start, end, declared, goes };
  }

  private outermostIn(path: string, entries: readonly Entry[]): Made[] {
    const byDeclaration = (test: (finding: Finding) => boolean) =>
      new Map(entries.filter(({ finding }) => test(finding)).map((entry) => [entry.declared, entry]));
    const gone = byDeclaration(({ action }) => action === 'remove');
    const unexported = byDeclaration(({ rule }) => rule === 'unexport');
    const tested = entries.filter(({ finding }) => finding.rule === 'test-only');

    const file = this.texts.isDeleted(path) ? entries.find(({ finding }) => finding.kind === 'file') : undefined;
    const outerOf = new Map<Entry, Entry>();
    let cover = file;
    for (const entry of entries.toSorted((a, b) => a.start - b.start || b.end - a.end || +b.goes - +a.goes)) {
      if (cover && (file || entry.end <= cover.end)) outerOf.set(entry, cover);
      else if (entry.goes && entry.finding.rule !== 'unexport') cover = entry;
    }
    const ownerOf = (entry: Entry): Entry => {
      const removal = (entry.finding.rule === 'unexport' && gone.get(entry.declared)) || entry;
      return outerOf.get(removal) ?? outerOf.get(entry) ?? removal;
    };

    return [...groupBy(entries, ownerOf)].map(([{ finding, declared, pass, usedAt }, inside]) => {
      // The sweep removed it, but only because `test-only` had removed its tests.
      const test = tested.find((entry) => entry.declared === declared || finding.kind === 'file')?.finding;
      // It lost its `export` in one pass and its last use in the next.
      const rule = finding.rule === 'locals' && unexported.has(declared) ? 'exports' : finding.rule;
      return {
        finding: { ...finding, rule, ...(test && { rule: test.rule, message: test.message, sites: test.sites }) },
        pass,
        usedAt,
        edits: inside.flatMap(({ edits }) => edits),
      };
    });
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

// Combines the edits of one file into changes to its text.
import { ts } from '../compiler.cjs';
import { endWithComments, startWithComments } from './comments.js';
import type { Edit } from './edit.js';
import { orphanedHeadings } from './headings.js';
import { type Cut, cutLines } from './lines.js';
import { cutItems } from './lists.js';
import { type Splice, untangle } from './splice.js';

/** A line that starts with one of these continues the line above, unless that ends in a semicolon. */
const CONTINUES = /^[([`+\-/*<]/;

function listOf(node: ts.Node): ts.NodeArray<ts.Node> | undefined {
  return ts.forEachChild(
    node.parent,
    () => undefined,
    (list) => (list.pos <= node.pos && node.end <= list.end && list.length > 0 ? list : undefined),
  );
}

const hasOwnSeparator = (node: ts.Node): boolean =>
  'statements' in node.parent ||
  ts.isClassLike(node.parent) ||
  ts.isInterfaceDeclaration(node.parent) ||
  ts.isTypeLiteralNode(node.parent) ||
  ts.isCaseBlock(node.parent);

/** What has to go when the node has gone and so has everything beside it. */
function emptied(node: ts.Node, removed: ReadonlySet<ts.Node>): ts.Node | undefined {
  const { parent } = node;
  if (ts.isImportClause(parent))
    return [parent.name, parent.namedBindings].every((each) => !each || removed.has(each)) ? parent.parent : undefined;
  if (ts.isNamespaceExport(node)) return parent;
  if (ts.isNamedImports(parent)) return parent.elements.every((each) => removed.has(each)) ? parent : undefined;
  if (ts.isNamedExports(parent)) return parent.elements.every((each) => removed.has(each)) ? parent.parent : undefined;
  if (ts.isVariableDeclarationList(parent) && ts.isVariableStatement(parent.parent))
    return parent.declarations.every((each) => removed.has(each)) ? parent.parent : undefined;
  return undefined;
}

/** The outermost nodes that go, by the node that holds them. */
function outermost(nodes: readonly ts.Node[]): Map<ts.Node, Set<ts.Node>> {
  const removed = new Set(nodes);
  for (const node of removed) {
    const outer = emptied(node, removed);
    if (outer) removed.add(outer);
  }
  const byParent = new Map<ts.Node, Set<ts.Node>>();
  for (const node of removed) {
    if (ts.findAncestor(node.parent, (outer) => removed.has(outer))) continue;
    byParent.set(node.parent, (byParent.get(node.parent) ?? new Set()).add(node));
  }
  return byParent;
}

function cutFromClause(
  tree: ts.SourceFile,
  { name, namedBindings }: ts.ImportClause,
  removed: ReadonlySet<ts.Node>,
): Splice[] {
  if (!name || !namedBindings) return [];
  return [
    removed.has(name)
      ? { start: name.getStart(tree), end: namedBindings.getStart(tree), text: '' }
      : { start: name.end, end: namedBindings.end, text: '' },
  ];
}

const endsItself = (text: string, node: ts.Node): boolean =>
  /[;,]/.test(text[node.end - 1] ?? '') ||
  (text[node.end - 1] === '}' &&
    !ts.isVariableStatement(node) &&
    !ts.isExpressionStatement(node) &&
    !ts.isExportAssignment(node) &&
    !ts.isPropertyDeclaration(node) &&
    !ts.isTypeAliasDeclaration(node) &&
    !ts.isReturnStatement(node) &&
    !(ts.isIfStatement(node) && !ts.isBlock(node.elseStatement ?? node.thenStatement)));

/** In `class A {};` the semicolon is a statement of its own. */
function addStraySemicolons(text: string, list: readonly ts.Node[], removed: Set<ts.Node>): void {
  list.forEach((node, index) => {
    const previous = list[index - 1];
    const isStray = ts.isEmptyStatement(node) || ts.isSemicolonClassElement(node);
    if (isStray && previous && removed.has(previous) && /^[ \t]*;$/.test(text.slice(node.pos, node.end)))
      removed.add(node);
  });
}

/** In `{ a: 1; b: 2 }` without `b`, the semicolon separates nothing. */
function needlessSeparator(text: string, list: readonly ts.Node[], removed: ReadonlySet<ts.Node>): Splice[] {
  const [kept, last] = [list.findLast((node) => !removed.has(node)), list.at(-1)];
  const separated = ({ end }: ts.Node): boolean => /[;,]/.test(text[end - 1] ?? '');
  return kept && last && ts.isTypeElement(kept) && separated(kept) && !separated(last)
    ? [{ start: kept.end - 1, end: kept.end, text: '' }]
    : [];
}

function cutStatements(
  tree: ts.SourceFile,
  list: readonly ts.Node[],
  removed: ReadonlySet<ts.Node>,
  cuts: Cut[],
  splices: Splice[],
): void {
  const { text } = tree;
  let kept: ts.Node | undefined;
  let groupStays = false;
  const stays = list
    .map((_, index) => index)
    .reverse()
    .map((index) => {
      const [node, next] = [list[index] as ts.Node, list[index + 1]];
      const adjoins = next !== undefined && !/\n\s*\n|\n\s*\/[/*]/.test(text.slice(node.end, next.getStart(tree)));
      return (groupStays = adjoins && (!removed.has(next) || groupStays));
    })
    .reverse();
  list.forEach((node, index) => {
    const next = list[index + 1];
    if (!removed.has(node)) {
      const joins =
        kept &&
        kept !== list[index - 1] &&
        !endsItself(text, kept) &&
        CONTINUES.test(text.slice(node.getStart(tree), node.getStart(tree) + 1));
      if (joins && !leadsWithSemicolon(text, list[index - 1]))
        splices.push({ start: node.getStart(tree), end: node.getStart(tree), text: ';' });
      kept = node;
      return;
    }
    // In `a\n;[1].map(f)` the semicolon ends `a`, and is there for the line that it is on.
    const end = leadsWithSemicolon(text, node) && next && !removed.has(next) ? lastCodeBefore(tree, node) : node.end;
    cuts.push({ start: startWithComments(tree, node, stays[index] ?? false), end: endWithComments(text, end) });
    const previous = list[index - 1];
    if (previous && previous === kept && leadsWithSemicolon(text, previous) && text[node.getStart(tree) - 1] === ';') {
      cuts.push({ start: previous.end - 1, end: previous.end });
    }
  });
  // In `{ a: 1; b: 2 }` the semicolon is a separator, and goes with the last member.
  const last = list.at(-1);
  if (kept && last && kept !== last && ts.isTypeElement(last) && !/[;,]/.test(text[last.end - 1] ?? '')) {
    const isOneLine = !text.slice(kept.end, last.getStart(tree)).includes('\n');
    if (isOneLine && /[;,]/.test(text[kept.end - 1] ?? ''))
      splices.push({ start: kept.end - 1, end: kept.end, text: '' });
  }
}

function leadsWithSemicolon(text: string, node: ts.Node | undefined): boolean {
  return (
    node !== undefined &&
    !ts.isEmptyStatement(node) &&
    /\n[ \t]*;$/.test(text.slice(Math.max(node.pos, node.end - 200), node.end))
  );
}

function lastCodeBefore(tree: ts.SourceFile, node: ts.Node): number {
  return node.getChildren(tree).at(-2)?.end ?? node.end;
}

/** `{\n}` becomes `{}` when all that was in it has gone. */
function closeUp(text: string, splice: Splice): Splice {
  const before = /\{[ \t]*(\r?\n)?$/.exec(text.slice(Math.max(0, splice.start - 200), splice.start));
  const after = before && /^[ \t]*\}/.exec(text.slice(splice.end, splice.end + 200));
  const inComment =
    before && /\/\/[^\n]*\{[ \t]*\r?\n$/.test(text.slice(Math.max(0, splice.start - 200), splice.start));
  return before && after && !inComment && splice.text === ''
    ? { start: splice.start - before[0].length + 1, end: splice.end + after[0].length - 1, text: '' }
    : splice;
}

export function splicesFor(text: string, edits: readonly Edit[]): Splice[] {
  const nodes = edits.flatMap((edit) => (edit.kind === 'remove' ? [edit.node] : []));
  const splices: Splice[] = [];
  const cuts: Cut[] = [];
  const gone: ts.Node[] = [];
  for (const [parent, removed] of outermost(nodes)) {
    const tree = parent.getSourceFile();
    for (const node of removed) gone.push(node);
    if (ts.isImportClause(parent)) {
      splices.push(...cutFromClause(tree, parent, removed));
      continue;
    }
    for (const list of new Set([...removed].map(listOf))) {
      const [first] = list ?? [];
      if (!list || !first)
        throw new Error(`Cannot remove a part of a ${ts.SyntaxKind[parent.kind]} in ${tree.fileName}.`);
      if (ts.isJsxAttributes(parent) || ts.isModifierLike(first)) {
        for (const node of list) if (removed.has(node)) splices.push({ start: node.pos, end: node.end, text: '' });
      } else if (hasOwnSeparator(first) && !ts.isTypeParameterDeclaration(first)) {
        addStraySemicolons(text, list, removed);
        cutStatements(tree, list, removed, cuts, splices);
        splices.push(...needlessSeparator(text, list, removed));
        for (const heading of orphanedHeadings(tree, list, removed)) cuts.push(heading);
      } else {
        const items = cutItems(tree, list, removed);
        for (const cut of items.cuts) cuts.push(cut);
        for (const splice of items.splices) splices.push(splice);
      }
    }
  }
  for (const edit of edits) {
    if (
      edit.kind === 'replace' &&
      !gone.some((node) => node.pos < edit.end && edit.start < node.end && edit.start >= node.getStart())
    )
      splices.push(edit);
  }
  return untangle([...splices, ...cutLines(text, cuts).map((splice) => closeUp(text, splice))]);
}

// Combines the edits of one file into changes to its text.
import { ts } from '../compiler.cjs';
import type { Edit } from './edit.js';
import { type Cut, cutLines } from './lines.js';
import { cutItems } from './comma-lists.js';
import { type Splice, untangle } from './splice.js';
import { cutStatements } from './statements.js';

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
  if (!ts.isVariableDeclarationList(parent) || !parent.declarations.every((each) => removed.has(each)))
    return undefined;
  return ts.isVariableStatement(parent.parent) ? parent.parent : parent;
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

/** Undefined when two of the edits conflict. */
export function splicesFor(text: string, edits: readonly Edit[]): Splice[] | undefined {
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
    if (ts.isForStatement(parent) && parent.initializer && removed.has(parent.initializer)) {
      splices.push({ start: parent.initializer.getStart(tree), end: parent.initializer.end, text: '' });
      continue;
    }
    for (const list of new Set([...removed].map(listOf))) {
      const [first] = list ?? [];
      if (!list || !first)
        throw new Error(`Cannot remove a part of a ${ts.SyntaxKind[parent.kind]} in ${tree.fileName}.`);
      if (ts.isJsxAttributes(parent) || ts.isModifierLike(first)) {
        for (const node of list) if (removed.has(node)) splices.push({ start: node.pos, end: node.end, text: '' });
        continue;
      }
      const isBody = hasOwnSeparator(first) && !ts.isTypeParameterDeclaration(first);
      const made = isBody ? cutStatements(tree, list, removed) : cutItems(tree, list, removed);
      for (const cut of made.cuts) cuts.push(cut);
      for (const splice of made.splices) splices.push(splice);
    }
  }
  for (const edit of edits) {
    if (
      edit.kind === 'replace' &&
      !gone.some(
        (node) => node.pos < edit.end && edit.start < node.end && edit.end <= node.end && edit.start >= node.getStart(),
      )
    )
      splices.push(edit);
  }
  return untangle(text, [...splices, ...cutLines(text, cuts).map((splice) => closeUp(text, splice))]);
}

// useMemo(() => <Clock zone={zone} />, [zone])    →    useMemo(() => <Clock />, [zone])
// className={`card ${extra}`}                          className="card "
//
// Edits that are right, but leave what the project's linter or formatter rejects and no safe edit can mend.
import { groupBy } from '../../base/lists.js';
import { weakMemo } from '../../base/memo.js';
import { ts } from '../../compiler.cjs';
import { type Edit, spanOf } from '../../edit/edit.js';
import { MEMO_HOOKS } from '../../knowledge/calls/special-calls.js';
import { CLASS_SORTERS } from '../../knowledge/formatters.js';
import { formattingIn } from '../../project/formatter.js';
import { isLinted } from '../../project/linted.js';
import type { Reason } from '../../reasons/reason.js';
import { isCallOf } from '../../syntax/library-names.js';
import { dottedName, rootOf } from '../../syntax/nodes.js';
import { isReference } from '../../syntax/scopes.js';
import { nodesIn } from '../../syntax/walk.js';
import type { Context } from '../rule.js';

type TextEdit = Exclude<Edit, { kind: 'delete-file' }>;

const memosIn = weakMemo((tree: ts.SourceFile) =>
  nodesIn(tree).flatMap((node) => {
    const [code, list] = isCallOf(node, MEMO_HOOKS) ? node.arguments : [];
    return code && list && ts.isArrowFunction(code) && ts.isArrayLiteralExpression(list) ? { code, list } : [];
  }),
);

const isClassList = (node: ts.Node): boolean =>
  ts.isJsxAttribute(node) && CLASS_SORTERS.attributes.includes(node.name.getText());

/** Where the edit of a template in a list of classes may start: at a `${`, at the template, or at its braces. */
const classSpansIn = weakMemo((tree: ts.SourceFile): number[] =>
  nodesIn(tree)
    .filter((node) => ts.isTemplateSpan(node) && ts.findAncestor(node, isClassList))
    .flatMap(({ pos, parent }) => [pos - '${'.length, parent.getStart(), parent.parent.getStart()]),
);

/** A dependency that loses its last use goes in the next pass, unless what is computed could go stale without it. */
function strandsDependency(tree: ts.SourceFile, edits: readonly TextEdit[], context: Context): boolean {
  const goes = (node: ts.Node) =>
    edits.some((edit) => {
      const [start, end] = spanOf(edit);
      const isKept = edit.kind === 'replace' && edit.text.split(/[^\w$]+/).includes(node.getText());
      return start <= node.getStart() && node.end <= end && !isKept;
    });
  return memosIn(tree).some(({ code, list }) => {
    const names = nodesIn(code).filter(ts.isIdentifier).filter(isReference);
    const isStranded = (item: ts.Expression) => {
      const uses = names.filter(({ text }) => text === rootOf(item).getText());
      return dottedName(item) !== undefined && uses.length > 0 && uses.every(goes) && !goes(item);
    };
    return list.elements.some(isStranded) && context.rendersOtherChanges(code.body);
  });
}

/** To trim or sort the list would change what is rendered, which a snapshot may record. */
const joinsClasses = (tree: ts.SourceFile, edits: readonly TextEdit[]): boolean =>
  edits.some((edit) => edit.kind === 'replace' && classSpansIn(tree).includes(edit.start));

export function complaintAbout(edits: readonly Edit[], context: Context): Reason | undefined {
  const { project, files } = context;
  const inText = edits.filter((edit) => edit.kind !== 'delete-file');
  for (const [path, own] of groupBy(inText, (edit) => edit.path)) {
    const tree = files.get(path)?.tree;
    if (!tree) continue;
    if (isLinted(project) && strandsDependency(tree, own, context)) return { kind: 'edit-strands-dependency' };
    if (formattingIn(project)(path)?.sortsClasses && joinsClasses(tree, own)) return { kind: 'edit-unsorts-classes' };
  }
  return undefined;
}

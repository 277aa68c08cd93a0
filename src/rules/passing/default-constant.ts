// function list({ items = [] }) {        function list() {
//   …                                →     const items = [];
import { ts } from '../../compiler.cjs';
import type { Edit } from '../../edit/edit.js';
import { lineEndOf } from '../../edit/splice.js';
import { CONTINUES } from '../../edit/statements.js';
import { terminatorAt } from '../../fold/semicolons.js';
import { indentAt, startsItsLine } from '../../fold/site.js';
import { wholeDeclaration } from '../../syntax/nodes.js';
import { isReference, namesIn, referencesOf } from '../../syntax/scopes.js';
import { nodesIn } from '../../syntax/walk.js';

const namesInCode = (code: ts.Node): ts.Identifier[] => nodesIn(code).filter(ts.isIdentifier).filter(isReference);

/** A constant in the place of a parameter or an element of a pattern, as the first statement to come after it. */
export function declareAfter(
  declaration: ts.BindingElement | ts.ParameterDeclaration,
  code: string,
): Edit[] | undefined {
  const root = wholeDeclaration(declaration);
  const tree = root.getSourceFile();
  const { text } = tree;
  const owner = ts.isParameter(root) ? (root.parent as ts.FunctionLikeDeclaration) : undefined;
  const [block, statement] = owner ? [owner.body] : [root.parent.parent.parent, root.parent.parent];
  if (!block || !ts.isBlock(block) || owner?.asteriskToken || code.includes('\n')) return undefined;
  const next = block.statements.find((each) => each.pos >= (statement?.end ?? 0));
  const isEarly = referencesOf(declaration).some((use) => use.pos < (next?.pos ?? Infinity));
  // In the body, a name in the default could mean a variable of the body.
  const isShadowed =
    owner &&
    declaration.initializer &&
    namesInCode(declaration.initializer).some((name) => namesIn(block).has(name.text));
  const isDirective = next && ts.isExpressionStatement(next) && ts.isStringLiteral(next.expression);
  if (!next || isEarly || isShadowed || isDirective) return undefined;
  const semicolon = !startsItsLine(text, next.getStart()) || CONTINUES.test(next.getText()) ? ';' : terminatorAt(root);
  const lead = startsItsLine(text, next.getStart()) ? lineEndOf(text, next.pos) + indentAt(text, next.getStart()) : ' ';
  const at = ts.getTrailingCommentRanges(text, next.pos)?.at(-1)?.end ?? next.pos;
  return [{ kind: 'replace', path: tree.fileName, start: at, end: at, text: `${lead}const ${code}${semicolon}` }];
}

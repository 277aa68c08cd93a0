// const result = save();   →   save();
import { ts } from '../../compiler.cjs';
import type { Edit } from '../../edit/edit.js';
import type { Reach } from '../../graph/reach.js';
import { valueNamed } from '../../graph/summary/scopes.js';
import type { Part, Summary } from '../../graph/summary/summary.js';
import { inStatementList, isAssignmentOperator, unwrap } from '../../graph/syntax.js';

const K = ts.SyntaxKind;
const ACTIONS = new Set([
  K.CallExpression,
  K.NewExpression,
  K.AwaitExpression,
  K.YieldExpression,
  K.TaggedTemplateExpression,
  K.PostfixUnaryExpression,
  K.DeleteExpression,
]);

/** Their compilers reject a call whose result is not assigned, although tsc takes it. */
const MACROS = /^(@?next\/font\/|@stylexjs\/stylex$|@tanstack\/(\w+-)?start$)/;
const RUNES = /^\$(state|derived|props)$/;

function callsMacro(action: ts.Expression, summary: Summary): boolean {
  let root = action;
  while (ts.isCallExpression(root) || ts.isPropertyAccessExpression(root)) root = root.expression;
  if (!ts.isIdentifier(root)) return false;
  const declaration = valueNamed(summary, root.text, root);
  return declaration ? MACROS.test(declaration.binding?.from.specifier ?? '') : RUNES.test(root.text);
}

function isAction(node: ts.Expression): boolean {
  if (ts.isPrefixUnaryExpression(node)) return node.operator === K.PlusPlusToken || node.operator === K.MinusMinusToken;
  return ACTIONS.has(node.kind) || (ts.isBinaryExpression(node) && isAssignmentOperator(node.operatorToken.kind));
}

/** The part of an initializer that reads well as a statement, when the rest does nothing. */
function actionIn(initializer: ts.Expression, { effects }: Reach): ts.Expression | undefined {
  let node = unwrap(initializer);
  while (ts.isPropertyAccessExpression(node) && effects.isQuiet(node.name.text)) node = unwrap(node.expression);
  return isAction(node) ? node : undefined;
}

/** Undefined when the declaration cannot become a plain statement. */
export function stripToAction({ node, summary }: Part, reach: Reach): Edit[] | undefined {
  if (
    !ts.isVariableDeclaration(node) ||
    !node.initializer ||
    (ts.isArrayBindingPattern(node.name) && !isCallOfHook(node.initializer))
  )
    return undefined;
  const statement = node.parent.parent;
  if (
    !ts.isVariableStatement(statement) ||
    statement.modifiers ||
    statement.declarationList.declarations.length > 1 ||
    !inStatementList(statement)
  )
    return undefined;
  const action = actionIn(node.initializer, reach);
  if (action && callsMacro(action, summary)) return undefined;
  const { tree } = summary;
  const code = action?.getText(tree) ?? '';
  // As a statement, these would begin a block or a declaration.
  if (!action || /^(\{|(async\s+)?function\b|class\b|let\s*\[)/.test(code)) return undefined;
  const start = statement.getStart(tree);
  const guard = /^[([`+\-/<]/.test(code) && !/[;{]/.test(tree.text[statement.pos - 1] ?? ';') ? ';' : '';
  // A comment between the name and the call stays above the call.
  const comments = tree.text.slice(node.initializer.pos, node.initializer.getStart(tree)).trimStart();
  const path = tree.fileName;
  return [
    { kind: 'replace', path, start, end: action.getStart(tree), text: comments + guard },
    { kind: 'replace', path, start: action.end, end: node.end, text: '' },
  ];
}

/** Taking items from anything else may advance an iterator. */
function isCallOfHook(initializer: ts.Expression): boolean {
  return /^(await\s+Promise\.all|(\w+\.)?use[A-Z])/.test(initializer.getText());
}

// JSX and conditions as a formatter writes them when they fit on one line.
import { ts } from '../compiler.cjs';
import { isElement, isShortCircuit } from '../syntax/nodes.js';

/** Whether a formatter puts the children on lines of their own, however short they are. */
function staysOpen({ openingElement, children }: ts.JsxElement): boolean {
  return (
    openingElement.attributes.properties.length > 1 ||
    children.some(isElement) ||
    children.filter(ts.isJsxExpression).length > 1
  );
}

export function tagOnOneLine(tree: ts.SourceFile, node: ts.JsxOpeningLikeElement): string {
  const { properties, pos } = node.attributes;
  const words = [tree.text.slice(node.getStart(tree), pos), ...properties.map((each) => each.getText(tree))];
  return words.join(' ') + (ts.isJsxSelfClosingElement(node) ? ' />' : '>');
}

/** Anything that cannot be flattened comes back as it is. */
function onOneLine(tree: ts.SourceFile, node: ts.Node): string {
  if (ts.isJsxSelfClosingElement(node)) return tagOnOneLine(tree, node);
  if (!ts.isJsxElement(node) || staysOpen(node)) return node.getText(tree);
  // Space that holds a line break means nothing next to a tag.
  const inside = node.children
    .map((child) => (ts.isJsxText(child) ? tree.text.slice(child.pos, child.end) : withoutBreaks(tree, child)))
    .join('')
    .replace(/^[ \t\r]*\n[ \t\r\n]*|[ \t\r]*\n[ \t\r\n]*$/g, '');
  return tagOnOneLine(tree, node.openingElement) + inside + node.closingElement.getText(tree);
}

/** A condition or a choice, which a formatter breaks at its operators. It breaks a chain of choices however short. */
export function withoutBreaks(tree: ts.SourceFile, node: ts.Node): string {
  const flat = (part: ts.Node) => withoutBreaks(tree, part);
  if (ts.isBinaryExpression(node) && isShortCircuit(node))
    return `${flat(node.left)} ${node.operatorToken.getText(tree)} ${flat(node.right)}`;
  if (ts.isParenthesizedExpression(node) && ts.isBinaryExpression(node.expression)) return `(${flat(node.expression)})`;
  if (ts.isParenthesizedExpression(node) && isElement(node.expression)) return flat(node.expression);
  if (ts.isJsxExpression(node) && node.expression && !node.dotDotDotToken) return `{${flat(node.expression)}}`;
  if (!ts.isConditionalExpression(node) || [node.whenTrue, node.whenFalse].some(ts.isConditionalExpression))
    return onOneLine(tree, node);
  return `${flat(node.condition)} ? ${flat(node.whenTrue)} : ${flat(node.whenFalse)}`;
}

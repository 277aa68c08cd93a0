// JSX as a formatter writes it when it fits on one line.
import { ts } from '../compiler.cjs';
import { isElement } from '../syntax/nodes.js';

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
export function onOneLine(tree: ts.SourceFile, node: ts.Node): string {
  if (ts.isJsxSelfClosingElement(node)) return tagOnOneLine(tree, node);
  if (!ts.isJsxElement(node) || staysOpen(node)) return node.getText(tree);
  // Space that holds a line break means nothing next to a tag.
  const inside = tree.text
    .slice(node.openingElement.end, node.closingElement.pos)
    .replace(/^[ \t\r]*\n[ \t\r\n]*|[ \t\r]*\n[ \t\r\n]*$/g, '');
  return tagOnOneLine(tree, node.openingElement) + inside + node.closingElement.getText(tree);
}

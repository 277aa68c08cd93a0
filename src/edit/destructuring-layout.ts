// const {
//   rows,                →     const { rows, isLoading } =
//   isLoading,                   useSearchResults(query);
// } = useSearchResults(query);
//
// Where a formatter breaks a destructured call that is too long for one line, once the pattern has become shorter.
import { ts } from '../compiler.cjs';
import { dottedName } from '../syntax/nodes.js';
import { lineEndOf, type Splice } from './splice.js';

export interface Page {
  readonly width: number;
  readonly tabWidth: number;
  readonly bracketSpacing: boolean;
  readonly commaAfterArguments: boolean;
}

/** Such a pattern is the first thing to be broken. */
const isComplex = ({ elements }: ts.ObjectBindingPattern): boolean =>
  elements.some(({ name }) => !ts.isIdentifier(name)) ||
  (elements.length > 2 && elements.some(({ propertyName, initializer }) => propertyName ?? initializer));

/** These open on the line of the call, by rules of their own. */
const isHugged = (node: ts.Node): boolean => /[{[`]|=>/.test(node.getText());

/** Nothing is gained by giving it a line of its own. */
function isShort(node: ts.Node, { width }: Page): boolean {
  if (ts.isIdentifier(node) || ts.isStringLiteral(node)) return node.getWidth() <= width / 4;
  return ts.isPrefixUnaryExpression(node) ? ts.isToken(node.operand) : ts.isToken(node);
}

/** Undefined where it fits on one line, is laid out so already, or is beyond these rules. */
export function layOutDestructuring(tree: ts.SourceFile, node: ts.VariableDeclaration, page: Page): Splice | undefined {
  const { name, initializer: value } = node;
  const call = value && ts.isAwaitExpression(value) ? value.expression : value;
  if (!value || !call || !ts.isCallExpression(call) || !ts.isObjectBindingPattern(name) || node.type) return undefined;
  if (isComplex(name) || dottedName(call.expression) === undefined || call.arguments.some(isHugged)) return undefined;
  const { text } = tree;
  const [start, old] = [node.getStart(tree), node.getText(tree)];
  const lead = text.slice(text.lastIndexOf('\n', start) + 1, start);
  const tail = /^.*/.exec(text.slice(node.end, node.end + 1000))?.[0] ?? '';
  const [outer, inner] = [/^([ \t]*)(?:export )?\w+ $/.exec(lead)?.[1], /\n([ \t]*)/.exec(old)?.[1]];
  if (outer === undefined || !inner || !/^;?$/.test(tail) || name.elements.length === 0) return undefined;

  const fits = (code: string) =>
    code.split(/\r?\n/).every((line) => line.replaceAll('\t', ' '.repeat(page.tabWidth)).length <= page.width);
  const [pad, newLine] = [page.bracketSpacing ? ' ' : '', lineEndOf(text, start)];
  const head = `{${pad}${name.elements.map((each) => each.getText(tree)).join(', ')}${pad}} =`;
  const opening = text.slice(value.getStart(tree), call.arguments.pos);
  const items = call.arguments.map((each) => each.getText(tree));
  const flat = `${opening}${items.join(', ')})`;
  if ((head + flat).includes('\n') || fits(`${lead}${head} ${flat}${tail}`)) return undefined;

  const staysWhole = items.length <= 1 && call.arguments.every((each) => isShort(each, page));
  const list = items.map((item) => newLine + inner + item).join(',') + (page.commaAfterArguments ? ',' : '');
  const code =
    !staysWhole && fits(`${lead}${head} ${opening}`)
      ? `${head} ${opening}${list}${newLine}${outer})`
      : head + newLine + inner + flat;
  return code !== old && fits(lead + code + tail) ? { start, end: node.end, text: code } : undefined;
}

// Reads paths out of a tool's config without running it.
import { ts } from '../../compiler.cjs';
import { parseScript } from '../../syntax/parse.js';

export interface StaticConfig {
  /** The values of every property, assignment and variable with one of these names, at any depth. */
  named(name: RegExp): ts.Expression[];
  /** What `alias.a = b`, `alias['a'] = b` and `alias.set('a', b)` add to an object with one of these names. */
  addedTo(name: RegExp): [string, ts.Expression][];
  /** The keys and values of an object, with spreads and constants followed. */
  properties(node: ts.Expression): [string, ts.Expression][];
  /** The items of an array, the branches of a condition, or the value itself. */
  items(node: ts.Expression): ts.Expression[];
  /** The path that an expression spells, from the config's folder: `path.resolve(__dirname, 'src')` gives `./src`. */
  path(node: ts.Expression): string | undefined;
  follow(node: ts.Expression): ts.Expression;
}

const MAX_STEPS = 12;

export function readStaticConfig(path: string, text: string): StaticConfig {
  const isJson = !/\.[cm]?[jt]s$/.test(path);
  const file = parseScript(isJson ? 'config.js' : path, isJson ? `(${text}\n)` : text);
  const constants = new Map<string, ts.Expression>();
  const values: [string, ts.Expression][] = [];
  const added: { owner: string; key: string; value: ts.Expression }[] = [];

  const pending: ts.Node[] = [file];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (ts.isVariableDeclaration(node) && ts.isIdentifier(node.name) && node.initializer) {
      constants.set(node.name.text, node.initializer);
      values.push([node.name.text, node.initializer]);
    } else if (ts.isPropertyAssignment(node)) {
      values.push([keyOf(node.name), node.initializer]);
    } else if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken) {
      const { left, right: value } = node;
      if (ts.isPropertyAccessExpression(left)) values.push([left.name.text, value]);
      if (ts.isPropertyAccessExpression(left) || ts.isElementAccessExpression(left))
        added.push({ owner: lastName(left.expression), key: lastName(left), value });
    } else if (isSetCall(node)) {
      const [key, value] = node.arguments;
      let owner: ts.Expression = node;
      while (isSetCall(owner)) owner = owner.expression.expression;
      if (key && value && ts.isStringLiteralLike(key)) added.push({ owner: lastName(owner), key: key.text, value });
    }
    ts.forEachChild(node, (inner) => void pending.push(inner));
  }

  function follow(start: ts.Expression): ts.Expression {
    let node = start;
    for (let step = 0; step < MAX_STEPS; step++) {
      if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isSatisfiesExpression(node))
        node = node.expression;
      else if (ts.isIdentifier(node)) node = constants.get(node.text) ?? node;
    }
    return node;
  }

  function properties(start: ts.Expression, depth = 0): [string, ts.Expression][] {
    const node = follow(start);
    if (depth > MAX_STEPS) return [];
    if (!ts.isObjectLiteralExpression(node)) return branchesOf(node).flatMap((branch) => properties(branch, depth + 1));
    return node.properties.flatMap((property): [string, ts.Expression][] => {
      if (ts.isSpreadAssignment(property)) return properties(property.expression, depth + 1);
      if (ts.isShorthandPropertyAssignment(property)) return [[property.name.text, property.name]];
      return ts.isPropertyAssignment(property) ? [[keyOf(property.name), property.initializer]] : [];
    });
  }

  function items(start: ts.Expression, depth = 0): ts.Expression[] {
    const node = follow(start);
    const inner = ts.isArrayLiteralExpression(node) ? node.elements : branchesOf(node);
    return inner.length > 0 && depth < MAX_STEPS ? inner.flatMap((item) => items(item, depth + 1)) : [node];
  }

  function spell(start: ts.Expression, depth = 0): string | undefined {
    const node = follow(start);
    if (depth > MAX_STEPS) return undefined;
    const all = (parts: readonly (ts.Expression | string)[], separator: string) => {
      const spelled = parts.map((part) => (typeof part === 'string' ? part : spell(part, depth + 1)));
      return spelled.includes(undefined) ? undefined : spelled.join(separator);
    };
    if (ts.isStringLiteralLike(node)) return node.text;
    if (ts.isIdentifier(node)) return node.text === '__dirname' ? '.' : undefined;
    if (ts.isTemplateExpression(node)) {
      return all([node.head.text, ...node.templateSpans.flatMap((span) => [span.expression, span.literal.text])], '');
    }
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken)
      return all([node.left, node.right], '');
    if (ts.isPropertyAccessExpression(node)) {
      if (ts.isMetaProperty(node.expression)) return node.name.text === 'url' ? './file' : '.';
      return node.name.text === 'pathname' ? spell(node.expression, depth + 1) : undefined;
    }
    if (ts.isNewExpression(node)) return all(node.arguments?.slice(0, 1) ?? [], '');
    if (!ts.isCallExpression(node)) return undefined;
    const callee = ts.isPropertyAccessExpression(node.expression) ? node.expression.name : node.expression;
    const joined = node.arguments.length > 0 ? all(node.arguments, '/') : '.';
    // Any other call is taken to join its arguments, as `resolve`, `join` and a config's own `fromRoot` do.
    return joined && ts.isIdentifier(callee) && callee.text === 'dirname' ? `${joined}/..` : joined;
  }

  return {
    named: (name) => values.filter(([key]) => name.test(key)).map(([, value]) => value),
    properties: (node) => properties(node),
    addedTo: (name) => added.filter(({ owner }) => name.test(owner)).map(({ key, value }) => [key, value]),
    items: (node) => items(node),
    path: (node) => spell(node),
    follow,
  };
}

/** What stands in for `a ? b : c`, `a && b`, `a || b` or `...a`. */
function branchesOf(node: ts.Expression): ts.Expression[] {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isSpreadElement(node)) return [node.expression];
  return ts.isBinaryExpression(node) && node.operatorToken.kind !== ts.SyntaxKind.PlusToken
    ? [node.left, node.right]
    : [];
}

function isSetCall(node: ts.Node): node is ts.CallExpression & { expression: ts.PropertyAccessExpression } {
  return (
    ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression) && node.expression.name.text === 'set'
  );
}

/** `c` for `c`, `a.b.c` and `a.b['c']`. */
function lastName(node: ts.Expression): string {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  if (ts.isElementAccessExpression(node))
    return ts.isStringLiteralLike(node.argumentExpression) ? node.argumentExpression.text : '';
  return ts.isIdentifier(node) ? node.text : '';
}

function keyOf(name: ts.PropertyName): string {
  return ts.isComputedPropertyName(name) ? '' : name.text;
}

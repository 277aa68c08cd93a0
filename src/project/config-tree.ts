// Finds values in a tool's config without running it.
import { isScript } from '../base/extensions.js';
import { ts } from '../compiler.cjs';
import { accessedName, isAccess, isPlainAssignment, staticName } from '../syntax/nodes.js';
import { parseScript } from '../syntax/parse.js';
import { nodesIn } from '../syntax/walk.js';

/** JSON is read as the JavaScript expression that it is. */
export function parseConfig(path: string, text: string): ts.SourceFile {
  return isScript(path) ? parseScript(path, text) : parseScript(`${path}.js`, `(${text}\n)`);
}

/** The values of every property, assignment and variable with one of these names, at any depth. */
export function valuesNamed(config: ts.SourceFile, names: readonly string[]): ts.Expression[] {
  return nodesIn(config).flatMap((node) => {
    if (isPlainAssignment(node)) return names.includes(lastName(node.left)) ? node.right : [];
    const isNamed = ts.isVariableDeclaration(node) || ts.isPropertyAssignment(node);
    return isNamed && names.includes(staticName(node.name) ?? '') ? (node.initializer ?? []) : [];
  });
}

/** What `alias.a = b`, `alias['a'] = b` and `alias.set('a', b)` add to an object of this name. */
export function entriesAddedTo(config: ts.SourceFile, name: string): [string, ts.Expression][] {
  return nodesIn(config).flatMap((node): [string, ts.Expression][] => {
    if (isPlainAssignment(node) && isAccess(node.left))
      return lastName(node.left.expression) === name ? [[lastName(node.left), node.right]] : [];
    if (!isSetCall(node)) return [];
    const [key, value] = node.arguments;
    let owner: ts.Expression = node;
    while (isSetCall(owner)) owner = owner.expression.expression;
    return lastName(owner) === name && key && value && ts.isStringLiteralLike(key) ? [[key.text, value]] : [];
  });
}

function isSetCall(node: ts.Node): node is ts.CallExpression & { expression: ts.AccessExpression } {
  return ts.isCallExpression(node) && isAccess(node.expression) && accessedName(node.expression) === 'set';
}

/** `c` for `c`, `a.b.c` and `a.b['c']`. */
const lastName = (node: ts.Expression): string => (isAccess(node) ? accessedName(node) : staticName(node)) ?? '';

// `require` and `exports`, in the forms that say all there is to know about them.
import { ts } from '../compiler.cjs';
import {
  accessedName,
  dottedName,
  isAccess,
  isJavaScript,
  isPlainAssignment,
  requiredSpecifier,
  staticName,
} from '../syntax/nodes.js';
import { NO_MEMBERS, type Declaration } from './summary.js';
import { Meaning } from '../syntax/scopes.js';
import type { Walker } from './walker.js';

/** `require('…')`, which is the export `*`, or `require('…').name`. */
function requiredIn(value: ts.Node | undefined): { specifier: string; name: string; call: ts.Node } | undefined {
  const [call, name] =
    value && ts.isPropertyAccessExpression(value) ? [value.expression, value.name.text] : [value, '*'];
  const specifier = call && requiredSpecifier(call);
  return call && specifier !== undefined ? { specifier, name, call } : undefined;
}

/** Reads a top-level `const x = require('…')`, `const a = require('…').a` or `const { a } = require('…')` as an import. */
export function bindRequire(node: ts.VariableDeclaration, declared: readonly Declaration[], walker: Walker): boolean {
  const required = requiredIn(node.initializer);
  if (!required || !ts.isSourceFile(node.parent.parent.parent)) return false;
  if (required.name !== '*' && !ts.isIdentifier(node.name)) return false;
  const names = ts.isIdentifier(node.name)
    ? [required.name]
    : node.name.elements.map((element) =>
        ts.isObjectBindingPattern(node.name) &&
        ts.isBindingElement(element) &&
        ts.isIdentifier(element.name) &&
        !element.dotDotDotToken
          ? staticName(element.propertyName ?? element.name)
          : undefined,
      );
  if (names.length !== declared.length || names.includes(undefined) || declared.some(({ binding }) => binding))
    return false;
  const from = walker.addImport(required.specifier, 'require', node, false);
  from.part = walker.part;
  // Without this, `const require = createRequire(…)` would look unused.
  walker.use('require', required.call, Meaning.Value, [[]]);
  declared.forEach((declaration, index) => {
    declaration.kind = 'import';
    declaration.meanings = Meaning.Any;
    walker.bind(declaration, from, names[index] ?? '*');
  });
  return true;
}

function addExport(name: string, node: ts.Node, walk: () => void, walker: Walker): void {
  const known = walker.summary.exports.get(name)?.declaration;
  const declaration = known ?? walker.declare(name, 'export', Meaning.Value, node, undefined);
  if (known) known.written = true;
  if (name === '__esModule') declaration.fixed = 'module interop reads it';
  walker.addExport(name, 'inline', node, declaration);
  walker.inPart('declares', node, declaration, walk);
}

/** Reads a top-level `exports.a = …` or `module.exports = { a, b }` as exports. */
export function walkCommonJsExport(statement: ts.ExpressionStatement, walker: Walker): boolean {
  const { expression, parent } = statement;
  if (!ts.isSourceFile(parent) || !isJavaScript(parent) || ts.isExternalModule(parent)) return false;
  if (!isPlainAssignment(expression) || !isAccess(expression.left)) return false;
  const { left, right } = expression;
  if (dottedName(left) === 'module.exports') {
    if (!ts.isObjectLiteralExpression(right) || walker.summary.exports.size > 0) return false;
    // `__proto__: base` passes on whatever the base has.
    if (right.properties.some(({ name }) => (staticName(name) ?? '__proto__') === '__proto__')) return false;
    for (const property of right.properties) {
      addExport(staticName(property.name) ?? '', property, () => walker.visit(property), walker);
    }
  } else {
    const name = accessedName(left);
    if (name === undefined || !/^(module\.)?exports$/.test(dottedName(left.expression) ?? '')) return false;
    addExport(name, statement, () => walker.visit(right), walker);
  }
  walker.summary.commonJs = true;
  return true;
}

/** Any other mention of `exports`, `module.exports` or `this` may reach every export. */
export function settleCommonJs(walker: Walker): void {
  const { summary } = walker;
  let escapes = summary.looseThis;
  for (const { name, node, declaration } of walker.uses) {
    if (declaration || (name !== 'require' && name !== 'exports' && name !== 'module')) continue;
    if (ts.isExternalModule(summary.tree)) return;
    summary.commonJs = true;
    const comparesModule = ts.isBinaryExpression(node.parent) && !isPlainAssignment(node.parent);
    if (name === 'exports' || (name === 'module' && !comparesModule)) escapes = true;
  }
  if (!summary.commonJs) return;
  for (const { declaration } of summary.exports.values()) {
    if (!declaration) continue;
    if (escapes) declaration.fixed = 'its file uses its own exports object';
    else bindReexport(declaration, walker);
  }
  summary.imports.sort((a, b) => a.node.pos - b.node.pos);
}

function valueOf(node: ts.Node): ts.Node | undefined {
  if (ts.isShorthandPropertyAssignment(node)) return node.name;
  if (ts.isPropertyAssignment(node)) return node.initializer;
  return ts.isExpressionStatement(node) && isPlainAssignment(node.expression) ? node.expression.right : undefined;
}

/** `exports.a = require('./a')` passes a module on, and uses no more of it than those who read `a` do. */
function bindReexport(declaration: Declaration, walker: Walker): void {
  const [part, other] = declaration.parts;
  const value = part && !other ? valueOf(part.node) : undefined;
  if (!part || !value) return;
  const required = requiredIn(value);
  const [use] = part.uses;
  if (required) {
    const from = walker.addImport(required.specifier, 'require', part.node, false);
    from.part = part;
    part.requests.length = 0;
    walker.bind(declaration, from, required.name);
  } else if (use?.node === value && use.declaration?.binding?.name === '*' && !use.declaration.written) {
    use.paths = [[NO_MEMBERS]];
    walker.bind(declaration, use.declaration.binding.from, '*');
  }
}

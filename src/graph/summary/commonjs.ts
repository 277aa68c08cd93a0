// `require` and `exports`, in the forms that say all there is to know about them.
import { ts } from '../../compiler.cjs';
import {
  accessedName,
  dottedName,
  isAccess,
  isJavaScript,
  isPlainAssignment,
  requiredSpecifier,
  staticName,
} from '../syntax.js';
import { Meaning, type Declaration } from './summary.js';
import type { Walker } from './walker.js';

/** Reads a top-level `const x = require('…')` or `const { a, b } = require('…')` as an import. */
export function bindRequire(node: ts.VariableDeclaration, declared: readonly Declaration[], walker: Walker): boolean {
  const specifier = node.initializer && requiredSpecifier(node.initializer);
  if (specifier === undefined || !ts.isSourceFile(node.parent.parent.parent)) return false;
  const names = ts.isIdentifier(node.name)
    ? ['*']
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
  const from = walker.addImport(specifier, 'require', node, false);
  from.part = walker.part;
  // Without this, `const require = createRequire(…)` would look unused.
  walker.use('require', node.initializer ?? node, Meaning.Value, [[]]);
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
    if (right.properties.some((property) => staticName(property.name) === undefined)) return false;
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
  if (!summary.commonJs || !escapes) return;
  for (const { declaration } of summary.exports.values()) {
    if (declaration) declaration.fixed = 'its file uses its own exports object';
  }
}

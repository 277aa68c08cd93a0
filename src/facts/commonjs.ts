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
import { NO_MEMBERS, WHOLE } from '../syntax/keys-read.js';
import { Meaning } from '../syntax/scopes.js';
import type { PartFacts } from './facts.js';
import type { Declared, FoundUse, Walker } from './walker.js';

/** `require('…')`, which is the export `*`, or `require('…').name`. */
function requiredIn(value: ts.Node | undefined): { specifier: string; name: string; call: ts.Node } | undefined {
  const [call, name] =
    value && ts.isPropertyAccessExpression(value) ? [value.expression, value.name.text] : [value, '*'];
  const specifier = call && requiredSpecifier(call);
  return call && specifier !== undefined ? { specifier, name, call } : undefined;
}

/** Reads a top-level `const x = require('…')`, `const a = require('…').a` or `const { a } = require('…')` as an import. */
export function bindRequire(node: ts.VariableDeclaration, declared: readonly Declared[], walker: Walker): boolean {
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
  if (names.length !== declared.length || names.includes(undefined) || declared.some(({ facts }) => facts.binding))
    return false;
  const from = walker.addImport(required.specifier, 'require', node, false);
  from.part = walker.part.at;
  // Without this, `const require = createRequire(…)` would look unused.
  walker.use('require', required.call, Meaning.Value, WHOLE);
  declared.forEach(({ facts }, index) => {
    facts.kind = 'import';
    facts.binding = { from: from.at, name: names[index] ?? '*' };
  });
  return true;
}

function addExport(name: string, node: ts.Node, walk: () => void, walker: Walker): void {
  const known = walker.exported(name);
  const declared = known ?? walker.declare(name, 'export', node);
  if (known) known.facts.written = true;
  if (name === '__esModule') declared.facts.fixed = { kind: 'read-by-interop' };
  walker.addExport(name, 'inline', node, declared);
  walker.inPart('declares', node, declared, walk);
}

/** Reads a top-level `exports.a = …` or `module.exports = { a, b }` as exports. */
export function walkCommonJsExport(statement: ts.ExpressionStatement, walker: Walker): boolean {
  const { expression, parent } = statement;
  if (!ts.isSourceFile(parent) || !isJavaScript(parent) || ts.isExternalModule(parent)) return false;
  if (!isPlainAssignment(expression) || !isAccess(expression.left)) return false;
  const { left, right } = expression;
  if (dottedName(left) === 'module.exports') {
    if (!ts.isObjectLiteralExpression(right) || walker.exports.size > 0) return false;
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
  walker.file.commonJs = true;
  return true;
}

/** Any other mention of `exports`, `module.exports` or `this` may reach every export. */
export function settleCommonJs(walker: Walker): void {
  const { file } = walker;
  if (ts.isExternalModule(walker.tree)) return;
  let escapes = file.looseThis;
  for (const { name, node, declared } of walker.uses) {
    if (declared || (name !== 'require' && name !== 'exports' && name !== 'module')) continue;
    file.commonJs = true;
    const comparesModule = ts.isBinaryExpression(node.parent) && !isPlainAssignment(node.parent);
    if (name === 'exports' || (name === 'module' && !comparesModule)) escapes = true;
  }
  if (!file.commonJs) return;
  const firstUses = new Map(walker.uses.toReversed().map((use) => [use.part, use]));
  for (const declared of [...walker.exports.keys()].map((name) => walker.exported(name))) {
    if (!declared) continue;
    if (escapes) declared.facts.fixed = { kind: 'uses-own-exports' };
    else bindReexport(declared, firstUses, walker);
  }
  walker.imports.sort((a, b) => walker.nodeOf(a).pos - walker.nodeOf(b).pos);
}

function valueOf(node: ts.Node): ts.Node | undefined {
  if (ts.isShorthandPropertyAssignment(node)) return node.name;
  if (ts.isPropertyAssignment(node)) return node.initializer;
  return ts.isExpressionStatement(node) && isPlainAssignment(node.expression) ? node.expression.right : undefined;
}

/** `exports.a = require('./a')` passes a module on, and uses no more of it than those who read `a` do. */
function bindReexport({ facts, parts }: Declared, firstUses: Map<PartFacts, FoundUse>, walker: Walker): void {
  const [part, other] = parts;
  const value = part && !other ? valueOf(walker.nodeOf(part)) : undefined;
  if (!part || !value) return;
  const required = requiredIn(value);
  const use = firstUses.get(part);
  const named = use?.node === value ? use.declared?.facts : undefined;
  if (required) {
    const from = walker.addImport(required.specifier, 'require', walker.nodeOf(part), false);
    from.part = part.at;
    walker.requests = walker.requests.filter((request) => request.part !== part.at);
    facts.binding = { from: from.at, name: required.name };
  } else if (use && named?.binding?.name === '*' && !named.written) {
    use.paths = [[NO_MEMBERS]];
    facts.binding = named.binding;
  }
}

// The import and export forms of ES modules and of TypeScript.
import { nameOf } from '../base/paths.js';
import { ts } from '../compiler.cjs';
import { typesTheOriginal } from './mocks.js';
import { WHOLE } from '../syntax/keys-read.js';
import { indexedBy } from '../syntax/nodes.js';
import { declareFor } from './declarations.js';
import type { ImportFacts } from './facts.js';
import { lookUp, Meaning } from '../syntax/scopes.js';
import type { Visitors, Walker } from './walker.js';

const K = ts.SyntaxKind;

export function namesOfEntity(name: ts.EntityName | undefined): string[] {
  if (!name) return [];
  return ts.isIdentifier(name) ? [name.text] : [...namesOfEntity(name.left), name.right.text];
}

/** Each name that an import clause binds, with the export that it stands for. */
export function clauseBindings(clause: ts.ImportClause | undefined): { node: ts.Node; local: string; name: string }[] {
  const bindings = clause?.name ? [{ node: clause.name as ts.Node, local: clause.name.text, name: 'default' }] : [];
  const named = clause?.namedBindings;
  if (!named) return bindings;
  if (ts.isNamespaceImport(named)) return [...bindings, { node: named, local: named.name.text, name: '*' }];
  for (const node of named.elements)
    bindings.push({ node, local: node.name.text, name: (node.propertyName ?? node.name).text });
  return bindings;
}

function walkImport(node: ts.ImportDeclaration, walker: Walker): void {
  if (!ts.isStringLiteral(node.moduleSpecifier)) return;
  const bindings = clauseBindings(node.importClause);
  const typeOnly = walker.inType || node.importClause?.phaseModifier === K.TypeKeyword;
  const from = walker.addImport(node.moduleSpecifier.text, bindings.length > 0 ? 'import' : 'bare', node, typeOnly);
  for (const { node: named, local, name } of bindings) {
    const binding = lookUp(local, node, Meaning.Any);
    const declared = binding ? walker.declarationOf(binding) : walker.declare(local, 'import', named);
    const { facts } = declared;
    facts.kind = 'import';
    facts.binding = { from: from.at, name };
    if (ts.isTypeOnlyImportDeclaration(named)) facts.typeOnly = true;
    if (walker.inAugmentation) facts.fixed = { kind: 'ambient' };
    walker.inPart('declares', named, declared);
  }
}

function walkImportEquals(node: ts.ImportEqualsDeclaration, walker: Walker): void {
  const declared = declareFor(node, node, 'import', walker);
  const reference = node.moduleReference;
  walker.inPart('declares', node, declared, () => {
    if (!ts.isExternalModuleReference(reference)) {
      const [first = '', ...rest] = namesOfEntity(reference);
      walker.use(first, reference, Meaning.Any, [rest]);
    } else if (ts.isStringLiteral(reference.expression)) {
      const from = walker.addImport(reference.expression.text, 'import', node, node.isTypeOnly);
      declared.facts.binding = { from: from.at, name: '*' };
      declared.facts.typeOnly = node.isTypeOnly;
    }
  });
}

function reexport(
  node: ts.ExportSpecifier | ts.NamespaceExport,
  name: string,
  from: ImportFacts,
  walker: Walker,
): void {
  const declared = walker.declare(node.name.text, 're-export', node);
  const typeOnly = from.typeOnly || (ts.isExportSpecifier(node) && node.isTypeOnly);
  declared.facts.binding = { from: from.at, name };
  declared.facts.typeOnly = typeOnly;
  walker.addExport(node.name.text, 'listed', node, declared, typeOnly);
}

/** `export default handler` may also name a global or an auto-import. */
function exportLocal(name: string, local: string, node: ts.Node, walker: Walker, typeOnly = false): void {
  const binding = lookUp(local, node, Meaning.Any);
  if (!binding) walker.use(local, node, Meaning.Any, WHOLE);
  walker.addExport(name, name === '=' ? 'inline' : 'listed', node, binding && walker.declarationOf(binding), typeOnly);
}

function walkExport(node: ts.ExportDeclaration, walker: Walker): void {
  const { exportClause: clause, moduleSpecifier: specifier, isTypeOnly } = node;
  const elements = clause && ts.isNamedExports(clause) ? clause.elements : [];
  const localName = (element: ts.ExportSpecifier): string => (element.propertyName ?? element.name).text;
  if (!ts.isSourceFile(node.parent)) {
    // A list inside a namespace or an ambient module stays as it is, with all that it names.
    if (specifier && ts.isStringLiteral(specifier)) {
      walker.request(specifier.text, specifier, false, WHOLE);
    } else for (const element of elements) walker.use(localName(element), element, Meaning.Any, WHOLE);
  } else if (!specifier) {
    for (const element of elements) {
      exportLocal(element.name.text, localName(element), element, walker, isTypeOnly || element.isTypeOnly);
    }
  } else if (ts.isStringLiteral(specifier)) {
    const empty = clause && ts.isNamedExports(clause) && elements.length === 0;
    const from = walker.addImport(specifier.text, empty ? 'bare' : clause ? 'reexport' : 'star', node, isTypeOnly);
    if (clause && ts.isNamespaceExport(clause)) reexport(clause, '*', from, walker);
    for (const element of elements) reexport(element, localName(element), from, walker);
  }
}

function walkExportAssignment(node: ts.ExportAssignment, walker: Walker): void {
  const { expression } = node;
  const name = node.isExportEquals ? '=' : 'default';
  if (!ts.isSourceFile(node.parent) || node.isExportEquals) {
    if (ts.isIdentifier(expression)) walker.use(expression.text, expression, Meaning.Any, WHOLE);
    else walker.visit(expression);
    if (ts.isIdentifier(expression) && ts.isSourceFile(node.parent)) exportLocal(name, expression.text, node, walker);
  } else if (ts.isIdentifier(expression)) {
    exportLocal(name, expression.text, node, walker);
  } else {
    const declared = walker.declare(name, 'export', node);
    // Without it, the file would need `export {}` instead.
    if (node.parent.statements.length === 1 && ts.isObjectLiteralExpression(expression) && !expression.properties[0])
      declared.facts.fixed = { kind: 'makes-a-module' };
    walker.addExport(name, 'inline', node, declared);
    walker.inPart('declares', node, declared, () => walker.visit(expression));
  }
}

export function walkImportType(node: ts.ImportTypeNode, walker: Walker): void {
  if (ts.isLiteralTypeNode(node.argument) && ts.isStringLiteral(node.argument.literal)) {
    const specifier = node.argument.literal.text;
    const paths =
      typesTheOriginal(node) && !node.qualifier ? [] : [[...namesOfEntity(node.qualifier), ...indexedBy(node)]];
    walker.request(specifier, node, false, paths);
  }
  walker.asType(() => node.typeArguments?.forEach(walker.visit));
}

export const MODULES: Visitors = {
  [K.ImportDeclaration]: walkImport,
  [K.ImportEqualsDeclaration]: walkImportEquals,
  [K.ExportDeclaration]: walkExport,
  [K.ExportAssignment]: walkExportAssignment,
  [K.ImportType]: walkImportType,
  [K.NamespaceExportDeclaration]: (node: ts.Node, walker) => {
    walker.file.ambient = true;
    walker.request(`./${nameOf(walker.tree.fileName)}`, node, false, WHOLE);
  },
};

// The import and export forms of ES modules and of TypeScript.
import { ts } from '../compiler.cjs';
import { typesTheOriginal } from './mocks.js';
import { indexedBy } from '../syntax/nodes.js';
import { declareFor } from './declarations.js';
import { type Import } from './summary.js';
import { Meaning } from '../syntax/scopes.js';
import type { Visitors, Walker } from './walker.js';

const K = ts.SyntaxKind;

export function namesIn(name: ts.EntityName | undefined): string[] {
  if (!name) return [];
  return ts.isIdentifier(name) ? [name.text] : [...namesIn(name.left), name.right.text];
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
  for (const binding of bindings) {
    const declaration = walker.declare(binding.local, 'import', Meaning.Any, binding.node, walker.scope);
    walker.bind(declaration, from, binding.name);
    walker.inPart('declares', binding.node, declaration);
  }
}

function walkImportEquals(node: ts.ImportEqualsDeclaration, walker: Walker): void {
  const declaration = declareFor(node, node, 'import', Meaning.Any, walker);
  const reference = node.moduleReference;
  walker.inPart('declares', node, declaration, () => {
    if (!ts.isExternalModuleReference(reference)) {
      const [first = '', ...rest] = namesIn(reference);
      walker.use(first, reference, Meaning.Any, [rest]);
    } else if (ts.isStringLiteral(reference.expression)) {
      walker.bind(declaration, walker.addImport(reference.expression.text, 'import', node, node.isTypeOnly), '*');
    }
  });
}

function reexport(node: ts.ExportSpecifier | ts.NamespaceExport, name: string, from: Import, walker: Walker): void {
  const declaration = walker.declare(node.name.text, 're-export', Meaning.Any, node, undefined);
  walker.bind(declaration, from, name);
  walker.addExport(
    node.name.text,
    'listed',
    node,
    declaration,
    from.typeOnly || (ts.isExportSpecifier(node) && node.isTypeOnly),
  );
}

function walkExport(node: ts.ExportDeclaration, walker: Walker): void {
  const { exportClause: clause, moduleSpecifier: specifier, isTypeOnly } = node;
  const elements = clause && ts.isNamedExports(clause) ? clause.elements : [];
  const localName = (element: ts.ExportSpecifier): string => (element.propertyName ?? element.name).text;
  if (!ts.isSourceFile(node.parent)) {
    // A list inside a namespace or an ambient module stays as it is, with all that it names.
    if (specifier && ts.isStringLiteral(specifier)) {
      walker.part.requests.push({ specifier: specifier.text, runtime: false, node: specifier, paths: [[]] });
    } else for (const element of elements) walker.use(localName(element), element, Meaning.Any, [[]]);
  } else if (!specifier) {
    for (const element of elements) {
      walker.addExport(element.name.text, 'listed', element, localName(element), isTypeOnly || element.isTypeOnly);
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
    if (ts.isIdentifier(expression)) walker.use(expression.text, expression, Meaning.Any, [[]]);
    else walker.visit(expression);
    if (ts.isIdentifier(expression) && ts.isSourceFile(node.parent))
      walker.addExport(name, 'inline', node, expression.text);
  } else if (ts.isIdentifier(expression)) {
    walker.addExport(name, 'listed', node, expression.text);
  } else {
    const declaration = walker.declare(name, 'export', Meaning.Value, node, undefined);
    // Without it, the file would need `export {}` instead.
    if (node.parent.statements.length === 1 && ts.isObjectLiteralExpression(expression) && !expression.properties[0])
      declaration.fixed = 'it makes its file a module';
    walker.addExport(name, 'inline', node, declaration);
    walker.inPart('declares', node, declaration, () => walker.visit(expression));
  }
}

export function walkImportType(node: ts.ImportTypeNode, walker: Walker): void {
  if (ts.isLiteralTypeNode(node.argument) && ts.isStringLiteral(node.argument.literal)) {
    const specifier = node.argument.literal.text;
    const paths = typesTheOriginal(node) && !node.qualifier ? [] : [[...namesIn(node.qualifier), ...indexedBy(node)]];
    walker.part.requests.push({ specifier, runtime: false, node, paths });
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
    walker.summary.ambient = true;
    const specifier = `./${walker.summary.tree.fileName.split('/').at(-1)}`;
    walker.part.requests.push({ specifier, runtime: false, node, paths: [[]] });
  },
};

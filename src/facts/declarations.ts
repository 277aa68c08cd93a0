// Declarations, and the scopes that they open.
import { ts } from '../compiler.cjs';
import { hasModifier, inStatementList, isAmbient, isDecorated, isJavaScript, staticName } from '../syntax/nodes.js';
import { bindRequire } from './commonjs.js';
import { isTypePart } from './scopes.js';
import { NO_MEMBERS, type Declaration, type Scope } from './summary.js';
import { Meaning } from '../syntax/scopes.js';
import { each, type Visitor, type Visitors, type Walker } from './walker.js';

const K = ts.SyntaxKind;
const CONVERSIONS = new Set(['toString', 'valueOf', 'toJSON']);

function hoistingScope(walker: Walker): Scope {
  let scope = walker.scope;
  while (!scope.hoists && scope.parent) scope = scope.parent;
  return scope;
}

/** Declares a name for a statement, as an export of the file or of a namespace if the statement says so. */
export function declareFor(
  statement: ts.Node,
  node: ts.Node & { readonly name?: ts.Node },
  kind: string,
  meanings: number,
  walker: Walker,
  scope = walker.scope,
): Declaration {
  const name = staticName(node.name);
  const { namespace, summary } = walker;
  const exported = hasModifier(statement, K.ExportKeyword);
  if (namespace && name && (ts.isModuleBlock(statement.parent) || ts.isModuleDeclaration(statement.parent))) {
    // In `declare namespace` everything is exported, and so is B in `namespace A.B`.
    const implied = !ts.isModuleBlock(statement.parent) || isAmbient(statement);
    if (exported || implied) {
      const member = walker.declare(name, kind, meanings, node, scope.parent);
      member.owner = namespace;
      if (namespace.name === 'JSX' || name === 'JSX') member.fixed = 'the compiler reads it for JSX';
      return member;
    }
  }
  const anonymous = name === undefined ? summary.exports.get('default')?.declaration : undefined;
  const declaration = anonymous ?? walker.declare(name ?? 'default', kind, meanings, node, name ? scope : undefined);
  if (exported && ts.isSourceFile(statement.parent)) {
    walker.addExport(
      hasModifier(statement, K.DefaultKeyword) ? 'default' : declaration.name,
      'inline',
      node,
      declaration,
    );
  }
  if (!inStatementList(statement)) declaration.fixed = 'the sole body of a statement';
  return declaration;
}

function declaring<T extends ts.Statement>(kind: string, meanings: number, walk: Visitor<T>): Visitor<T> {
  return (node, walker) => {
    // Outside strict mode, a function in a block is visible in the whole function around it.
    const { tree } = walker.summary;
    const sloppy = kind === 'function' && isJavaScript(tree) && !ts.isExternalModule(tree);
    const declaration = declareFor(node, node, kind, meanings, walker, sloppy ? hoistingScope(walker) : walker.scope);
    walker.inPart('declares', node, declaration, () => {
      if (meanings === Meaning.Type || hasModifier(node, K.DeclareKeyword)) walker.asType(() => walk(node, walker));
      else walk(node, walker);
    });
  };
}

/** Names that are only there to shadow others: no edit removes them. */
function declareFixed(name: ts.BindingName, kind: string, walker: Walker, scope = walker.scope): void {
  if (ts.isIdentifier(name)) {
    const declaration = walker.declare(name.text, kind, Meaning.Value, name.parent, scope);
    declaration.fixed = `a ${kind}`;
    // `for (var item of list)` gives other values to a `var item` above it.
    if (declaration.parts.length > 0) declaration.written = true;
    return;
  }
  for (const element of name.elements)
    if (ts.isBindingElement(element)) declareFixed(element.name, kind, walker, scope);
}

function walkGeneric(
  node: ts.Node & { readonly typeParameters?: readonly ts.TypeParameterDeclaration[] },
  walker: Walker,
): void {
  walker.inScope(node, false, () => {
    declareTypeParameters(node.typeParameters, walker);
    walker.children(node);
  });
}

function declareTypeParameters(parameters: readonly ts.TypeParameterDeclaration[] | undefined, walker: Walker): void {
  for (const parameter of parameters ?? []) {
    walker.declare(parameter.name.text, 'type parameter', Meaning.Type, parameter, walker.scope);
  }
}

function noteMethod(node: ts.SignatureDeclaration, walker: Walker): void {
  const owner = ts.isPropertyAssignment(node.parent) || ts.isPropertyDeclaration(node.parent) ? node.parent : node;
  if (owner === node && !ts.isMethodDeclaration(node) && !ts.isAccessor(node)) return;
  const written = staticName(owner.name) ?? owner.name?.getText(walker.summary.tree) ?? '';
  const name = written === '[Symbol.toPrimitive]' ? 'valueOf' : written;
  if (ts.isGetAccessor(node) || CONVERSIONS.has(name)) walker.summary.implicit.push({ name, node });
  else walker.summary.methods.add(name);
}

function walkFunction(node: ts.SignatureDeclaration, walker: Walker): void {
  const { body, modifiers } = node as ts.MethodDeclaration;
  const { inBody, inClass, inMetadata } = walker;
  if (body) noteMethod(node, walker);
  // Decorators and computed names cannot see the parameters: `constructor(@Inject(config) config)`.
  modifiers?.forEach(walker.visit);
  walker.visit(node.name);
  for (const parameter of node.parameters) parameter.modifiers?.forEach(walker.visit);
  walker.inScope(node, false, () => {
    if (ts.isFunctionExpression(node) && node.name) {
      walker.declare(node.name.text, 'function', Meaning.Value, node, walker.scope);
    }
    declareTypeParameters(node.typeParameters, walker);
    node.typeParameters?.forEach(walker.visit);
    for (const parameter of node.parameters) {
      declareFixed(parameter.name, 'parameter', walker);
      walker.visit(parameter.name);
      walker.visit(parameter.type);
      walker.visit(parameter.initializer);
      walker.onJsDoc?.(parameter, walker);
    }
    walker.visit(node.type);
    if (!body) return;
    walker.inBody = true;
    walker.inMetadata = false;
    if (!ts.isArrowFunction(node)) walker.inClass = ts.isClassLike(node.parent);
    // A scope of its own, since a default value cannot see the body's names.
    if (ts.isBlock(body)) walker.inScope(body, true, () => walker.children(body));
    else walker.visit(body);
  });
  walker.inBody = inBody;
  walker.inClass = inClass;
  walker.inMetadata = inMetadata;
}

function walkClass(node: ts.ClassLikeDeclaration, walker: Walker): void {
  const { inClass, inMetadata } = walker;
  walker.inScope(node, false, () => {
    if (ts.isClassExpression(node) && node.name) {
      walker.declare(node.name.text, 'class', Meaning.Value | Meaning.Type, node, walker.scope);
    }
    declareTypeParameters(node.typeParameters, walker);
    ts.forEachChild(node, (child) => {
      walker.inClass = ts.isClassElement(child) || inClass;
      walker.inMetadata =
        walker.dialect.decoratorMetadata &&
        (isDecorated(child) || (ts.isConstructorDeclaration(child) && isDecorated(node)));
      walker.visit(child);
    });
  });
  walker.inClass = inClass;
  walker.inMetadata = inMetadata;
}

/** A `var` holds more than its initializer gives when it is declared again, is a parameter too, or lies in a branch. */
function hasOtherValues({ name, parts, fixed }: Declaration, list: ts.VariableDeclarationList, scope: Scope): boolean {
  if (list.flags & ts.NodeFlags.BlockScoped) return false;
  const block = list.parent.parent;
  const alwaysRuns =
    ts.isSourceFile(block) || ts.isModuleBlock(block) || (ts.isBlock(block) && ts.isFunctionLike(block.parent));
  return (
    !alwaysRuns ||
    fixed !== undefined ||
    !parts.every(isTypePart) ||
    scope.parent?.names?.get(name)?.kind === 'parameter'
  );
}

function walkVariables(list: ts.VariableDeclarationList, walker: Walker): void {
  const statement = list.parent;
  const scope = list.flags & ts.NodeFlags.BlockScoped ? walker.scope : hoistingScope(walker);
  // A loop needs a name for each item, and `using` disposes of its value at the end of the block, whether or not it is read.
  if (ts.isForInStatement(statement) || ts.isForOfStatement(statement) || list.flags & ts.NodeFlags.Using) {
    for (const { name } of list.declarations) declareFixed(name, 'variable', walker, scope);
    walker.children(list);
    return;
  }
  const declared: Declaration[] = [];
  const walkBinding = (node: ts.VariableDeclaration | ts.BindingElement): void => {
    const { name, initializer } = node;
    const walk = (): void => {
      walker.visit(ts.isBindingElement(node) ? node.propertyName : node.type);
      if (!ts.isIdentifier(name)) {
        for (const element of name.elements) if (ts.isBindingElement(element)) walkBinding(element);
      }
      if (ts.isBindingElement(node) || !bindRequire(node, declared, walker)) walker.visit(initializer);
    };
    if (!ts.isIdentifier(name)) {
      walker.inPart('pattern', node, undefined, walk);
      return;
    }
    const isFunction = initializer && ts.isVariableDeclaration(node) && ts.isFunctionLike(initializer);
    const declaration = declareFor(statement, node, isFunction ? 'function' : 'variable', Meaning.Value, walker, scope);
    if (hasOtherValues(declaration, list, scope)) declaration.written = true;
    declared.push(declaration);
    walker.inPart('declares', node, declaration, walk);
  };
  for (const declaration of list.declarations) {
    declared.length = 0;
    if (hasModifier(statement, K.DeclareKeyword)) walker.asType(() => walkBinding(declaration));
    else walkBinding(declaration);
  }
}

function walkAugmentation(node: ts.ModuleDeclaration, walker: Walker): void {
  const { inAugmentation, namespace, summary } = walker;
  summary.ambient = true;
  const known = walker.uses.length;
  walker.inAugmentation = true;
  walker.namespace = undefined;
  walker.asType(() => walker.inScope(node, true, () => walker.visit(node.body)));
  walker.inAugmentation = inAugmentation;
  walker.namespace = namespace;
  if (!ts.isStringLiteral(node.name)) return;
  // What it declares merges with the exports of the module that it augments, and what it mentions may be one of them.
  const declared = [...(summary.scopes.get(node)?.names?.values() ?? [])];
  const paths = [
    ...declared.map(({ name, members }) => (members ? [name] : [name, NO_MEMBERS])),
    ...walker.uses.slice(known).map(({ name, meaning }) => (meaning === Meaning.Type ? [name, NO_MEMBERS] : [name])),
  ];
  walker.part.requests.push({ specifier: node.name.text, runtime: false, node: node.name, paths });
}

const walkNamespace = declaring<ts.ModuleDeclaration>(
  'namespace',
  Meaning.Namespace | Meaning.Value,
  (node, walker) => {
    const { namespace, scope, part } = walker;
    if (!part.declaration) return;
    // Every block of a namespace sees the exports of the others.
    walker.scope = { parent: scope, hoists: false, names: (part.declaration.members ??= new Map()) };
    walker.summary.scopes.set(node, walker.scope);
    walker.namespace = part.declaration;
    walker.inScope(node, true, () => walker.visit(node.body));
    walker.namespace = namespace;
    walker.scope = scope;
  },
);

const walkBlock: Visitor = (node, walker) =>
  walker.inScope(node, ts.isClassStaticBlockDeclaration(node.parent), () => walker.children(node));

const walkSignature: Visitor<ts.SignatureDeclaration> = (node, walker) =>
  walker.asType(() => walkFunction(node, walker));

export const DECLARATIONS: Visitors = {
  [K.FunctionDeclaration]: declaring<ts.FunctionDeclaration>('function', Meaning.Value, walkFunction),
  [K.ClassDeclaration]: declaring<ts.ClassDeclaration>('class', Meaning.Value | Meaning.Type, walkClass),
  [K.InterfaceDeclaration]: declaring<ts.InterfaceDeclaration>('interface', Meaning.Type, walkGeneric),
  [K.TypeAliasDeclaration]: declaring<ts.TypeAliasDeclaration>('type', Meaning.Type, walkGeneric),
  [K.EnumDeclaration]: declaring<ts.EnumDeclaration>('enum', Meaning.Any, (node, walker) => walker.children(node)),
  [K.ModuleDeclaration]: (node: ts.ModuleDeclaration, walker) =>
    ts.isStringLiteral(node.name) || node.flags & ts.NodeFlags.GlobalAugmentation
      ? walkAugmentation(node, walker)
      : walkNamespace(node, walker),
  [K.VariableDeclarationList]: walkVariables,
  [K.ClassExpression]: walkClass,
  [K.CatchClause]: (node: ts.CatchClause, walker) =>
    walker.inScope(node, false, () => {
      if (node.variableDeclaration) declareFixed(node.variableDeclaration.name, 'parameter', walker);
      walker.children(node);
    }),
  ...each([K.Block, K.CaseBlock, K.ForStatement, K.ForInStatement, K.ForOfStatement], walkBlock),
  ...each([K.FunctionExpression, K.ArrowFunction, K.MethodDeclaration, K.Constructor], walkFunction),
  ...each([K.GetAccessor, K.SetAccessor], walkFunction),
  ...each([K.FunctionType, K.ConstructorType, K.MethodSignature, K.CallSignature], walkSignature),
  ...each([K.ConstructSignature, K.IndexSignature], walkSignature),
};

// Declarations: the parts that they begin, and what they export.
import { ts } from '../compiler.cjs';
import { NO_MEMBERS } from '../syntax/keys-read.js';
import { hasModifier, inStatementList, isDecorated, isTypeDeclaration } from '../syntax/nodes.js';
import { type Binding, bindingDeclaredBy, lookUp, Meaning, namesIn } from '../syntax/scopes.js';
import { needsItsNames } from './bindings.js';
import { bindRequire } from './commonjs.js';
import { noteGenerator, noteMember } from './implicit-calls.js';
import { type Declared, each, type Visitor, type Visitors, type Walker } from './walker.js';

const K = ts.SyntaxKind;

const isType = (kind: string): boolean => kind === 'interface' || kind === 'type';

/** Notes one declaration of a name, as an export of the file or of a namespace if its statement says so. */
export function declareFor(statement: ts.Node, node: ts.NamedDeclaration, kind: string, walker: Walker): Declared {
  const binding = bindingDeclaredBy(node);
  const declared = binding
    ? walker.declarationOf(binding)
    : (walker.exported('default') ?? walker.declare('default', kind, node));
  const { facts, parts } = declared;
  // Merged declarations go by the one that is most like a value.
  if (parts.length === 0 || (!isType(kind) && (isType(facts.kind) || facts.kind === 'namespace'))) facts.kind = kind;
  if (walker.inAugmentation) facts.fixed ??= { kind: 'ambient' };
  const namespace = binding && ts.isModuleDeclaration(binding.scope) && bindingDeclaredBy(binding.scope);
  if (namespace) {
    facts.owner = walker.declarationOf(namespace).facts.at;
    if (namespace.name === 'JSX' || facts.name === 'JSX') facts.fixed = { kind: 'read-for-jsx' };
    return declared;
  }
  if (hasModifier(statement, K.ExportKeyword) && ts.isSourceFile(statement.parent))
    walker.addExport(hasModifier(statement, K.DefaultKeyword) ? 'default' : facts.name, 'inline', node, declared);
  if (!inStatementList(statement)) facts.fixed = { kind: 'sole-body' };
  return declared;
}

function declaring<T extends ts.DeclarationStatement>(
  kind: string,
  walk: Visitor<T> = (node, walker) => walker.children(node),
): Visitor<T> {
  return (node, walker) => {
    const declared = declareFor(node, node, kind, walker);
    if (kind === 'enum' && hasModifier(node, K.ConstKeyword)) declared.facts.inlined = true;
    walker.inPart('declares', node, declared, () => {
      if (isType(kind) || hasModifier(node, K.DeclareKeyword)) walker.asType(() => walk(node, walker));
      else walk(node, walker);
    });
  };
}

/** Whether the function that a declaration gives has a `this` of its own in it. */
export function hasOwnThis(node: ts.Node): boolean {
  const code = ts.isVariableDeclaration(node) ? node.initializer : node;
  const search = (inner: ts.Node): boolean | undefined =>
    inner.kind === K.ThisKeyword ||
    (!ts.isClassLike(inner) &&
      (!ts.isFunctionLike(inner) || ts.isArrowFunction(inner)) &&
      ts.forEachChild(inner, search));
  return code !== undefined && !ts.isArrowFunction(code) && ts.forEachChild(code, search) === true;
}

function walkFunction(node: ts.SignatureDeclaration, walker: Walker): void {
  const { body, modifiers } = node as ts.MethodDeclaration;
  const { inBody, inClass, inMetadata } = walker;
  modifiers?.forEach(walker.visit);
  walker.visit(node.name);
  node.typeParameters?.forEach(walker.visit);
  node.parameters.forEach(walker.visit);
  walker.visit(node.type);
  if (!body) return;
  noteGenerator(node, walker);
  walker.inBody = true;
  walker.inMetadata = false;
  if (!ts.isArrowFunction(node)) walker.inClass = ts.isClassLike(node.parent);
  walker.visit(body);
  walker.inBody = inBody;
  walker.inClass = inClass;
  walker.inMetadata = inMetadata;
}

function walkClass(node: ts.ClassLikeDeclaration, walker: Walker): void {
  const { inClass, inMetadata } = walker;
  for (const member of node.members) noteMember(member, walker);
  ts.forEachChild(node, (child) => {
    walker.inClass = ts.isClassElement(child) || inClass;
    walker.inMetadata =
      walker.dialect.decoratorMetadata &&
      (isDecorated(child) || (ts.isConstructorDeclaration(child) && isDecorated(node)));
    walker.visit(child);
  });
  walker.inClass = inClass;
  walker.inMetadata = inMetadata;
}

/** A `var` holds more than its initializer gives when it lies in a branch, is declared again, or is a parameter too. */
function hasOtherValues({ name, scope, declarations }: Binding, { parent: statement }: ts.Node): boolean {
  return (
    statement.parent !== (ts.isModuleDeclaration(scope) ? scope.body : scope) ||
    declarations.filter((node) => !isTypeDeclaration(node)).length > 1 ||
    (ts.isFunctionLike(scope.parent) && namesIn(scope.parent).has(name))
  );
}

function declareVariable(node: ts.VariableDeclaration | ts.BindingElement, list: ts.Node, walker: Walker): Declared {
  const isFunction = ts.isVariableDeclaration(node) && ts.isFunctionLike(node.initializer);
  const declared = declareFor(list.parent, node, isFunction ? 'function' : 'variable', walker);
  const { facts } = declared;
  if (ts.isBindingElement(node) && node.dotDotDotToken && ts.isObjectBindingPattern(node.parent))
    facts.takesRest = true;
  const binding = list.flags & ts.NodeFlags.BlockScoped ? undefined : bindingDeclaredBy(node);
  if (binding && hasOtherValues(binding, list)) facts.written = true;
  if (binding && lookUp(facts.name, node) !== binding) facts.fixed = { kind: 'writes-catch-parameter' };
  return declared;
}

function walkVariables(list: ts.VariableDeclarationList, walker: Walker): void {
  if (needsItsNames(list)) return walker.children(list);
  const names: Declared[] = [];
  const walkBinding = (node: ts.VariableDeclaration | ts.BindingElement): void => {
    const { name, initializer } = node;
    const walk = (): void => {
      walker.visit(ts.isBindingElement(node) ? node.propertyName : node.type);
      if (!ts.isIdentifier(name)) {
        for (const element of name.elements) if (ts.isBindingElement(element)) walkBinding(element);
      }
      if (ts.isBindingElement(node) || !bindRequire(node, names, walker)) walker.visit(initializer);
    };
    if (!ts.isIdentifier(name)) return walker.inPart('pattern', node, undefined, walk);
    const declared = declareVariable(node, list, walker);
    names.push(declared);
    walker.inPart('declares', node, declared, walk);
  };
  for (const declaration of list.declarations) {
    names.length = 0;
    if (hasModifier(list.parent, K.DeclareKeyword)) walker.asType(() => walkBinding(declaration));
    else walkBinding(declaration);
  }
}

function walkAugmentation({ name, body }: ts.ModuleDeclaration, walker: Walker): void {
  const { inAugmentation } = walker;
  const known = walker.uses.length;
  walker.file.ambient = walker.inAugmentation = true;
  walker.asType(() => walker.visit(body));
  walker.inAugmentation = inAugmentation;
  if (!ts.isStringLiteral(name)) return;
  // What it declares merges with the exports of the module that it augments, and what it mentions may be one of them.
  const pathTo = (member: string, whole: boolean): string[] => (whole ? [member] : [member, NO_MEMBERS]);
  const paths = [
    ...[...(body ? namesIn(body).values() : [])].map((each) =>
      pathTo(each.name, each.declarations.some(ts.isModuleDeclaration)),
    ),
    ...walker.uses.slice(known).map((use) => pathTo(use.name, (use.flags & Meaning.Any) !== Meaning.Type)),
  ];
  walker.request(name.text, name, false, paths);
}

const walkNamespace = declaring<ts.ModuleDeclaration>('namespace', (node, walker) => walker.visit(node.body));

const walkSignature: Visitor<ts.SignatureDeclaration> = (node, walker) =>
  walker.asType(() => walkFunction(node, walker));

export const DECLARATIONS: Visitors = {
  [K.FunctionDeclaration]: declaring<ts.FunctionDeclaration>('function', walkFunction),
  [K.ClassDeclaration]: declaring<ts.ClassDeclaration>('class', walkClass),
  [K.InterfaceDeclaration]: declaring('interface'),
  [K.TypeAliasDeclaration]: declaring('type'),
  [K.EnumDeclaration]: declaring('enum'),
  [K.ModuleDeclaration]: (node: ts.ModuleDeclaration, walker) =>
    ts.isStringLiteral(node.name) || node.flags & ts.NodeFlags.GlobalAugmentation
      ? walkAugmentation(node, walker)
      : walkNamespace(node, walker),
  [K.VariableDeclarationList]: walkVariables,
  [K.ClassExpression]: walkClass,
  ...each([K.FunctionExpression, K.ArrowFunction, K.MethodDeclaration, K.Constructor], walkFunction),
  ...each([K.GetAccessor, K.SetAccessor], walkFunction),
  ...each([K.FunctionType, K.ConstructorType, K.MethodSignature, K.CallSignature], walkSignature),
  ...each([K.ConstructSignature, K.IndexSignature], walkSignature),
};

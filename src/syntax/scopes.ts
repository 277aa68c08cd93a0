// What a name refers to in its own file. A scope is read when a name is first looked up in it.
import { weakMemo } from '../base/memo.js';
import { ts } from '../compiler.cjs';
import { identifiersNamed } from './identifiers.js';
import { hasModifier, isAmbient } from './nodes.js';

const K = ts.SyntaxKind;

/** One name can stand for a value, a type and a namespace at once, and each is shadowed on its own. */
export const Meaning = { Value: 1, Type: 2, Namespace: 4, Any: 7 } as const;

/** A name in a scope. */
export interface Binding {
  readonly name: string;
  /** The node that opens its scope. */
  readonly scope: ts.Node;
  /** In the order of the text. There are several with overloads, merged declarations and a repeated `var`. */
  readonly declarations: [ts.NamedDeclaration, ...ts.NamedDeclaration[]];
  meanings: number;
  /** What `referencesTo` has found. As the value of a WeakMap it would keep the tree until the next full collection. */
  references: readonly ts.Identifier[] | undefined;
}

const MEANINGS: Partial<Record<ts.SyntaxKind, number>> = {
  [K.FunctionDeclaration]: Meaning.Value,
  [K.ClassDeclaration]: Meaning.Value | Meaning.Type,
  [K.InterfaceDeclaration]: Meaning.Type,
  [K.TypeAliasDeclaration]: Meaning.Type,
  [K.EnumDeclaration]: Meaning.Any,
  [K.ModuleDeclaration]: Meaning.Value | Meaning.Namespace,
  [K.ImportEqualsDeclaration]: Meaning.Any,
};
const SCOPES = new Set([
  ...[K.SourceFile, K.Block, K.ModuleBlock, K.CaseBlock, K.CatchClause, K.ModuleDeclaration],
  ...[K.ForStatement, K.ForInStatement, K.ForOfStatement],
  ...[K.ClassDeclaration, K.ClassExpression, K.InterfaceDeclaration, K.TypeAliasDeclaration],
]);
/** By kind. It is asked about every node above every name. */
const OPENS_SCOPE = Array.from(
  { length: K.Count },
  (_, kind) => SCOPES.has(kind) || ts.isFunctionLike({ kind } as ts.Node),
);

const opensScope = (node: ts.Node): boolean => OPENS_SCOPE[node.kind] === true;
const isVar = (list: ts.VariableDeclarationList): boolean => !(list.flags & ts.NodeFlags.BlockScoped);

/** A function's body is a scope apart from its parameters, since a default value cannot see the body's names. */
function takesVars(scope: ts.Node): boolean {
  if (!ts.isBlock(scope)) return ts.isSourceFile(scope) || ts.isModuleBlock(scope);
  return ts.isFunctionLike(scope.parent) || ts.isClassStaticBlockDeclaration(scope.parent);
}

/** Outside strict mode, a function in a block is visible in the whole function around it. */
function isHoistedFunction(node: ts.Node): boolean {
  const inJavaScript = (node.flags & ts.NodeFlags.JavaScriptFile) !== 0;
  return inJavaScript && ts.isFunctionDeclaration(node) && !ts.isExternalModule(node.getSourceFile());
}

/** In `declare namespace` everything is exported, and so is B in `namespace A.B`. */
function isNamespaceExport(statement: ts.Node): boolean {
  const { parent } = statement;
  if (ts.isModuleDeclaration(parent)) return true;
  if (!ts.isModuleBlock(parent) || !isNamespace(parent.parent)) return false;
  return hasModifier(statement, K.ExportKeyword) || isAmbient(statement);
}

/** Not `declare module 'a'` or `declare global`, which add to what others declare. */
function isNamespace(node: ts.Node): node is ts.ModuleDeclaration & { name: ts.Identifier } {
  return ts.isModuleDeclaration(node) && ts.isIdentifier(node.name) && !(node.flags & ts.NodeFlags.GlobalAugmentation);
}

class Names extends Map<string, Binding> {
  constructor(private readonly scope: ts.Node) {
    super();
  }

  declare(node: ts.NamedDeclaration, meanings: number): void {
    const { name } = node;
    if (!name) return;
    if (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name)) {
      for (const element of name.elements) if (ts.isBindingElement(element)) this.declare(element, meanings);
    } else if (ts.isIdentifier(name)) {
      const known = this.get(name.text);
      if (!known)
        return void this.set(name.text, {
          name: name.text,
          scope: this.scope,
          declarations: [node],
          meanings,
          references: undefined,
        });
      known.declarations.push(node);
      known.meanings |= meanings;
    }
  }

  declareVariables({ declarations }: ts.VariableDeclarationList): void {
    for (const variable of declarations) this.declare(variable, Meaning.Value);
  }

  declareStatement(statement: ts.Node): void {
    if (ts.isVariableStatement(statement)) return this.declareVariables(statement.declarationList);
    if (ts.isImportDeclaration(statement)) return this.declareImports(statement.importClause);
    const meanings = MEANINGS[statement.kind];
    if (meanings && (!ts.isModuleDeclaration(statement) || isNamespace(statement)))
      this.declare(statement as ts.DeclarationStatement, meanings);
  }

  private declareImports(clause: ts.ImportClause | undefined): void {
    if (!clause) return;
    const named = clause.namedBindings;
    const others = !named ? [] : ts.isNamespaceImport(named) ? [named] : named.elements;
    for (const node of [clause, ...others]) this.declare(node, Meaning.Any);
  }
}

/** Declares what the statements in a scope give it: its own, and those that are hoisted to it. */
function readStatements(scope: ts.Node, names: Names): void {
  const hoists = takesVars(scope);
  const visit = (node: ts.Node, isOwn: boolean): void => {
    if (ts.isVariableDeclarationList(node)) {
      if ((isVar(node) ? hoists : isOwn) && !isNamespaceExport(node.parent)) names.declareVariables(node);
    } else if (MEANINGS[node.kind] || ts.isImportDeclaration(node)) {
      if ((isHoistedFunction(node) ? hoists : isOwn) && !isNamespaceExport(node)) names.declareStatement(node);
    } else if (!ts.isExpression(node) && (hoists || !opensScope(node))) {
      ts.forEachChild(node, (inner) => visit(inner, isOwn && !opensScope(node)));
    }
  };
  ts.forEachChild(scope, (node) => visit(node, true));
}

/** Every block of a namespace sees the exports of the others. */
const exportsOf = weakMemo((namespace: Binding) => {
  const names = new Names(namespace.declarations.find(isNamespace) ?? namespace.scope);
  for (const { body } of namespace.declarations.filter(isNamespace)) {
    const statements: readonly ts.Node[] = !body ? [] : ts.isModuleBlock(body) ? body.statements : [body];
    for (const statement of statements) if (isNamespaceExport(statement)) names.declareStatement(statement);
  }
  return names;
});

function readNames(scope: ts.Node): Names {
  const namespace = isNamespace(scope) && lookUp(scope.name.text, scope, Meaning.Namespace);
  if (namespace) return exportsOf(namespace);
  const names = new Names(scope);
  if (ts.isFunctionExpression(scope)) names.declare(scope, Meaning.Value);
  if (ts.isClassExpression(scope)) names.declare(scope, Meaning.Value | Meaning.Type);
  for (const parameter of (scope as ts.ClassDeclaration).typeParameters ?? []) names.declare(parameter, Meaning.Type);
  if (ts.isFunctionLike(scope)) for (const parameter of scope.parameters) names.declare(parameter, Meaning.Value);
  else if (ts.isCatchClause(scope) && scope.variableDeclaration)
    names.declare(scope.variableDeclaration, Meaning.Value);
  else if (!MEANINGS[scope.kind] && !ts.isClassExpression(scope)) readStatements(scope, names);
  return names;
}

/** A scope that has names, and the next such scope around it. */
interface Scope {
  readonly node: ts.Node;
  readonly names: ReadonlyMap<string, Binding>;
  readonly outer: Scope | undefined;
}

/** Kept on the node: a WeakMap with an entry for each block and function slows the garbage collector down. */
const SCOPE = Symbol('scope');
const NO_NAMES: ReadonlyMap<string, Binding> = new Map();

/** For the code inside a node that opens a scope. */
function scopeIn(node: ts.Node & { [SCOPE]?: Scope }): Scope {
  const known = node[SCOPE];
  if (known) return known;
  const names = readNames(node);
  const outer = scopeAround(node);
  return (node[SCOPE] = outer && names.size === 0 && !isNamespace(node) ? outer : { node, names, outer });
}

function scopeAround(at: ts.Node): Scope | undefined {
  // A method's decorators, computed name and JSDoc cannot see its parameters: `constructor(@Inject(config) config)`.
  let outside: ts.Node | undefined;
  for (let inner = at, node = at.parent; node; inner = node, node = node.parent) {
    const { kind } = inner;
    if (kind === K.Decorator || kind === K.ComputedPropertyName || kind === K.JSDoc)
      outside = ts.isParameter(node) ? node.parent : ts.isFunctionLike(node) ? node : undefined;
    if (node !== outside && opensScope(node)) return scopeIn(node);
  }
  return undefined;
}

/** The names that a node declares for the code inside it. For a namespace, its exports. */
export function namesIn(node: ts.Node): ReadonlyMap<string, Binding> {
  const scope = opensScope(node) ? scopeIn(node) : undefined;
  return scope?.node === node ? scope.names : NO_NAMES;
}

/** The binding that a name has for code at a node. Undefined for a global. */
export function lookUp(name: string, at: ts.Node, meaning: number = Meaning.Value): Binding | undefined {
  for (let scope = scopeAround(at); scope; scope = scope.outer) {
    const binding = scope.names.get(name);
    if (binding && binding.meanings & meaning) return binding;
  }
  return undefined;
}

/** The binding that a declaration adds to. Another may hide it right there: `catch (e) { var e; }`. */
export function bindingDeclaredBy(node: ts.NamedDeclaration): Binding | undefined {
  const name = node.name && ts.isIdentifier(node.name) ? node.name.text : '';
  for (let scope = scopeAround(node); scope; scope = scope.outer) {
    const binding = scope.names.get(name);
    if (binding?.declarations.includes(node)) return binding;
  }
  return undefined;
}

/** The value that an identifier stands for. Undefined for a global. */
export const bindingOf = (name: ts.Identifier): Binding | undefined => lookUp(name.text, name);

const NOT_REFERENCES = new Set([
  ...[K.LabeledStatement, K.BreakStatement, K.ContinueStatement, K.TypePredicate],
  K.JsxClosingElement,
]);

/** Whether an identifier is looked up in a scope, as a key, a label and the name in a declaration are not. */
export function isReference(node: ts.Identifier): boolean {
  const parent = node.parent as ts.Node & Partial<Record<'name' | 'propertyName' | 'right', ts.Node>>;
  if (ts.isExportSpecifier(parent))
    return (parent.propertyName ?? parent.name) === node && !parent.parent.parent.moduleSpecifier;
  // `<input use:focus />` compiles to a call of `focus`.
  if (ts.isJsxNamespacedName(parent)) return parent.name === node && parent.namespace.text === 'use';
  if (parent.name === node) return parent.kind === K.ShorthandPropertyAssignment;
  if (parent.propertyName === node || (parent.kind === K.QualifiedName && parent.right === node)) return false;
  return !NOT_REFERENCES.has(parent.kind) && !(ts.isJsxOpeningLikeElement(parent) && /^[a-z]/.test(node.text));
}

/** The identifiers in its own file that stand for a binding, in the order of the text. */
export function referencesTo(binding: Binding): readonly ts.Identifier[] {
  const { name, scope, meanings } = binding;
  return (binding.references ??= identifiersNamed(name, ts.isModuleDeclaration(scope) ? scope.getSourceFile() : scope)
    .filter(ts.isIdentifier)
    .filter((node) => isReference(node) && lookUp(name, node, meanings) === binding));
}

export function referencesOf(declaration: ts.NamedDeclaration): readonly ts.Identifier[] {
  const binding = bindingDeclaredBy(declaration);
  return binding ? referencesTo(binding) : [];
}

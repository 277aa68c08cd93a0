// What a name refers to within its own file, by syntax alone. Nodes have parent links.
import { ts } from '../../compiler.cjs';

type Binding = ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement;

export function bindingOf(name: ts.Identifier): Binding | undefined {
  for (let scope: ts.Node | undefined = name.parent; scope; scope = scope.parent) {
    const found = findIn(declaredBy(scope), name.text);
    if (found) return found;
  }
  return undefined;
}

/** The other places in its file that have this name. A namesake in another scope is among them. */
export function mentionsOf(name: ts.Identifier): ts.Identifier[] {
  const found: ts.Identifier[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node) && node !== name && node.text === name.text) found.push(node);
    ts.forEachChild(node, visit);
  };
  visit(name.getSourceFile());
  return found;
}

function declaredBy(scope: ts.Node): readonly Binding[] {
  if (ts.isFunctionLike(scope)) return scope.parameters;
  if (ts.isCatchClause(scope)) return scope.variableDeclaration ? [scope.variableDeclaration] : [];
  if (ts.isForOfStatement(scope) || ts.isForInStatement(scope) || ts.isForStatement(scope))
    return scope.initializer && ts.isVariableDeclarationList(scope.initializer) ? scope.initializer.declarations : [];
  if (!ts.isBlock(scope) && !ts.isSourceFile(scope) && !ts.isModuleBlock(scope) && !ts.isCaseClause(scope)) return [];
  return scope.statements.filter(ts.isVariableStatement).flatMap(({ declarationList }) => declarationList.declarations);
}

function findIn(bindings: readonly Binding[], text: string): Binding | undefined {
  for (const binding of bindings) {
    const { name } = binding;
    if (ts.isIdentifier(name) && name.text === text) return binding;
    const inner = ts.isIdentifier(name) ? undefined : findIn([...name.elements].filter(ts.isBindingElement), text);
    if (inner) return inner;
  }
  return undefined;
}

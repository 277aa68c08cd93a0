import { ts } from '../compiler.cjs';
import { type Declaration, type Part, type Scope, type Summary } from './summary.js';
import { Meaning } from '../syntax/scopes.js';

export function lookUp(from: Scope | undefined, name: string, meaning: number): Declaration | undefined {
  for (let scope = from; scope; scope = scope.parent) {
    const declaration = scope.names?.get(name);
    if (declaration && declaration.meanings & meaning) return declaration;
  }
  return undefined;
}

/** The value that a name stands for at a node. */
export function valueNamed(summary: Summary, name: string, at: ts.Node): Declaration | undefined {
  for (let node: ts.Node | undefined = at; node; node = node.parent) {
    const scope = summary.scopes.get(node);
    if (scope) return lookUp(scope, name, Meaning.Value);
  }
  return lookUp(summary.scope, name, Meaning.Value);
}

/** With the names of the code around it: `Shapes.area`, `run.total`. */
export function qualifiedName(declaration: Declaration): string {
  let name = declaration.name;
  for (let part = declaration.parts[0]?.parent; part; part = part.parent) {
    if (part.role === 'declares' && part.declaration) name = `${part.declaration.name}.${name}`;
  }
  return name;
}

/** Whether it leaves anything behind once types are erased. */
export function isValue(declaration: Declaration): boolean {
  return declaration.kind !== 'interface' && declaration.kind !== 'type';
}

export const isTypePart = ({ node }: Part): boolean =>
  ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);

/** `type Size = …` beside `const Size = …`: one name, and two things that each can do without the other. */
export function isTypeAndValue({ parts, binding, summary }: Declaration): boolean {
  if (parts.length < 2 || binding || summary.tree.isDeclarationFile || !parts.some(isTypePart)) return false;
  const values = parts.filter((part) => part.role === 'declares' && !isTypePart(part));
  return (
    values.length > 0 && values.every(({ node }) => ts.isVariableDeclaration(node) || ts.isFunctionDeclaration(node))
  );
}

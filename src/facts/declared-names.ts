// The declaration that a name stands for, and whether it gives a value, a type or both.
import { ts } from '../compiler.cjs';
import { lookUp, Meaning, namesIn } from '../syntax/scopes.js';
import type { Declaration, Part, Summary } from './summary.js';

const K = ts.SyntaxKind;

/** The value that a name stands for at a node, or inside it if it opens a scope. */
export function valueNamed(summary: Summary, name: string, at: ts.Node): Declaration | undefined {
  const own = namesIn(at).get(name);
  const binding = own && own.meanings & Meaning.Value ? own : lookUp(name, at);
  return binding && summary.declarationOf(binding);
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

export const isTypePart = ({ syntax }: Part): boolean =>
  syntax === K.InterfaceDeclaration || syntax === K.TypeAliasDeclaration;

/** `type Size = …` beside `const Size = …`: one name, and two things that each can do without the other. */
export function isTypeAndValue({ parts, binding, summary }: Declaration): boolean {
  if (parts.length < 2 || binding || summary.isDeclarationFile || !parts.some(isTypePart)) return false;
  const values = parts.filter((part) => part.role === 'declares' && !isTypePart(part));
  return (
    values.length > 0 &&
    values.every(({ syntax }) => syntax === K.VariableDeclaration || syntax === K.FunctionDeclaration)
  );
}

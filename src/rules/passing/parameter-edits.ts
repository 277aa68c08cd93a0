// (size, unit) => …    →    (size) => …
import { ts } from '../../compiler.cjs';
import { type Edit, removal } from '../../edit/edit.js';
import { isJavaScript } from '../../syntax/nodes.js';
import { nodesIn } from '../../syntax/walk.js';
import type { Signature } from '../references/call.js';
import { docOf } from '../references/doc.js';

/** Whether a type argument of the call may come from this parameter. */
export function infersFrom({ type }: ts.ParameterDeclaration, signature: Signature): boolean {
  const { node, file } = signature;
  if (isJavaScript(file.tree)) return docOf(signature)?.text.includes('@template') ?? false;
  const { typeParameters = [] } = ts.isConstructorDeclaration(node) ? node.parent : node;
  const names = new Set(typeParameters.map(({ name }) => name.text));
  return type !== undefined && nodesIn(type).some((inner) => ts.isIdentifier(inner) && names.has(inner.text));
}

export function parameterRemoval(parameter: ts.ParameterDeclaration, { node, file }: Signature): Edit {
  const { path } = file.source;
  const isBare = ts.isArrowFunction(node) && file.text[node.parameters.pos - 1] !== '(';
  // `x => 1` starts at its parameter even as the argument of a call, whose parenthesis is not its own.
  return isBare || node.getStart() === parameter.getStart()
    ? { kind: 'replace', path, start: parameter.getStart(), end: parameter.end, text: '()' }
    : removal(parameter);
}

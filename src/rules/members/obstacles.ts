// Why a member that nothing reads cannot be taken out.
import { ts } from '../../compiler.cjs';
import type { Why } from '../../members/marks.js';
import { isParameterProperty } from '../../facts/owners.js';
import type { Member } from '../../members/members.js';
import { type Binding, Meaning, namesIn, referencesTo } from '../../syntax/scopes.js';
import { isInside } from '../../syntax/walk.js';
import { hasModifier, inStatementList, isAccess } from '../../syntax/nodes.js';
import type { Context } from '../rule.js';
import { isIdleInjection, isInertInjection } from './injection.js';
import { isEditable, optionsAt } from './file-around.js';

function valueOf(declaration: ts.Node): ts.Expression | undefined {
  const { initializer } = declaration as { initializer?: ts.Expression };
  if (ts.isShorthandPropertyAssignment(declaration)) return declaration.name;
  if (ts.isParameter(declaration)) return undefined;
  return initializer && ts.isJsxExpression(initializer) ? initializer.expression : initializer;
}

export function obstacleTo(
  context: Context,
  member: Member,
  writes: readonly ts.BinaryExpression[],
  mayOrphanParameters: boolean,
): Why | undefined {
  const { node } = member;
  const values = member.declarations.flatMap((declaration) => valueOf(declaration) ?? []);
  if (values.some((value) => !ts.isStringLiteral(value) && !context.pure(value) && !isInertInjection(value, context)))
    return { reason: { kind: 'member-has-effect' }, doubt: true };
  const isUnset = member.kind === 'property' && values.length + writes.length === 0 && !ts.isParameter(node);
  if (
    hasModifier(node, ts.SyntaxKind.DeclareKeyword) ||
    (member.name.startsWith('__') && member.kind === 'property') ||
    (isUnset && /^_|brand/i.test(member.name))
  ) {
    return { reason: { kind: 'member-is-brand' } };
  }
  if (writes.length === 0 && isIdleInjection(member, context)) return undefined;
  if (isParameterProperty(node) && (writes.length > 0 || usesOf(namesIn(node.parent).get(member.name)).length === 0))
    return { reason: { kind: 'member-of-constructor' }, doubt: true };
  const stuck = writes.find((write) => !isRemovable(context, write));
  if (stuck) return { reason: { kind: 'member-stuck-write' }, site: stuck, doubt: true };
  const orphaning = [...values, ...writes].find(
    (code) => (!mayOrphanParameters || optionsAt(context, code).noUnusedParameters) && holdsLastUseOfParameter(code),
  );
  return orphaning && { reason: { kind: 'member-uses-parameter' }, site: orphaning, doubt: true };
}

function isRemovable(context: Context, { parent, left, right }: ts.BinaryExpression): boolean {
  if (!ts.isExpressionStatement(parent) || !inStatementList(parent) || !isEditable(context, parent)) return false;
  const block = parent.parent;
  const leavesEmptyBranch = ts.isBlock(block) && block.statements.length === 1 && !ts.isFunctionLike(block.parent);
  return !leavesEmptyBranch && isAccess(left) && context.pure(left.expression) && context.pure(right);
}

function holdsLastUseOfParameter(code: ts.Node): boolean {
  const owner = ts.findAncestor(code.parent, ts.isFunctionLike);
  const parameters = owner ? [...namesIn(owner).values()].map(usesOf) : [];
  return parameters.some((uses) => uses.length > 0 && uses.every((use) => isInside(use, code)));
}

const usesOf = (binding: Binding | undefined) =>
  binding && binding.meanings & Meaning.Value ? referencesTo(binding) : [];

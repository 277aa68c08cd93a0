// Why a member that nothing reads cannot be taken out.
import { ts } from '../../compiler.cjs';
import type { Why } from '../../members/marks.js';
import { isParameterProperty, type Member } from '../../members/members.js';
import { mentionBy } from '../../members/accesses.js';
import { wordsIn } from '../../members/outline.js';
import { isInside } from '../../syntax/walk.js';
import { hasModifier, inStatementList, isAccess, namesBoundBy } from '../../syntax/nodes.js';
import type { Context } from '../rule.js';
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
  const [node] = member.declarations;
  const values = member.declarations.flatMap((declaration) => valueOf(declaration) ?? []);
  if (values.some((value) => !ts.isStringLiteral(value) && !context.pure(value))) {
    return {
      reason: 'its value may have an effect',
      doubt: true,
      remedy: 'List the callee under `pure` if it has none.',
    };
  }
  const isUnset = member.kind === 'property' && values.length + writes.length === 0 && !ts.isParameter(node);
  if (
    hasModifier(node, ts.SyntaxKind.DeclareKeyword) ||
    (member.name.startsWith('__') && member.kind === 'property') ||
    (isUnset && /^_|brand/i.test(member.name))
  ) {
    return { reason: 'it may be there to tell types apart' };
  }
  if (
    isParameterProperty(node) &&
    (writes.length > 0 || wordsIn(node.parent, member.name).filter((word) => !mentionBy(word)).length < 2)
  ) {
    return { reason: 'it is a parameter of the constructor', doubt: true, remedy: 'Remove it with its arguments.' };
  }
  const stuck = writes.find((write) => !isRemovable(context, write));
  if (stuck) return { reason: 'it is never read, but an assignment to it cannot simply go', site: stuck, doubt: true };
  const orphaning = [...values, ...writes].find(
    (code) => (!mayOrphanParameters || optionsAt(context, code).noUnusedParameters) && holdsLastUseOfParameter(code),
  );
  return (
    orphaning && { reason: 'it is never read, but it holds the only use of a parameter', site: orphaning, doubt: true }
  );
}

function isRemovable(context: Context, { parent, left, right }: ts.BinaryExpression): boolean {
  if (!ts.isExpressionStatement(parent) || !inStatementList(parent) || !isEditable(context, parent)) return false;
  const block = parent.parent;
  const leavesEmptyBranch = ts.isBlock(block) && block.statements.length === 1 && !ts.isFunctionLike(block.parent);
  return !leavesEmptyBranch && isAccess(left) && context.pure(left.expression) && context.pure(right);
}

function holdsLastUseOfParameter(code: ts.Node): boolean {
  const owner = ts.findAncestor(code.parent, ts.isFunctionLike);
  const names = owner?.parameters.flatMap(({ name }) => namesBoundBy(name)) ?? [];
  return names.some((name) => {
    const uses = wordsIn(owner ?? code, name).filter((word) => !mentionBy(word) && !ts.isParameter(word.parent));
    return uses.length > 0 && uses.every((word) => isInside(word, code));
  });
}

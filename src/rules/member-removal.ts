// What the rules for class members, fields and callbacks share: when a dead member can be taken out, and how.
import { ts } from '../compiler.cjs';
import { type Dead, judgeMembers } from '../flow/liveness.js';
import type { Marks, Why } from '../flow/marks.js';
import { isParameterProperty, type Member, membersOf, qualifiedName } from '../flow/members.js';
import { mentionBy } from '../flow/mentions.js';
import { isAmbient, namesOf } from '../flow/names.js';
import { isInside, type Outline, outlineOf, walk } from '../flow/outline.js';
import type { Edit } from '../edit/edit.js';
import { hasModifier, inStatementList, isAccess } from '../graph/syntax.js';
import type { Context, Draft, Target } from './rule.js';

export interface MemberRule {
  /** The classes or types of a file that it looks into. */
  owners(outline: Outline): readonly ts.Node[];
  /** The rule that a member is reported under. Undefined for one that it does not look for. */
  ruleFor(member: Member): string | undefined;
  /** Whether the members that implement a dead one go with it. */
  readonly takesImplementations: boolean;
}

export function* removeDeadMembers(context: Context, name: string, rule: MemberRule): Iterable<Draft> {
  const files = [...context.files.values()].filter(({ editable }) => editable);
  const owners = files.flatMap(({ tree }) => rule.owners(outlineOf(tree))).filter((owner) => !isAmbient(owner));
  const candidates = owners.flatMap(membersOf).filter((member) => rule.ruleFor(member));
  if (candidates.length === 0) return;

  const { dead, why } = judgeMembers(context, {
    candidates,
    cascade: !context.options.stepWise,
    mayJoin: (member) => rule.takesImplementations && isEditable(context, member.owner),
    obstacle: (member, writes) =>
      context.keeps(rule.ruleFor(member) ?? name, targetOf(context, member))
        ? { reason: 'it is marked or ignored' }
        : obstacleTo(context, member, writes, rule),
    review: (marks) => keepLastUses(context, marks),
  });
  for (const member of candidates) {
    const verdict = why(member);
    if (!verdict) continue;
    if (verdict.doubt) context.hold(targetOf(context, member), located(context, verdict), verdict.remedy);
    else context.explain?.(targetOf(context, member), verdict.reason, verdict.site);
  }
  for (const found of dead) yield { ...draftOf(context, found), rule: rule.ruleFor(found.member) };
}

const pathOf = (context: Context, node: ts.Node) => namesOf(context).fileOf(node)?.source.path ?? '';
const isEditable = (context: Context, node: ts.Node) => namesOf(context).fileOf(node)?.editable ?? false;
const optionsAt = (context: Context, node: ts.Node) => namesOf(context).fileOf(node)?.source.tsconfig?.options ?? {};
const wordsIn = (node: ts.Node, text: string) =>
  (outlineOf(node.getSourceFile()).words.get(text) ?? []).filter((word) => isInside(word, node));

/** Lines have moved by now, so only the file is named. */
export function located(context: Context, { reason, site }: Why): string {
  const path = site && pathOf(context, site);
  return path ? `${reason} in ${context.project.relative(path)}` : reason;
}

function targetOf(context: Context, member: Member): Target {
  const [node] = member.declarations;
  const kind = member.kind === 'property' && !ts.isClassLike(member.owner) ? 'field' : member.kind;
  return { path: pathOf(context, node), kind, name: qualifiedName(member), node };
}

function valueOf(declaration: ts.Node): ts.Expression | undefined {
  const { initializer } = declaration as { initializer?: ts.Expression };
  if (ts.isShorthandPropertyAssignment(declaration)) return declaration.name;
  if (ts.isParameter(declaration)) return undefined;
  return initializer && ts.isJsxExpression(initializer) ? initializer.expression : initializer;
}

function obstacleTo(
  context: Context,
  member: Member,
  writes: readonly ts.BinaryExpression[],
  rule: MemberRule,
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
    (code) =>
      (!rule.takesImplementations || optionsAt(context, code).noUnusedParameters) && holdsLastUseOfParameter(code),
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
  const names: string[] = [];
  for (const { name } of owner?.parameters ?? [])
    walk(name, (node) => void (ts.isIdentifier(node) && names.push(node.text)));
  return names.some((name) => {
    const uses = wordsIn(owner ?? code, name).filter((word) => !mentionBy(word) && !ts.isParameter(word.parent));
    return uses.length > 0 && uses.every((word) => isInside(word, code));
  });
}

/** The compiler would complain of a type parameter, or of a private member that must stay, left with no use. */
function keepLastUses(context: Context, marks: Marks): void {
  function keepOne(uses: readonly ts.Node[], what: string): boolean {
    const [first, ...others] = uses.map(marks.deadAround);
    if (!first || others.includes(undefined)) return false;
    marks.keep(first, { reason: `it holds the last use of ${what}`, doubt: true });
    return true;
  }

  function keepIn(owner: ts.Node): boolean {
    const generic = ts.isTypeLiteralNode(owner) ? ts.findAncestor(owner, ts.isTypeAliasDeclaration) : owner;
    const parameters = (generic as ts.InterfaceDeclaration | undefined)?.typeParameters ?? [];
    const staying = optionsAt(context, owner).noUnusedLocals
      ? membersOf(owner).filter(
          (member) => member.access !== 'public' && (marks.why(member) || !marks.members.has(member)),
        )
      : [];
    return (
      parameters.some(({ name }) =>
        keepOne(
          wordsIn(generic ?? owner, name.text).filter((word) => word !== name),
          `the type parameter ${name.text}`,
        ),
      ) ||
      staying.some(({ name }) =>
        keepOne(
          wordsIn(owner, name).filter((word) => mentionBy(word)?.kind === 'read'),
          `${name}, which must stay`,
        ),
      )
    );
  }

  const ownersOfDead = () =>
    new Set([...marks.members].filter((member) => !marks.why(member)).map(({ owner }) => owner));
  while ([...ownersOfDead()].filter(keepIn).length > 0);
}

function draftOf(context: Context, { member, companions, writes }: Dead): Draft {
  const nodes = [
    ...[member, ...companions].flatMap(({ declarations }) => declarations),
    ...writes.map(({ parent }) => parent),
  ];
  const edits = nodes.map((node): Edit => {
    const path = pathOf(context, node);
    if (!ts.isParameter(node)) return { kind: 'remove', path, node };
    return { kind: 'replace', path, start: node.getStart(), end: node.name.getStart(), text: '' };
  });
  const stays = ts.isParameter(member.declarations[0]);
  return { ...targetOf(context, member), edits, ...(stays && { stays, message: 'only the constructor uses it' }) };
}

/** False for a type that tests or builds other types, as in `T extends { id: infer Id }`: its members are its point. */
export function describesValues(type: ts.Node): boolean {
  for (
    let node = type;
    ts.isTypeNode(node.parent) || ts.isTypeElement(node.parent) || ts.isTypeParameterDeclaration(node.parent);
    node = node.parent
  ) {
    const { parent } = node;
    if (ts.isConditionalTypeNode(parent) || ts.isMappedTypeNode(parent) || ts.isIndexedAccessTypeNode(parent))
      return false;
    if (ts.isTypeParameterDeclaration(parent) || ts.isTypePredicateNode(parent)) return false;
    // `string & { brand: 'id' }`
    if (ts.isIntersectionTypeNode(parent) && parent.types.some((part) => ts.isToken(part))) return false;
    // `stream as Stream & { fd: 1 }` is written to fit a type of someone else's.
    if (ts.isIntersectionTypeNode(parent) && ts.isAssertionExpression(parent.parent)) return false;
  }
  return !(type.flags & ts.NodeFlags.JSDoc);
}

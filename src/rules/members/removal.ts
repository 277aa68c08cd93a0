// What the rules for class members, fields and callbacks share: from candidates to edits.
import { ts } from '../../compiler.cjs';
import { type Edit, removal } from '../../edit/edit.js';
import { nodeAt } from '../../members/flows.js';
import { type Dead, judgeMembers } from '../../members/liveness.js';
import { classMembersIn, declaredInFile, type Member, qualifiedName } from '../../members/members.js';
import { complaintAbout } from '../passing/complaints.js';
import type { Context, Draft, Target } from '../rule.js';
import { keepWhatMustRemain } from './remainders.js';
import { injectionRemoval, isIdleInjection } from './injection.js';
import { obstacleTo } from './obstacles.js';
import { located, mayRemove, pathOf } from './file-around.js';

export interface MemberRule {
  /** The rule that a member is reported under. Undefined for one that it does not look for. */
  ruleFor(member: Member): string | undefined;
  /** Whether it is about types, whose dead members take their implementations along. Otherwise it is about classes. */
  readonly takesImplementations: boolean;
}

export function* removeDeadMembers(context: Context, name: string, rule: MemberRule): Iterable<Draft> {
  const files = [...context.files.values()].filter(({ editableScripts }) => editableScripts);
  const members = files.flatMap(({ summary }) =>
    rule.takesImplementations ? declaredInFile(summary).members : classMembersIn(summary),
  );
  const candidates = members.filter(
    (member) =>
      !member.owner.facts.isAmbient &&
      rule.ruleFor(member) &&
      mayRemove(context, member) &&
      !isSettled(context, member),
  );
  if (candidates.length === 0) return;

  const { dead, why } = judgeMembers(context, {
    candidates,
    cascade: !context.options.stepWise,
    mayJoin: (member) => rule.takesImplementations && mayRemove(context, member),
    obstacle: (member, writes) =>
      context.keeps(rule.ruleFor(member) ?? name, targetOf(context, member))
        ? { reason: { kind: 'member-marked' } }
        : (obstacleTo(context, member, writes, rule.takesImplementations) ??
          (rule.takesImplementations ? complaintWithout(member, writes, context) : undefined)),
    review: (marks) => keepWhatMustRemain(context, marks),
  });
  for (const member of candidates) {
    const verdict = why(member);
    if (!verdict || !(verdict.doubt === true || context.explain)) continue;
    const target = targetOf(context, member);
    // A test double is written to be handed to unseen code.
    if (verdict.doubt && !context.modules.tests.has(target.path))
      context.hold(target, located(context, verdict, target));
    else context.explain?.(target, verdict.reason, verdict.site && nodeAt(verdict.site));
  }
  const injected = dead.flatMap(({ member }) => (isIdleInjection(member, context) ? member.node : []));
  for (const found of dead) {
    const { member } = found;
    const { node } = member;
    const edits = ts.isParameter(node) && injected.includes(node) && injectionRemoval(node, injected, context);
    const draft = edits ? { ...targetOf(context, member), edits } : draftOf(context, found);
    if (draft.edits.length > 0) yield { ...draft, rule: rule.ruleFor(member) };
  }
}

function complaintWithout({ declarations }: Member, writes: readonly ts.Node[], context: Context) {
  const reason = complaintAbout([...declarations, ...writes.map(({ parent }) => parent)].map(removal), context);
  return reason?.kind === 'edit-strands-dependency' ? { reason, doubt: true } : undefined;
}

function isSettled({ options: { isLiveToday } }: Context, member: Member): boolean {
  const { summary, facts } = member.owner;
  const isLive = ({ pos, end }: ts.ReadonlyTextRange) =>
    isLiveToday?.(summary.path, summary.code.slice(pos, end).trim());
  // The owner first, which takes no parse.
  return isLiveToday !== undefined && (isLive(facts) || member.declarations.every(isLive));
}

function targetOf(context: Context, member: Member): Target {
  const { node } = member;
  const kind = member.kind === 'property' && !member.owner.isClass ? 'field' : member.kind;
  return { path: pathOf(context, node), kind, name: qualifiedName(member), node };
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
  const stays = ts.isParameter(member.node);
  return { ...targetOf(context, member), edits, ...(stays && { stays, message: 'only the constructor uses it' }) };
}

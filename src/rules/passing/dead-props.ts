// From the verdicts on props and options to findings. A member of a type goes only when it is dead in every function that
// has the type.
import type { ts } from '../../compiler.cjs';
import { append } from '../../base/lists.js';
import { type Edit, removal } from '../../edit/edit.js';
import type { Reason } from '../../reasons/reason.js';
import { staticName } from '../../syntax/nodes.js';
import { isEditable } from '../members/file-around.js';
import type { Context, Draft, Target } from '../rule.js';
import { complaintAbout } from './complaints.js';
import { isShared } from './declared-props.js';
import { emptiedIn, mayLose, withoutOwner } from './emptied.js';
import { type Goes, Props, type Stays } from './prop-verdicts.js';
import type { Receiver } from './receiver.js';

interface Slot {
  readonly props: Props;
  readonly key: string;
}

function targetOf({ props, key }: Slot, node = props.placesOf(key)[0]): Target {
  const { kind, signature } = props.receiver;
  return { path: (node ?? signature.node).getSourceFile().fileName, kind, name: `${signature.name}.${key}`, node };
}

/** Those that one member of a type declares are together. */
function slotsIn(all: readonly Props[]): Slot[][] {
  const groups = new Map<ts.Node | Slot, Slot[]>();
  for (const props of all)
    for (const slot of props.keys().map((key) => ({ props, key })))
      append(groups, props.membersOf(slot.key)[0]?.node ?? slot, slot);
  return [...groups.values()];
}

export function* deadProps(receivers: readonly Receiver[], rule: string, context: Context): Iterable<Draft> {
  const all = receivers.map((receiver) => new Props(receiver, context));
  const going = new Map(all.map((props) => [props, new Set<string>()]));

  function note(slot: Slot, { reason, site, held }: Stays): void {
    if (held && !context.keeps(rule, targetOf(slot))) context.hold(targetOf(slot), reason);
    context.explain?.(targetOf(slot), reason, site);
  }

  const isLastWithOthers = (props: Props, key: string): boolean =>
    props.membersOf(key).some(({ node }) => {
      const others = (node.parent as ts.TypeLiteralNode).members.filter((each) => each !== node);
      return others.length > 0 && others.every(({ name }) => going.get(props)?.has(staticName(name) ?? ''));
    });

  function editsFor(slots: readonly Slot[], verdicts: readonly Goes[]): Edit[] | Reason {
    const members = slots.flatMap(({ props, key }) => props.membersOf(key));
    if (verdicts.length < slots.length) return { kind: 'prop-type-shared' };
    if (members.some(({ node }) => !isEditable(context, node))) return { kind: 'prop-type-elsewhere' };
    if (!slots.every(({ props, key }) => mayLose(props, new Set([...(going.get(props) ?? []), key]), context)))
      return { kind: 'prop-is-last' };
    const edits = [...new Set(members.map(({ node }) => node))].flatMap((node) => {
      const isLast = (node.parent as ts.TypeLiteralNode).members.length === 1;
      return (isLast && withoutOwner(node.parent)) || [removal(node)];
    });
    for (const verdict of verdicts) {
      const own = verdict.edits();
      if (!Array.isArray(own)) return own;
      edits.push(...own);
    }
    return complaintAbout(edits, context) ?? edits;
  }

  for (const slots of slotsIn(all)) {
    // A function need not use all of a type that describes more than its own parameter.
    if (
      isShared(
        slots.flatMap(({ props, key }) => props.membersOf(key).flatMap(({ links }) => links)),
        context,
      )
    ) {
      for (const slot of context.explain ? slots : []) note(slot, { reason: { kind: 'prop-type-shared' } });
      continue;
    }
    const dead: [Slot, Goes][] = [];
    for (const slot of slots) {
      const verdict = slot.props.judge(slot.key);
      if ('reason' in verdict) note(slot, verdict);
      else dead.push([slot, verdict]);
    }
    const [[first, verdict] = []] = dead;
    if (!first || !verdict) continue;
    const isKept = (slot: Slot) =>
      slot.props.placesOf(slot.key).some((node) => context.keeps(rule, targetOf(slot, node)));
    if (dead.some(([slot]) => isKept(slot))) {
      for (const [slot] of dead) note(slot, { reason: { kind: 'member-marked' } });
      continue;
    }
    // The last member of a type goes in a pass of its own, in which the type may go with it.
    if (slots.some(({ props, key }) => isLastWithOthers(props, key))) continue;
    const edits = editsFor(
      slots,
      dead.map(([, each]) => each),
    );
    if (!Array.isArray(edits)) {
      for (const [slot] of dead)
        note(slot, { reason: edits, held: edits.kind !== 'prop-type-shared' && edits.kind !== 'member-marked' });
      continue;
    }
    for (const { props, key } of slots) going.get(props)?.add(key);
    yield { ...targetOf(first), edits, message: verdict.message };
  }
  for (const props of all) if (going.get(props)?.size === 0) yield* emptiedIn(props, context);
}

// What a class or a type would be left as, without its dead members.
import { ts } from '../../compiler.cjs';
import type { Marks, Why } from '../../members/marks.js';
import { memberAt, type Owner } from '../../members/members.js';
import { accessBy } from '../../syntax/member-access.js';
import { wordsIn } from '../../members/outline.js';
import { isLinted } from '../../project/linted.js';
import type { Context } from '../rule.js';
import { optionsAt } from './file-around.js';

export function keepWhatMustRemain(context: Context, marks: Marks): void {
  const ownersOfDead = () =>
    new Set([...marks.members].filter((member) => !marks.why(member)).map(({ owner }) => owner));
  const keepsMore = (owner: Owner) =>
    keepLastUse(context, marks, owner) || (isLinted(context.project) && keepLastMembers(context, marks, owner));
  // What is kept may use members of a type that has had its turn.
  while ([...ownersOfDead()].filter(keepsMore).length > 0);
}

/** The compiler would complain of a type parameter, or of a private member that must stay, left with no use. */
function keepLastUse(context: Context, marks: Marks, { node: owner, members }: Owner): boolean {
  function keepOne(uses: readonly ts.Node[], reason: Why['reason']): boolean {
    const [first, ...others] = uses.map(marks.deadAround);
    if (!first || others.includes(undefined)) return false;
    marks.keep(first, { reason, doubt: true });
    return true;
  }

  const generic = ts.isTypeLiteralNode(owner) ? ts.findAncestor(owner, ts.isTypeAliasDeclaration) : owner;
  const parameters = (generic as ts.InterfaceDeclaration | undefined)?.typeParameters ?? [];
  const staying = optionsAt(context, owner).noUnusedLocals
    ? members.filter((member) => member.access !== 'public' && (marks.why(member) || !marks.members.has(member)))
    : [];
  return (
    parameters.some(({ name }) =>
      keepOne(
        wordsIn(generic ?? owner, name.text).filter((word) => word !== name),
        { kind: 'member-uses-type-parameter', name: name.text },
      ),
    ) ||
    staying.some(({ name }) =>
      keepOne(
        wordsIn(owner, name).filter((word) => accessBy(word)?.receiver && !accessBy(word)?.assignment),
        { kind: 'member-uses-private', name },
      ),
    )
  );
}

/** Linters reject an empty type, since it accepts any value. */
function keepLastMembers(context: Context, marks: Marks, { node: owner, members }: Owner): boolean {
  if (!ts.isInterfaceDeclaration(owner) && !ts.isTypeLiteralNode(owner)) return false;
  const goes = (node: ts.Node) =>
    marks.deadAround(node) === memberAt(context, node) && memberAt(context, node) !== undefined;
  if (marks.deadAround(owner) || !owner.members.every(goes)) return false;
  for (const member of members) marks.keep(member, { reason: { kind: 'member-of-empty-type' }, doubt: true });
  return true;
}

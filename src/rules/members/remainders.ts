// What a class or a type would be left as, without its dead members.
import { ts } from '../../compiler.cjs';
import type { Marks } from '../../members/marks.js';
import { memberAt, membersOf } from '../../members/members.js';
import { mentionBy } from '../../members/accesses.js';
import { wordsIn } from '../../members/outline.js';
import { isLinted } from '../../project/linted.js';
import type { Context } from '../rule.js';
import { optionsAt } from './file-around.js';

export function keepWhatMustRemain(context: Context, marks: Marks): void {
  const ownersOfDead = () =>
    new Set([...marks.members].filter((member) => !marks.why(member)).map(({ owner }) => owner));
  const keepsMore = (owner: ts.Node) =>
    keepLastUse(context, marks, owner) || (isLinted(context.project) && keepLastMembers(marks, owner));
  // What is kept may use members of a type that has had its turn.
  while ([...ownersOfDead()].filter(keepsMore).length > 0);
}

/** The compiler would complain of a type parameter, or of a private member that must stay, left with no use. */
function keepLastUse(context: Context, marks: Marks, owner: ts.Node): boolean {
  function keepOne(uses: readonly ts.Node[], what: string): boolean {
    const [first, ...others] = uses.map(marks.deadAround);
    if (!first || others.includes(undefined)) return false;
    marks.keep(first, { reason: `it holds the last use of ${what}`, doubt: true });
    return true;
  }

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

/** Linters reject an empty type, since it accepts any value. */
function keepLastMembers(marks: Marks, owner: ts.Node): boolean {
  if (!ts.isInterfaceDeclaration(owner) && !ts.isTypeLiteralNode(owner)) return false;
  const goes = (node: ts.Node) => marks.deadAround(node) === memberAt(node) && memberAt(node) !== undefined;
  if (marks.deadAround(owner) || !owner.members.every(goes)) return false;
  const remedy = 'Remove the type, with its uses.';
  for (const member of membersOf(owner))
    marks.keep(member, { reason: 'it is never read, but its type would be left empty', doubt: true, remedy });
  return true;
}

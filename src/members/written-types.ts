// Follows the paths of `facts/type-paths.ts` from file to file. They can show that a member is used, and never that it is not.
import { ts } from '../compiler.cjs';
import { memo, weakMemo } from '../base/memo.js';
import type { Declaration, Part, Summary } from '../facts/summary.js';
import type { TypePath } from '../facts/type-paths.js';
import type { Named } from '../graph/modules.js';
import { isDeclaration } from '../graph/subject.js';
import { perPass } from './code.js';
import { declaredInFile, type Member, type Owner } from './members.js';

/** What a path leads to. */
export interface Written {
  readonly owner?: Owner;
  readonly isStatic?: boolean;
  /** The declarations or module objects that it names. */
  readonly named?: readonly Named[];
  /** How many containers it lies in. */
  readonly depth?: number;
}

/** The members of a built-in container that give one of its items, or another container of them. */
const GIVES_ITEM = /^(?:get|at|find|findLast|pop|shift|current|value)$/;
const GIVES_ITEMS = /^(?:filter|slice|splice|concat|sort|reverse|toSorted|toReversed|values)$/;

const isType = ({ syntax }: Part) =>
  syntax === ts.SyntaxKind.InterfaceDeclaration || syntax === ts.SyntaxKind.TypeAliasDeclaration;

const declaredByPosition = weakMemo(
  ({ members }: Summary) => new Map(members.declared.map(([pos, type, shows]) => [pos, { type, shows }])),
);

/** The types that a variable, a function or an alias is written with. */
export const writtenFor = ({ summary, pos }: Part): { type: TypePath; shows: readonly TypePath[] } | undefined =>
  declaredByPosition(summary).get(pos);

/** The class or interface that a part is. */
export function ownerOfPart({ summary, pos, syntax }: Part): Owner | undefined {
  const owner = declaredInFile(summary).owners.get(pos);
  return owner?.facts.syntax === syntax ? owner : undefined;
}

export const partsOf = ({ named = [] }: Written): Part[] =>
  named.filter(isDeclaration).flatMap(({ parts }: Declaration) => parts);

export const writtenTypesOf = perPass(({ modules }) => {
  const known = memo<Summary, Map<TypePath, Written>>(() => new Map());

  function follow(summary: Summary, path: TypePath | undefined): Written {
    if (!path) return {};
    const paths = known(summary);
    // A type that is written in terms of itself ends in nothing.
    if (!paths.has(path)) paths.set(path, {}).set(path, lastStep(summary, path));
    return paths.get(path) ?? {};
  }

  function declaredAs(named: readonly Named[], asType: boolean): Written {
    for (const part of partsOf({ named })) {
      const owner = ownerOfPart(part);
      if (!owner?.isClass && isType(part) !== asType) continue;
      return { ...(owner ? { owner, isStatic: !asType } : follow(part.summary, writtenFor(part)?.type)), named };
    }
    return { named };
  }

  function lastStep(summary: Summary, path: TypePath): Written {
    const cut = path.lastIndexOf(' ');
    const step = path.slice(cut + 1);
    const name = step.slice(1);
    if (step.startsWith('#'))
      return { owner: declaredInFile(summary).owners.get(parseInt(name)), isStatic: step.endsWith('!') };
    if (cut < 0) {
      const declaration = summary.topLevel.get(step.startsWith(':') ? name : step);
      return declaredAs(declaration ? modules.originsOf(declaration) : [], step.startsWith(':'));
    }
    const before = follow(summary, path.slice(0, cut));
    const { owner, isStatic, depth = 0 } = before;
    if (step === 'new') return { owner };
    if (step === '[]') return { owner, isStatic, depth: depth + 1 };
    if (step === '*' || (depth > 0 && GIVES_ITEM.test(name)))
      return depth > 0 ? { owner, isStatic, depth: depth - 1 } : {};
    if (depth > 0 && GIVES_ITEMS.test(name)) return { owner, isStatic, depth };
    const exported = modules.membersOf(before.named ?? [], name);
    if (exported.length > 0) return declaredAs(exported, step.startsWith(':'));
    const member = memberOf(before, name);
    return member ? { ...follow(member.summary, member.traits.type), named: undefined } : {};
  }

  /** The types that it extends or implements, at any distance. */
  const ancestorsOf = memo((heir: Owner): readonly Owner[] => {
    const found = new Set([heir]);
    for (const type of found)
      for (const path of type.facts.above ?? []) found.add(follow(type.summary, path).owner ?? type);
    return [...found].slice(1);
  });

  /** Its own, or inherited. A container has only the members that are built in. */
  function memberOf({ owner, isStatic, depth }: Written, name: string): Member | undefined {
    if (!owner || (depth && (name in Array.prototype || name in Map.prototype || name in Set.prototype)))
      return undefined;
    return (
      owner.named(name, isStatic) ??
      ancestorsOf(owner)
        .find((type) => type.named(name, isStatic))
        ?.named(name, isStatic)
    );
  }

  return { follow, ancestorsOf, memberOf };
});

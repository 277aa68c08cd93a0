// The classes that share an instance with a view: its bases and its heirs.
import { append } from '../../base/lists.js';
import { memo } from '../../base/memo.js';
import { DESCRIBING_DECORATORS, SERVICE_DECORATORS } from '../../knowledge/view-classes.js';
import { decoratorsIn } from '../../syntax/decorators.js';
import { isCallOf } from '../../syntax/library-names.js';
import { type LiveCode, perPass } from '../code.js';
import { declaredInFile, type Owner } from '../members.js';
import { writtenTypesOf } from '../written-types.js';
import { type View, viewsOf } from './views.js';

export interface Family {
  /** The class, and those that extend it at any distance. */
  readonly heirs: readonly Owner[];
  /** These, and all that they extend. */
  readonly classes: ReadonlySet<Owner>;
  readonly views: readonly View[];
}

const familiesOf = perPass((code) => {
  const views = viewsOf(code);
  if (views.size === 0) return () => undefined;
  const { follow } = writtenTypesOf(code);
  const baseOf = ({ summary, facts }: Owner) => follow(summary, facts.base).owner;
  const children = new Map<Owner | undefined, Owner[]>();
  for (const { summary } of code.files.values())
    for (const owner of declaredInFile(summary).owners.values())
      if (owner.facts.base !== undefined) append(children, baseOf(owner), owner);

  /** A package's base class, any other decorator, and whoever is given a service may use members by name. */
  const isPlain = (owner: Owner): boolean =>
    (owner.facts.base === undefined || baseOf(owner) !== undefined) &&
    decoratorsIn(owner.node).every(
      (call) => isCallOf(call, DESCRIBING_DECORATORS) && !isCallOf(call, SERVICE_DECORATORS),
    );

  return memo((owner: Owner): Family | undefined => {
    const heirs = new Set([owner]);
    for (const heir of heirs) for (const child of children.get(heir) ?? []) heirs.add(child);
    if (![...heirs].some((heir) => views.has(heir))) return undefined;
    const classes = new Set(heirs);
    for (const each of classes) classes.add(baseOf(each) ?? each);
    if (![...classes].every(isPlain)) return undefined;
    return { heirs: [...heirs], classes, views: [...classes].flatMap((each) => views.get(each) ?? []) };
  });
});

/** Undefined unless the class is a view or the base of one, and only the framework makes anything of it. */
export const familyOf = (code: LiveCode, owner: Owner): Family | undefined =>
  owner.isClass ? familiesOf(code)(owner) : undefined;

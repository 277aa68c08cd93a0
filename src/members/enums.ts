// How an enum is used: member by member, as a type, or whole.
import { ts } from '../compiler.cjs';
import { memo } from '../base/memo.js';
import type { Part } from '../facts/summary.js';
import { keysPicked } from '../syntax/keys-read.js';
import { type LiveCode, perPass } from './code.js';
import { whereValuesGo } from './escapes.js';
import type { Escape } from './flows.js';
import type { Why } from './marks.js';
import { fileOf, isExposed, namesOf } from './names.js';
import { partsOf, writtenTypesOf } from './written-types.js';

export interface EnumUses {
  /** Why any member may be used. */
  readonly whole?: Why;
  /** A place where each member is named. */
  readonly named: ReadonlyMap<string, ts.Node>;
  readonly isType: boolean;
}

const namersOf = perPass((code) =>
  memo((name: string) => {
    const { follow } = writtenTypesOf(code);
    return new Set(
      namesOf(code)
        .plainWords(name)
        .flatMap(({ summary, receiver }) => partsOf(follow(summary, receiver))),
    );
  }),
);

/** Whether the facts show `Level.Low` for each member, so that no file need be opened. */
export function isPlainlyUsed(code: LiveCode, part: Part): boolean {
  const [, members] = part.summary.members.enums.find(([pos]) => pos === part.pos) ?? [];
  return members?.every((name) => namersOf(code)(name).has(part)) ?? false;
}

export function usesOfEnum(code: LiveCode, node: ts.EnumDeclaration): EnumUses {
  const named = new Map<string, ts.Node>();
  const whole = (reason: Why['reason'], site?: ts.Node) => ({ whole: { reason, site }, named, isType: true });
  if (isExposed(code, node)) return whole({ kind: 'member-of-api' });
  const unread = namesOf(code).inUnparsedText(node.name.text);
  if (unread) return whole({ kind: 'enum-in-text', file: code.project.relative(unread.source.path) });
  const declaration = code.references.declaredBy(node);
  if (!declaration || declaration.parts.length > 1 || code.references.hasUnlisted(declaration))
    return whole({ kind: 'enum-whole' });

  let isType = false;
  for (const { node: reference } of code.references.to(declaration)) {
    const component = fileOf(code, reference)?.source.component;
    if (component && !component.isComplete) return whole({ kind: 'enum-in-template' }, reference);
    const picked = keysPicked(reference);
    if (picked) for (const name of picked) named.set(name.text, name);
    else if (isPlainType(reference)) isType = true;
    else return whole({ kind: 'enum-whole' }, reference);
  }
  return { named, isType };
}

/** How a value of the enum may come from where no member is named. */
export function fillingOfEnum(code: LiveCode, node: ts.EnumDeclaration): Escape | undefined {
  return whereValuesGo(code, node, ['filled']).escape;
}

/** Not `typeof Kind`, and not `${Kind}`, which lets a plain string stand for a member. */
const isPlainType = ({ parent }: ts.Node): boolean =>
  ts.isTypeReferenceNode(parent) && !ts.findAncestor(parent, ts.isTemplateLiteralTypeNode);

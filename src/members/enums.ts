// How an enum is used: member by member, as a type, or whole.
import { ts } from '../compiler.cjs';
import { keysPicked } from '../syntax/keys-read.js';
import { hasModifier, isAccess } from '../syntax/nodes.js';
import type { LiveCode } from './code.js';
import { flowOf } from './flow.js';
import type { Why } from './marks.js';
import { isExposed, namesOf } from './names.js';
import { regionsOf } from './region.js';

export interface EnumUses {
  /** Why any member may be used. */
  readonly whole?: Why;
  /** A place where each member is named. */
  readonly named: ReadonlyMap<string, ts.Node>;
  readonly isType: boolean;
}

export function usesOfEnum(code: LiveCode, node: ts.EnumDeclaration): EnumUses {
  const named = new Map<string, ts.Node>();
  const whole = (reason: string, site?: ts.Node) => ({ whole: { reason, site }, named, isType: true });
  if (isExposed(code, node) || hasModifier(node, ts.SyntaxKind.DefaultKeyword))
    return whole('it is part of the public API');
  const unread = namesOf(code).inUnreadText(node.name.text);
  if (unread) return whole(`its enum is named in ${code.project.relative(unread.source.path)}`);

  let isType = false;
  for (const word of regionsOf(code).references(node)) {
    if (namesOf(code).fileOf(word)?.source.component) return whole('a template may use its enum', word);
    const reference = referenceAt(word);
    if (!reference) continue;
    const picked = keysPicked(reference);
    if (picked) for (const name of picked) named.set(name.text, name);
    else if (isPlainType(reference)) isType = true;
    else return whole('its enum is used whole', reference);
  }
  const outer = node.parent.parent;
  if (outer && ts.isModuleDeclaration(outer) && ts.isIdentifier(outer.name)) {
    const loose = namesOf(code)
      .words(outer.name.text)
      .find((word) => word !== outer.name && isHandedOn(word));
    if (loose) return whole('its namespace is used whole', loose);
  }
  return { named, isType };
}

/** Why a value of the enum may come from where no member is named. */
export function fillingOf(code: LiveCode, node: ts.EnumDeclaration): Why | undefined {
  const flow = flowOf(code);
  const [shape] = flow.shapes.surface(flow.checker.getTypeAtLocation(node));
  if (!shape) return { reason: 'its type is not known', doubt: true };
  const { escape } = flow.trace(shape, ['filled']);
  return escape && { reason: `a value of its enum ${escape.reason}`, site: escape.site, doubt: !escape.intended };
}

/** The whole of `shapes.Kind` for its last word. Undefined for a namesake that is plainly something else. */
function referenceAt(word: ts.Node): ts.Node | undefined {
  const { parent } = word;
  if (isAccess(parent) && parent.expression !== word) return parent;
  if (ts.isQualifiedName(parent) && parent.right === word) return parent;
  if (ts.isImportSpecifier(parent) || !ts.isIdentifier(word))
    return ts.isLiteralTypeNode(parent) && ts.isIndexedAccessTypeNode(parent.parent) ? word : undefined;
  const isKey =
    ts.isPropertyAssignment(parent) || ts.isClassElement(parent) || ts.isTypeElement(parent) || ts.isEnumMember(parent);
  return isKey && parent.name === word ? undefined : word;
}

/** Not `typeof Kind`, and not `${Kind}`, which lets a plain string stand for a member. */
function isPlainType({ parent }: ts.Node): boolean {
  const isType = ts.isTypeReferenceNode(parent) || (ts.isImportTypeNode(parent) && !parent.isTypeOf);
  return isType && !ts.findAncestor(parent, ts.isTemplateLiteralTypeNode);
}

function isHandedOn(word: ts.Node): boolean {
  const reference = referenceAt(word);
  return (
    reference !== undefined &&
    !keysPicked(reference) &&
    !ts.isExportSpecifier(word.parent) &&
    !ts.isModuleDeclaration(word.parent)
  );
}

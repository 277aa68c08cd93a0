// type Shape = { kind: 'circle' } | { kind: 'triangle' };
// draw({ kind: 'circle' });                                 →    reports Shape.triangle
//
// It only reports: the branches that handle the variant are for a person to take out.
import { ts } from '../compiler.cjs';
import { isTypePart } from '../facts/declared-names.js';
import { nodeAt } from '../members/flows.js';
import { whereValuesGo } from '../members/escapes.js';
import { escapeReason, type Why } from '../members/marks.js';
import { isExposed, namesOf, referencesTo } from '../members/names.js';
import { outlineOf } from '../members/outline.js';
import { isAmbient, isComparison, isWrapper, staticName } from '../syntax/nodes.js';
import { isTestInput } from './members/value-types.js';
import type { Context, Draft, Rule } from './rule.js';

/** A member of a union, and the string or enum member that tells it from the others. */
interface Variant {
  readonly node: ts.TypeNode;
  readonly tag: string;
}

export const variants: Rule = {
  name: 'variants',
  last: true,
  *find(context) {
    for (const { tree, source, editableScripts } of context.files.values()) {
      for (const alias of editableScripts ? outlineOf(tree).aliases : []) {
        if (!isAmbient(alias) && !isTestInput(context, alias) && !isExposed(context, alias))
          yield* findIn(context, source.path, alias);
      }
    }
  },
};

function* findIn(context: Context, path: string, alias: ts.TypeAliasDeclaration): Iterable<Draft> {
  const all = variantsOf(context, alias);
  const made = all.map(({ tag }) => constructionOf(context, tag));
  // When none is ever made, the union lists keys or describes data from elsewhere.
  if (!made.some(Boolean)) return;
  for (const [index, variant] of all.entries()) {
    const target = { path, kind: 'variant', name: `${alias.name.text}.${variant.tag}`, node: variant.node };
    const why = made[index] ?? fillingOf(context, alias, variant);
    if (why) context.explain?.(target, why.reason, why.site && nodeAt(why.site));
    else if (!context.keeps('variants', target)) yield { ...target, edits: [], message: 'never constructed' };
  }
}

function tagOf(type: ts.TypeNode | undefined): string | undefined {
  if (type && ts.isLiteralTypeNode(type) && ts.isStringLiteral(type.literal)) return type.literal.text;
  return type && ts.isTypeReferenceNode(type) && ts.isQualifiedName(type.typeName)
    ? type.typeName.right.text
    : undefined;
}

/** The members of an object type, written in place or behind a name. */
function fieldsOf(context: Context, type: ts.TypeNode): readonly ts.TypeElement[] {
  const named = ts.isTypeReferenceNode(type)
    ? context.references.namedBy(type.typeName)[0]?.parts.find(isTypePart)?.node
    : type;
  const owner = named && ts.isTypeAliasDeclaration(named) ? named.type : named;
  return owner && (ts.isInterfaceDeclaration(owner) || ts.isTypeLiteralNode(owner)) ? owner.members : [];
}

function variantsOf(context: Context, { type }: ts.TypeAliasDeclaration): Variant[] {
  if (!ts.isUnionTypeNode(type)) return [];
  const tagged = (tagIn: (node: ts.TypeNode) => string | undefined) =>
    type.types.flatMap((node) => [tagIn(node) ?? []].flat().map((tag) => ({ node, tag })));
  const strings = tagged((node) => (ts.isLiteralTypeNode(node) ? tagOf(node) : undefined));
  // In `'a' | 'b' | string`, any string may be one of them.
  if (strings.length > 1)
    return type.types.some((node) => node.getText().includes('string') && !tagOf(node)) ? [] : strings;
  const keys = type.types.flatMap((node) => fieldsOf(context, node).flatMap(({ name }) => staticName(name) ?? []));
  for (const key of new Set(keys)) {
    const found = tagged((node) => {
      const field = fieldsOf(context, node).find(({ name }) => staticName(name) === key);
      return field && ts.isPropertySignature(field) ? tagOf(field.type) : undefined;
    });
    if (new Set(found.map(({ tag }) => tag)).size > 1) return found;
  }
  return [];
}

/** Any place where the tag is a value and is not merely compared. */
function constructionOf(context: Context, tag: string): Why | undefined {
  const names = namesOf(context);
  if (names.inUnreadText(tag)) return { reason: { kind: 'variant-in-template' } };
  const site = names.words(tag).find((word) => {
    const isMember = ts.isPropertyAccessExpression(word.parent) && word.parent.name === word;
    if (ts.isIdentifier(word) && !isMember) return false;
    let value: ts.Node = isMember ? word.parent : word;
    while (isWrapper(value.parent)) value = value.parent;
    const { parent } = value;
    if (ts.isLiteralTypeNode(parent) || ts.isCaseClause(parent) || (parent as ts.NamedDeclaration).name === value)
      return false;
    return !isComparison(parent);
  });
  return site && { reason: { kind: 'variant-constructed' }, site };
}

function fillingOf(context: Context, alias: ts.TypeAliasDeclaration, { node }: Variant): Why | undefined {
  const isString = ts.isLiteralTypeNode(node);
  const isKeys = (word: ts.Node) => {
    const user = word.parent.parent;
    const name = ts.isTypeReferenceNode(user) ? user.typeName.getText() : '';
    const picks = /^(?:Pick|Omit)$/.test(name) && (user as ts.TypeReferenceNode).typeArguments?.[0] !== word.parent;
    return picks || name === 'Record' || ts.isTypeParameterDeclaration(user) || ts.isTemplateLiteralTypeSpan(user);
  };
  const declaration = context.references.declaredBy(alias);
  const keys = isString && declaration ? referencesTo(context, declaration).find(isKeys) : undefined;
  if (keys) return { reason: { kind: 'variant-is-key' }, site: keys };
  const { escape } = whereValuesGo(context, node, ['filled']);
  return escape && escapeReason('type', escape);
}

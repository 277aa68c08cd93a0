// The classes that a stylesheet itself uses: by `composes`, `@extend`, `@apply`, or as the mixins of Less.
import type { Css } from '../../knowledge/style-parsers.js';

const CLASS = /\.((?:[\w-]|\\.|[^\0-\x7f])+)/g;
const classesIn = (text: string): string[] =>
  Array.from(text.matchAll(CLASS), ([, name = '']) => name.replaceAll('\\', ''));
export const isComposition = (node: Css.Node): node is Css.Declaration =>
  node.type === 'decl' && /^compose(?:s|-with)$/i.test((node as Css.Declaration).prop);

/** The names in `composes: a b, c from './c.css'` that are the module's own. */
const composedHere = (value: string): string[] =>
  value.split(',').flatMap((part) => (/\sfrom\s/.test(part) ? [] : part.trim().replaceAll('\\', '').split(/\s+/)));

/** The classes that a text extends or composes, in any of the three languages. */
export const extendedIn = (text: string): string[] => [
  ...(text.match(/@extend\s[^;}]*|:extend\([^;{]*/g) ?? []).flatMap(classesIn),
  ...Array.from(text.matchAll(/\bcompose(?:s|-with)\s*:([^;}]*)/g), ([, value = '']) => composedHere(value)).flat(),
];

/** Less calls any class as a mixin, and `@apply` takes the module's own. */
export function classesUsedBy(node: Css.Node): string[] {
  const text = node.toString();
  if (node.type !== 'atrule') return extendedIn(text);
  const { name, params, mixin } = node as Css.AtRule & { mixin?: boolean };
  return mixin ? [name, ...classesIn(params)] : name === 'apply' ? params.split(/[\s.!]+/) : extendedIn(text);
}

/** At any depth. */
export function classesUsedIn(node: Css.Container): string[] {
  const used = extendedIn(node.toString());
  node.walkAtRules((inner) => void used.push(...classesUsedBy(inner)));
  return used;
}

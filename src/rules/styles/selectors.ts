// The classes that a selector of a CSS module needs in order to match anything.
import { memo } from '../../base/memo.js';
import { type parseSelector, selectorParser } from '../../knowledge/style-parsers.js';

/** A class, or selectors of which one must match. */
type Need = string | readonly (readonly Need[])[];

export interface Selector {
  /** Its local classes and ids, which the module exports. */
  readonly names: readonly string[];
  readonly needs: readonly Need[];
}

const ANY_OF = /^:(?:is|where|has|matches|local)$/i;
/** Interpolation, a placeholder, a comment that CSS does not have, and the mixins and guards of Less. */
const COMPUTED = /[#@]\{|\$|%|\/\/|(?:^|[\s.#>])[\w-]*\(|\swhen\b/;

/** Nearly every selector is only tags, classes and plain pseudo-classes, which need no parser. */
const PLAIN = /^[\w\s.:>+~*-]+$/;

function read(selector: parseSelector.Selector, startsLocal: boolean, names: string[]): Need[] {
  let isLocal = startsLocal;
  const needs: Need[] = [];
  for (const node of selector.nodes) {
    if (isLocal && (node.type === 'class' || node.type === 'id')) names.push(node.value);
    if (isLocal && node.type === 'class') needs.push(node.value);
    if (node.type !== 'pseudo') continue;
    const scope = /^:(local|global)$/i.exec(node.value)?.[1]?.toLowerCase();
    if (scope && node.nodes.length === 0) isLocal = scope === 'local';
    const inner = node.nodes.map((each) => read(each, scope ? scope === 'local' : isLocal, names));
    // Not `:not(.a)`, which matches all the more when nothing has the class.
    if (inner.length > 0 && ANY_OF.test(node.value)) needs.push(inner);
  }
  return needs;
}

/** Undefined when only the compiler can tell what it selects. */
export const selectorOf = memo((text: string): Selector | undefined => {
  if (PLAIN.test(text) && !/:(?:global|local)/i.test(text)) {
    const classes = text.match(/(?<=\.)[\w-]+/g) ?? [];
    return { needs: classes, names: classes };
  }
  if (COMPUTED.test(text.replace(/\[[^\]{]*\]|\\./g, '_'))) return undefined;
  try {
    const [only, ...others] = selectorParser()().astSync(text).nodes;
    const names: string[] = [];
    return only && others.length === 0 ? { needs: read(only, true, names), names } : undefined;
  } catch {
    return undefined;
  }
});

/** `&-title` in `.card` is `.card-title`, and `li` in it is `.card li`. */
export const nestedIn = (outer: string, own: string): string =>
  own.includes('&') ? own.replaceAll('&', () => outer) : `${outer} ${own}`;

/** The classes for lack of which it matches nothing. Empty when it may match. */
export function lacking(needs: readonly Need[], isLive: (name: string) => boolean): string[] {
  return needs.flatMap((need) => {
    if (typeof need === 'string') return isLive(need) ? [] : need;
    const each = need.map((choice) => lacking(choice, isLive));
    return each.every((names) => names.length > 0) ? each.flat() : [];
  });
}

// The maps from a specifier to files: `exports` and `imports` in package.json, and `paths` in a tsconfig.
import { isObject, stringsIn, type JsonObject } from '../json.js';

/** `"exports": "./a.js"` and `"exports": { "import": … }` are short for `{ ".": … }`. */
export function exportMap(exports: unknown): JsonObject {
  if (exports === undefined || exports === null) return {};
  return isObject(exports) && Object.keys(exports).some((key) => key.startsWith('.')) ? exports : { '.': exports };
}

/**
 * The targets of the key that fits best, under every condition, with `*` filled in. Of two keys that start alike, Node
 * takes the longer, and `paths` the first.
 */
export function targetsOf(map: JsonObject, specifier: string, onTie: 'longer' | 'first' = 'longer'): string[] {
  if (Object.hasOwn(map, specifier)) return stringsIn(map[specifier]);
  let best: { key: string; prefix: string; star: string } | undefined;
  for (const key of Object.keys(map)) {
    const [prefix = '', suffix] = asPattern(key).split('*');
    if (suffix === undefined || specifier.length < prefix.length + suffix.length) continue;
    if (!specifier.startsWith(prefix) || !specifier.endsWith(suffix)) continue;
    const winsTie = onTie === 'longer' && key.length > (best?.key.length ?? 0);
    if (best && (prefix.length === best.prefix.length ? !winsTie : prefix.length < best.prefix.length)) continue;
    best = { key, prefix, star: specifier.slice(prefix.length, specifier.length - suffix.length) };
  }
  if (!best) return [];
  const { key, star } = best;
  return stringsIn(map[key]).map((target) => (key.endsWith('/') ? asPattern(target) : target).split('*').join(star));
}

/** Older packages export a folder as `"./lib/": "./lib/"`. */
export function asPattern(key: string): string {
  return key.endsWith('/') && !key.includes('*') ? `${key}*` : key;
}

// A manager of another version rewrites more of a lockfile than it has to. This takes only the removal from its result.
import { isDeepStrictEqual } from 'node:util';
import { isObject, parseJson } from '../project/json.js';
import { mergeLines } from '../safety/merge.js';

/** `own`, changed as `base` was to make `changed`. */
function mergedValue(own: unknown, base: unknown, changed: unknown): unknown {
  if (isDeepStrictEqual(base, changed)) return own;
  if (!isObject(own) || !isObject(base) || !isObject(changed)) return changed;
  const keys = Object.keys(own);
  const order = Object.keys(changed);
  for (const [index, key] of order.entries())
    if (!(key in own)) keys.splice(keys.indexOf(order[index - 1] ?? '') + 1, 0, key);
  return Object.fromEntries(keys.map((key) => [key, mergedValue(own[key], base[key], changed[key])]));
}

/**
 * `rewritten` is what the manager makes of `original` with nothing removed, and `result` what it makes with the removal.
 * Undefined when the two changes cannot be told apart.
 */
export function onlyTheRemoval(original: string, rewritten: string, result: string): string | undefined {
  const [own = '', base = '', changed = ''] = [original, rewritten, result].map((text) =>
    text.replaceAll('\r\n', '\n'),
  );
  const withOwnEnds = (text: string | undefined) => (original.includes('\r\n') ? text?.replaceAll('\n', '\r\n') : text);
  if (own === base) return withOwnEnds(changed);
  const [ownValue, baseValue, changedValue] = own.startsWith('{')
    ? [own, base, changed].map((text) => parseJson(text).value)
    : [];
  const print = (value: unknown) =>
    JSON.stringify(value, undefined, /^[ \t]+/m.exec(own)?.[0]) + own.slice(own.trimEnd().length);
  const isPlainJson = ownValue !== undefined && print(ownValue) === own;
  if (isPlainJson) return withOwnEnds(print(mergedValue(ownValue, baseValue, changedValue)));
  const merged = mergeLines(Buffer.from(base), Buffer.from(own), Buffer.from(changed));
  return withOwnEnds(merged && Buffer.from(merged).toString());
}

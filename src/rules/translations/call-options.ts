// What the options of one call add to its key: a namespace, a prefix or a context.
import { HOLE } from '../../syntax/constant-text.js';
import { type Dialect, optionIn } from './dialect.js';
import type { KeyScope } from './key-index.js';
import { STRING } from './loose-strings.js';

/** After a key: the end of the call, or options that are written out. */
const REST_OF_CALL = new RegExp(
  String.raw`\s*(?:,\s*(?:${STRING})\s*)?(?:,\s*(?:\d+|\{(?:[^{}]|\{[^{}]*\})*\})\s*)?,?\s*\)`,
  'y',
);
/** The code from `offset` to the end of its call. Undefined when some of the options are made elsewhere. */
export function optionsFrom(text: string, offset: number): string | undefined {
  REST_OF_CALL.lastIndex = offset;
  return REST_OF_CALL.exec(text)?.[0];
}

export function readOptions(
  code: string | undefined,
  fileText: string,
  dialect: Dialect,
): { context: boolean; within?: (scope: KeyScope) => KeyScope[] } {
  const call = dialect.syntax?.call;
  if (!call || (code !== undefined && !/\w/.test(code))) return { context: false };
  const isOpen = code === undefined || code.includes('...');
  // Options that are made elsewhere are most likely made in this file.
  const text = isOpen ? fileText : code;
  const [namespaces, prefixes] = [
    optionIn([text], [call.namespace]),
    isOpen ? [] : (optionIn([text], [call.prefix]) ?? [HOLE]),
  ];
  const within = (scope: KeyScope): KeyScope[] => {
    const named = namespaces?.length === 0 ? scope.namespaces : isOpen ? undefined : namespaces;
    return (prefixes.length > 0 ? prefixes : [scope.prefix]).map((prefix) => ({ namespaces: named, prefix }));
  };
  return { context: isOpen || call.context.some((word) => text.includes(word)), within };
}

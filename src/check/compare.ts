import { wordsOf } from '../base/splitting.js';
import type { Diagnostic } from './diagnostic.js';

/** The text of the line that an error is on, in the state of the project that it was reported for. */
export type LineOf = (diagnostic: Diagnostic) => string | undefined;

/** The order of a union's members follows the order in which the compiler met them, which a removal changes. */
function withoutOrder(message: string): string {
  if (!message.includes(' | ')) return message;
  return message.replace(/'(?:[^']|(?<=\w)'(?=\w))*'/g, (type) => wordsOf(type).sort().join(' '));
}

const [UNKNOWN_NAME, UNKNOWN_NAME_WITH_HINT] = [2304, 2552];

/** Names an error wherever its line moves. */
export function identityOf({ file, code, message }: Diagnostic): string {
  // Only the first ten unknown names of a run get a "Did you mean", so it depends on what else was checked.
  if (code === UNKNOWN_NAME_WITH_HINT) return `${file}\0${UNKNOWN_NAME}\0${message.replace(/ Did you mean .*/, '')}`;
  return `${file}\0${code}\0${withoutOrder(message)}`;
}

type Key = (diagnostic: Diagnostic, lineOf: LineOf) => string | undefined;

const byLine: Key = (diagnostic, lineOf) => {
  const line = lineOf(diagnostic)?.trim();
  return line === undefined ? undefined : `${diagnostic.file}\0${diagnostic.code}\0${line}`;
};

/** Best match first. The last is for a message that prints a type, which may have lost a member or be cut elsewhere. */
const KEYS: readonly Key[] = [
  (diagnostic, lineOf) => `${identityOf(diagnostic)}\0${byLine(diagnostic, lineOf)}`,
  identityOf,
  (diagnostic, lineOf) => (/[{|]|\.\.\./.test(diagnostic.message) ? byLine(diagnostic, lineOf) : undefined),
];

/** Those of `now` that `before` does not account for. Each old error excuses one new one at most. */
export function addedErrors(
  before: readonly Diagnostic[],
  lineBefore: LineOf,
  now: readonly Diagnostic[],
  lineNow: LineOf,
): Diagnostic[] {
  const spare = new Set(before);
  let added = [...now];
  for (const keyOf of KEYS) {
    const old = new Map<string | undefined, Diagnostic[]>();
    for (const diagnostic of added.length > 0 ? spare : []) {
      const key = keyOf(diagnostic, lineBefore);
      if (!old.has(key)) old.set(key, []);
      if (key !== undefined) old.get(key)?.push(diagnostic);
    }
    added = added.filter((diagnostic) => {
      const match = old.get(keyOf(diagnostic, lineNow))?.pop();
      return !(match && spare.delete(match));
    });
  }
  return added;
}

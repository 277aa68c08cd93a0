import { wordsOf } from '../base/splitting.js';
import type { Diagnostic } from './diagnostic.js';

/** The project as an error was reported for it: before a plan, or after. */
export interface ErrorPlaces {
  /** The text of its line. */
  readonly lineOf: (diagnostic: Diagnostic) => string | undefined;
  /** The same on both sides for the same code. */
  readonly placeOf: (diagnostic: Diagnostic) => string | undefined;
}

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

type Key = (diagnostic: Diagnostic, places: ErrorPlaces) => string | undefined;

const at = ({ file, code }: Diagnostic, place: string | undefined) => place && `${file}\0${code}\0${place}`;
const byLine: Key = (diagnostic, { lineOf }) => at(diagnostic, lineOf(diagnostic)?.trim());

/** Best match first. A removal rewords a message that counts parameters, lists members or prints a type. */
const KEYS: readonly Key[] = [
  (diagnostic, places) => `${identityOf(diagnostic)}\0${byLine(diagnostic, places)}`,
  identityOf,
  (diagnostic, { placeOf }) => at(diagnostic, placeOf(diagnostic)),
];

/** Those of `now` that `before` does not account for. Each old error excuses one new one at most. */
export function addedErrors(
  before: readonly Diagnostic[],
  now: readonly Diagnostic[],
  sides: Record<'before' | 'after', ErrorPlaces>,
): Diagnostic[] {
  const spare = new Set(before);
  let added = [...now];
  for (const keyOf of KEYS) {
    const old = new Map<string | undefined, Diagnostic[]>();
    for (const diagnostic of added.length > 0 ? spare : []) {
      const key = keyOf(diagnostic, sides.before);
      if (!old.has(key)) old.set(key, []);
      if (key !== undefined) old.get(key)?.push(diagnostic);
    }
    added = added.filter((diagnostic) => {
      const match = old.get(keyOf(diagnostic, sides.after))?.pop();
      return !(match && spare.delete(match));
    });
  }
  return added;
}

// The calls into libraries that are known to do nothing observable. Any other call may do anything.
import { DATA_CALLS } from './calls/data-calls.js';
import { UI_CALLS } from './calls/ui-calls.js';

/**
 * - `primitive`: converts its arguments, and gives a string, number or boolean.
 * - `checked`: the same, but it throws on bad input, so code may call it to validate. Pure on constants only.
 * - `clock`: as `primitive`, and the answer depends on when it is asked.
 * - `asks`: looks something up that was there before.
 * - `context`: as `asks`, when it is given nothing. `useTranslation('shop')` also loads texts.
 * - `stores`: gives a new object, and calls none of its arguments.
 * - `wraps`: the same, but a write to the object reaches its first argument, as with `new Uint8Array(buffer)`.
 * - `finds`: calls none of its arguments, and gives an object that was there before.
 * - `calls`: may call the function that it is given, and give what that gives.
 * - `pair`: as `calls`, and gives an array.
 * - `builds`: as `stores`, and so are the `methods` of what it gives, however many follow one another.
 */
export type Behaviour =
  'primitive' | 'checked' | 'clock' | 'asks' | 'context' | 'stores' | 'wraps' | 'finds' | 'calls' | 'pair' | 'builds';

export interface PureCalls {
  /** The specifiers that they are imported from, without `node:`. None for globals. */
  readonly from?: readonly string[];
  /** `memo`, `StyleSheet.create`, `new Subject`. The empty name is the default export. */
  readonly names: readonly (string | RegExp)[];
  readonly behaviour: Behaviour;
  readonly methods?: readonly (string | RegExp)[];
  /** The position of the function that it calls, when that is not the first. */
  readonly callback?: number;
}

export const LIBRARY_CALLS: readonly PureCalls[] = [...UI_CALLS, ...DATA_CALLS];

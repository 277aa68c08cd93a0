// The calls into libraries that are known to do nothing observable. Any other call may do anything.
import { DATA_CALLS } from './calls/data-calls.js';
import { SCHEMA_CALLS } from './calls/schema-calls.js';
import { UI_CALLS } from './calls/ui-calls.js';

/**
 * - `primitive`: converts its arguments, and gives a string, number or boolean.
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
  'primitive' | 'clock' | 'asks' | 'context' | 'stores' | 'wraps' | 'finds' | 'calls' | 'pair' | 'builds';

export interface PureCalls {
  /** The specifiers that they are imported from, without `node:`. None for globals. */
  readonly from?: readonly string[];
  /** `memo`, `StyleSheet.create`, `new Subject`. The empty name is the default export. */
  readonly names: readonly (string | RegExp)[];
  readonly behaviour: Behaviour;
  /** The empty name is a call of the result itself. */
  readonly methods?: readonly (string | RegExp)[];
  /** The property that holds more such results under any name, as in `user.shape.email.optional()`. */
  readonly fields?: string;
  /** It looks into its arguments: it converts them and runs their getters, and with `items` iterates them too. */
  readonly reads?: 'values' | 'items';
  /** It throws on bad input, so a function may call it only to check what it was given. */
  readonly validates?: boolean;
  /** The component that calls it renders again whenever the result changes. */
  readonly subscribes?: boolean;
  /** The position of the function that it calls, when that is not the first. */
  readonly callback?: number;
}

export const LIBRARY_CALLS: readonly PureCalls[] = [...UI_CALLS, ...DATA_CALLS, ...SCHEMA_CALLS];

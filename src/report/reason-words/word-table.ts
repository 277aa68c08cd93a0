import type { Reason } from '../../reasons/reason.js';

/** With what the user can do to release the code, where there is a way. */
export type Phrase = string | readonly [reason: string, remedy: string];

/** The words for every kind of reason in an area. `say` is for a reason within a reason. */
export type Table<Area extends { kind: string }> = {
  readonly [Kind in Area['kind']]: Phrase | ((reason: Area & { kind: Kind }, say: (inner: Reason) => string) => Phrase);
};

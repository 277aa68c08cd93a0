import { Refusal } from '../refusal.js';

/** Files are relative to the project's folder. */
export interface Undone {
  /** The folder of the project that was cleaned. */
  readonly folder: string;
  readonly restored: readonly string[];
  /** Edited since the clean, so left alone. `original` is a copy of the file as it was before the clean. */
  readonly skipped: readonly { readonly file: string; readonly original: string }[];
  /** The clean had not finished. */
  readonly interrupted: boolean;
}

/** Puts back the last clean of the project in or above `folder`. Throws a Refusal when there is none. */
export async function undo(folder: string): Promise<Undone> {
  throw new Refusal(`There is no clean to undo in ${folder}.`);
}

/** A sentence for the user when a clean of the project in or above `folder` was cut short. Cheap: it runs no git. */
export function interruptedClean(folder: string): string | undefined {
  throw new Refusal(`Cannot read the journal of ${folder} yet.`);
}

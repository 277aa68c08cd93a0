export interface Commit {
  readonly id: string;
  /** The day that it was written: `2021-01-31`. */
  readonly date: string;
  readonly author: string;
  readonly subject: string;
}

/** What the history says about dead code. With no commit, the change is not committed yet. */
export type LastUse =
  // `user` is the dead code that uses it and lost its own last use. `byName`: the use may have been of a namesake.
  | { readonly kind: 'use-removed'; readonly commit?: Commit; readonly user?: string; readonly byName?: boolean }
  | { readonly kind: 'never-used'; readonly added?: Commit }
  // None of the latest `commits` took a use away.
  | { readonly kind: 'history-too-long' | 'history-is-shallow'; readonly commits: number };

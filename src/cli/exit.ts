import type { Flags } from './flags.js';

export const EXIT = { done: 0, failed: 1, refused: 2 } as const;

/** Takes the words after the command's name, and gives the exit code. */
export type Run = (words: readonly string[], flags: Flags) => Promise<number>;

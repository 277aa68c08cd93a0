// Counts the costly steps of a run. Tests bound these counts, which unlike times are the same on every machine.

export interface Work {
  /** Files read from the disk. */
  reads: number;
  /** The length of the sources among them. */
  characters: number;
  /** Texts parsed to a syntax tree. */
  parses: number;
  /** Analyses of the whole project, from its roots. */
  passes: number;
  /** Type checkers made. */
  checkers: number;
  /** Questions put to a type checker. */
  checkerCalls: number;
}

const done: Work = { reads: 0, characters: 0, parses: 0, passes: 0, checkers: 0, checkerCalls: 0 };

export function count(step: keyof Work, times = 1): void {
  done[step] += times;
}

/** The work of this thread so far. */
export const workDone = (): Work => ({ ...done });

// Cleans generated programs, in strict and loose TypeScript, JavaScript and CommonJS. A failure is shrunk and printed.
//
//   PRUNE_PROGRAMS=500              how many; `npm test` runs 60
//   PRUNE_SEED=random               which
//   PRUNE_KINDS=thenable,thrower    mostly these kinds of code
//   PRUNE_DEEP=1                    all with --deep, not half
//   PRUNE_QUICK=1                   in memory, and only that each prints the same
//
// A program takes about 0.2 seconds of one core, and 0.07 in memory. About one in thirteen throws before the clean, and is
// skipped. The compiler runs in this process; test/check and test/clean run the real ones.
import fc from 'fast-check';
import { recipes } from './recipe.js';

const { PRUNE_PROGRAMS = 10_000, PRUNE_SEED = 1, PRUNE_QUICK } = process.env;
const { holdsFor } = await import(PRUNE_QUICK ? './same-output.js' : './promises.js');
const details = await fc.check(fc.asyncProperty(recipes, holdsFor), {
  numRuns: Number(PRUNE_PROGRAMS),
  ...(PRUNE_SEED !== 'random' && { seed: Number(PRUNE_SEED) }),
  includeErrorInReport: true,
});
console.log(fc.defaultReportMessage(details) ?? `${details.numRuns} programs passed, with seed ${details.seed}.`);
process.exitCode = details.failed ? 1 : 0;

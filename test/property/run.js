// PRUNE_PROGRAMS sets how many programs are cleaned, and PRUNE_SEED which. A failure is shrunk and printed.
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

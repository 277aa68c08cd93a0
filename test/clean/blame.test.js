import fc from 'fast-check';
import { findCulprits } from '../support/source.js';

const searches = fc.integer({ min: 1, max: 30 }).chain((count) => {
  const removals = Array.from({ length: count }, (_, index) => `r${index}`);
  return fc.record({
    removals: fc.constant(removals),
    uses: fc.tuple(
      ...removals.map((_, index) => fc.subarray(removals.slice(0, index), { maxLength: Math.min(index, 2) })),
    ),
    needed: fc.subarray(removals, { minLength: 1, maxLength: Math.min(count, 4) }),
    suspects: fc.subarray(removals, { maxLength: Math.min(count, 4) }),
  });
});

test('the search puts back what is needed and what that uses, and nothing else, whatever it suspects', () =>
  fc.assert(
    fc.asyncProperty(searches, async ({ removals, uses, needed, suspects }) => {
      const back = (keep) => {
        const reached = new Set(keep);
        for (const key of reached) for (const used of uses[removals.indexOf(key)]) reached.add(used);
        return reached;
      };
      const culprits = await findCulprits({
        removals,
        suspects: new Set(suspects),
        wanted: new Set(needed.filter((key) => suspects.includes(key))),
        remaining: (keep) => new Set(removals.filter((key) => !back(keep).has(key))),
        passes: async (keep) => needed.every((key) => back(keep).has(key)),
      });
      expect(back(culprits)).toEqual(back(needed));
    }),
    { seed: 1, numRuns: 2000 },
  ));

test('a hundred errors that each name their cause cost one check, not a hundred', async () => {
  const removals = Array.from({ length: 500 }, (_, index) => `r${index}`);
  const needed = removals.filter((_, index) => index % 5 === 0);
  let checks = 0;
  const culprits = await findCulprits({
    removals,
    suspects: new Set(needed),
    wanted: new Set(),
    remaining: (keep) => new Set(removals.filter((key) => !keep.includes(key))),
    passes: async (keep) => ++checks && needed.every((key) => keep.includes(key)),
  });
  expect([culprits, checks]).toEqual([needed, 1]);
});

import fc from 'fast-check';
import { findCulprits } from '../support/source.js';

const named = (count) => Array.from({ length: count }, (_, index) => `r${index}`);

/**
 * Searches for `needed`. For each that is not back the check has one lead, which `leadFor` makes; one that is not
 * complete tells only the first.
 */
async function searched({ removals, uses = [], needed, leadFor = () => ({}), isComplete = false, noise = [] }) {
  const keptWith = (ids) => {
    const reached = new Set(ids);
    for (const id of reached) for (const used of uses[removals.indexOf(id)] ?? []) reached.add(used);
    return reached;
  };
  const leadsWith = (ids) => {
    const back = keptWith(ids);
    const leads = needed.filter((id) => !back.has(id)).map((id) => ({ id, guesses: [], ...leadFor(id) }));
    return leads.length > 0 ? [...(isComplete ? leads : leads.slice(0, 1)), ...noise] : undefined;
  };
  const tried = new Set();
  const attempt = async (ids) => {
    const back = [...keptWith(ids)];
    if (back.length > 0 && back.length < removals.length) tried.add(back.sort().join());
    return leadsWith(ids);
  };
  const culprits = await findCulprits({ removals, leads: leadsWith([]), isComplete, keptWith, attempt });
  return { culprits, back: keptWith(culprits), wanted: keptWith(needed), runs: tried.size };
}

const searches = fc.integer({ min: 1, max: 30 }).chain((count) => {
  const removals = named(count);
  const some = (options) => fc.subarray(removals, { maxLength: Math.min(count, 4), ...options });
  return fc.record({
    removals: fc.constant(removals),
    uses: fc.tuple(
      ...removals.map((_, index) => fc.subarray(removals.slice(0, index), { maxLength: Math.min(index, 2) })),
    ),
    needed: some({ minLength: 1 }),
    told: some(),
    guesses: fc.tuple(...removals.map(() => fc.array(some({ minLength: 1 }), { maxLength: 2 }))),
    noise: some().map((ids) => ids.map((id) => ({ id: `noise ${id}`, guesses: [[id]], missing: id }))),
    isComplete: fc.boolean(),
  });
});

test('the search puts back all that is needed, whatever the check says', () =>
  fc.assert(
    fc.asyncProperty(searches, async ({ told, guesses, ...search }) => {
      const leadFor = (id) =>
        told.includes(id) ? { guesses: [[id]], missing: id } : { guesses: guesses[search.removals.indexOf(id)] };
      const { back, wanted } = await searched({ ...search, leadFor });
      expect([...wanted].filter((id) => !back.has(id))).toEqual([]);
    }),
    { seed: 1, numRuns: 2000 },
  ));

test('it puts back nothing else, whatever a command makes it guess', () =>
  fc.assert(
    fc.asyncProperty(searches, async ({ removals, uses, needed, told, guesses }) => {
      const leadFor = (id) =>
        told.includes(id) ? { guesses: [[id]], missing: id } : { guesses: guesses[removals.indexOf(id)] };
      const { back, wanted } = await searched({ removals, uses, needed, leadFor });
      expect(back).toEqual(wanted);
    }),
    { seed: 1, numRuns: 2000 },
  ));

describe('a hundred of five hundred removals are needed', () => {
  const removals = named(500);
  const needed = removals.filter((_, index) => index % 5 === 2);
  const exactly = (id) => ({ guesses: [[id]], missing: id });
  const withNeighbours = (id) => ({ guesses: [[id, ...[-1, 1].map((step) => removals[removals.indexOf(id) + step])]] });

  test.each([
    ['errors that each say what is missing', { isComplete: true, leadFor: exactly }, 1],
    ['errors with three suspects each', { isComplete: true, leadFor: withNeighbours }, 5],
    ['a command that names the first that is missing', { leadFor: exactly }, 100],
    ['a command that names it among other things', { leadFor: (id) => ({ guesses: [[id]] }) }, 200],
    ['a command that names all but the first', { leadFor: (id) => (id === needed[0] ? {} : exactly(id)) }, 250],
    ['a command that names nothing', {}, 550],
  ])('%s', async (_, search, mostRuns) => {
    const { culprits, runs } = await searched({ removals, needed, ...search });
    expect(culprits.toSorted()).toEqual(needed.toSorted());
    expect(runs).toBeLessThanOrEqual(mostRuns);
  });
});

test('one of a thousand that nothing names costs a run for each halving, and one more', async () => {
  const { culprits, runs } = await searched({ removals: named(1000), needed: ['r617'] });
  expect(culprits).toEqual(['r617']);
  expect(runs).toBeLessThanOrEqual(11);
});

test('a name that the command says is missing whatever happens stays removed', async () => {
  const noise = [{ id: 'warning', guesses: [['r1']], missing: 'r1' }];
  expect((await searched({ removals: named(10), needed: ['r7'], noise })).culprits).toEqual(['r7']);
});

// Finds the fewest removals to put back so that a failing check passes.

export interface Search {
  /** Keys, each after those of the dead code that it uses. Putting all of them back is known to pass. */
  readonly removals: readonly string[];
  /** A guess at the culprits. A wrong one costs time and nothing else. */
  readonly suspects: ReadonlySet<string>;
  /** Suspects that an error says are missing, with no namesake among the removals. They need no trial each. */
  readonly wanted: ReadonlySet<string>;
  /** The removals that are still made when these are put back, along with all that they use. */
  remaining(keep: readonly string[]): ReadonlySet<string>;
  /** Putting nothing back is known to fail. */
  passes(keep: readonly string[]): Promise<boolean>;
}

/** Clearing a suspect costs a whole check. When errors name more than this, all that they name are put back. */
const MOST_TRIED_SINGLY = 12;

/**
 * The shortest prefix that passes ends in a culprit, and in the deepest one, since dependencies come first. With that
 * one kept, any other culprit lies before it. `known` fails alone, and passes with all of `candidates`.
 */
async function bisect(search: Search, known: readonly string[], candidates: readonly string[]): Promise<string[]> {
  const culprits: string[] = [];
  let enough = candidates.length;
  while (enough > 0) {
    let failing = 0;
    while (enough - failing > 1) {
      const middle = (failing + enough) >>> 1;
      if (await search.passes([...known, ...culprits, ...candidates.slice(0, middle)])) enough = middle;
      else failing = middle;
    }
    culprits.push(...candidates.slice(enough - 1, enough));
    enough--;
    if (enough > 0 && (await search.passes([...known, ...culprits]))) break;
  }
  return culprits;
}

/** Drops each of `optional` that the check passes without, users before what they use. */
async function shed(search: Search, needed: readonly string[], optional: readonly string[]): Promise<string[]> {
  let kept = [...optional];
  for (const key of optional.toReversed()) {
    const without = [...needed, ...kept.filter((other) => other !== key)];
    if (without.length > 0 && (await search.passes(without))) kept = kept.filter((other) => other !== key);
  }
  return kept;
}

export async function findCulprits(search: Search): Promise<string[]> {
  const { removals, suspects } = search;
  if (suspects.size === 0) return bisect(search, [], removals);
  const wanted = removals.filter((key) => search.wanted.has(key));
  if (wanted.length > 0 && (await search.passes(wanted))) return wanted;

  // A suspect may pass only because of something that it uses, so all that comes back with it is suspect too.
  const remaining = search.remaining([...suspects]);
  const guessed = removals.filter((key) => suspects.has(key) || !remaining.has(key));
  const others = removals.filter((key) => !suspects.has(key) && remaining.has(key));
  const missed = others.length === 0 || (await search.passes(guessed)) ? [] : await bisect(search, guessed, others);

  const isFew = suspects.size <= MOST_TRIED_SINGLY;
  if (isFew && guessed.length <= 2 * suspects.size + 2) return [...(await shed(search, missed, guessed)), ...missed];
  if (missed.length > 0 && (await search.passes(missed))) return missed;
  if (!isFew) return [...removals.filter((key) => suspects.has(key)), ...missed];
  return [...(await bisect(search, missed, guessed)), ...missed];
}

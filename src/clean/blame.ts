// Finds the fewest removals to put back so that a failing check passes, in few runs of the check.
//
//   what the check says                            runs
//   compiler errors that name what is missing      one for them all
//   other compiler errors, each near few removals  a few for them all
//   a command's `x is not a function`              one for each removal put back
//   output that only names the code                two for each
//   nothing that names it                          log2(removals) for one, and about five each for many

/** One thing that a failing check says, and the removals that it points to. */
export interface Lead {
  /** The same in each run that says it. */
  readonly id: string;
  /** The likeliest guess first. A wrong one costs time and nothing else. */
  readonly guesses: readonly (readonly string[])[];
  /** It says that this removal is missing, and no other has the name. */
  readonly missing?: string;
}

export interface Search {
  /** Ids, each after those of the dead code that it uses. Putting all of them back is known to pass. */
  readonly removals: readonly string[];
  /** What the check says when nothing is put back. */
  readonly leads: readonly Lead[];
  /** The check says all that is wrong, as a compiler does. A test run may stop at its first failure. */
  readonly isComplete: boolean;
  /** These removals, and all that come back with them. */
  keptWith(ids: readonly string[]): ReadonlySet<string>;
  /** Runs the check with these put back. Undefined when it passes. `left` is about how many runs will follow. */
  attempt(ids: readonly string[], left: number): Promise<readonly Lead[] | undefined>;
}

/** Runs in a row that put back a guess and mend nothing, after which guessing stops. */
const MOST_MISSES = 2;
/** Each suspect of the largest group costs a run. */
const LARGEST_GROUP = 8;

const halvings = (count: number): number => Math.ceil(Math.log2(count + 1));

class Blame {
  /** Shown to be needed. */
  private readonly needed: string[] = [];
  /** For each lead, the removals that were put back on a guess to mend it. */
  private readonly guessed = new Map<string, string[]>();
  /** A check may print "x not found" whatever happens. */
  private readonly discredited = new Set<string>();

  constructor(private readonly search: Search) {}

  async culprits(): Promise<string[]> {
    const { search, needed } = this;
    const passes = await this.followLeads();
    const guesses = [...this.guessed.values()].flat();
    if (!passes) {
      const others = this.usersFirst(search.removals, [...needed, ...guesses]);
      await this.clear(others, guesses, Math.ceil(others.length / 2));
    }
    if (!(passes && search.isComplete && (await this.clearByLead()))) {
      // A guess may pass only because of something that it uses, so all that comes back with it is suspect too.
      const suspects = this.usersFirst([...search.keptWith(guesses)], needed);
      await this.clear(suspects, [], passes ? 1 : suspects.length);
    }
    return [...new Set(needed)];
  }

  /** Puts back what the check names, for as long as it names more. Whether it passes in the end. */
  private async followLeads(): Promise<boolean> {
    const { search, needed, guessed } = this;
    for (let [leads, misses] = [search.leads, 0]; misses < MOST_MISSES;) {
      const back = search.keptWith([...needed, ...[...guessed.values()].flat()]);
      const followed = leads.filter(({ id, guesses }) => {
        const fresh = guesses.map((guess) => guess.filter((one) => !back.has(one))).find(({ length }) => length > 0);
        if (fresh) guessed.set(id, [...(guessed.get(id) ?? []), ...fresh]);
        return fresh !== undefined;
      });
      if (followed.length === 0) return false;
      const next = await search.attempt([...needed, ...[...guessed.values()].flat()], followed.length);
      const still = new Set(next?.flatMap(({ id, missing }) => [id, missing]));
      for (const { id, missing } of followed) {
        if (missing === undefined) continue;
        if (still.has(missing)) this.discredited.add(missing);
        if (this.discredited.has(missing) || guessed.get(id)?.some((one) => one !== missing)) continue;
        guessed.delete(id);
        needed.push(missing);
      }
      if (!next) return true;
      misses = followed.every(({ id }) => still.has(id)) ? misses + 1 : 0;
      leads = next;
    }
    return false;
  }

  /** Those of `ids` that do not come back with `kept` anyway, each before what it uses. */
  private usersFirst(ids: readonly string[], kept: readonly string[]): string[] {
    const [among, back] = [new Set(ids), this.search.keptWith(kept)];
    return this.search.removals.filter((id) => among.has(id) && !back.has(id)).reverse();
  }

  /**
   * Each error has suspects of its own, so one run can do without one of each: the errors that return say which were
   * needed. False when that does not settle it.
   */
  private async clearByLead(): Promise<boolean> {
    const { search } = this;
    const needed = [...this.needed];
    let groups = [...this.guessed].map(([id, guesses]) => ({
      id,
      suspects: this.usersFirst([...search.keptWith(guesses)], needed),
      mended: false,
    }));
    if (groups.some(({ suspects }) => suspects.length > LARGEST_GROUP)) return false;
    for (;;) {
      // Something mended the error, so the last suspect needs no run.
      for (const { suspects, mended } of groups) if (!mended && suspects.length === 1) needed.push(...suspects);
      const back = search.keptWith(needed);
      groups = groups
        .map((group) => ({ ...group, suspects: group.suspects.filter((id) => !back.has(id)) }))
        .filter(({ suspects }) => suspects.length > 0);
      if (groups.length === 0) break;
      const left = Math.max(...groups.map(({ suspects }) => suspects.length));
      const dropped = groups.map(({ suspects }) => suspects.shift() ?? '');
      const leads = await search.attempt([...needed, ...groups.flatMap(({ suspects }) => suspects)], left);
      const returned = new Set(leads?.map(({ id }) => id));
      groups.forEach((group, index) => {
        if (!returned.has(group.id)) return;
        group.mended = true;
        needed.push(dropped[index] ?? '');
      });
    }
    if (await search.attempt(needed, 0)) return false;
    this.needed.splice(0, Infinity, ...needed);
    return true;
  }

  /**
   * Does without `step` of the suspects at a time: twice as many after a run that passes, and after one that fails it
   * halves them down to the first that is needed. With all of them and `also` back, the check passes.
   */
  private async clear(suspects: readonly string[], also: readonly string[], step: number): Promise<void> {
    const { search, needed } = this;
    let rest = suspects;
    for (let [size, found] = [step, 0]; rest.length > 0;) {
      const gap = found > 0 ? (suspects.length - rest.length) / found : step;
      const later = found > 1 || step === 1 ? Math.floor((rest.length / gap) * halvings(gap)) : 0;
      let [passing, failing] = [0, rest.length + 1];
      let named: string | undefined;
      for (let count = Math.min(size, rest.length); ; count = (passing + failing) >>> 1) {
        const mayBeLast = found > 0 && count === rest.length;
        const left = later + (mayBeLast ? 0 : halvings(Math.min(failing - passing, size) - 1));
        const leads = await search.attempt([...needed, ...also, ...rest.slice(count)], left);
        if (leads) failing = count;
        else passing = count;
        named = leads?.find(({ missing = '' }) => this.isCredible(missing, rest.slice(passing, count)))?.missing;
        if (named !== undefined || failing > rest.length || failing - passing === 1) break;
      }
      const culprit = named ?? (failing > rest.length ? undefined : rest[passing]);
      if (culprit !== undefined) needed.push(culprit);
      rest = this.usersFirst(rest.slice(passing), needed);
      if (culprit === undefined) size *= 2;
      // Most failures have one culprit, so all the rest is tried at once. With more, a group is sized to hold about one.
      else if (named !== undefined || (++found === 1 && step > 1)) size = rest.length;
      else size = Math.max(1, Math.floor((suspects.length - rest.length) / found / 1.5));
    }
  }

  private isCredible(missing: string, dropped: readonly string[]): boolean {
    return dropped.includes(missing) && !this.discredited.has(missing);
  }
}

export const findCulprits = (search: Search): Promise<string[]> => new Blame(search).culprits();

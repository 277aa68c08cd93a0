import { lazy } from '../base/memo.js';
import { ASSUME } from '../config/catalog.js';
import type { Options } from '../config/options.js';
import { Reader } from '../graph/reader.js';
import type { Project } from '../project/model.js';
import { orphansOf } from '../rules/resources/orphans.js';
import { RULES } from '../rules/all.js';
import { assumeRule, findAssumed } from '../rules/assume.js';
import type { Rule } from '../rules/rule.js';
import { sweep } from '../rules/sweep/sweep.js';
import { AdviceTaken } from './advice.js';
import { censusOf } from './census.js';
import { idOf } from './identity.js';
import { planOf } from './plan-of.js';
import { Passes, type Result, type Setup } from './passes.js';
import type { Advice, Held, Plan, Planner, Usage } from './plan.js';
import { retirementOf } from './retirements.js';
import { BrokenEdit, Texts } from './texts.js';
import type { Reach } from '../graph/reach.js';
import { isOnlyAssigned } from '../graph/write-only.js';
import { explain } from './explain.js';
import { targetOf } from '../rules/sweep/naming.js';

/** The ids of what one rule of the sweep finds unused before anything is removed. */
function spareOf(rule: string, setup: Setup): Set<string> {
  const options = { ...setup.options, rules: new Set([rule]), ignores: () => false, stepWise: false };
  const passes = new Passes(setup, {});
  const { reach, keeper } = passes.look(options);
  return new Set(
    sweep(reach, keeper.keeps).drafts.map(({ subject }) => idOf(targetOf(subject, setup.project), passes.texts)),
  );
}

/** The files where the compiler's word would remove more: a variable that may hold an object goes only when it agrees. */
function unreadIn({ marking, modules }: Reach): string[] {
  return [...marking.present.keys()]
    .filter(({ source }) => !source.component && modules.project.editable(source.path))
    .filter(({ summary }) => summary.declarations.some((one) => marking.declarations.has(one) && isOnlyAssigned(one)))
    .map(({ source }) => source.path);
}

export function createPlanner(
  project: Project,
  options: Options,
  rules: readonly Rule[] = RULES,
  reader = new Reader(project),
): Planner {
  reader.expect(Array.from(project.sources.values(), (source) => [source, source.text]));
  for (const source of project.sources.values()) reader.summaryOf(source, source.text);
  /** Files whose edits were broken. */
  const unedited = new Map<string, Held>();
  const editable = (path: string) => !unedited.has(path) && project.editable(path);
  const spare = new Map<string, Set<string>>();
  const assumed = options.assume.length > 0 ? findAssumed(options.assume, new Texts(project, reader).modules()) : [];
  const setup: Setup = {
    project: { ...project, editable },
    options: assumed.length > 0 ? { ...options, rules: new Set([...options.rules, ASSUME]) } : options,
    rules: assumed.length > 0 ? [assumeRule(assumed), ...rules] : rules,
    reader,
    spare,
  };
  // `test-only` takes out the tests, and leaves it to the sweep to take out the code that they covered. So with a flag.
  for (const rule of options.rules.has('test-only') || assumed.length > 0 ? ['locals', 'exports', 'files'] : ['locals'])
    if (!options.rules.has(rule)) spare.set(rule, spareOf(rule, { ...setup, spare: new Map() }));
  let census: readonly Usage[] | undefined;
  /** The first plan and the latest. A clean asks again after each check, mostly with advice that changes nothing. */
  const known: { passes: Passes; plan: Plan }[] = [];
  let unadvised: Passes | undefined;

  function attempt<T>(work: () => T): T {
    for (;;) {
      try {
        return work();
      } catch (error) {
        if (!(error instanceof BrokenEdit) || unedited.has(error.path)) throw error;
        const file = project.relative(error.path);
        unedited.set(error.path, { file, line: 1, column: 1, kind: 'file', name: file, reason: error.reason });
      }
    }
  }

  function planFrom(result: Result, advice: Advice): ReturnType<typeof planOf> {
    const made = planOf(result, (ids) => plan({ ...advice, keep: new Set([...(advice.keep ?? []), ...ids]) }));
    const { texts } = result;
    const orphans = lazy(() =>
      orphansOf(setup.project, options, texts.snapshot(), new Texts(project, reader).snapshot()),
    );
    const assumptions = assumed.length > 0 ? lazy(() => assumed.map((each) => retirementOf(each, texts))) : undefined;
    return { ...made, orphans, assumptions, held: [...made.held, ...unedited.values()] };
  }

  function finished(passes: Passes, advice: Advice): ReturnType<typeof planOf> {
    const made = planFrom(passes, advice);
    if (!advice.keep?.size && !advice.unused?.length) unadvised = passes;
    known.splice(1, 1, { passes, plan: made });
    return made;
  }

  function plan(advice: Advice = {}): Plan {
    const taken = new AdviceTaken(advice);
    for (const earlier of known) {
      const more = earlier.passes.advice.alsoKeptBy(taken);
      if (more?.size === 0) return earlier.plan;
      const result = more && earlier.passes.keeping(more);
      if (result) return planFrom(result, advice);
    }
    return attempt(() => finished(new Passes(setup, advice).run(), advice));
  }

  return {
    plan,
    unread: () => (unadvised?.last ? unreadIn(unadvised.last) : []),
    census: () =>
      (census ??= attempt(() => {
        if (unadvised?.last) return censusOf(unadvised.last, unadvised.texts);
        const passes = new Passes(setup, {});
        let usages: Usage[] = [];
        passes.run((reach) => (usages = censusOf(reach, passes.texts)));
        return usages;
      })),
    why: (query) => attempt(() => explain(query, setup, (passes) => finished(passes, {}))),
  };
}

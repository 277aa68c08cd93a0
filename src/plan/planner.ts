import type { Options } from '../config/options.js';
import { Reader } from '../graph/reader.js';
import type { Project } from '../project/model.js';
import { RULES } from '../rules/all.js';
import type { Rule } from '../rules/rule.js';
import { sweep } from '../rules/sweep/sweep.js';
import { censusOf } from './census.js';
import { keyOf } from './key.js';
import { Passes, type Setup } from './passes.js';
import type { Advice, Plan, Planner, Usage } from './plan.js';
import { BrokenEdit } from './texts.js';
import { unreadIn } from './only-assigned.js';
import { explain } from './explain.js';

/** In characters: about half a million lines. */
const LARGE = 15_000_000;
const NO_ADVICE: Advice = {};

/** The keys of what one rule of the sweep finds unused before anything is removed. */
function spareOf(rule: string, setup: Setup): Set<string> {
  const options = { ...setup.options, rules: new Set([rule]), ignores: () => false, stepWise: false };
  const { reach, keeper } = new Passes(setup, {}).look(options);
  return new Set(sweep(reach, keeper.keeps).drafts.map((draft) => keyOf(draft, setup.project)));
}

function withLock(project: Project, path: string): Project {
  return { ...project, editable: (other) => other !== path && project.editable(other) };
}

export function createPlanner(project: Project, options: Options, rules: readonly Rule[] = RULES): Planner {
  const reader = new Reader([...project.sources.values()].reduce((sum, { text }) => sum + text.length, 0) > LARGE);
  for (const source of project.sources.values()) reader.summaryOf(source, source.text);
  let setup: Setup = { project, options, rules, reader, spare: new Map() };
  // `test-only` takes out the tests, and leaves it to the sweep to take out the code that they covered.
  const finishing = options.rules.has('test-only') ? ['locals', 'exports', 'files'] : ['locals'];
  const off = finishing.filter((rule) => !options.rules.has(rule));
  setup = { ...setup, spare: new Map(off.map((rule) => [rule, spareOf(rule, setup)])) };
  const unedited: string[] = [];
  let census: readonly Usage[] | undefined;
  let plain: Plan | undefined;
  let unadvised: Passes | undefined;

  function attempt<T>(work: () => T): T {
    for (;;) {
      try {
        return work();
      } catch (error) {
        if (!(error instanceof BrokenEdit) || unedited.includes(error.path)) throw error;
        unedited.push(error.path);
        setup = { ...setup, project: withLock(setup.project, error.path) };
      }
    }
  }

  function plan(advice: Advice): Plan {
    const made = attempt(() => {
      const passes = new Passes(setup, advice);
      if (advice === NO_ADVICE) unadvised = passes;
      return passes.run();
    });
    const reason = "prune's edits to it would not parse";
    const held = unedited.map((path) => ({
      file: project.relative(path),
      line: 1,
      column: 1,
      kind: 'file',
      name: project.relative(path),
      reason,
    }));
    return Object.assign(made, { held: [...made.held, ...held] });
  }

  return {
    plan: (advice = {}) => (advice.keep?.size || advice.unused?.length ? plan(advice) : (plain ??= plan(NO_ADVICE))),
    unread: () => (unadvised?.last ? unreadIn(unadvised.last) : []),
    census: () =>
      (census ??= attempt(() => {
        if (unadvised?.last) return censusOf(unadvised.last, unadvised.texts);
        const passes = new Passes(setup, {});
        let usages: Usage[] = [];
        passes.run((reach) => (usages = censusOf(reach, passes.texts)));
        return usages;
      })),
    why: (query) => attempt(() => explain(query, setup)),
  };
}

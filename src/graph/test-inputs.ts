// Code that lies among the tests as their input. To a test of a linter or a bundler, an unused import is the point.
import type { Project, Root } from '../project/model.js';
import type { Effects } from '../effects/effects.js';
import { topLevelVerdicts } from './loading/top-level.js';
import type { Module, Modules } from './modules.js';
import type { Summary } from '../facts/summary.js';
import { weakMemo } from '../base/memo.js';
import type { Reason } from '../reasons/reason.js';

export const POSSIBLE_INPUT: Reason = { kind: 'possible-test-input' };

/** A pass asks again only about the tests that the pass before has edited. */
const sitesIn = weakMemo(({ allParts }: Summary) => allParts.flatMap(({ sites }) => sites));

function pathsNamedIn({ source, summary }: Module, project: Project): readonly string[] {
  const loads = sitesIn(summary).map(({ load }) => project.loadsAt(source, load));
  // With a list of exports, it is a mock.
  return loads.flatMap((load) => (load && !load.exports ? load.paths : []));
}

/** Each such file, with the reason to leave it as it is. */
export function testInputs(modules: Modules): ReadonlyMap<Module, Reason> {
  const { project, tests } = modules;
  const amongTests = new Set(modules.at([...tests]));
  const inputs = new Map<Module, Reason>();
  for (const module of amongTests) {
    for (const target of modules.at(pathsNamedIn(module, project)))
      if (target !== module && amongTests.has(target)) inputs.set(target, { kind: 'named-test-input' });
  }

  const rootsThat = (fits: (root: Root) => unknown): Module[] =>
    modules.at(project.roots.filter(fits).map(({ path }) => path));
  const run = rootsThat(({ held, exports, helper }) => !held && !helper && exports.length > 0);
  const code = new Set(run.filter((module) => amongTests.has(module) && !inputs.has(module)));
  // A helper that does work as it loads may be a test, as test/utils.js is of lib/utils.js.
  for (const module of rootsThat(({ held, exports, helper }) => !held && helper && exports.length > 0))
    if (!inputs.has(module) && runsStatements(module)) code.add(module);
  if (code.size + inputs.size >= amongTests.size) return inputs;

  for (const module of modules.all.values()) if (!amongTests.has(module)) code.add(module);
  for (const { summary } of code)
    for (const target of modules.targetsIn(summary)) if (!inputs.has(target)) code.add(target);
  for (const module of rootsThat(({ helper }) => helper)) if (!runsStatements(module)) code.add(module);
  for (const module of amongTests) if (!code.has(module) && !inputs.has(module)) inputs.set(module, POSSIBLE_INPUT);
  return inputs;
}

function runsStatements({ summary }: Module): boolean {
  return summary.imports.some(({ form }) => form === 'bare') || summary.loose.some(({ exportsValue }) => !exportsValue);
}

/** A runner may pick up any file among the tests, but one that only declares and exports does nothing when it is run. */
export function isIdleHelper({ path, helper }: Root, modules: Modules, effects: Effects): boolean {
  const module = helper && modules.all.get(path);
  if (!module || runsStatements(module)) return false;
  return topLevelVerdicts(module, effects).every(([, { contained }]) => contained);
}

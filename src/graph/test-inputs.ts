// Code that lies among the tests as their input. To a test of a linter or a bundler, an unused import is the point.
import type { Module, Modules } from './modules.js';
import { partsIn } from './summary/parts.js';

const NAMED_INPUT = 'a test names it by its path';
export const POSSIBLE_INPUT = 'it lies among the tests, and none imports it';

function importedBy(module: Module, modules: Modules): Module[] {
  const { summary } = module;
  return [...summary.imports, ...partsIn(module.summary.body).flatMap(({ requests }) => requests)].flatMap(
    ({ specifier }) => modules.targets(summary, specifier).modules,
  );
}

/** Each such file, with the reason to leave it as it is. */
export function testInputs(modules: Modules): ReadonlyMap<Module, string> {
  const { project } = modules;
  const amongTests = new Set(modules.at(project.roots.filter(({ test }) => test).map(({ path }) => path)));
  const inputs = new Map<Module, string>();
  if (amongTests.size === 0) return inputs;

  for (const module of amongTests) {
    for (const site of partsIn(module.summary.body).flatMap(({ sites }) => sites)) {
      const load = project.loadsAt(module.source, site);
      // With a list of exports, it is a mock.
      for (const target of load && !load.exports ? modules.at(load.paths) : [])
        if (target !== module && amongTests.has(target)) inputs.set(target, NAMED_INPUT);
    }
  }

  const run = project.roots.filter(({ held, exports }) => !held && exports.length > 0).map(({ path }) => path);
  const code = new Set(modules.at(run).filter((module) => amongTests.has(module) && !inputs.has(module)));
  if (code.size + inputs.size < amongTests.size)
    for (const module of modules.all.values()) if (!amongTests.has(module)) code.add(module);
  for (const module of code)
    for (const target of importedBy(module, modules)) if (!inputs.has(target)) code.add(target);
  for (const module of amongTests) if (!code.has(module) && !inputs.has(module)) inputs.set(module, POSSIBLE_INPUT);
  return inputs;
}

// Files in, files out, in memory. Paths are from /app, which gets a package.json and a tsconfig.json unless the test gives them.
import { createPlanner, defaultOptions, loadProject, wordsFor } from './source.js';
import { memoryDisk } from './memory.js';

const COMPILER_OPTIONS = {
  strict: true,
  target: 'es2022',
  module: 'esnext',
  moduleResolution: 'bundler',
  moduleDetection: 'force',
  allowJs: true,
  types: [],
};

/** `settings` are Options, with `enable` and `only` for lists of rules and `compilerOptions` for the tsconfig. */
export function loaded(files, { enable = [], only, compilerOptions, ...settings } = {}) {
  const defaults = defaultOptions('/app');
  const options = { ...defaults, rules: new Set(only ?? [...defaults.rules, ...enable]), ...settings };
  const disk = memoryDisk({
    'package.json': '{ "name": "app", "private": true, "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, ...compilerOptions } }),
    ...files,
  });
  return { project: loadProject(options, disk), options };
}

export function plannerFor(files, { ruleList, ...settings } = {}) {
  const { project, options } = loaded(files, settings);
  return createPlanner(project, options, ruleList);
}

/** Something held or explained, with its reason in words. */
export const worded = (item) => ({ ...item, ...wordsFor(item.reason) });

export function planned(files, { advice, ...settings } = {}) {
  const plan = plannerFor(files, settings).plan(advice);
  return Object.assign(plan, { held: plan.held.map(worded) });
}

function applied(files, { changes }) {
  const result = { ...files };
  for (const { file, after } of changes) {
    if (after === undefined) delete result[file];
    else result[file] = after;
  }
  return result;
}

/** The files after a clean. It throws if a second clean would change them again. */
export function pruned(files, settings = {}) {
  const result = applied(files, planned(files, settings));
  const [again] = settings.stepWise ? [] : planned(result, settings).changes;
  if (again) throw new Error(`A second clean changes ${again.file}:\n${again.before}\n→\n${again.after}`);
  return result;
}

// Files in, files out, in memory. Paths are from /app, which gets a package.json and a tsconfig.json unless the test gives them.
import { createPlanner, defaultOptions, loadProject, syntaxErrorIn, ts, wordsFor } from './source.js';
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

/** A file that does not parse is left as it is, so a test that expects code to stay would pass on a typo. */
function assertParses({ sources }, unparsable) {
  for (const { path, text, component } of sources.values()) {
    if (component || unparsable.includes(path.replace('/app/', ''))) continue;
    const error = syntaxErrorIn(ts.createSourceFile(path, text, ts.ScriptTarget.Latest));
    if (error) throw new Error(`${path} does not parse, at: ${text.slice(error.start, error.start + 40)}`);
  }
}

/**
 * `settings` are Options, with `enable` and `only` for lists of rules, `compilerOptions` for the tsconfig, and
 * `unparsable` for the files that are meant not to parse.
 */
export function loaded(files, { enable = [], only, compilerOptions, unparsable = [], ...settings } = {}) {
  const defaults = defaultOptions('/app');
  const options = { ...defaults, rules: new Set(only ?? [...defaults.rules, ...enable]), ...settings };
  const disk = memoryDisk({
    'package.json': '{ "name": "app", "private": true, "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, ...compilerOptions } }),
    ...files,
  });
  const project = loadProject(options, disk);
  assertParses(project, unparsable);
  return { project, options };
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

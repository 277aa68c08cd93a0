// A clean whose removals the test dictates, wrong ones included, which the real planner would never make.
import path from 'node:path';
import { defaultOptions, loadProject, readLocks, realDisk, runClean } from './source.js';

/**
 * A removal is `{ file, name, text, uses, revealed }`. It takes out `text`, by default the first line that holds
 * `name`; with no name it deletes the file. It comes after those that it `uses`. One that is `revealed` is made
 * only when the compiler has found its name unused, or the `{ file, name }` given.
 */
function scriptedPlanner(project, script) {
  const absolute = (file) => path.posix.join(project.folder, file);
  const originals = new Map(script.map(({ file }) => [file, project.text(absolute(file))]));
  const keyOf = ({ file, name }) => (name ? `${file}#${name}` : file);
  const plan = ({ keep = new Set(), unused = [] } = {}) => {
    const used = new Set();
    const made = [];
    for (const removal of script.toReversed()) {
      const { file, name, uses = [], revealed } = removal;
      const hint = revealed === true ? { file, name } : revealed;
      const known = !hint || unused.some((one) => one.file === hint.file && one.name === hint.name);
      if (known && !keep.has(keyOf(removal)) && !used.has(name)) made.unshift(removal);
      else for (const other of uses) used.add(other);
    }
    const texts = new Map();
    const findings = made.map((removal) => {
      const { file, name, text } = removal;
      const lines = originals.get(file).split(/(?<=\n)/);
      const line = name ? lines.findIndex((one) => new RegExp(`\\b${name}\\b`).test(one)) + 1 : 1;
      texts.set(file, name && (texts.get(file) ?? originals.get(file)).replace(text ?? lines[line - 1], ''));
      const place = { file, line, column: 1, span: [line, name ? line : lines.length], lines: 1 };
      return {
        ...place,
        id: keyOf(removal),
        key: keyOf(removal),
        rule: 'exports',
        kind: name ? 'variable' : 'file',
        name: name ?? file,
        action: 'remove',
      };
    });
    const changes = [...texts.keys()]
      .sort()
      .map((file) => ({ path: absolute(file), file, before: originals.get(file), after: texts.get(file) }));
    const removals = () => made.map(keyOf);
    const without = (ids) => plan({ keep: new Set([...keep, ...ids]), unused });
    const keptWith = (ids) => {
      const left = without(ids).removals();
      return new Set(removals().filter((id) => !left.includes(id)));
    };
    return { findings, held: [], changes, removals, keptWith, changesWithout: (ids) => without(ids).changes };
  };
  return { plan, unread: () => [] };
}

/** Gives the outcome, with `phases`: the name of each phase that started. */
export async function scriptedClean({ folder }, script, { options: chosen, onProgress, ...request } = {}) {
  const options = { ...defaultOptions(folder), ...chosen };
  const project = loadProject(options, realDisk, await readLocks(folder));
  const phases = [];
  const outcome = await runClean({
    project,
    options,
    planner: scriptedPlanner(project, script),
    onProgress(progress) {
      if (progress.milliseconds === undefined) phases.push(progress.phase);
      onProgress?.(progress);
    },
    ...request,
  });
  return { ...outcome, phases };
}

/** A small project, and the script that cleans it: one edit, and one deletion that empties a folder. */
export const APP = {
  'src/main.ts': "import { live } from './a';\nexport const result = live;\n",
  'src/a.ts': 'export const live = 1;\nexport const dead = 2;\n',
  'src/old/gone.ts': 'export const gone = 3;\n',
};
export const SCRIPT = [{ file: 'src/a.ts', name: 'dead' }, { file: 'src/old/gone.ts' }];

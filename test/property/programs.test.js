// Cleans generated programs through the API, on disk. PRUNE_PROGRAMS sets how many, and PRUNE_SEED which.
import { jest } from '@jest/globals';
import fc from 'fast-check';
import fs from 'node:fs';
import { isUnused } from '../../dist/check/unused.js';
import { undo } from '../../dist/safety/undo.js';
import { Sandbox, temporaryFolder } from '../support/sandbox.js';
import { compileFolder, execute, sourcesOf } from './execute.js';
import { programOf } from './program.js';
import { recipes } from './recipe.js';

jest.unstable_mockModule('../../dist/check/compile.js', () => ({
  compile: async ({ project }) => compileFolder(project.folder).diagnostics,
}));
const { analyze, clean } = await import('../../dist/index.js');

const numRuns = Number(process.env.PRUNE_PROGRAMS ?? 60);
const seed = process.env.PRUNE_SEED === 'random' ? undefined : Number(process.env.PRUNE_SEED ?? 1);

const project = new Sandbox(`${temporaryFolder()}/app`);
const errorsOf = ({ diagnostics }) => diagnostics.filter((one) => !isUnused(one));
const keysOf = ({ findings }) => findings.filter(({ action }) => action !== 'report').map(({ key }) => key);
const listing = (sources) =>
  Object.entries(sources)
    .map(([name, text]) => `-- ${name} --\n${text}\n`)
    .join('');

async function cleanAndCompare(program, settings, original, behaviour) {
  const bytes = project.snapshot();
  const shown = await analyze(settings);
  const result = await clean({ ...settings, allowNoVcs: true });
  expect(result.status).toMatch(/^(cleaned|unchanged)$/);
  // The check would hide a wrong removal by putting it back. Only a name left unused is a fair reason.
  expect(result.putBack.filter(({ reason }) => !/ TS6(133|138|19\d):/.test(reason))).toEqual([]);

  const pruned = compileFolder(project.folder);
  expect(errorsOf(pruned)).toEqual([]);
  if (pruned !== original) expect(await execute(pruned.emit())).toEqual(behaviour);

  if (result.putBack.length === 0) {
    const words = new Set(Object.values(sourcesOf(project.folder)).join('\n').match(/\w+/g));
    expect(program.deadNames.filter((name) => words.has(name))).toEqual([]);
    expect(program.deadFiles.filter(project.has)).toEqual([]);
    if (program.revealed) expect(keysOf(result)).toEqual(expect.arrayContaining(keysOf(shown)));
    else expect(keysOf(result)).toEqual(keysOf(shown));
  }

  const again = await clean({ ...settings, allowNoVcs: true });
  expect([again.status, keysOf(again)]).toEqual(['unchanged', []]);
  if (result.status === 'cleaned') await undo(project.folder);
  expect(project.snapshot()).toEqual(bytes);
}

async function holdsFor(recipe) {
  const program = programOf(recipe);
  fs.rmSync(project.folder, { recursive: true, force: true });
  const sources = sourcesOf(project.write(program.files).folder);
  const original = compileFolder(project.folder);
  const behaviour = await execute(original.emit());
  try {
    expect(errorsOf(original)).toEqual([]);
    // An import cycle may load a module too early. Such a program is broken already, and does not count.
    if (!behaviour.thrown)
      await cleanAndCompare(program, { cwd: project.folder, enable: recipe.enable }, original, behaviour);
  } catch (error) {
    error.message += `\n\nBefore:\n${listing(sources)}\nAfter:\n${listing(sourcesOf(project.folder))}`;
    throw error;
  }
  fc.pre(!behaviour.thrown);
}

test(
  `${numRuns} programs type-check and print the same after a clean, which is complete, stable, foretold and undoable`,
  () => fc.assert(fc.asyncProperty(recipes, holdsFor), { numRuns, seed, includeErrorInReport: true }),
  120_000 + numRuns * 2000,
);

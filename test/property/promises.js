// What must hold for every generated program. It is cleaned on disk, through the API. It then type-checks and prints the
// same, with no removal put back for a type error. Its known dead code is gone (not checked for CommonJS), `show`
// predicted that, a second clean changes nothing, and `undo` restores every byte.
import fc from 'fast-check';
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { register } from 'node:module';
import { Sandbox, temporaryFolder } from '../support/sandbox.js';
import { compileFolder, execute, sourcesOf } from './execute.js';
import { programOf } from './program.js';

register('./in-process.js', import.meta.url);
const { analyze, clean, isUnused, undo } = await import('../support/source.js');

const project = new Sandbox(`${temporaryFolder()}/app`);
const errorsOf = ({ diagnostics }) => diagnostics.filter((one) => !isUnused(one));
const keysOf = ({ findings }) => findings.filter(({ action }) => action !== 'report').map(({ key }) => key);
const none = (what, list) => assert.ok(list.length === 0, `${what}: ${JSON.stringify(list)}`);
const missing = (list, from) => list.filter((item) => !from.includes(item));
const listing = (sources) =>
  Object.entries(sources)
    .map(([name, text]) => `-- ${name} --\n${text}\n`)
    .join('');

async function cleanAndCompare({ enable, deep, show }, program, original, behaviour) {
  const settings = { cwd: project.folder, enable, deep };
  const bytes = project.snapshot();
  let shown = show ? await analyze(settings) : undefined;
  const confirm = (plan) => Boolean((shown ??= plan));
  const result = await clean({ ...settings, allowNoVcs: true, confirm });
  shown ??= { findings: [] };
  assert.equal(result.failure, undefined);
  // The check would hide a wrong removal by putting it back. Only a name left unused is a fair reason.
  none(
    'Put back',
    result.putBack.map(({ reason }) => reason).filter((reason) => !/ TS6(133|138|19\d):/.test(reason)),
  );

  const pruned = compileFolder(project.folder);
  none('New errors', errorsOf(pruned));
  if (pruned !== original) assert.deepEqual(await execute(pruned.emit()), behaviour);

  if (result.putBack.length === 0) {
    const words = new Set(Object.values(sourcesOf(project.folder)).join('\n').match(/\w+/g));
    const left = [...program.deadNames.filter((name) => words.has(name)), ...program.deadFiles.filter(project.has)];
    assert.ok(
      left.length === 0,
      `Dead code left: ${left}. Held: ${result.held.map(({ name, reason }) => `\n  ${name}: ${reason}`)}`,
    );
    none('Shown and not removed', missing(keysOf(shown), keysOf(result)));
    if (!program.revealed) none('Removed and not shown', missing(keysOf(result), keysOf(shown)));
  }

  const again = await clean({ ...settings, allowNoVcs: true });
  assert.equal(again.status, 'unchanged', `A second clean changed: ${keysOf(again)}`);
  if (result.status === 'cleaned') await undo(project.folder);
  assert.deepEqual(project.snapshot(), bytes);
}

export async function holdsFor(recipe) {
  const program = programOf(recipe);
  fs.rmSync(project.folder, { recursive: true, force: true });
  const sources = sourcesOf(project.write(program.files).folder);
  const original = compileFolder(project.folder);
  const behaviour = await execute(original.emit());
  try {
    none('The generator wrote errors', errorsOf(original));
    if (!behaviour.thrown) await cleanAndCompare(recipe, program, original, behaviour);
  } catch (error) {
    const texts = `Before:\n${listing(sources)}\nAfter:\n${listing(sourcesOf(project.folder))}`;
    throw new Error(`${error.stack}\n\n${texts}`, { cause: error });
  }
  // An import cycle may load a module too early. Such a program is broken already, and does not count.
  fc.pre(!behaviour.thrown);
}

// The one promise that a program prints the same, tried in memory. No compiler looks at the plan, so none can put a
// wrong edit back.
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { loaded } from '../support/pruned.js';
import { createPlanner, DEEP_RULES } from '../support/source.js';
import { execute } from './execute.js';
import { programOf } from './program.js';

function compiled(sources, tsconfigRaw) {
  const entries = sources.map(([path, text]) => {
    const [, name, loader] = /([^/]+)\.(\w+)$/.exec(path);
    if (loader === 'js') return [name, text];
    // Every file of a program is a module, also once its types are gone.
    return [name, `${transformSync(text, { loader, tsconfigRaw }).code}\nexport {};`];
  });
  return Object.fromEntries(entries);
}

export async function holdsFor(recipe) {
  const { files } = programOf(recipe);
  const { deep, enable } = recipe;
  const { project, options } = loaded(files, { deep, enable: deep ? [...DEEP_RULES.keys()] : enable });
  const before = [...project.sources].flatMap(([path, { text }]) => (path.endsWith('.d.ts') ? [] : [[path, text]]));
  const behaviour = await execute(compiled(before, files['tsconfig.json']));
  // An import cycle may load a module too early. Such a program is broken already, and does not count.
  fc.pre(!behaviour.thrown);

  const { changes, held } = createPlanner(project, options).plan();
  const edited = new Map([...before, ...changes.map(({ path, after }) => [path, after])]);
  const after = [...edited].filter(([, text]) => text !== undefined);
  try {
    assert.deepEqual(
      held.filter(({ reason }) => reason.kind.startsWith('edits-')),
      [],
    );
    assert.deepEqual(await execute(compiled(after, files['tsconfig.json'])), behaviour);
  } catch (error) {
    const listing = (sources) => sources.map(([path, text]) => `-- ${path} --\n${text}\n`).join('');
    throw new Error(`${error.stack}\n\nBefore:\n${listing(before)}\nAfter:\n${listing(after)}`, { cause: error });
  }
}

// What else may happen to a project while prune works on it.
import fs from 'node:fs';
import { interruptedClean, undo } from '../support/source.js';
import { sandbox, temporaryFolder } from '../support/sandbox.js';
import { APP, SCRIPT, scriptedClean } from '../support/scripted.js';

test.each([
  ['a file to edit', 'src/a.ts'],
  ['a file to delete', 'src/old/gone.ts'],
  ['a file that the plan leaves alone', 'src/main.ts'],
  ['package.json', 'package.json'],
  ['a new file', 'src/new.ts'],
  ['a file in a new folder', 'src/new/deep/a.js'],
])('saving %s while the question waits stops the clean', async (_, file) => {
  const project = sandbox(APP);
  let saved;
  const confirm = async () => Boolean((saved = project.write({ [file]: '{}' }).snapshot()));
  await expect(scriptedClean(project, SCRIPT, { confirm })).rejects.toThrow(
    new RegExp(`changed while.*\\n  ${file}\\n`),
  );
  expect(project.snapshot()).toEqual(saved);
});

test("an editor's swap file or a log does not", async () => {
  const project = sandbox(APP);
  const confirm = async () => Boolean(project.write({ 'src/.#a.ts': '', 'src/.a.ts.swp': '', 'logs/a.log': '' }));
  expect((await scriptedClean(project, SCRIPT, { confirm })).status).toBe('cleaned');
});

test('declining changes nothing, and leaves nothing to undo', async () => {
  const project = sandbox(APP);
  const before = project.snapshot();
  expect((await scriptedClean(project, SCRIPT, { confirm: async () => false })).status).toBe('declined');
  expect(project.snapshot()).toEqual(before);
  await expect(undo(project.folder)).rejects.toThrow('nothing to undo');
});

describe('an edit made during a check', () => {
  const ORIGINAL = 'import { a, b } from "x";\nexport const live = a;\n\nexport const dead = b;\n// end\n';
  const REMOVALS = [{ file: 'src/a.ts', name: 'b', text: ', b' }, { file: 'src/a.ts', name: 'dead' }, SCRIPT[1]];
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

  /** `edit` gets the file as the clean has written it. The clean is interrupted right after. */
  async function editedAndStopped(edit, { file = 'src/a.ts', original = ORIGINAL } = {}) {
    const project = sandbox({ ...APP, 'src/a.ts': original });
    const controller = new AbortController();
    const onProgress = ({ phase }) => {
      if (phase !== 'check' || controller.signal.aborted) return;
      project.write({ [file]: edit(project.has(file) && project.read(file)) });
      controller.abort();
    };
    return { project, outcome: await scriptedClean(project, REMOVALS, { onProgress, signal: controller.signal }) };
  }

  test.each([
    ['at the end', (text) => `${text}// mine\n`],
    ['on the line after the removed code', (text) => text.replace('// end', '// the end')],
    ['on a line that the clean has edited', (text) => text.replace('"x"', '"y"')],
  ])('%s is kept, and the code comes back around it', async (_, edit) => {
    const { project, outcome } = await editedAndStopped(edit);
    expect(project.read('src/a.ts')).toBe(edit(ORIGINAL));
    expect([outcome.stranded, project.has('src/old/gone.ts'), interruptedClean(project.folder)]).toEqual([
      false,
      true,
      undefined,
    ]);
  });

  test('by an editor that still has the original brings nothing back twice', async () => {
    const saved = ORIGINAL.replace('dead = b', 'dead = b + 1');
    expect((await editedAndStopped(() => saved)).project.read('src/a.ts')).toBe(saved);
  });

  test('that only lays out anew the lines that the clean has edited gives way to the original', async () => {
    const { project, outcome } = await editedAndStopped((text) =>
      text.replace('{ a } from "x";', "{\n  a,\n} from 'x'"),
    );
    expect([outcome.stranded, project.read('src/a.ts')]).toEqual([false, ORIGINAL]);
  });

  test('that changes only a space in a string, beside a removal, is kept', async () => {
    const { project } = await editedAndStopped((text) => text.replace('"x"', '"x "'));
    expect(project.read('src/a.ts')).toBe(ORIGINAL.replace('"x"', '"x "'));
  });

  test('that pastes back only the larger part of what was removed keeps the original', async () => {
    const large = 'export const dead = () => console.log("the larger part of all that the clean removes from here");\n';
    const original = ORIGINAL.replace('export const dead = b;\n', large);
    const { outcome } = await editedAndStopped(() => original.replace(', b', ''), { original });
    expect(outcome.stranded).toBe(true);
  });

  test('keeps the encoding', async () => {
    const cleaned = 'import { a } from "x";\nexport const live = a;\n\n// end\n';
    const { project } = await editedAndStopped(() => utf16(`// é\n${cleaned}`), { original: utf16(ORIGINAL) });
    expect(fs.readFileSync(project.at('src/a.ts'))).toEqual(utf16(`// é\n${ORIGINAL}`));
  });

  test('to a deleted file keeps that file', async () => {
    const { project, outcome } = await editedAndStopped(() => 'mine', { file: 'src/old/gone.ts' });
    expect([outcome.stranded, project.read('src/old/gone.ts'), project.read('src/a.ts')]).toEqual([
      false,
      'mine',
      ORIGINAL,
    ]);
  });

  test('that cannot be told from the clean stays as it is, and its original is kept', async () => {
    const { project, outcome } = await editedAndStopped(() => 'mine');
    expect(outcome).toMatchObject({
      stranded: true,
      failure: expect.stringMatching(/left as they are.*\n {2}src\/a\.ts/),
    });
    expect([project.read('src/a.ts'), project.has('src/old/gone.ts')]).toEqual(['mine', true]);
    const { skipped } = await undo(project.folder);
    expect(fs.readFileSync(skipped[0].original, 'utf8')).toBe(ORIGINAL);
  });

  const saving = (project, file, line) => ({
    onProgress: ({ phase, milliseconds }) =>
      phase === 'check' && milliseconds && fs.appendFileSync(project.at(file), line),
  });

  test.each(['src/main.ts', 'src/a.ts'])('to %s that names removed code takes the clean back', async (file) => {
    const project = sandbox(APP);
    await expect(scriptedClean(project, SCRIPT, saving(project, file, 'use(dead);\n'))).rejects.toThrow(
      `\n  ${file}\n`,
    );
    expect(project.git('diff', '--numstat')).toBe(`1\t0\t${file}\n`);
  });

  test('that names none is noted', async () => {
    const project = sandbox(APP);
    const outcome = await scriptedClean(project, SCRIPT, saving(project, 'src/main.ts', '// mine\n'));
    expect(outcome).toMatchObject({ status: 'cleaned', notes: [expect.stringMatching('changed src/main.ts during')] });
  });
});

describe('a --verify command that rewrites files', () => {
  const FILES = {
    ...APP,
    'src/a.ts': 'export let live = 1;\nexport const bump = () => live++;\nexport const dead = 2;\n',
    // As a linter's fix does, once nothing assigns the variable.
    'fix.sh': `grep -q 'live++' src/a.ts || { sed s/let/const/ src/a.ts > fixed && mv fixed src/a.ts; }`,
  };
  const REMOVALS = [
    { file: 'src/a.ts', name: 'bump' },
    { file: 'src/a.ts', name: 'dead' },
  ];

  test('and then fails leaves none of its fixes in the code that is put back', async () => {
    const project = sandbox(FILES);
    const outcome = await scriptedClean(project, REMOVALS, {
      options: { verify: ['sh fix.sh', 'grep -q bump src/a.ts'] },
    });
    expect(outcome).toMatchObject({ status: 'cleaned', putBack: [{ finding: { name: 'bump' } }], notes: [] });
    expect(project.read('src/a.ts')).toBe('export let live = 1;\nexport const bump = () => live++;\n');
  });

  test('and passes has its fixes kept, and undo takes them back too', async () => {
    const project = sandbox(FILES);
    await scriptedClean(project, REMOVALS, { options: { verify: ['sh fix.sh'] } });
    expect(project.read('src/a.ts')).toBe('export const live = 1;\n');
    await undo(project.folder);
    expect(project.git('status', '--porcelain')).toBe('');
  });
});

test('a second clean or an undo is refused while one runs', async () => {
  const project = sandbox(APP);
  const confirm = async () => {
    await expect(scriptedClean(project, SCRIPT)).rejects.toThrow(`Another prune (process ${process.pid})`);
    return true;
  };
  let rival, notice;
  const onProgress = ({ phase, milliseconds }) => {
    if (phase !== 'check' || milliseconds) return;
    notice = interruptedClean(project.folder);
    rival = undo(project.folder).catch((error) => error.message);
  };
  const verify = [`node -e "setTimeout(() => {}, 400)"`];
  expect((await scriptedClean(project, SCRIPT, { confirm, onProgress, options: { verify } })).status).toBe('cleaned');
  expect([notice, await rival]).toEqual([undefined, expect.stringMatching('Another prune')]);
});

test('a read-only file stops the clean before its first write', async () => {
  const project = sandbox(APP);
  fs.chmodSync(project.at('src/old/gone.ts'), 0o444);
  const before = project.snapshot();
  await expect(scriptedClean(project, SCRIPT)).rejects.toThrow(/read-only files:\n {2}src\/old\/gone\.ts/);
  expect(project.snapshot()).toEqual(before);
});

test('no link leads an edit outside the project', async () => {
  const outside = temporaryFolder();
  fs.writeFileSync(`${outside}/b.ts`, APP['src/a.ts']);
  fs.writeFileSync(`${outside}/hard.ts`, APP['src/a.ts']);
  const links = { 'src/folder': { link: outside }, 'src/file.ts': { link: `${outside}/b.ts` } };
  const project = sandbox({ ...APP, ...links });
  for (const file of ['src/folder/b.ts', 'src/file.ts']) {
    await expect(scriptedClean(project, [{ file, name: 'dead' }], { options: { allowDirty: true } })).rejects.toThrow(
      'symbolic link',
    );
  }
  fs.rmSync(project.at('src/a.ts'));
  fs.linkSync(`${outside}/hard.ts`, project.at('src/a.ts'));
  expect((await scriptedClean(project, SCRIPT)).status).toBe('cleaned');
  for (const file of ['b.ts', 'hard.ts']) expect(fs.readFileSync(`${outside}/${file}`, 'utf8')).toBe(APP['src/a.ts']);
});

// `clean --commit` against real git, with its hooks.
import fs from 'node:fs';
import { clean, undo } from '../support/source.js';
import { sandbox, tsconfig } from '../support/sandbox.js';

const NUMBERS = 'export const round = 1;\n\nexport const percent = 2;\n\nexport const pad = 3;\n';
const SHOP = {
  'src/main.ts': "import { round } from './numbers';\nexport const result = round;\n",
  'src/numbers.ts': NUMBERS,
  'src/coupons/[id].ts': "import { percent } from '../numbers';\nexport const apply = percent;\n",
  'src/coupons/codes.ts': 'export const codes = [\n  1,\n];\n',
  'src/calendar/month.ts': "import { pad, percent } from '../numbers';\nexport const month = pad + percent;\n",
  'notes.txt': 'one\n',
};
const SUBJECTS = ['Remove the unused file src/calendar/month.ts', 'Remove 2 unused files from src/coupons/'];

function shop({ hook, files, ...how } = {}) {
  const app = sandbox({ ...SHOP, ...files }, how);
  const hooks = `${app.git('rev-parse', '--absolute-git-dir').trim()}/own-hooks`;
  const settings = {
    'user.name': 'Ada',
    'user.email': 'ada@example.com',
    'commit.gpgsign': 'false',
    'core.hooksPath': hooks,
  };
  for (const setting of Object.entries(settings)) app.git('config', ...setting);
  fs.mkdirSync(hooks);
  if (hook) fs.writeFileSync(`${hooks}/pre-commit`, `#!/bin/sh\n${hook}\n`, { mode: 0o755 });
  return Object.assign(app, {
    clean: (more) => clean({ cwd: app.folder, commit: true, ...more }),
    subjects: () => app.git('log', '--reverse', '--format=%s').trimEnd().split('\n').slice(1),
    status: () => app.git('status', '--porcelain').trimEnd(),
  });
}

test('each commit is the user’s, and a hook finds on disk what it is asked about', async () => {
  const app = shop({ hook: 'git diff --quiet && git diff --cached --name-only -- "*.ts" | grep -q .', under: 'web' });
  const { commits, commitFailure } = await app.clean();
  expect([app.subjects(), app.status(), commitFailure]).toEqual([
    SUBJECTS.map((one) => one.replace('src', 'web/src')),
    '',
    undefined,
  ]);
  expect(app.git('log', '-1', '--format=%H %an').trim()).toBe(`${commits[1].hash} Ada`);
  expect(commits[0].files).toEqual(['src/calendar/month.ts', 'src/numbers.ts']);
});

test('a use that only the compiler sees decides the order', async () => {
  const files = {
    ...Object.fromEntries(Object.keys(SHOP).map((file) => [file, undefined])),
    'tsconfig.json': tsconfig({ noUnusedLocals: true }),
    'src/main.ts': "import { size } from './view';\nexport const result = size;\n",
    'src/view.ts':
      "import { open } from './shop';\nexport const size = open().size;\nexport const old = () => open().tax();\n",
    'src/shop.ts': "import { Cart } from './cart';\nexport const open = () => new Cart();\n",
    'src/cart.ts': 'export class Cart {\n  size = 1;\n  tax() {\n    return 1;\n  }\n}\n',
  };
  const app = shop({ files, compiler: 7 });
  const { commits } = await app.clean();
  expect(commits.map((commit) => commit.files)).toEqual([['src/view.ts'], ['src/cart.ts']]);
});

test('undo says how to take the commits back, and changes nothing', async () => {
  const app = shop();
  await app.clean();
  const { code, output } = await app.prune('undo');
  expect([code, app.subjects(), app.status()]).toEqual([0, SUBJECTS, '']);
  app.git(...output.match(/git (revert --no-edit \S+)/)[1].split(' '));
  expect(app.git('diff', 'HEAD~4')).toBe('');
});

test('undo after a later, plain clean does not speak of commits', async () => {
  const app = shop();
  await app.clean({ paths: ['src/coupons'] });
  await app.clean({ commit: false });
  expect([(await undo(app.folder)).committed, app.status()]).toEqual([undefined, '']);
});

test('when a commit fails the rest stays as changes, which undo takes back', async () => {
  const app = shop({ hook: 'if git diff --cached --name-only | grep -q coupons; then echo No coupons; exit 1; fi' });
  const { code, output } = await app.prune('clean', '--force', '--commit');
  expect(output).toMatch(
    /Commit 2 of 2 failed[^]*No coupons\nThe rest of the clean stays as changes in the working tree/,
  );
  expect([code, app.subjects()]).toEqual([1, SUBJECTS.slice(0, 1)]);
  expect(app.status()).toBe(' D src/coupons/[id].ts\n D src/coupons/codes.ts\n M src/numbers.ts');
  expect((await undo(app.folder)).committed.commits).toHaveLength(1);
  expect(app.status()).toBe('');
});

test('a signature that cannot be made leaves the whole clean as changes', async () => {
  const app = shop();
  app.git('config', 'commit.gpgsign', 'true');
  app.git('config', 'gpg.program', 'false');
  const { commits, commitFailure } = await app.clean();
  expect([commits, app.read('src/numbers.ts')]).toEqual([[], 'export const round = 1;\n']);
  expect(commitFailure).toMatch(/sign[^]*The whole clean stays/);
  expect((await undo(app.folder)).committed).toBeUndefined();
  expect(app.status()).toBe('');
});

describe('a hook that formats', () => {
  const format = "sed 's/round = 1/round = (1)/' src/numbers.ts > new && mv new src/numbers.ts";

  test('has its work committed', async () => {
    const app = shop({ hook: `${format} && git add src/numbers.ts` });
    await app.clean();
    expect([app.subjects(), app.status(), app.read('src/numbers.ts')]).toEqual([
      SUBJECTS,
      '',
      'export const round = (1);\n',
    ]);
  });

  test('and fails keeps its edit, with the rest of the clean', async () => {
    const app = shop({ hook: `${format}; exit 1` });
    await app.clean();
    expect([app.has('src/coupons'), app.read('src/numbers.ts')]).toEqual([false, 'export const round = (1);\n']);
    expect((await undo(app.folder)).skipped.map(({ file }) => file)).toEqual(['src/numbers.ts']);
  });
});

test('an edit to a file of a later commit is kept, and not committed', async () => {
  const app = shop({ hook: 'echo "// mine" >> src/coupons/codes.ts' });
  const { commitFailure } = await app.clean();
  expect(commitFailure).toMatch(/except in these files[^]*src\/coupons\/codes\.ts/);
  expect([app.subjects(), app.read('src/coupons/codes.ts')]).toEqual([
    SUBJECTS.slice(0, 1),
    `${SHOP['src/coupons/codes.ts']}// mine\n`,
  ]);
});

test('an abort between commits leaves the rest as changes', async () => {
  const app = shop();
  const controller = new AbortController();
  const onProgress = ({ phase, milliseconds }) =>
    phase === 'commit' && milliseconds !== undefined && controller.abort();
  const { commitFailure } = await app.clean({ signal: controller.signal, onProgress });
  expect([commitFailure, app.has('src/coupons')]).toEqual([expect.stringContaining('2 of 2 was interrupted'), false]);
});

describe('with changes of the user’s', () => {
  test('they stay staged, and out of the commits', async () => {
    const app = shop().write({ 'notes.txt': 'two\n', 'draft.txt': '' });
    app.git('add', 'notes.txt');
    await app.clean({ allowDirty: true });
    expect([app.subjects(), app.status()]).toEqual([SUBJECTS, 'M  notes.txt\n?? draft.txt']);
  });

  test.each([
    [
      'in a file of the clean',
      { 'src/numbers.ts': `// mine\n${NUMBERS}` },
      /would hold your own changes[^]*numbers\.ts/,
    ],
    ['that take the last use away', { 'src/main.ts': 'export const result = 1;\n' }, /might not build[^]*main\.ts/],
  ])('%s it refuses', async (_, files, message) => {
    const app = shop().write(files);
    const before = app.snapshot();
    await expect(app.clean({ allowDirty: true })).rejects.toThrow(message);
    expect([app.snapshot(), app.subjects()]).toEqual([before, []]);
  });
});

test('a dry run lists the commits, and no repository is refused', async () => {
  const app = shop();
  expect((await app.clean({ dryRun: true })).commits.map(({ subject, hash }) => hash ?? subject)).toEqual(SUBJECTS);
  expect([app.subjects(), app.status()]).toEqual([[], '']);
  const bare = sandbox(SHOP, { git: false });
  await expect(clean({ cwd: bare.folder, commit: true, allowNoVcs: true })).rejects.toThrow('nothing to commit to');
});

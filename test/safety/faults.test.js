// Stops one clean at each of its writes and checks in turn. The clean has three rounds, and puts a deleted file back.
import fs from 'node:fs';
import { sandbox } from '../support/sandbox.js';
import { withLaunch } from '../support/stand-ins.js';

const FILES = {
  'src/main.ts': 'const spare = 1;\nexport const result = 1;\n',
  'src/a.ts': Buffer.from('\ufeffexport const live = "é";\r\nexport const dead = 2;\r\n', 'utf16le'),
  'src/old/deep/gone.ts': 'export const gone = 3;\n',
  'src/lib/needed.ts': 'export const needed = 4;\n',
};
const SCRIPT = [
  { file: 'src/a.ts', name: 'dead' },
  { file: 'src/old/deep/gone.ts' },
  { file: 'src/lib/needed.ts' },
  { file: 'src/main.ts', name: 'spare', revealed: true },
];
const CACHE = process.env.XDG_CACHE_HOME;
const WRITES = [
  'writeFileSync',
  'renameSync',
  'unlinkSync',
  'rmSync',
  'rmdirSync',
  'mkdirSync',
  'chmodSync',
  'fsyncSync',
];

let project, original, cleaned, checks;
let checksLeft = 0;

/** Hundreds of cleans run here, so the compiler is a function. It dies when `checksLeft` reaches zero. */
async function launch({ signal }) {
  signal.throwIfAborted();
  if (--checksLeft === 0) return { ending: 'killed by SIGKILL', stdout: '', stderr: '' };
  const errors = [
    project.read('src/main.ts').includes('spare') && "TS6133: 'spare' is declared but its value is never read.",
    !project.has('src/lib/needed.ts') && "TS2307: Cannot find module './lib/needed'.",
  ].filter(Boolean);
  const stdout = errors.map((error) => `src/main.ts(1,7): error ${error}\n`).join('');
  return { code: stdout ? 2 : 0, stdout, stderr: '' };
}
const { Refusal, interruptedClean, undo } = await withLaunch(launch);
const { scriptedClean } = await import('../support/scripted.js');
const clean = (request) => scriptedClean(project, SCRIPT, { options: { allowNoVcs: true }, ...request });

beforeAll(async () => {
  project = sandbox(FILES, { git: false });
  fs.chmodSync(project.at('src/old/deep/gone.ts'), 0o755);
  fs.chmodSync(project.at('src/a.ts'), 0o640);
  fs.chmodSync(project.at('src/old'), 0o750);
  original = project.snapshot();
  const outcome = await clean();
  expect(outcome).toMatchObject({ status: 'cleaned', putBack: [{ finding: { file: 'src/lib/needed.ts' } }] });
  cleaned = project.snapshot();
  checks = -checksLeft;
  await undo(project.folder);
});

/** Runs `act` on a disk where `fails(n)` says whether the nth write to the project or its journal fails, half done. */
async function onFailingDisk(fails, act) {
  const real = { ...fs };
  let [count, depth, struck] = [0, 0, false];
  for (const name of WRITES) {
    fs[name] = (target, ...rest) => {
      const counts =
        depth === 0 && (typeof target === 'number' || [project.folder, CACHE].some((top) => target.startsWith(top)));
      depth++;
      try {
        if (!counts || !fails(++count)) return real[name](target, ...rest);
        if (name === 'writeFileSync' && !struck) real[name](target, rest[0].slice(0, rest[0].length / 2), rest[1]);
        struck = true;
        throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC', syscall: name });
      } finally {
        depth--;
      }
    };
  }
  try {
    return { result: await act().catch((error) => error), struck };
  } finally {
    for (const name of WRITES) fs[name] = real[name];
    // The process that left these is still alive here, as it would not be after a crash.
    for (const file of fs.readdirSync(CACHE, { recursive: true })) {
      if (file.includes('lock-')) fs.rmSync(`${CACHE}/${file}`);
    }
  }
}

async function expectRecovery() {
  await undo(project.folder).catch((error) => expect(error.message).toMatch('nothing to undo'));
  expect(project.snapshot()).toEqual(original);
  expect(interruptedClean(project.folder)).toBeUndefined();
}

test('when any one write fails, the clean finishes or the project is untouched', async () => {
  let refusals = 0;
  for (let stop = 1, struck = true, result; struck; stop++) {
    ({ result, struck } = await onFailingDisk(
      (n) => n === stop,
      () => clean(),
    ));
    if (result.status === 'cleaned') {
      expect(project.read('src/main.ts')).not.toContain('spare');
    } else {
      expect(result).toBeInstanceOf(Refusal);
      expect(result.message).toMatch('ENOSPC');
      expect(project.snapshot()).toEqual(original);
      refusals++;
    }
    await expectRecovery();
  }
  expect(refusals).toBeGreaterThan(20);
});

test('when nothing more is written from any point on, as after SIGKILL, undo restores everything', async () => {
  let interruptions = 0;
  for (let stop = 1, struck = true, result; struck; stop++) {
    ({ result, struck } = await onFailingDisk(
      (n) => n >= stop,
      () => clean(),
    ));
    if (result.status === 'cleaned') {
      expect(project.snapshot()).toEqual(cleaned);
    } else if (JSON.stringify(project.snapshot()) !== JSON.stringify(original)) {
      expect(result).toMatchObject({ status: 'rolled-back', stranded: true });
      expect(interruptedClean(project.folder)).toMatch('prune undo');
      interruptions++;
    }
    await expectRecovery();
  }
  expect(interruptions).toBeGreaterThan(20);
});

test('an undo that is stopped at any write can be run again', async () => {
  let stop = 1;
  for (let struck = true; struck; stop++) {
    await clean();
    ({ struck } = await onFailingDisk(
      (n) => n >= stop,
      () => undo(project.folder),
    ));
    await expectRecovery();
  }
  expect(stop).toBeGreaterThan(10);
});

test('a compiler that is killed at any check rolls the clean back', async () => {
  expect(checks).toBeGreaterThanOrEqual(4);
  for (let stop = 1; stop <= checks; stop++) {
    checksLeft = stop;
    const { status, failure } = await clean();
    expect([status, failure]).toEqual(['rolled-back', expect.stringMatching('killed by SIGKILL.*nothing was checked')]);
    expect(project.snapshot()).toEqual(original);
  }
});

test('an abort at the start or end of any phase restores the project', async () => {
  let stop = 1;
  for (; ; stop++) {
    const controller = new AbortController();
    let count = 0;
    const onProgress = () => ++count === stop && controller.abort();
    const { status } = await clean({ signal: controller.signal, onProgress });
    if (!controller.signal.aborted) break;
    expect(status).toBe('interrupted');
    expect(project.snapshot()).toEqual(original);
  }
  expect(stop).toBeGreaterThan(4 * checks);
  await expectRecovery();
});

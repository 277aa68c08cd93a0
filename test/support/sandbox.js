// Projects on the real disk, for tests that need git, a compiler or the binary.
import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));
const COMPILERS = { 5: 'typescript5', 6: 'typescript', 7: 'typescript7' };
const GIT_SETTINGS = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false', 'init.templateDir='];

/** The smallest library keeps a check near the compiler's start-up time. */
export const tsconfig = (options = {}, rest = { include: ['src'] }) =>
  JSON.stringify({
    compilerOptions: {
      strict: true,
      module: 'preserve',
      target: 'es2022',
      lib: ['es5'],
      types: [],
      skipLibCheck: true,
      ...options,
    },
    ...rest,
  });

/** The files of an installed `typescript` whose tsc is `script`. */
export const fakeCompiler = (script = '') => ({
  'node_modules/typescript/package.json': '{ "version": "5.9.0", "bin": { "tsc": "tsc.cjs" } }',
  'node_modules/typescript/tsc.cjs': script,
});

const made = [];
const removeAll = () =>
  made.splice(0).forEach((folder) => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
// The browser and package tests run without Jest.
if (globalThis.afterAll) afterAll(removeAll);
else process.on('exit', removeAll);

export function temporaryFolder() {
  made.push(fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'prune-test-'))));
  return made.at(-1);
}

// Journals of projects without git must not land in the cache of whoever runs the tests.
process.env.XDG_CACHE_HOME = temporaryFolder();
// Bytecode goes by content, and each test file would take a second to make its own.
const BYTECODE = fileURLToPath(new URL('../../node_modules/.cache/prune-bytecode', import.meta.url));
fs.mkdirSync(BYTECODE, { recursive: true });
fs.symlinkSync(BYTECODE, path.join(process.env.XDG_CACHE_HOME, 'prune-dead-code-bytecode'), 'junction');

export class Sandbox {
  constructor(folder) {
    this.folder = folder;
  }

  at = (file) => path.join(this.folder, file);
  has = (file) => fs.existsSync(this.at(file));
  read = (file) => fs.readFileSync(this.at(file), 'utf8');
  inside = (folder) => new Sandbox(this.at(folder));

  /** A value is text, bytes, `{ link: target }`, or undefined for no file. */
  write(files) {
    for (const [file, value] of Object.entries(files)) {
      if (value === undefined) continue;
      fs.mkdirSync(path.dirname(this.at(file)), { recursive: true });
      if (typeof value.link === 'string') fs.symlinkSync(value.link, this.at(file));
      else fs.writeFileSync(this.at(file), value);
    }
    return this;
  }

  git(...args) {
    const settings = GIT_SETTINGS.flatMap((setting) => ['-c', setting]);
    return execFileSync('git', [...settings, ...args], { cwd: this.folder, encoding: 'utf8', stdio: 'pipe' });
  }

  commit() {
    if (!this.has('.git')) this.git('init', '--quiet', '--initial-branch=main');
    this.git('add', '--all');
    this.git('commit', '--quiet', '--message', 'Save');
    return this;
  }

  /** Every file, link and folder outside .git, with its mode and bytes. */
  snapshot(folder = '', result = {}) {
    for (const name of fs.readdirSync(this.at(folder)).filter((one) => one !== '.git')) {
      const file = path.posix.join(folder, name);
      const stats = fs.lstatSync(this.at(file));
      const bytes = stats.isFile() ? fs.readFileSync(this.at(file), 'latin1') : '';
      result[file] = `${stats.mode.toString(8)} ${bytes}`;
      if (stats.isDirectory()) this.snapshot(file, result);
    }
    return result;
  }

  /** Starts the binary. `ended` gives its exit code or signal, and its output. */
  start(args, env = {}) {
    const child = spawn(process.execPath, [path.join(CHECKOUT, 'bin/prune.js'), ...args], {
      cwd: this.folder,
      env: { ...process.env, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const [stdout, stderr] = [[], []];
    child.stdout.on('data', (chunk) => stdout.push(chunk));
    child.stderr.on('data', (chunk) => stderr.push(chunk));
    const ended = new Promise((resolve) =>
      child.on('close', (code, signal) =>
        resolve({
          code,
          signal,
          stdout: Buffer.concat(stdout),
          output: Buffer.concat([...stdout, ...stderr]).toString(),
        }),
      ),
    );
    return { child, ended };
  }

  prune = (...args) => this.start(args).ended;
}

/** A committed project. `compiler` is 5, 6, 7, `fake` for one that passes everything, or `none`. */
export function sandbox(files, { compiler = 'fake', git = true, under = '' } = {}) {
  const top = new Sandbox(temporaryFolder());
  const installed = COMPILERS[compiler] && { link: path.join(CHECKOUT, 'node_modules', COMPILERS[compiler]) };
  const project = top.inside(under).write({
    'package.json': '{ "name": "app", "private": true, "type": "module" }',
    'tsconfig.json': tsconfig(),
    '.gitignore': 'node_modules\n',
    'node_modules/typescript': installed,
    ...(compiler === 'fake' && fakeCompiler()),
    ...files,
  });
  if (git) top.commit();
  return project;
}

export async function until(condition) {
  for (let tries = 0; !condition(); tries++) {
    if (tries === 5000) throw new Error(`Still false: ${condition}`);
    await sleep(20);
  }
}

/** A process that has ended and waits to be reaped does not count. */
export function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return !fs.existsSync('/proc/self') || !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

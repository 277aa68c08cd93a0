// Projects on the real disk, and the real binary.
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { execa, execaSync } from 'execa';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const BIN = path.join(ROOT, 'bin/prune.js');

export const scratch = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'prune-test-')));
export const removeScratch = () => fs.rmSync(scratch, { recursive: true, force: true });

export const ENV = { NO_COLOR: '1', FORCE_COLOR: undefined, XDG_CACHE_HOME: path.join(scratch, 'cache') };

const DEFAULTS = {
  '.gitignore': 'node_modules\ndist\n',
  'package.json': { name: 'app', private: true, type: 'module' },
  'tsconfig.json': {
    compilerOptions: { strict: true, module: 'preserve', target: 'es2022', types: [], noEmit: true },
    include: ['src'],
  },
};

/** One dead file, one dead export, and a local that only that export uses. */
export const SMALL = {
  'src/main.ts': "import { used } from './lib';\nconsole.log(used());\n",
  'src/lib.ts': `export function used() {
  return 1;
}

function under() {
  return 2;
}

export function spare() {
  return under();
}
`,
  'src/orphan.ts': 'export const orphan = 1;\n',
};

/** A committed project with TypeScript 7. `files` are by path, objects as JSON; or the name of a fixture. */
export function project(files = SMALL, { git = true, compiler = true } = {}) {
  const folder = fs.mkdtempSync(path.join(scratch, 'app-'));
  const at = (file) => path.join(folder, file);
  const app = {
    folder,
    read: (file) => fs.readFileSync(at(file), 'utf8'),
    has: (file) => fs.existsSync(at(file)),
    git: (...args) =>
      execaSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], { cwd: folder }).stdout,
    changes: () => app.git('status', '--porcelain'),
    write(more) {
      for (const [file, content] of Object.entries(more)) {
        fs.mkdirSync(path.dirname(at(file)), { recursive: true });
        fs.writeFileSync(at(file), typeof content === 'string' ? content : `${JSON.stringify(content, null, 2)}\n`);
      }
    },
    /** A string is split at its spaces. */
    prune: (args, options = {}) =>
      execa(process.execPath, [BIN, ...(Array.isArray(args) ? args : args.split(' '))], {
        reject: false,
        stdin: 'ignore',
        stripFinalNewline: false,
        ...options,
        cwd: at(options.cwd ?? '.'),
        env: { ...ENV, ...options.env },
      }),
    async json(args, options) {
      const { stdout, stderr, exitCode } = await app.prune(`${args} --format json`, options);
      if (!stdout) throw new Error(stderr);
      return { ...JSON.parse(stdout), exitCode };
    },
  };
  app.write(DEFAULTS);
  if (typeof files === 'string') fs.cpSync(path.join(ROOT, 'fixtures', files), folder, { recursive: true });
  else app.write(files);
  if (compiler) {
    fs.mkdirSync(at('node_modules'));
    fs.symlinkSync(
      fs.realpathSync(path.join(ROOT, 'node_modules/typescript7')),
      at('node_modules/typescript'),
      'junction',
    );
  }
  if (git) for (const command of ['init -q', 'add .', 'commit -qm Start --no-gpg-sign']) app.git(...command.split(' '));
  return app;
}

/** `rule name` for each finding. */
export const named = ({ findings }) =>
  findings.map(({ rule, name, file }) => `${rule} ${rule === 'files' ? file : name}`);

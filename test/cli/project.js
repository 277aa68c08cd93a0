// A sandbox, as the tests of the command line use one.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';
import { sandbox, tsconfig } from '../support/sandbox.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const BIN = path.join(ROOT, 'bin/prune.js');
export const ENV = { NO_COLOR: '1', FORCE_COLOR: undefined, XDG_CACHE_HOME: process.env.XDG_CACHE_HOME };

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

const asText = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([file, value]) => [
      file,
      typeof value === 'string' ? value : `${JSON.stringify(value, null, 2)}\n`,
    ]),
  );

/** A committed project with TypeScript 7. `files` are by path, with objects saved as JSON; or the name of a fixture. */
export function project(files = SMALL, { git = true, compiler = 7 } = {}) {
  const fixture = typeof files === 'string' && path.join(ROOT, 'fixtures', files);
  const box = sandbox(
    { 'tsconfig.json': tsconfig({ lib: undefined }), ...asText(fixture ? {} : files) },
    { git: false, compiler },
  );
  if (fixture) fs.cpSync(fixture, box.folder, { recursive: true });
  if (git) box.commit();

  /** A string is split at its spaces. */
  const prune = (args, options = {}) =>
    execa(process.execPath, [BIN, ...(Array.isArray(args) ? args : args.split(' '))], {
      reject: false,
      stdin: 'ignore',
      stripFinalNewline: false,
      cwd: box.at(options.cwd ?? '.'),
      env: { ...ENV, ...options.env },
    });
  return {
    ...box,
    git: (...args) => box.git(...args).trimEnd(),
    changes: () => box.git('status', '--porcelain').trimEnd(),
    write: (more) => box.write(asText(more)),
    prune,
    async json(args, options) {
      const { stdout, stderr, exitCode } = await prune(`${args} --format json`, options);
      if (!stdout) throw new Error(stderr);
      return { ...JSON.parse(stdout), exitCode };
    },
  };
}

/** `rule name` for each finding. */
export const named = ({ findings }) =>
  findings.map(({ rule, name, file }) => `${rule} ${rule === 'files' ? file : name}`);

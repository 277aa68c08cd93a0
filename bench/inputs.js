// The projects to measure on, each built as a git repository with TypeScript 7 installed.
import fs from 'node:fs';
import path from 'node:path';
import { monorepo } from './monorepo.js';
import { HOME, installed, must, write } from './shell.js';

const PACKAGES = { typescript: '7.1.2', '@types/node': '20.19.43', rxjs: '7.8.2', effect: '3.22.6' };
const APP = { name: 'app', private: true, type: 'module', main: 'src/main.ts' };

/** A small app with the published sources of a whole library copied into it. */
const vendored = (library, main, needs = []) => ({
  library,
  needs,
  files: { 'package.json': APP, 'src/main.ts': main },
});

const INPUTS = {
  tiny: () => ({
    files: {
      'package.json': APP,
      'src/main.ts': "import { greet } from './greet';\nconsole.log(greet('you'));\n",
      'src/greet.ts':
        'export const greet = (name: string) => `Hello, ${name}`;\nexport const wave = () => greet("all");\n',
      'src/old.ts': 'export const old = 1;\n',
    },
  }),
  rxjs: () =>
    vendored(
      'rxjs',
      `import { filter, map, mergeMap, of, range, scan, share, Subject, take } from './lib/index';
const clicks = new Subject<number>();
clicks.pipe(share(), filter((n) => n > 2), take(3)).subscribe(console.log);
range(1, 9).pipe(mergeMap((n) => of(n)), map((n) => n * n), scan((sum, n) => sum + n, 0)).subscribe(clicks);
`,
    ),
  effect: () =>
    vendored(
      'effect',
      `import * as Effect from './lib/Effect.js';
import * as Option from './lib/Option.js';
const name = Effect.succeed(Option.some('you'));
console.log(Effect.runSync(Effect.map(name, Option.getOrElse(() => 'nobody'))));
`,
      ['fast-check', '@standard-schema/spec'],
    ),
  'monorepo-1x': () => monorepo(16),
  'monorepo-10x': () => monorepo(160),
};

export const INPUT_NAMES = Object.keys(INPUTS);

export function buildInput(name) {
  const modules = installed('packages', PACKAGES);
  const folder = path.join(HOME, 'inputs', name);
  const { files, library, needs = [], links = {}, include = ['src'] } = INPUTS[name]();
  fs.rmSync(folder, { recursive: true, force: true });
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'esnext',
    moduleResolution: 'bundler',
    lib: [name === 'effect' ? 'es2022' : 'esnext', 'dom'],
    types: ['node'],
    noEmit: true,
    skipLibCheck: true,
  };
  write(folder, { ...files, 'tsconfig.json': { compilerOptions, include }, '.gitignore': 'node_modules\n' });
  if (library) {
    fs.cpSync(path.join(modules, library, 'src'), path.join(folder, 'src/lib'), {
      recursive: true,
      filter: (file) => !/\.(js|json)$/.test(file),
    });
  }
  const shared = ['typescript', '@types/node', ...needs].map((each) => [each, path.join(modules, each)]);
  for (const [link, target] of [...shared, ...Object.entries(links)]) {
    fs.mkdirSync(path.dirname(path.join(folder, 'node_modules', link)), { recursive: true });
    fs.symlinkSync(target, path.join(folder, 'node_modules', link));
  }
  must(['git', 'init', '--quiet'], folder);
  must(['git', 'add', '--all'], folder);
  must(
    [
      'git',
      '-c',
      'user.name=Bench',
      '-c',
      'user.email=bench@example.com',
      'commit',
      '--quiet',
      '--no-gpg-sign',
      '-m',
      'Input',
    ],
    folder,
  );
  return folder;
}

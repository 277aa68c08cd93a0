// Removes dependencies with each real package manager, against a registry of the test's own on the loopback address.
// The managers are large, so they are installed here and are no dependencies of the project.
import assert from 'node:assert/strict';
import { execFile, execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { after, describe, test } from 'node:test';
import { promisify } from 'node:util';
import { Sandbox, sandbox, temporaryFolder } from '../support/sandbox.js';

const run = promisify(execFile);
const MANAGERS = { pnpm: '10.28.0', yarn: '1.22.22', '@yarnpkg/cli-dist': '4.18.1', bun: '1.5.0' };
const SCRIPTS = { postinstall: `node -e "fs.writeFileSync(process.env.TRACE, '')"` };

const tools = new Sandbox(temporaryFolder()).write({ 'package.json': JSON.stringify({ dependencies: MANAGERS }) });
await run('npm', ['install', '--ignore-scripts', '--no-audit', '--no-fund', '--prefer-offline'], { cwd: tools.folder });

/** A folder for PATH with one program in it. */
function onPath(folder, name, program) {
  const start = /\.c?js$/.test(program) ? `"${process.execPath}" ` : '';
  tools.write({ [`${folder}/${name}`]: `#!/bin/sh\nexec ${start}"${tools.at(`node_modules/${program}`)}" "$@"\n` });
  fs.chmodSync(tools.at(`${folder}/${name}`), 0o755);
  return tools.at(folder) + path.delimiter;
}

const published = new Map();
function publish(name, version, fields = {}) {
  const manifest = { name, version, ...fields };
  const folder = new Sandbox(temporaryFolder()).write({
    'package/package.json': JSON.stringify(manifest),
    'package/index.js': '',
  });
  const tarball = execFileSync('tar', ['czf', '-', 'package'], { cwd: folder.folder });
  published.set(`/${name}/-/${name}-${version}.tgz`, { manifest, tarball });
}

const registry = http.createServer(({ url }, response) => {
  if (published.has(url)) return response.end(published.get(url).tarball);
  const versions = [...published]
    .filter(([file]) => file.startsWith(`${url}/`))
    .map(([file, { manifest, tarball }]) => {
      const integrity = `sha512-${createHash('sha512').update(tarball).digest('base64')}`;
      const shasum = createHash('sha1').update(tarball).digest('hex');
      return [manifest.version, { ...manifest, dist: { tarball: address + file, integrity, shasum } }];
    });
  const time = Object.fromEntries(versions.map(([version]) => [version, '2020-01-01T00:00:00.000Z']));
  response.writeHead(versions.length > 0 ? 200 : 404, { 'content-type': 'application/json' });
  response.end(
    JSON.stringify({
      name: url.slice(1),
      'dist-tags': { latest: versions.at(-1)?.[0] },
      versions: Object.fromEntries(versions),
      time,
    }),
  );
});
await new Promise((resolve) => registry.listen(0, '127.0.0.1', resolve));
const address = `http://127.0.0.1:${registry.address().port}`;
after(() => registry.close());

publish('leaf', '1.0.0');
publish('spare', '1.0.0', { dependencies: { leaf: '^1.0.0' } });
publish('extra', '1.0.0');
publish('used', '1.0.0');
publish('used', '1.1.0');

const bun = onPath('bun', 'bun', `@oven/${fs.readdirSync(tools.at('node_modules/@oven')).sort()[0]}/bin/bun`);
const KINDS = [
  { name: 'npm', lockfile: 'package-lock.json', bin: '', frozen: 'npm ci' },
  { name: 'pnpm', lockfile: 'pnpm-lock.yaml', bin: onPath('pnpm', 'pnpm', 'pnpm/bin/pnpm.cjs') },
  {
    name: 'Yarn 1',
    lockfile: 'yarn.lock',
    bin: onPath('classic', 'yarn', 'yarn/bin/yarn.js'),
    frozen: 'yarn install --frozen-lockfile',
  },
  {
    name: 'Yarn 4',
    lockfile: 'yarn.lock',
    bin: onPath('berry', 'yarn', '@yarnpkg/cli-dist/bin/yarn.js'),
    frozen: 'yarn install --immutable',
  },
  { name: 'Bun', lockfile: 'bun.lock', bin: bun, frozen: 'bun install --frozen-lockfile' },
  { name: 'Bun, binary', lockfile: 'bun.lockb', bin: bun, frozen: 'bun install --frozen-lockfile' },
].map((kind) => ({ frozen: 'pnpm install --frozen-lockfile', ...kind }));

/** A workspace whose lockfile has `used` at an older version than its range allows. */
async function installed({ name, lockfile, bin, frozen }) {
  const home = temporaryFolder();
  const inherited = Object.keys(process.env).filter((key) => /^(?:npm_|yarn_)|proxy$/i.test(key));
  const env = {
    ...Object.fromEntries(inherited.map((key) => [key, undefined])),
    ...{ PATH: bin + process.env.PATH, HOME: home, XDG_CACHE_HOME: home, TRACE: `${home}/ran`, CI: undefined },
    ...{ YARN_ENABLE_IMMUTABLE_INSTALLS: 'false', npm_config_update_notifier: 'false', npm_config_audit: 'false' },
    YARN_ENABLE_TELEMETRY: '0',
  };
  const manifest = (dependencies, more) =>
    JSON.stringify({ private: true, version: '1.0.0', dependencies, ...more }, undefined, 2);
  const top = { name: 'top', workspaces: ['web'], scripts: SCRIPTS };
  const project = sandbox(
    {
      'package.json': manifest({ spare: '^1.0.0', used: '1.0.0' }, top),
      'web/package.json': manifest({ spare: '^1.0.0' }, { name: 'web' }),
      'web/src/main.ts': 'console.log(1);\n',
      'src/main.ts': "import 'used';\n",
      'pnpm-workspace.yaml': name === 'pnpm' ? 'packages: [web]\n' : undefined,
      '.npmrc': `registry=${address}\n`,
      '.yarnrc': name === 'Yarn 1' ? `registry "${address}"\ndisable-self-update-check true\n` : undefined,
      '.yarnrc.yml':
        name === 'Yarn 4'
          ? `npmRegistryServer: ${address}\nunsafeHttpWhitelist: [127.0.0.1]\nnodeLinker: node-modules\n`
          : undefined,
      'bunfig.toml': lockfile === 'bun.lockb' ? '[install]\nsaveTextLockfile = false\n' : undefined,
      '.gitignore': 'node_modules\n.yarn\n',
    },
    { compiler: 'none', git: false },
  );
  const shell = (command) => run('sh', ['-c', command], { cwd: project.folder, env: { ...process.env, ...env } });
  const install = `${frozen.split(' ')[0]} install`;
  await shell(install);
  project.write({ 'package.json': manifest({ spare: '^1.0.0', used: '^1.0.0' }, top) });
  // Yarn locks a version by its range, and would take the newest for another range.
  if (lockfile === 'yarn.lock')
    project.write({ [lockfile]: project.read(lockfile).replace(/(?<=^"?used@(?:npm:)?|used: "npm:)1/gm, '^1') });
  await shell(install);
  fs.rmSync(env.TRACE, { force: true });
  project.commit();
  const prune = (...args) =>
    project.start(args, { ...env, CI: 'true', YARN_ENABLE_IMMUTABLE_INSTALLS: undefined }).ended;
  const locked = async () =>
    lockfile === 'bun.lockb' ? (await shell('bun bun.lockb')).stdout : project.read(lockfile);
  return { project, shell, locked, prune, hasRun: () => fs.existsSync(env.TRACE) };
}

describe('the lockfile follows --remove-dependencies', { concurrency: 2 }, () => {
  for (const kind of KINDS) {
    test(kind.name, async () => {
      const { project, shell, locked, prune, hasRun } = await installed(kind);
      assert.doesNotMatch(await locked(), /1\.1\.0/);
      const { output } = await prune('clean', '--force', '--remove-dependencies');
      assert.ok(output.includes(`Updated ${kind.lockfile}.`), output);
      assert.match(await locked(), /used/);
      assert.doesNotMatch(await locked(), /spare|leaf|1\.1\.0/);
      assert.equal(hasRun(), false);
      const changed = project.git('status', '--porcelain').match(/\S+$/gm);
      assert.deepEqual(changed.sort(), [kind.lockfile, 'package.json', 'web/package.json'].sort());
      const member = project.read('web/package.json');
      await shell(kind.frozen);
      // Yarn 4 tidies a manifest as it installs, and undo leaves alone what others have edited.
      project.write({ 'web/package.json': member });

      await prune('undo');
      assert.equal(project.git('status', '--porcelain'), '');

      const before = await locked();
      project.write({ 'package.json': project.read('package.json').replace('"used"', '"extra": "^1.0.0", "used"') });
      project.write({ 'src/main.ts': "import 'used';\nimport 'extra';\n" }).commit();
      const stale = await prune('clean', '--force', '--remove-dependencies');
      assert.match(stale.output, /install` to update .* out of step/s);
      assert.equal(await locked(), before);
    });
  }
});

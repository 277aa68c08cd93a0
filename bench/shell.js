import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** Outside the checkout, and kept between runs. */
export const HOME = path.join(process.env.PRUNE_BENCH_HOME ?? os.tmpdir(), 'prune-bench');
/** So that a run neither meets nor leaves anything in the user's own cache. */
export const CACHE = path.join(HOME, 'cache');
const GNU_TIME = '/usr/bin/time';
const measuresMemory = spawnSync(GNU_TIME, ['-f', '%M', 'true']).status === 0;

export function run([command, ...args], cwd) {
  const result = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 1 << 30,
    env: { ...process.env, DO_NOT_TRACK: '1', XDG_CACHE_HOME: CACHE },
  });
  if (result.error) throw result.error;
  return result;
}

export function must(command, cwd) {
  const { status, stdout, stderr } = run(command, cwd);
  if (status !== 0) throw new Error(`${command.join(' ')} failed in ${cwd}:\n${stdout}${stderr}`);
  return stdout;
}

/** Wall time, and the peak memory of the largest process where GNU time can tell. `status` is 124 after `limit` seconds. */
export function timed(command, cwd, limit) {
  const report = path.join(HOME, 'time.txt');
  const wrappers = measuresMemory ? [GNU_TIME, '-f', '%M', '-o', report, 'timeout', String(limit)] : [];
  const start = performance.now();
  const { status, stderr } = run([...wrappers, ...command], cwd);
  const seconds = (performance.now() - start) / 1000;
  const megabytes = measuresMemory
    ? Number(fs.readFileSync(report, 'utf8').trim().split('\n').at(-1)) / 1024
    : undefined;
  return { status, stderr, seconds, megabytes };
}

export function write(folder, files) {
  for (const [file, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.writeFileSync(
      path.join(folder, file),
      typeof content === 'string' ? content : `${JSON.stringify(content, null, 2)}\n`,
    );
  }
}

/** Gives the node_modules of a folder that has exactly these packages. */
export function installed(name, dependencies) {
  const folder = path.join(HOME, name);
  const stamp = path.join(folder, 'installed.json');
  if (!fs.existsSync(stamp) || fs.readFileSync(stamp, 'utf8') !== JSON.stringify(dependencies)) {
    write(folder, { 'package.json': { private: true, dependencies } });
    must(['npm', 'install', '--ignore-scripts', '--no-audit', '--no-fund'], folder);
    fs.writeFileSync(stamp, JSON.stringify(dependencies));
  }
  return path.join(folder, 'node_modules');
}

// What is measured. Each peer gets the flags that make it remove the most.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { CACHE, installed, must, run } from './shell.js';

const PEERS = { knip: '6.56.0', fallow: '3.54.0', tsr: '1.3.4', typescript: '5.9.3', '@types/node': '20.19.43' };
export const PRUNE = [process.execPath, fileURLToPath(new URL('../bin/prune.js', import.meta.url))];
export const TSC = [process.execPath, 'node_modules/typescript/bin/tsc', '-p', '.', '--pretty', 'false'];

/** The cache is on, as it is for a user, so a cold run pays for writing it. */
const cold = () => fs.rmSync(path.join(CACHE, 'prune-dead-code-facts'), { recursive: true, force: true });

/** After one run, and then an edit to one file. */
function warm(folder) {
  cold();
  run([...PRUNE, 'show'], folder);
  const [main] = must(['git', 'ls-files', '*src/main.ts'], folder).split('\n');
  fs.appendFileSync(path.join(folder, main), "console.log('changed');\n");
}

export function tools() {
  const peer = (name, ...args) => [path.join(installed('peers', PEERS), '.bin', name), ...args];
  return [
    { name: 'tsc 7', command: TSC },
    { name: 'prune show', command: [...PRUNE, 'show'], prepare: cold },
    { name: 'prune show, warm', command: [...PRUNE, 'show'], prepare: warm },
    { name: 'prune why, warm', command: [...PRUNE, 'why', 'main.ts'], prepare: warm },
    { name: 'prune show --all', command: [...PRUNE, 'show', '--all'], prepare: cold },
    { name: 'knip', command: peer('knip') },
    { name: 'fallow dead-code', command: peer('fallow', 'dead-code', '--no-cache') },
    { name: 'prune clean --force', command: [...PRUNE, 'clean', '--force'], prepare: cold, edits: true },
    { name: 'knip --fix', command: peer('knip', '--fix', '--allow-remove-files'), edits: true },
    { name: 'fallow fix', command: peer('fallow', 'fix', '--yes', '--no-create-config', '--no-cache'), edits: true },
    { name: 'tsr', command: peer('tsr', '--write', '--recursive', String.raw`src/main\.ts$`), edits: true },
  ];
}

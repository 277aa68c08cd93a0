// What is measured. Each peer gets the flags that make it remove the most.
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { installed } from './shell.js';

const PEERS = { knip: '6.56.0', fallow: '3.54.0', tsr: '1.3.4', typescript: '5.9.3', '@types/node': '20.19.43' };
export const PRUNE = [process.execPath, fileURLToPath(new URL('../bin/prune.js', import.meta.url))];
export const TSC = [process.execPath, 'node_modules/typescript/bin/tsc', '-p', '.', '--pretty', 'false'];

export function tools() {
  const peer = (name, ...args) => [path.join(installed('peers', PEERS), '.bin', name), ...args];
  return [
    { name: 'tsc 7', command: TSC },
    { name: 'prune show', command: [...PRUNE, 'show'] },
    { name: 'knip', command: peer('knip') },
    { name: 'fallow dead-code', command: peer('fallow', 'dead-code', '--no-cache') },
    { name: 'prune clean --force', command: [...PRUNE, 'clean', '--force'], edits: true },
    { name: 'knip --fix', command: peer('knip', '--fix', '--allow-remove-files'), edits: true },
    { name: 'fallow fix', command: peer('fallow', 'fix', '--yes', '--no-create-config', '--no-cache'), edits: true },
    { name: 'tsr', command: peer('tsr', '--write', '--recursive', String.raw`src/main\.ts$`), edits: true },
  ];
}

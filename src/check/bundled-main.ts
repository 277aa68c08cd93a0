// The child process that checks with the bundled compiler: a Job on each line of stdin, its diagnostics in the file that it names.
import fs from 'node:fs';
import { createInterface } from 'node:readline';
import { loadCompilerFromBytecode } from '../base/bytecode.js';
import type { Job } from './bundled-check.js';
import { DONE } from './standing-process.js';

loadCompilerFromBytecode();
const { check } = await import('./bundled-check.js');

for await (const line of createInterface({ input: process.stdin })) {
  const job = JSON.parse(line) as Job;
  fs.writeFileSync(job.report, JSON.stringify(check(job)));
  process.stdout.write(DONE);
}

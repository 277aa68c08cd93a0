// The binary in a real pseudo-terminal. Node cannot open one, and Python's standard library can.
import { stripVTControlCharacters } from 'node:util';
import { execa } from 'execa';
import { BIN, ENV } from './project.js';

const SPAWN = 'import os, pty, sys; sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))';

/**
 * Each step is `[text, keys]`: once the text has appeared since the last step, the keys are typed. `keys` may be a
 * function that returns them.
 */
export async function inTerminal(app, args, steps = [], env = {}) {
  const command = ['sh', '-c', 'stty cols 120 rows 40; exec "$@"', 'sh', process.execPath, BIN, ...args];
  const child = execa('python3', ['-c', SPAWN, ...command], {
    cwd: app.folder,
    env: { ...ENV, TERM: 'xterm', CI: undefined, ...env },
    reject: false,
    timeout: 100_000,
  });
  const waiting = [...steps];
  let unread = '';
  child.stdout.on('data', (chunk) => {
    unread += chunk;
    if (waiting.length === 0 || !stripVTControlCharacters(unread).includes(waiting[0][0])) return;
    const [, keys] = waiting.shift();
    unread = '';
    child.stdin.write(typeof keys === 'function' ? keys() : keys);
  });
  const { stdout, exitCode, message } = await child;
  if (waiting.length > 0) throw new Error(`"${waiting[0][0]}" never appeared.\n${message ?? stdout}`);
  return { raw: stdout, screen: stripVTControlCharacters(stdout).replaceAll('\r\n', '\n'), exitCode };
}

import { launch, StandingProcess } from '../support/source.js';

/** It takes any job but `crash`. */
const SCRIPT = `require('readline').createInterface({ input: process.stdin })
  .on('line', (job) => (job === 'crash' ? process.exit(3) : console.log('\\0')));`;

function started(signal = new AbortController().signal) {
  const standing = new StandingProcess();
  const exits = [];
  const start = (streams) => {
    exits.push(launch({ command: process.execPath, args: ['-e', SCRIPT], cwd: '.', signal, ...streams }));
    return exits.at(-1);
  };
  return { standing, exits, run: (job) => standing.run(job, start) };
}

test('one process takes every job, and ends when it is closed', async () => {
  const { standing, exits, run } = started();
  expect([await run('one'), await run('two')]).toEqual([undefined, undefined]);
  standing.close();
  expect(await Promise.all(exits)).toMatchObject([{ code: 0 }]);
});

test('a crash is told, and the next job gets a new process', async () => {
  const { standing, exits, run } = started();
  expect([await run('crash'), await run('one')]).toMatchObject([{ code: 3 }, undefined]);
  standing.close();
  expect(await Promise.all(exits)).toHaveLength(2);
});

test('aborting ends it between jobs too', async () => {
  const controller = new AbortController();
  const { exits, run } = started(controller.signal);
  await run('one');
  controller.abort(new Error('stop'));
  await expect(exits[0]).rejects.toThrow('stop');
});

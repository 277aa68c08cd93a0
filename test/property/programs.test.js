import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

// In a process of its own, where the compiler is much faster than inside Jest.
test('generated programs type-check and print the same after a clean that is complete, stable and undoable', () => {
  const script = fileURLToPath(new URL('run.js', import.meta.url));
  const { stdout, stderr } = spawnSync(process.execPath, ['--experimental-vm-modules', '--no-warnings', script], {
    env: { ...process.env, PRUNE_PROGRAMS: '60', PRUNE_SEED: '1' },
    encoding: 'utf8',
  });
  expect(stdout + stderr).toBe('60 programs passed, with seed 1.\n');
}, 600_000);

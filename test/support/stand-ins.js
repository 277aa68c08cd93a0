import { jest } from '@jest/globals';

const PROCESS = '../../dist/check/process.js';

/** The source, with a function in place of the one that starts a process. Call it before anything imports the source. */
export async function withLaunch(launch) {
  const original = await import(PROCESS);
  jest.unstable_mockModule(PROCESS, () => ({ ...original, launch }));
  return import('./source.js');
}

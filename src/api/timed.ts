import type { Settings } from '../config/config.js';

/** Runs one phase, and tells the listener when it starts and ends. */
export async function timed<Result>(
  { onProgress }: Settings,
  phase: string,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  onProgress?.({ phase });
  const start = performance.now();
  const result = await work();
  onProgress?.({ phase, milliseconds: performance.now() - start });
  return result;
}

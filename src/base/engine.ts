// Settings for the JavaScript engine, in the processes that prune owns.
import v8 from 'node:v8';

/**
 * A run lasts seconds, and is spread over a thousand functions. With V8's usual inlining the optimizer falls seconds behind,
 * and keeps a second core busy while the first runs slow code. Later engines have a quicker optimizer in between.
 */
const QUICK_OPTIMIZER: readonly string[] =
  parseInt(process.versions.v8) === 11
    ? ['--max-inlined-bytecode-size=60', '--max-inlined-bytecode-size-cumulative=150']
    : [];

export function tuneEngine(): void {
  for (const flag of QUICK_OPTIMIZER) v8.setFlagsFromString(flag);
}

// The user's own commands.
import type { Options } from '../config/options.js';
import { type Exit, launch } from './process.js';

export interface VerifyFailure {
  readonly command: string;
  readonly exit: Exit;
}

/** Runs the commands in order, up to the first that fails. */
export async function runCommands(
  commands: readonly string[],
  cwd: string,
  { verifyTimeoutSeconds }: Options,
  signal: AbortSignal,
): Promise<VerifyFailure | undefined> {
  for (const command of commands) {
    const exit = await launch({ command, cwd, signal, timeoutSeconds: verifyTimeoutSeconds });
    if (exit.code !== 0) return { command, exit };
  }
  return undefined;
}

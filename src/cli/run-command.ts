import { loadCompilerFromBytecode } from '../base/bytecode.js';
import { Refusal } from '../base/refusal.js';
import { parse } from './arguments.js';
import type { Command } from './commands.js';
import { EXIT, type Run } from './exit.js';
import { assertFits, attachToParent, MayNotFit, runWatched } from './memory.js';
import { surviveWriteErrors } from './write-errors.js';

/** Loaded on demand, so that a mistyped flag does not wait for the compiler. */
const MODULES: Record<Command['name'], () => Promise<{ run: Run }>> = {
  show: () => import('./show-command.js'),
  clean: () => import('./clean-command.js'),
  why: () => import('./why-command.js'),
  doctor: () => import('./doctor-command.js'),
  undo: () => import('./undo-command.js'),
  completion: () => import('./completion.js'),
};

export async function runCommand(args: readonly string[]): Promise<void> {
  // Before anything is printed. A run that prune started itself has a channel to its parent.
  if (process.channel) attachToParent();
  surviveWriteErrors();
  try {
    const code = await run(args);
    process.exitCode ||= code;
  } catch (error) {
    const { complain } = await import('./terminal.js');
    const trace = args.some((arg) => /^-[a-z]*vv/.test(arg));
    complain(error instanceof Refusal ? error.message : describeFault(error, trace));
    process.exitCode = EXIT.refused;
  }
}

async function run(args: readonly string[]): Promise<number> {
  const { command, words, flags } = parse(args);
  try {
    if (command.name !== 'undo' && command.name !== 'completion') assertFits();
    loadCompilerFromBytecode();
    return await (await MODULES[command.name]()).run(words, flags);
  } catch (error) {
    if (!(error instanceof MayNotFit)) throw error;
    (await import('./terminal.js')).print(process.stderr, '');
    return runWatched(args, command.name === 'clean' ? (words[0] ?? '.') : undefined);
  }
}

function describeFault(error: unknown, trace: boolean): string {
  if (trace && error instanceof Error) return error.stack ?? error.message;
  if (error instanceof Error && 'syscall' in error) return `${error.message}. Mend that, and run prune again.`;
  return `${String(error)}\nThis is a fault in prune. Run it again with -vv for the trace to report.`;
}

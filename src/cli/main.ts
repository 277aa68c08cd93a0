import { Refusal } from '../base/refusal.js';
import { type Command, COMMANDS } from './commands.js';
import { EXIT, type Run } from './exit.js';
import { help } from './help.js';

/** Loaded on demand, so that `prune --help` does not wait for the compiler. */
const MODULES: Record<Command['name'], () => Promise<{ run: Run }>> = {
  show: () => import('./show-command.js'),
  clean: () => import('./clean-command.js'),
  why: () => import('./why-command.js'),
  doctor: () => import('./doctor-command.js'),
  undo: () => import('./undo-command.js'),
  completion: () => import('./completion.js'),
};

export async function main(args: readonly string[]): Promise<void> {
  // Before anything is printed. A run that prune started itself has a channel to its parent.
  if (process.channel) (await import('./memory.js')).attachToParent();
  for (const stream of [process.stdout, process.stderr]) stream.on('error', onWriteError);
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
  const options = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  if (args.length === 0 || args[0] === 'help' || options.includes('--help') || options.includes('-h')) {
    process.stdout.write(help(options.flatMap((word) => COMMANDS.filter(({ name }) => name === word))[0]));
    return EXIT.done;
  }
  if (options.includes('--version') || /^-[vV]$/.test(args.join(' '))) {
    process.stdout.write(`${(await import('./shipped.js')).version()}\n`);
    return EXIT.done;
  }
  const { parse } = await import('./arguments.js');
  const { command, words, flags } = parse(args);
  const { MayNotFit, runWatched, assertFits } = await import('./memory.js');
  try {
    if (command.name !== 'undo' && command.name !== 'completion') assertFits();
    const [{ setFlagsFromString }, { QUICK_OPTIMIZER }] = await Promise.all([import('node:v8'), import('../base/engine.js')]);
    for (const flag of QUICK_OPTIMIZER) setFlagsFromString(flag);
    (await import('../base/bytecode.js')).loadCompilerFromBytecode();
    return await (await MODULES[command.name]()).run(words, flags);
  } catch (error) {
    if (!(error instanceof MayNotFit)) throw error;
    (await import('./terminal.js')).print(process.stderr, '');
    return runWatched(args, command.name === 'clean' ? (words[0] ?? '.') : undefined);
  }
}

/** `prune show | head` is no error, and must not stop a clean half way either. */
function onWriteError({ code, message }: NodeJS.ErrnoException): void {
  if (code === 'EPIPE' || code === 'ERR_STREAM_DESTROYED' || process.exitCode === EXIT.refused) return;
  process.exitCode = EXIT.refused;
  process.stderr.write(`prune: Cannot write the output: ${message}\n`);
}

function describeFault(error: unknown, trace: boolean): string {
  if (trace && error instanceof Error) return error.stack ?? error.message;
  if (error instanceof Error && 'syscall' in error) return `${error.message}. Mend that, and run prune again.`;
  return `${String(error)}\nThis is a fault in prune. Run it again with -vv for the trace to report.`;
}

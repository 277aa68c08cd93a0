// Answers `--help` and `--version` itself, and loads the rest of prune for anything else.
import { fileURLToPath } from 'node:url';
import { COMMANDS } from './commands.js';
import { help } from './help.js';
import { version } from './shipped.js';
import { surviveWriteErrors } from './write-errors.js';

/** The build makes it from `run-command.ts`. */
const BUNDLE = new URL('../bin/run-command.cjs', import.meta.url);

function plainAnswer(args: readonly string[]): string | undefined {
  const options = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  if (args.length === 0 || args[0] === 'help' || options.includes('--help') || options.includes('-h'))
    return help(options.flatMap((word) => COMMANDS.filter(({ name }) => name === word))[0]);
  return options.includes('--version') || /^-[vV]$/.test(args.join(' ')) ? `${version()}\n` : undefined;
}

export async function main(args: readonly string[]): Promise<void> {
  const answer = plainAnswer(args);
  if (answer !== undefined) {
    surviveWriteErrors();
    return void process.stdout.write(answer);
  }
  // First, since bytecode is good only for the flags that it was made with.
  (await import('../base/engine.js')).tuneEngine();
  const { requireFromBytecode } = await import('../base/bytecode.js');
  await (requireFromBytecode(fileURLToPath(BUNDLE)) as typeof import('./run-command.js')).runCommand(args);
}

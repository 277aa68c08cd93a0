import { EXIT } from './exit.js';

function onWriteError({ code, message }: NodeJS.ErrnoException): void {
  if (code === 'EPIPE' || code === 'ERR_STREAM_DESTROYED' || process.exitCode === EXIT.refused) return;
  process.exitCode = EXIT.refused;
  process.stderr.write(`prune: Cannot write the output: ${message}\n`);
}

/** `prune show | head` is no error, and must not stop a clean half way either. */
export function surviveWriteErrors(): void {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', onWriteError);
}

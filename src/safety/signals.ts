const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Turns the signals that would end the process into an abort, until the returned function is called. That function
 * raises a caught signal again if nobody else listens for it, so the process still ends as it was told to.
 */
export function deferSignals(abort: () => void): () => void {
  let heard = false;
  let caught: NodeJS.Signals | undefined;
  const listener = (signal: NodeJS.Signals): void => {
    // Counted now, and this listener is first: one that was added with `once` is gone afterwards.
    if (!heard && process.listenerCount(signal) === 1) caught = signal;
    heard = true;
    abort();
  };
  for (const signal of SIGNALS) process.prependListener(signal, listener);
  return () => {
    for (const signal of SIGNALS) process.off(signal, listener);
    if (caught) process.kill(process.pid, caught);
  };
}

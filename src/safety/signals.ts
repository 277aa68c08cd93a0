const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export interface Deferral {
  /** Aborts with the caller's own, and at a signal that would have ended the process. */
  readonly signal: AbortSignal;
  /** Raises a caught signal again if nobody else listens for it, so the process still ends as it was told to. */
  stopDeferring(): void;
}

export function deferSignals(own: AbortSignal | undefined): Deferral {
  const controller = new AbortController();
  let caught: NodeJS.Signals | undefined;
  const listener = (signal: NodeJS.Signals): void => {
    // Counted now, and this listener is first: one that was added with `once` is gone afterwards.
    if (!controller.signal.aborted && process.listenerCount(signal) === 1) caught = signal;
    controller.abort();
  };
  for (const signal of SIGNALS) process.prependListener(signal, listener);
  return {
    signal: AbortSignal.any([controller.signal, ...(own ? [own] : [])]),
    stopDeferring() {
      for (const signal of SIGNALS) process.off(signal, listener);
      if (caught) process.kill(process.pid, caught);
    },
  };
}

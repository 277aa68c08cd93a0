// Tells a listener when a phase starts, and how long it took.

export interface Listener<Phase> {
  /** Called when a phase starts, and again with `milliseconds` when it ends. Phases may nest. */
  readonly onProgress?: (progress: { phase: Phase; detail?: string; milliseconds?: number }) => void;
}

function start<Phase>({ onProgress }: Listener<Phase>, phase: Phase, detail: string | undefined): () => void {
  const started = performance.now();
  onProgress?.({ phase, detail });
  return () => onProgress?.({ phase, detail, milliseconds: performance.now() - started });
}

export function timedSync<Phase, Result>(
  listener: Listener<Phase>,
  phase: NoInfer<Phase>,
  work: () => Result,
  detail?: string,
): Result {
  const end = start(listener, phase, detail);
  try {
    return work();
  } finally {
    end();
  }
}

export async function timed<Phase, Result>(
  listener: Listener<Phase>,
  phase: NoInfer<Phase>,
  work: () => Result | Promise<Result>,
  detail?: string,
): Promise<Result> {
  const end = start(listener, phase, detail);
  try {
    return await work();
  } finally {
    end();
  }
}

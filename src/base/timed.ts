// Tells a listener when a phase starts, and how long it took.

/** Of a check, in the search for what to put back. `left` is an estimate, and counts the run that is starting. */
export interface Runs {
  readonly done: number;
  readonly left: number;
}

export interface Listener<Phase> {
  /** Called when a phase starts, and again with `milliseconds` when it ends. Phases may nest. */
  readonly onProgress?: (progress: { phase: Phase; detail?: string; milliseconds?: number; runs?: Runs }) => void;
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

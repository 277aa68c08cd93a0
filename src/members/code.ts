import type { ts } from '../compiler.cjs';
import type { Declaration, Summary } from '../facts/summary.js';
import type { Modules } from '../graph/modules.js';
import type { References } from '../graph/references.js';
import type { Project, Source } from '../project/model.js';

export interface LiveFile {
  readonly source: Source;
  readonly text: string;
  readonly tree: ts.SourceFile;
  readonly summary: Summary;
  readonly editable: boolean;
  readonly parses: boolean;
}

/** The code that the sweep has left. A rule's context is one. */
export interface LiveCode {
  readonly project: Project;
  /** What is learned is remembered by this map's identity, so changed code needs a new map. */
  readonly files: ReadonlyMap<string, LiveFile>;
  isExposed(declaration: Declaration): boolean;
  readonly modules: Modules;
  readonly references: References;
}

/** Computes a value once for each state of the code. */
export function perPass<Value, Code extends LiveCode = LiveCode>(
  compute: (code: Code) => Value,
): (code: Code) => Value {
  const known = new WeakMap<object, Value>();
  return (code) => {
    if (!known.has(code.files)) known.set(code.files, compute(code));
    return known.get(code.files) as Value;
  };
}

// The steps in a path of reads that are no keys. For `api.list().length` the path is `list`, `CALLED`, `length`.
import type { ts } from '../../compiler.cjs';
import { NO_MEMBERS, type Path, type Paths } from '../../syntax/keys-read.js';

export const CALLED = '\0called';
/** What the promise that a call gives comes to. */
export const RESOLVED = '\0resolved';
const ESCAPES = '\0escapes ';
/** A path that is cut short reads all that it leads to. */
const LONGEST = 12;

export interface Escape {
  readonly site: ts.Node;
  /** `typed`: a function of the project takes it as a written type. `open`: it has uses that cannot be listed. */
  readonly how?: 'typed' | 'open';
}

/** Ends a path where a value is no longer followed, with a step that tells the place. */
export class EscapeSteps {
  private readonly all = new Map<string, Escape>();

  at(site: ts.Node, how?: Escape['how']): Paths {
    const step = `${ESCAPES}${how ?? ''} ${this.all.size}`;
    this.all.set(step, { site, how });
    return [[step]];
  }

  endOf([step = '']: Path): Escape | undefined {
    return this.all.get(step);
  }
}

/** False for a key that the runtime reads unasked, as `await` reads `then`. */
export const isKey = (key: string): boolean => !(key in Object.prototype) && key !== 'then' && key !== 'toJSON';

/** `hasOwnProperty` and the like see every key. */
export const readsAll = ([first]: Path): boolean =>
  first === undefined || first.startsWith(ESCAPES) || first in Object.prototype;

/** What the paths read of the value that one step leads to. */
export const through = (step: string, paths: Paths): Paths =>
  paths.flatMap((path) => {
    if (readsAll(path)) return [path[0]?.startsWith(ESCAPES) ? path : []];
    return path[0] === step && path[1] !== NO_MEMBERS ? [path.slice(1)] : [];
  });

/** Each path once. Of the escapes of one sort at the end of the same keys, the first is enough. */
export function shortened(paths: Paths): Paths {
  const byText = new Map<string, Path>();
  for (const path of paths.map((each) => each.slice(0, LONGEST))) {
    const text = path.map((step) => (step.startsWith(ESCAPES) ? step.replace(/\d+$/, '') : step)).join('\n');
    if (!byText.has(text)) byText.set(text, path);
  }
  return [...byText.values()];
}

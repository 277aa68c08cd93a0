import type { Advice, UnusedName } from './plan.js';

const textOf = ({ file, name }: UnusedName): string => `${file}\0${name}`;

/** Advice, and what one plan asked of it. Most names that a compiler finds unused are never asked about. */
export class AdviceTaken {
  readonly keep: ReadonlySet<string>;
  private readonly unused: ReadonlySet<string>;
  private readonly asked = new Set<string>();

  constructor({ keep, unused = [] }: Advice = {}) {
    this.keep = new Set(keep);
    this.unused = new Set(unused.map(textOf));
  }

  isUnused(name: UnusedName): boolean {
    this.asked.add(textOf(name));
    return this.unused.has(textOf(name));
  }

  /** What the other keeps besides. Undefined when it would have answered differently in any other way. */
  alsoKeptBy(other: AdviceTaken): Set<string> | undefined {
    const agrees =
      [...this.keep].every((id) => other.keep.has(id)) &&
      [...this.asked].every((name) => this.unused.has(name) === other.unused.has(name));
    return agrees ? new Set([...other.keep].filter((id) => !this.keep.has(id))) : undefined;
  }
}

// A map whose keys are declarations, parts or imports. A large project has hundreds of thousands of those, and a pass
// asks about them file by file, so an array for each file is far quicker than one hash table.
import type { Numbered, Summary } from '../facts/summary.js';

export class Table<Key extends Numbered, Value extends object | boolean> {
  /** In the order that they were set. */
  readonly keys: Key[] = [];
  private readonly rows = new Map<Summary, (Value | undefined)[]>();
  private file: Summary | undefined;
  private row: (Value | undefined)[] = [];

  get size(): number {
    return this.keys.length;
  }

  get({ summary, index }: Key): Value | undefined {
    return this.rowOf(summary)[index];
  }

  has(key: Key): boolean {
    return this.get(key) !== undefined;
  }

  set(key: Key, value: Value): Value {
    const row = this.rowOf(key.summary);
    if (row[key.index] === undefined) this.keys.push(key);
    return (row[key.index] = value);
  }

  private rowOf(summary: Summary): (Value | undefined)[] {
    if (summary === this.file) return this.row;
    let row = this.rows.get(summary);
    if (!row) this.rows.set(summary, (row = new Array<Value | undefined>(summary.numbers).fill(undefined)));
    this.file = summary;
    return (this.row = row);
  }
}

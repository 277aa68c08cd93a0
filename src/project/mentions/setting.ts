/** One piece of text in a config, a script or a manifest. */
export interface Setting {
  /** The names that lead to it, outermost first: `['test', 'coverage', 'include']`. */
  readonly keys: readonly string[];
  readonly value: string;
  /** Set when it was written as a regular expression. */
  readonly expression?: RegExp;
  /** It is handed to a function that lists files. */
  readonly listed?: boolean;
}

/** `test.include` matches the keys `projects`, `test`, `include`. In `suites.*`, the last key is any. */
export function isSetting({ keys }: Setting, name: string): boolean {
  const given = name.endsWith('.*') ? [...keys.slice(0, -1), '*'] : keys;
  return `.${given.join('.')}`.endsWith(`.${name}`);
}

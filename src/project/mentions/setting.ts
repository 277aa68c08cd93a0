/** One piece of text in a config, a script or a manifest. */
export interface Setting {
  /** The names that lead to it, outermost first: `['test', 'coverage', 'include']`. */
  readonly keys: readonly string[];
  readonly value: string;
  /** Set when it was written as a regular expression. */
  readonly expression?: RegExp;
}

/** `test.include` matches the keys `projects`, `test`, `include`. */
export function isSetting({ keys }: Setting, name: string): boolean {
  return `.${keys.join('.')}`.endsWith(`.${name}`);
}

/** Undefined when the text is not a valid expression. */
export function compileExpression(source: string, flags = ''): RegExp | undefined {
  try {
    return new RegExp(source, flags.replace(/[gy]/g, ''));
  } catch {
    return undefined;
  }
}

/** From its literal, `/a/i`. */
export function expressionOf(literal: string): RegExp | undefined {
  const end = literal.lastIndexOf('/');
  return compileExpression(literal.slice(1, end), literal.slice(end + 1));
}

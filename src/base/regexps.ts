// Regular expressions that come from a project's text.
import { unique } from './lists.js';

/** An expression that matches `text` and nothing else. */
export function escapeExpression(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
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

/** The source of an expression that matches one of the words. With none, it matches nothing. */
export const anyOf = (words: readonly string[]): string => unique(words).map(escapeExpression).join('|') || '(?!)';

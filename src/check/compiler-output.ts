// Reads what compilers print, and tells a finished check from one that stopped early.
import type { OwnInterface } from '../knowledge/type-checkers.js';
import type { Diagnostic } from './diagnostic.js';

const TSC_ERROR = /^(?:(\S.*?)\((\d+),(\d+)\): )?error TS(\d+): (.*)$/;

/** From `tsc --pretty false`. Files are as printed. The indented lines that elaborate an error are left out. */
export function readTscOutput(output: string): Diagnostic[] {
  return output.split(/\r?\n/).flatMap((text) => {
    const [match, file = '', line = 0, column = 0, code, message = ''] = TSC_ERROR.exec(text) ?? [];
    return match ? [{ file, line: Number(line), column: Number(column), code: Number(code), message }] : [];
  });
}

const unquoted = (text = ''): string => (/^".*"$/.test(text) ? (JSON.parse(text) as string) : text);

/** Undefined when the checker did not get to its end. */
export function readOwnOutput({ error, finished }: OwnInterface, output: string): Diagnostic[] | undefined {
  if (finished?.test(output) === false) return undefined;
  return Array.from(output.matchAll(error), ({ groups = {} }) => {
    const { file, line = 0, column = 0, code = 0, message } = groups;
    const [first = ''] = unquoted(message).split('\n');
    return { file: unquoted(file), line: Number(line), column: Number(column), code: Number(code), message: first };
  });
}

const between = (code: number, low: number, high: number): boolean => code >= low && code < high;

/** What the parser reports outside the ranges below. */
const PARSER_CODES = new Set([2427, 2457, 2458, 2657, 2754, 2809, 2819, 6188, 6189]);
/** An unknown option or value, or `watch`: tsc reports it, and checks all the same. */
const PASSED_OVER = new Set([5023, 5024, 5025, 6046, 6266]);

const mayBeSyntax = (code: number): boolean =>
  code < 2000 || between(code, 8000, 9000) || between(code, 17000, 18042) || PARSER_CODES.has(code);

const isInCode = ({ file }: Diagnostic): boolean => file !== '' && !/\.jsonc?$/.test(file);

/**
 * tsc checks types only when it has found no error of syntax, options or missing files, and does not say which
 * happened. So only a type error proves that it finished. Without one, this gives the error that may have stopped it.
 */
export function earlyStopIn(diagnostics: readonly Diagnostic[]): Diagnostic | undefined {
  if (diagnostics.some((one) => isInCode(one) && !mayBeSyntax(one.code))) return undefined;
  return diagnostics.find((one) => !(one.file !== '' && PASSED_OVER.has(one.code)));
}

export const isOptionError = (diagnostic: Diagnostic): boolean =>
  !isInCode(diagnostic) && between(diagnostic.code, 5000, 6000);

export const isDeclarationError = ({ code, file }: Diagnostic): boolean =>
  file !== '' &&
  (between(code, 4000, 4109) || between(code, 9000, 9100) || [2527, 2742, 2883, 4118, 5088, 6232, 7056].includes(code));

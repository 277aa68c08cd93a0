/** An error from a compiler. */
export interface Diagnostic {
  /** Relative to the project's folder, with forward slashes. Empty when the error is about no file. */
  readonly file: string;
  /** From 1, in the text that was checked; 0 when the error has no place. */
  readonly line: number;
  readonly column: number;
  /** `2304` for TS2304; 0 when the checker gives no code. */
  readonly code: number;
  /** Its first line. */
  readonly message: string;
}

export function describeDiagnostic({ file, line, column, code, message }: Diagnostic): string {
  const place = line > 0 ? `${file}:${line}:${column}` : file;
  return [place, code > 0 ? `TS${code}:` : '', message].filter(Boolean).join(' ');
}

/** A check that did not happen. The clean stops and restores the project. */
export class CheckFailure extends Error {
  override name = 'CheckFailure';
}

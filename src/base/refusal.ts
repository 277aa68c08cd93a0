/** prune will not or cannot run, and has changed nothing. The message names the cause and the way out. */
export class Refusal extends Error {
  override name = 'Refusal';
}

const LISTED = 20;

/** Files for a message, one a line. */
export function fileLines(files: readonly string[]): string {
  const more = files.length > LISTED ? [`and ${files.length - LISTED} more`] : [];
  return [...files.slice(0, LISTED), ...more].map((line) => `  ${line}`).join('\n');
}

/** Of whatever was thrown. */
export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

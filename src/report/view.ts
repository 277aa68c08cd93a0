import { posix } from 'node:path';
import type pico from 'picocolors';
import { isWholeFile } from '../plan/cause-names.js';
import type { Place } from './report.js';
import { figure, printable } from './words.js';

export type Colors = ReturnType<typeof pico.createColors>;

/** How text is shown to one reader. */
export interface View {
  /** Absolute and real, with forward slashes. Paths are shown from here, so that a terminal can open them. */
  readonly cwd: string;
  readonly colors: Colors;
  /** Lists are given in full. */
  readonly verbose: boolean;
  readonly callSites: boolean;
  /** A person reads it as it scrolls by, so a very long list is summed up. */
  readonly terminal: boolean;
}

export function pathFrom({ cwd }: View, folder: string, file: string): string {
  return printable((cwd === folder ? file : posix.relative(`/${cwd}`, `/${folder}/${file}`)) || '.');
}

export function placeFrom(view: View, folder: string, { file, line, column }: Place): string {
  return `${pathFrom(view, folder, file)}:${line}:${column}`;
}

/** The cells that start the row of a piece of code. A file's name is its place already. */
export function cellsOf(view: View, folder: string, item: Place & { kind: string; name: string }): string[] {
  return [placeFrom(view, folder, item), printable(item.kind), isWholeFile(item) ? '' : printable(item.name)];
}

/** A wider cell pushes its own row out rather than every row. */
const WIDEST = 56;

/** Lines up the cells of the rows, which are painted column by column once measured. */
export function columns(rows: readonly (readonly string[])[], paints: readonly ((text: string) => string)[]): string[] {
  const widths = paints.map((_, column) =>
    rows.reduce((width, { [column]: cell = '' }) => (cell.length > WIDEST ? width : Math.max(width, cell.length)), 0),
  );
  return rows.map((row) =>
    paints
      .map((paint, column) => {
        const cell = row[column] ?? '';
        const padding = ' '.repeat(Math.max(0, (widths[column] ?? 0) - cell.length));
        return cell || padding ? `${cell && paint(cell)}${padding}  ` : '';
      })
      .join('')
      .trimEnd(),
  );
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => line && `  ${line}`);
}

/** The first few lines, and how many more there are. */
export function shortened(view: View, lines: readonly string[], most: number): readonly string[] {
  if (view.verbose || lines.length <= most + 1) return lines;
  return [...lines.slice(0, most), view.colors.dim(`… and ${figure(lines.length - most)} more (-v lists them)`)];
}

/** Blocks of lines, with a blank line between those that are not empty. */
export function blocks(...parts: readonly (readonly string[])[]): string {
  const text = parts.filter((part) => part.length > 0).map((part) => part.join('\n'));
  return text.length > 0 ? `${text.join('\n\n')}\n` : '';
}

// Where a command's result goes, and in which format.
import { accessSync, constants, existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, resolve } from 'node:path';
import { Refusal } from '../base/refusal.js';
import { json } from '../report/json-report.js';
import type { Report } from '../report/report.js';
import { text } from '../report/text.js';
import type { View } from '../report/view.js';
import { printable } from '../report/words.js';
import type { Flags } from './flags.js';
import { version } from './shipped.js';
import { print, viewFor } from './terminal.js';

type Format = NonNullable<Flags['format']>;

export interface Output {
  readonly format: Format;
  readonly view: View;
  /** The text report goes to stdout, so nothing more needs saying on stderr. */
  readonly plain: boolean;
  write(content: string | Uint8Array): void;
}

const BY_ENDING: Readonly<Record<string, Format>> = {
  '.json': 'json',
  '.sarif': 'sarif',
  '.md': 'markdown',
  '.html': 'html',
};
const CODE_OR_CONFIG = /\.([cm]?[jt]sx?|vue|svelte|astro)$|^(package(-lock)?|[jt]sconfig.*|prune\.config)\.json$/;

/** Refuses at once a file that cannot be written, rather than after a clean. */
export function outputFor(flags: Flags): Output {
  const file = flags.output === '-' ? undefined : flags.output;
  if (file !== undefined) checkWritable(file, flags);
  const format = flags.format ?? BY_ENDING[extname(file ?? '')] ?? 'text';
  return {
    format,
    view: viewFor(file === undefined ? process.stdout : undefined, flags),
    plain: format === 'text' && file === undefined,
    write(content) {
      if (file === undefined) return print(process.stdout, content);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, content);
      print(process.stderr, `Wrote ${printable(file)}.\n`);
    },
  };
}

function checkWritable(file: string, { baseline }: Flags): void {
  const refuse = (fault: string) => new Refusal(`Cannot write the output to ${file}: ${fault}. Give -o another file.`);
  const path = resolve(file);
  if (baseline !== undefined && path === resolve(baseline)) throw refuse('it is the baseline');
  let nearest = path;
  while (!existsSync(nearest) && nearest !== dirname(nearest)) nearest = dirname(nearest);
  const isFolder = statSync(nearest).isDirectory();
  if (nearest === path && isFolder) throw refuse('it is a folder');
  if (nearest !== path && !isFolder) throw refuse(`${nearest} is not a folder`);
  if (nearest === path && CODE_OR_CONFIG.test(basename(path))) throw refuse('that would overwrite code or a config');
  try {
    accessSync(nearest, constants.W_OK);
  } catch {
    throw refuse(`${nearest} is read-only`);
  }
}

export async function render(report: Report, { format, view }: Output): Promise<string> {
  switch (format) {
    case 'text':
      return text(report, view);
    case 'json':
      return json(report);
    case 'compact':
      return (await import('../report/compact.js')).compact(report, view);
    case 'sarif':
      return (await import('../report/sarif.js')).sarif(report, version());
    case 'github':
      return (await import('../report/github.js')).github(report);
    case 'markdown':
      return (await import('../report/markdown.js')).markdown(report);
    case 'html':
      return (await import('./page.js')).page(report);
  }
}

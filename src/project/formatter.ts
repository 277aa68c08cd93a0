// How wide a formatter lets a file's lines be. Its config is read as text, and never run.
import { memo, weakMemo } from '../base/memo.js';
import { CLASS_SORTERS, FORMATTERS, type Formatter } from '../knowledge/formatters.js';
import type { Project } from './model.js';
import { ancestors, child, parentOf } from '../base/paths.js';

export interface Formatting {
  readonly width: number;
  readonly tabWidth: number;
  /** `{ a }` rather than `{a}`. */
  readonly bracketSpacing: boolean;
  /** After the last argument, where each has a line of its own. */
  readonly commaAfterArguments: boolean;
  /** It sorts and trims the names in a `className`. */
  readonly sortsClasses: boolean;
}

const setting = (text: string, names: string): string | undefined =>
  new RegExp(String.raw`\b(?:${names})["']?\s*[:=]\s*(\w+)`).exec(text)?.[1];

/** Undefined for a file that no formatter looks after. */
export function createFormatting(project: Project): (path: string) => Formatting | undefined {
  const namesIn = memo((folder: string) => project.disk.list(folder).map(({ name }) => name));
  const inFolder = memo((folder: string): Formatting | undefined => {
    const folders = ancestors(folder, project.folder);
    const textsOf = (...names: RegExp[]): string[] =>
      folders.flatMap((above) =>
        namesIn(above)
          .filter((name) => names.some((pattern) => pattern.test(name)))
          .map((name) => project.text(child(above, name)) ?? ''),
      );
    const [config] = textsOf(...FORMATTERS.map(({ configs }) => configs));
    const settingsOf = (row: Formatter): string[] =>
      config === undefined
        ? textsOf(/^package\.json$/).filter((text) => text.includes(`"${row.package}":`))
        : textsOf(row.configs).filter((text) => text === config);
    const formatter = FORMATTERS.find((row) => settingsOf(row).length > 0);
    if (!formatter) return undefined;
    const text = [...settingsOf(formatter), ...textsOf(/^\.editorconfig$/)].join('\n');
    return {
      width: Number(setting(text, 'printWidth|lineWidth|max_line_length')) || formatter.width,
      tabWidth: Number(setting(text, 'tabWidth|indentWidth|tab_width|indent_size')) || 2,
      bracketSpacing: setting(text, 'bracketSpacing') !== 'false',
      commaAfterArguments: !/\btrailingCommas?["']?\s*[:=]\s*["']?(?:es5|none)/.test(text),
      sortsClasses: CLASS_SORTERS.names.some((name) => text.includes(name)),
    };
  });
  return (path) => inFolder(parentOf(path));
}

export const formattingIn = weakMemo(createFormatting);

// What a command line does, by what is known of its programs.
import { escapeExpression } from '../base/regexps.js';
import { FOLDER_OPTIONS, PACKAGE_COMMANDS, PROGRAMS, type CommandRole } from '../knowledge/programs.js';
import { splitCommands, type Command, type Word } from '../syntax/shell.js';
import { isObject, stringsIn, type JsonObject } from './json.js';
import type { Manifest } from './model.js';

export const hasRole = (program: string, role: CommandRole): boolean => PROGRAMS[role].has(program);

export const commandsIn = (line: string): Command[] => splitCommands(line, PROGRAMS.launcher);

export const wordsOf = (line: string): Word[] => commandsIn(line).flatMap(({ words }) => words);

export const scriptCommands = ({ scripts }: Manifest): Command[] => stringsIn(scripts).flatMap(commandsIn);

/** What follows a program with this role, even where another starts it: `concurrently "tsup a.ts"`. */
export function wordsAfter(role: CommandRole, { words }: Command): readonly Word[] {
  const names = words.map(({ text }) => text.replace(/^.*\//, ''));
  const at = names.findIndex((name, index) => hasRole(name, role) || hasRole(`${name}.${names[index + 1]}`, role));
  return at < 0 ? [] : words.slice(at + 1);
}

/** An expression for the name of any program with one of these roles. */
export const programsWith = (...roles: CommandRole[]): string =>
  String.raw`\b(?:${roles.flatMap((role) => [...PROGRAMS[role]].map(escapeExpression)).join('|')})\b`;

/** Most values are prose or data, and need not be split. */
const ENTERS_FOLDER = new RegExp(String.raw`${programsWith('changes-folder')}|-(?:${[...FOLDER_OPTIONS].join('|')})\b`);

/** `web` in `cd web && make` and in `npm --prefix web test`. */
export function foldersEntered(line: string): string[] {
  if (!/[\s=]/.test(line) || !ENTERS_FOLDER.test(line)) return [];
  return commandsIn(line)
    .flatMap((command) => [
      ...wordsAfter('changes-folder', command).slice(0, 1),
      ...command.words.filter(({ option }) => FOLDER_OPTIONS.has(option)),
    ])
    .map(({ text }) => text);
}

/** The commands that a package installs. Without its manifest, they are guessed from its name. */
export function commandsOf(name: string, manifest: JsonObject | undefined): readonly string[] {
  const [, scope = '', bare = name] = /^@([^/]+)\/(.*)/.exec(name) ?? [];
  if (!manifest) return [...(PACKAGE_COMMANDS[name] ?? []), bare === 'cli' ? scope : bare.replace(/-cli$/, '')];
  const { bin } = manifest;
  return isObject(bin) ? Object.keys(bin) : bin ? [bare] : [];
}

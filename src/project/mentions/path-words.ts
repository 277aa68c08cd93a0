// Reads a setting for the words that may name code, and for what each is there for.
import { nameOf } from '../../base/paths.js';
import { isEnvFile } from '../../knowledge/file-kinds.js';
import { pluginsReading } from '../conventions/plugin-settings.js';
import type { Layout } from '../layout.js';
import { CODE_EXTENSION, isGlob } from './finder.js';
import type { NamingFile } from './naming-files.js';
import { hasRole, programsWith, wordsOf } from '../command-lines.js';
import { isSetting, type Setting } from './settings.js';
import {
  ADDRESS_KEY,
  ENTRIES_KEY,
  LOADING_KEY,
  MANIFEST_FIELD,
  PATH_VARIABLE,
  PROSE_KEY,
  RUNNING_KEY,
  SCANNING_KEY,
  SKIPPING_KEY,
  STARTING_KEY,
} from '../../knowledge/setting-keys.js';

export interface PathWord {
  readonly text: string;
  /**
   * - `scan`: files are read, watched or copied. A single file must exist; a glob or a folder keeps nothing.
   * - `build`: it is compiled, and none of its exports is used for that.
   * - `run`: it is a module, even without a slash or an extension.
   * - `test`: every file of its glob or folder is run as a test.
   * - `load`: by the name of the setting, its folder is loaded file by file.
   * - `unknown`: its folder may be loaded, if no code imports from it.
   */
  readonly purpose: 'scan' | 'build' | 'run' | 'test' | 'load' | 'unknown';
  /** The script of package.json that holds it. */
  readonly script?: string;
  /** It is the value of a command's option. */
  readonly isOption?: boolean;
}

export function pathWordsIn(setting: Setting, { path, tools }: NamingFile, layout: Layout): PathWord[] {
  const { keys, value, isKey } = setting;
  const [field = '', second] = keys;
  // First, since translations have sentences by the ten thousand.
  if (!isKey && /\s/.test(value) && !MAY_NAME_CODE.test(value)) return [];
  if (nameOf(path) === 'package.json' && MANIFEST_FIELD.test(field)) return [];
  if (tools.some(({ inert }) => inert?.some((name) => keys.includes(name)))) return [];
  const script = field === 'scripts' && nameOf(path) === 'package.json' ? second : undefined;
  const key = keys.at(-1) ?? '';
  if (script === undefined && PROSE_KEY.test(key)) return [];

  // The name of the project's folder may have spaces.
  const isAnchored = value.startsWith(layout.folder);
  if (!isAnchored && script === undefined && isPlainData(setting, path)) return [];
  // The keys of a command are the names of scripts, jobs and steps, which say nothing of its words.
  if (!isKey && (script !== undefined || (!isAnchored && /\s/.test(value)))) return inCommand(value, script);
  // Above `handler` and below `entry` stand names that the user chose: `clearCache` says nothing of a purpose.
  const starter = STARTING_KEY.test(key) ? key : keys.slice(-2).find((name) => ENTRIES_KEY.test(name));
  const telling = starter ? [starter] : keys;
  if (telling.some((name) => SKIPPING_KEY.test(name))) return [];

  // The outer keys of angular.json and the like are names that the user chose, under `projects`.
  const isRead = telling.slice(-2).some((name) => SCANNING_KEY.test(name));
  if (isKey) {
    // Most keys only say which files a rule is for, as those of a table of hashes or of commands by glob do.
    const isLoaded = purposeOf(key) !== 'unknown' || (!isGlob(value) && (isAnchored || /^[.#<]/.test(value)));
    return isLoaded && !isRead ? [{ text: value.replace('<rootDir>', '.'), purpose: purposeOf(key) }] : [];
  }
  const scans = tools.some((tool) => tool.scans?.some((name) => name === '*' || isSetting(setting, name)));
  // The plugin's row says which files of that folder it loads.
  const isPlaced = tools.some((tool) => tool.builds ?? tool.hasPlugins) && pluginsReading(setting, path, layout)[0];
  const isScanned = scans || isPlaced || isRead;
  const purpose = isScanned ? 'scan' : tools.some(({ builds }) => builds) ? 'build' : purposeOf(key);
  return (isAnchored ? [{ text: value }] : wordsOf(value)).map(({ text }) => ({ text, purpose }));
}

/** An address such as `/api`, or a value in a .env file that nothing shows to be a path. */
function isPlainData({ keys, value }: Setting, path: string): boolean {
  const key = keys.at(-1) ?? '';
  if (/\s/.test(value) || isGlob(value) || CODE_EXTENSION.test(value) || /^\.\.?\//.test(value)) return false;
  if (value.startsWith('/'))
    return !value.includes('/src/') && !RUNNING_KEY.test(key) && (ADDRESS_KEY.test(key) || isEnvFile(path));
  return isEnvFile(path) && !PATH_VARIABLE.test(key) && !RUNNING_KEY.test(key);
}

function purposeOf(key: string): PathWord['purpose'] {
  return RUNNING_KEY.test(key) ? 'run' : LOADING_KEY.test(key) ? 'load' : 'unknown';
}

/** A path, an alias, an extension, an option, or a program that takes a bare name. Translations have thousands without. */
const MAY_NAME_CODE = new RegExp(String.raw`[/\\#@~$]|\.[\w{]|\B-|^CMD\b|${programsWith('runner', 'test-runner')}`);

function inCommand(line: string, script: string | undefined): PathWord[] {
  if (!MAY_NAME_CODE.test(line)) return [];
  return wordsOf(line).flatMap(({ text, program, option }): PathWord[] => {
    // `ts-node --skipIgnore a.ts` takes no value.
    const isSkipped = SKIPPING_KEY.test(option) && !/^(?:no|skip)/.test(option);
    if (isSkipped || hasRole(program, 'printer')) return [];
    const as = (purpose: PathWord['purpose']) => [{ text, purpose, script, isOption: option !== '' }];
    if (SCANNING_KEY.test(option) && !hasRole(program, 'runner')) return as('scan');
    if (hasRole(program, 'test-runner') || (hasRole(program, 'runner') && /\s(?:--)?test\s/.test(line)))
      return as('test');
    if (hasRole(program, 'runner') || /^CMD\b/.test(line)) return as('run');
    if (hasRole(program, 'scanner') && !/rule|plugin/.test(option)) return as('scan');
    if (hasRole(program, 'builder')) return as('build');
    return as(script !== undefined && text.includes('/') ? 'load' : purposeOf(option));
  });
}

// The aliases of an import map: in a page, in a file of its own, or in the config of a runtime that reads one.
import { IMPORT_MAP_FILE } from '../../knowledge/config-files.js';
import { nameOf } from '../../base/paths.js';
import { fieldsOf, parseJson } from '../json.js';

const IN_PAGE = /<script\b[^>]*\btype=["']?importmap[^>]*>([^]*?)<\/script/gi;

export const mayHoldImportMap = (path: string): boolean => IMPORT_MAP_FILE.test(nameOf(path)) || /\.html?$/.test(path);

/** Each specifier or prefix with the local path that it stands for. A scope counts for every importer. */
export function importMapIn(path: string, text: string): [key: string, target: string][] {
  const maps = /\.html?$/.test(path) ? Array.from(text.matchAll(IN_PAGE), ([, json = '']) => json) : [text];
  return maps
    .map((json) => fieldsOf(parseJson(json).value))
    .flatMap(({ imports, scopes }) => [imports, ...Object.values(fieldsOf(scopes))])
    .flatMap((table) => Object.entries(fieldsOf(table)))
    .filter((entry): entry is [string, string] => typeof entry[1] === 'string' && /^\.{0,2}\/(?!\/)/.test(entry[1]));
}

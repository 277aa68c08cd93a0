// All that may be a folder, a glob or a computed path in one file.
import { isScript, isStylesheet } from '../../base/extensions.js';
import { weakMemo } from '../../base/memo.js';
import { nameOf } from '../../base/paths.js';
import { anyOf } from '../../base/regexps.js';
import type { Summary } from '../../facts/summary.js';
import type { LoadSite } from '../../project/model.js';
import type { ResourceIndex } from './resource-index.js';
import { pathsIn, withHoles } from './written-paths.js';

export interface Text {
  readonly path: string;
  readonly text: string;
  readonly summary?: Summary;
}

/** A path, with what the code does with it where that is known. */
export interface Sighting {
  readonly offset: number;
  readonly text: string;
  readonly load?: LoadSite;
}

/** The facts have worked out the constants in a path, which the text alone does not show. */
function sitesIn({ summary }: Text): (Sighting & { readonly pos: number })[] {
  return (summary?.allParts ?? []).flatMap(({ sites }) =>
    sites.flatMap(({ pos, end, load }) => {
      if (load.kind === 'mock' || load.kind === 'pragma') return [];
      const starts = 'starts' in load ? load.starts : [''];
      const texts = starts.flatMap((start) =>
        load.texts.map((text) => start + (load.kind === 'path' ? withHoles(text) : text)),
      );
      return texts.map((text) => ({
        pos,
        offset: end - 1,
        load,
        text: text.replace(/^\w+:(?=\/\/)|\?[\w=&\0]*$/g, ''),
      }));
    }),
  );
}

/** `'icons'` has neither a slash nor an extension. */
const folderWords = weakMemo((index: ResourceIndex) => {
  const names = [...index.folders.keys()].filter((folder) => !index.isCodeRoot(folder)).map(nameOf);
  const any = anyOf(names);
  return {
    quoted: new RegExp(`(?<=['"\`])(?:${any})(?=['"\`](?!\\s*:))`, 'g'),
    bare: new RegExp(`(?<=^|[\\s'"=])(?:${any})(?=$|[\\s'",:])(?!['"]\\s*:|\\s*=|:\\s)`, 'g'),
  };
});

export function sightingsIn(index: ResourceIndex, file: Text): Sighting[] {
  const { path, text } = file;
  const sites = sitesIn(file);
  // Code with markup runs in a browser, where a word is no folder.
  const mayReadDisk = !isStylesheet(path) && (!index.project.sources.has(path) || /\.[cm]?[jt]s$/.test(path));
  const words = mayReadDisk ? [...text.matchAll(folderWords(index)[isScript(path) ? 'quoted' : 'bare'])] : [];
  const known = new Uint8Array(sites.length > 0 ? text.length : 0);
  // A longer one is a call with a callback, which has paths of its own.
  for (const { pos, offset } of sites) if (offset - pos < 200) known.fill(1, pos, offset + 1);
  const written = [
    ...pathsIn(text),
    ...words.map(({ 0: word, index: start }) => ({ start, end: start + word.length, text: word })),
  ];
  const others = written.filter(({ start, end }) => !known.subarray(start, end).includes(1));
  return [...sites, ...others.map((one) => ({ offset: one.start, text: one.text }))];
}

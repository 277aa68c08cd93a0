// What one word of a command, a config or a string names.
import { firstFound } from '../../base/lists.js';
import { isComponent, stemOf } from '../../base/extensions.js';
import { isAbsolute, isWithin, nameOf } from '../../base/paths.js';
import { CODE_EXTENSION } from './finder.js';
import type { Layout } from '../layout.js';
import { HOLE } from '../../syntax/constant-text.js';

export interface Named {
  readonly paths: readonly string[];
  /** Set for `jobs/resize.handler` and `jobs/resize.ts#handler`. */
  readonly exported?: string;
}

const HANDLER = /^(.+?)(?:\.[cm]?[jt]sx?#|[.#])([A-Za-z_$][\w$]*)$/;
const NOT_AN_EXPORT =
  /^(?:json[5c]?|ya?ml|toml|s?css|less|html?|mdx?|txt|svg|png|jpe?g|gif|ico|webp|xml|sql|sh|py|go|rs|rb|php|map|wasm|zip|log|env|com|org|io)$/;

/** The file, or the export of one, that `word` names as seen from any of `bases`. */
export function namedBy(word: string, bases: readonly string[], layout: Layout): Named | undefined {
  const { find } = layout;
  const written = word.replace(/\?.*/, '');
  if (!find.knows(written.replace(/#\w+$/, ''))) return undefined;
  // `$ROOT/jobs/a.ts`, `~/jobs/a.ts` and a container's `/app/jobs/a.ts` start at a place that is not known.
  const start = new RegExp(`^(?:.*[$${HOLE}]|@+)/|^~+/?`).exec(written)?.[0];
  const unanchored = start !== undefined || (isAbsolute(written) && !isWithin(layout.folder, written));

  const lookUp = (path: string) => {
    if (!unanchored) return find.file(path, bases);
    const segments = path.slice(start?.length ?? 1).split('/');
    const tails = segments.map((_, index) => segments.slice(index).join('/')).slice(0, start ? 1 : 4);
    return firstFound(tails, (tail) => find.file(tail, [...bases, ...bases.map((base) => `${base}/src`)]));
  };
  const paths = lookUp(written);
  if (paths.length > 0) return { paths };

  const [, file, exported] = CODE_EXTENSION.test(written) ? [] : (HANDLER.exec(written) ?? []);
  if (!file || !exported || NOT_AN_EXPORT.test(exported)) return undefined;
  const exporting = (path: string) => !isComponent(path) && /\bexports?\b/.test(layout.text(path) ?? '');
  const near = lookUp(file).filter(exporting);
  // A handler's path starts in whatever folder gets deployed.
  const holders =
    near.length > 0
      ? near
      : find.ending(file).filter((path) => exporting(path) && layout.text(path)?.includes(exported));
  return holders.length > 0 ? { paths: holders, exported } : undefined;
}

/** For a file name that is not found from any known folder: the sources that end like it. */
export function namesakes(word: string, { find }: Layout): readonly string[] {
  if (!CODE_EXTENSION.test(word) || word.includes('node_modules')) return [];
  const tail = word.replace(new RegExp(`^.*[$${HOLE}]`), '');
  // Every folder has an index, so the name alone says nothing.
  const paths = find.ending(tail);
  return nameOf(stemOf(tail)) === 'index' && paths.length > 1 ? [] : paths;
}

/** What `site.settings-${look}.js` may name when the folder that it is joined to is not known. */
export function inAnyFolder(pattern: string, layout: Layout): readonly string[] {
  const name = nameOf(pattern);
  const fixed = stemOf(name).replace(/\b(?:index|min|test|spec)\b/g, '');
  if (/^[./]/.test(pattern) || isAbsolute(pattern) || !name.includes(HOLE) || !/[a-z]{3}/i.test(fixed)) return [];
  const paths = layout.find.filling(`${layout.folder}/${HOLE}/${pattern.replace(/^\0\//, '')}`);
  // `${name}.service.ts` is as often a file to write, and fits many that are plainly imported.
  return name.startsWith(HOLE) ? paths.filter((path) => !layout.isImported(path)) : paths;
}

/** `@acme/ui` in a string is a package's name, as in a list of externals. `@/views/Home` is a path. */
export function isAliasPath(text: string, layout: Layout): boolean {
  return !layout.packages.some(({ manifest }) => manifest.name === text);
}

/** The sources that a specifier in a config stands for: `#support/region`, or one with an alias. */
export function importedAs(specifier: string, config: string, layout: Layout): readonly string[] {
  if (!/^[#@~$].*\w/.test(specifier) || !isAliasPath(specifier, layout)) return [];
  const { kind, paths } = layout.resolve({ path: config, text: '', package: layout.packageOf(config) }, specifier);
  return kind === 'source' ? paths : [];
}

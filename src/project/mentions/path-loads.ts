// A path, a folder, a glob or a command that code writes out, and hands to something that prune cannot see into.
import { firstFound, unique } from '../../base/lists.js';
import type { Load, Source } from '../model.js';
import { child, isAbsolute, isWithin, parentOf, resolvePath } from '../../base/paths.js';
import { hasRole, wordsOf } from '../command-lines.js';
import { CODE_EXTENSION, isGlob } from './finder.js';
import type { Layout } from '../layout.js';
import { inAnyFolder, isAliasPath, namedBy, namesakes } from './named.js';
import { HOLE } from '../../syntax/constant-text.js';
import type { Naming } from '../../reasons/file-reasons.js';

interface Found {
  readonly paths: readonly string[];
  readonly how: Naming;
  readonly held?: boolean;
}

const COMPUTED_IMPORT = /\b(?:import|require)\(\s*(?:[^'"\s]|['"][^'"]*['"]\s*\+)/;
const CODE_GLOB = /[.{,(|](?:[cm]?[jt]s|[jt]sx|vue|svelte|\[[jt]{2}\]s)\b[^/]*$/;
const LOADED_KIND = /^\0\/src\/|migrat|seed|entit|subscriber|command|route|task|job|plugin|handler|function|lambda/i;
const OUTPUT_FOLDER = /['"`](?:\.\/)?\.?(?:dist|out|build)[/'"`]/;

interface Circumstances {
  /** The texts are what `readdir` or a glob function is given. */
  readonly listed?: boolean;
  /** The folders that a root lies in. */
  readonly started?: ReadonlySet<string>;
}

export function pathLoad(
  from: Source,
  texts: readonly string[],
  layout: Layout,
  how: Circumstances = {},
): Load | undefined {
  const found = texts
    .flatMap((text) => {
      const isSentence = /\s/.test(isWithin(layout.folder, text) ? text.slice(layout.folder.length) : text);
      return isSentence ? inSentence(from, text, layout) : (inWord(from, text, layout, how) ?? []);
    })
    .filter(({ paths }) => paths.some((path) => path !== from.path));
  const [first] = found;
  if (!first) return undefined;
  return {
    paths: unique(found.flatMap(({ paths }) => paths)).filter((path) => path !== from.path),
    reason: { kind: first.how, file: layout.relative(from.path) },
    ...(found.every(({ held }) => held) && { held: true }),
  };
}

/** A command such as `node jobs/nap.ts --once`, or only a message that speaks of a file. */
function inSentence(from: Source, text: string, layout: Layout): Found[] {
  if (!CODE_GLOB.test(text.replaceAll('/', ' '))) return [];
  const rest = text.replaceAll(layout.folder, HOLE);
  return wordsOf(rest).flatMap(({ text: word, program }) => {
    const isRun = hasRole(program, 'runner');
    if (!CODE_EXTENSION.test(word) || (!isRun && !word.includes('/'))) return [];
    const found = inWord(from, word, layout, {});
    return found ? { ...found, held: found.held ?? !isRun } : [];
  });
}

function inWord(
  from: Source,
  written: string,
  layout: Layout,
  { listed = false, started }: Circumstances,
): Found | undefined {
  const { find } = layout;
  const text = written.replace(/^file:\/\//, '').replace(/(?<=\w)\/$/, '');
  if (text.includes('://') || text.startsWith('!') || /^[\0/]*$/.test(text)) return undefined;
  const own = from.package.folder;
  const bases = unique([parentOf(from.path), own, layout.folder]);
  const isAnchored = isWithin(layout.folder, text);
  // Code that reads all of `src` is a linter or a build script, unless it goes on to import what it finds.
  const takes = (pattern: string, base: string) =>
    !find.isBroad(pattern, base) ||
    ((isAnchored ? listed || isGlob(text) : listed && !text.startsWith(HOLE)) && COMPUTED_IMPORT.test(from.text));

  if (isGlob(text)) {
    if (!listed && !isAnchored && !(text.includes('/') && CODE_GLOB.test(text))) return undefined;
    const glob = text.replace(/^\0\//, '**/').replaceAll(HOLE, '*');
    return {
      paths: firstFound(glob.startsWith('*') ? [own] : bases, (base) =>
        takes(glob, base) ? find.glob(glob, base) : [],
      ),
      how: 'matched-by-glob',
    };
  }
  if (text.lastIndexOf(HOLE) > 0 || /^\0[^/]/.test(text)) {
    // `./${name}` and `join(__dirname, name)` are as likely to be a picture or a template.
    const namesFolder = isAnchored
      ? !isWithin(resolvePath(own, text.replace(/[^/]*\0.*/s, '')), from.path)
      : /^(?:\.\.?\/)+\w/.test(text);
    // `./worker.${extension}` names a file all the same.
    const namesFile = (isAnchored || text.startsWith('.')) && /^[^\0]*\/[\w.-]*\w\.?\0$/.test(text);
    const isPlaced = namesFolder || namesFile || (/^\.|\w\//.test(text) && CODE_EXTENSION.test(text));
    const patterns = !isPlaced ? [] : isAbsolute(text) ? [text] : bases.map((base) => child(base, text));
    const near = firstFound(patterns, (pattern) => (takes(pattern, own) ? find.filling(pattern) : []));
    const paths = CODE_EXTENSION.test(text) ? [...near, ...inAnyFolder(text, layout)] : near;
    return { paths, how: 'maybe-computed-path', held: true };
  }

  const isFile = CODE_EXTENSION.test(text.replace(/\?.*/, ''));
  const isRelative = /^\.\.?\//.test(text);
  if (!isAnchored && !listed && !find.knows(text.replace(/(?<=.)[?#].*/, ''))) return undefined;
  // `/about` is an address, and `${base}/users` too. `/src/proxy` is how Vite serves a source.
  const mayBeAddress = !isFile && !isAnchored && !listed && !text.startsWith('/src/');
  if (mayBeAddress && (text.startsWith('/') || (/^\0\//.test(text) && !LOADED_KIND.test(text)))) return undefined;

  const folders = firstFound(bases, (base) => {
    const folder = resolvePath(base, text.replace(/^\0/, '.'));
    const isOwn = isWithin(folder, from.path);
    const isMeant = listed || (!isOwn && (isAnchored || isRelative || LOADED_KIND.test(text)));
    return !isFile && isMeant && takes(folder, own) && (listed || !find.isBroad(folder, own))
      ? find.beneath(folder)
      : [];
  });
  // `compile('./server', './out/server')`: a folder with an entry in it is a source folder, as `src` is.
  const isCompiled = () => {
    const top = folders.map(parentOf).reduce((a, b) => (isWithin(a, b) ? a : b));
    return started?.has(top) && parentOf(top) === own && !LOADED_KIND.test(text) && OUTPUT_FOLDER.test(from.text);
  };
  if (folders.length > 0 && !isCompiled()) return { paths: folders, how: 'in-named-folder', held: !listed };
  if (listed || /(?:^|\/)\.{0,2}$/.test(text) || (isAnchored && isWithin(text, from.path))) return undefined;

  const aliased = /^[@~#$]/.test(text) ? layout.resolve(from, text) : undefined;
  const named = aliased?.kind === 'source' && isAliasPath(text, layout) ? aliased : namedBy(text, bases, layout);
  if (named) return { paths: named.paths, how: 'named' };
  // A build script may write `./shims/buffer` into a file of another folder.
  if (!isFile && /^(?:\.\.?\/)+\w[^/]*\/\w/.test(text))
    return { paths: find.ending(text).filter((path) => !layout.isImported(path)), how: 'maybe-named', held: true };
  const mayBeAnywhere = text.startsWith(HOLE) || isAnchored || isRelative || /worker/i.test(text);
  return { paths: mayBeAnywhere ? namesakes(text, layout) : [], how: 'maybe-named', held: true };
}

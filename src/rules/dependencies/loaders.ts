// Whether a package that stays may load another that it does not declare, as a tool does that looks for its plugins.
import { unique } from '../../base/lists.js';
import { lazy, memo } from '../../base/memo.js';
import { COMMON_NAME_WORDS, ONLY_FOR_TOOLS, PLAIN_TOOLS } from '../../knowledge/package-loaders.js';
import { commandsOf, scriptCommands } from '../../project/command-lines.js';
import { matchesPackage } from '../../project/conventions/tool-uses.js';
import { declaredRange, installedWith, peersOf } from '../../project/manifest.js';
import type { Package } from '../../project/model.js';
import type { DependencyDoubt } from '../../reasons/dependency-reasons.js';
import { searchFor, sightingsIn, type Sighting } from './installed-code.js';
import { areRelated, hostNameOf, isNamedAfter, prefixesOf, scopeOf, shorthandsOf, typedBy } from './other-names.js';
import { sharersOf, type Workspace } from './used.js';

interface Loader {
  readonly name: string;
  /** A script runs it, or a config sets it up. Any other is a library, which is read less deeply. */
  readonly isTool: boolean;
  /** A library that is made to be bundled. */
  readonly isBundled: boolean;
  readonly installs: readonly string[];
  /** Undefined when its code is not installed. */
  sightings(): readonly Sighting[] | undefined;
}

const TOOL_DEPTH = { files: 1000, bytes: 8e6 };
const LIBRARY_DEPTH = { files: 300, bytes: 2e6 };
/** A bundler has to find all that such a library loads, so it hardly loads what it does not declare. */
const BUNDLED_DEPTH = { files: 30, bytes: 3e5 };
const FOR_BUNDLERS = ['module', 'browser', 'sideEffects', 'unpkg'];
const LOADS = /(?:\bfrom|\bimport|(?:import|require|resolve|load)\w*\s*\()\s*\\?['"`]$/i;
const COMMENT = /^\s*(?:\*|\/\/|\/\*)/;

function isPlain(name: string, { manifest }: Package): boolean {
  const major = Number(/\d+/.exec(declaredRange(manifest, name) ?? '')?.[0] ?? Infinity);
  return PLAIN_TOOLS.some(
    ({ packages, since = 0 }) => major >= since && packages.some((pattern) => matchesPackage(pattern, name)),
  );
}

/** What stands for `name` in the code of a package that looks for it. */
function soughtAs(name: string): string[] {
  // Code that says `@types` reads declarations as the compiler does, and what that needs is judged apart.
  if (typedBy(name)) return [name];
  return [name, ...prefixesOf(name), ...(scopeOf(name) ? [scopeOf(name)] : [])];
}

/** The short names by which a shared config, such as eslint-config-acme, may name a plugin of the same tool. */
function shortNamesFor(name: string, loader: string): string[] {
  const host = hostNameOf(name);
  return host && host === hostNameOf(loader) ? shorthandsOf(name).flatMap((short) => [short, `plugin:${short}`]) : [];
}

/** A path into another package. A bundle names the modules inside it that way too, in keys and in its own calls. */
function isInstalledPath({ before, after }: Sighting): boolean {
  return (
    /['"`][./]*node_modules\/$/.test(before) && !/require__\(/.test(before) && /^[^'"`]*['"`](?!\s*[:(])/.test(after)
  );
}

function isSought(name: string, loader: Loader, sighting: Sighting): boolean {
  const { text, before, after, isAboutPackages, loadsByValue } = sighting;
  if (COMMENT.test(before)) return false;
  const isWhole = /['"`]$/.test(before) && /^\\?['"`/]/.test(after);
  if (shortNamesFor(name, loader.name).includes(text)) return isWhole;
  if (text === name) {
    if (isInstalledPath(sighting)) return !loader.installs.includes(name);
    // It has its own copy of what it declares, and `"zod": "^4"` is a package.json that it carries.
    if (!isWhole || loader.installs.includes(name) || /^['"]:\s*['"][\^~\d]/.test(after)) return false;
    // A library may keep its own adapters in a table, and load one by a computed name.
    const isListed = loader.isTool || (isAboutPackages && areRelated(name, loader.name));
    const isValue = loadsByValue && /(?:\w['"]?:|\w\s*=)\s*['"`]$/.test(before);
    return LOADS.test(before) || isValue || (isListed && /[@-]/.test(name));
  }
  if (!soughtAs(name).includes(text) || !(isAboutPackages || LOADS.test(before))) return false;
  // `'@acme'`, or `'@acme/'` and `acme-plugin-${name}` with nothing more of a name after them.
  if (!/[-/]$/.test(text)) return /['"`]$/.test(before) && /^['"`]/.test(after);
  if (/^\.\w/.test(after)) return false;
  if (loader.isTool || /^@|-.+-/.test(text)) return true;
  // A library for the browser starts its labels and class names with its own name too: mark(`acme-${phase}`).
  return loader.name.includes(text.slice(0, -1)) && (!loader.isBundled || loadsByValue || LOADS.test(before));
}

/** `candidates` are the dependencies that will be asked about. */
export function createLoaderDoubts(
  workspace: Workspace,
  candidates: readonly string[],
): (name: string, owner: Package) => DependencyDoubt | undefined {
  const { project, installed, evidence, staying } = workspace;
  const used = new Map([...staying].map(([owner, names]) => [owner, [...names.keys()]]));
  const search = lazy(() => {
    const loaders = unique([...used.values()].flat());
    const short = candidates.flatMap((name) => loaders.flatMap((loader) => shortNamesFor(name, loader)));
    // The longest first, or `a-` would be tried before `a-b`.
    return searchFor(unique([...candidates.flatMap(soughtAs), ...short]).sort((a, b) => b.length - a.length));
  });
  const [inTool, inLibrary, inBundled] = [TOOL_DEPTH, LIBRARY_DEPTH, BUNDLED_DEPTH].map((depth) =>
    memo((folder: string) => sightingsIn(folder, search(), depth, project.disk)),
  );

  const loadersOf = memo((owner: Package): Loader[] => {
    const { configured, settings } = evidence.of(owner);
    const programs = new Set(scriptCommands(owner.manifest).map(({ program }) => program));
    return (used.get(owner) ?? []).flatMap((name): Loader | [] => {
      const folder = installed.folderOf(owner.folder, name);
      // The files of a workspace's own package are evidence already.
      if (isPlain(name, owner) || project.packages.some((local) => local.folder === folder)) return [];
      const manifest = installed.manifestOf(owner, name);
      const isRun = commandsOf(name, manifest).some((each) => programs.has(each) || (manifest && settings.has(each)));
      const isTool = isRun || configured.has(name) || (settings.has(name) && hostNameOf(name) !== undefined);
      const installs = installedWith(manifest ?? {});
      const isBundled = FOR_BUNDLERS.some((field) => manifest && field in manifest);
      const sightings = lazy(() => {
        const own = folder === undefined ? undefined : (isTool ? inTool : isBundled ? inBundled : inLibrary)?.(folder);
        if (!own || !folder || !isTool) return own;
        // A command often leaves the work to its own core, and a plugin to the library that it wraps.
        const parts = installs.filter((part) => areRelated(part, name) && !isPlain(part, owner));
        return parts.reduce((all, part) => {
          const at = installed.folderOf(folder, part);
          const found = (at && inTool?.(at)) || [];
          return all.concat(found.map((one) => ({ ...one, file: `node_modules/${part}/${one.file}` })));
        }, own);
      });
      return { name, isTool, isBundled, installs, sightings };
    });
  });

  return (name, owner) => {
    const loaders = sharersOf(name, owner, workspace).flatMap(loadersOf);
    const peers = peersOf(installed.manifestOf(owner, name) ?? {});
    // A generator depends on the runtime in its own scope, and the code that it writes needs the project's copy.
    const host = loaders.find(
      (tool) =>
        tool.isTool &&
        (isNamedAfter(name, tool.name) ||
          peers.includes(tool.name) ||
          (tool.installs.includes(name) && scopeOf(name) !== '' && scopeOf(name) === scopeOf(tool.name))),
    );
    if (host) return { kind: 'plugin-by-name', host: host.name };
    for (const loader of loaders) {
      const sightings = loader.sightings();
      const sighting = sightings?.find((one) => isSought(name, loader, one));
      if (sighting) return { kind: 'sought-by-tool', host: loader.name, text: sighting.text, file: sighting.file };
      const mayName = () => /-(?:config|preset)\b/.test(loader.name) && shortNamesFor(name, loader.name).length > 0;
      const mayBePlugin = loader.isTool
        ? areRelated(name, loader.name) || mayName() || ONLY_FOR_TOOLS.test(name)
        : isNamedAfter(name, loader.name) && !COMMON_NAME_WORDS.has(loader.name);
      if (!sightings && mayBePlugin) return { kind: 'plugin-of-unread-tool', host: loader.name };
    }
    return undefined;
  };
}

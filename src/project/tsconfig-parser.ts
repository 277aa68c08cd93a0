import { ts } from '../compiler.cjs';
import { isComponent } from '../base/extensions.js';
import { unique } from '../base/lists.js';
import { parseJson, readText, stringsIn } from './json.js';
import { declaredByAny, splitSpecifier } from './manifest.js';
import type { Disk, Problem, Tsconfig } from './model.js';
import type { Packages } from './packages.js';
import { child, nameOf, parentOf, relativePath, resolvePath } from '../base/paths.js';
import { inAllRows } from '../knowledge/conventions.js';
import { unlessUnreadable } from './disk.js';

export interface ParsedTsconfig extends Tsconfig {
  /** What `files` names one by one. */
  readonly listed: readonly string[];
  /** The components that it selects for a checker of templates. They are not among its `files`. */
  readonly components: ReadonlySet<string>;
  /** The configs that it extends, at any depth. */
  readonly bases: readonly string[];
  /** It, or a base of it, has `files` or `include`. */
  readonly selects: boolean;
  readonly fault?: Problem;
}

/** File not found, file not readable. Unknown options are let through: the project's compiler may be newer than ours. */
const MISSING_BASE = new Set([6053, 5083, 5012]);
const CIRCULAR_BASE = 18000;
const WRONG_TYPE = 5024;
const COMPONENT_FILES = ['.vue', '.svelte', '.astro'].map((extension) => ({
  extension,
  isMixedContent: true,
  scriptKind: ts.ScriptKind.Deferred,
}));

/** The compiler's own `include` matcher. It is what `ts.sys.readDirectory` calls, but it has no public type. */
const { matchFiles } = ts as unknown as {
  matchFiles(
    ...args: [
      folder: string,
      extensions: readonly string[],
      excludes: readonly string[] | undefined,
      includes: readonly string[],
      caseSensitive: boolean,
      cwd: string,
      depth: number | undefined,
      entriesOf: (folder: string) => { files: string[]; directories: string[] },
      realPath: (path: string) => string,
    ]
  ): string[];
};

export function tsconfigParser(project: string, packages: Packages, disk: Disk): (path: string) => ParsedTsconfig {
  const host = createHost(project, packages, disk);
  const cache = new Map<string, ts.ExtendedConfigCacheEntry>();

  return (path) => {
    const text = readText(disk, path) ?? '';
    const file = ts.parseJsonText(path, text) as ts.TsConfigSourceFile;
    const parsed = ts.parseJsonSourceFileConfigFileContent(
      file,
      host,
      parentOf(path),
      undefined,
      path,
      undefined,
      COMPONENT_FILES,
      cache,
    );
    const raw = parsed.raw as Record<string, unknown>;
    const references = (parsed.projectReferences ?? []).map((reference) => ts.resolveProjectReferencePath(reference));
    const absent = references.find((reference) => disk.kind(reference) !== 'file');
    const bases = (file.extendedSourceFiles ?? []).map((base) => disk.realPath(base));

    const findFault = (): Omit<Problem, 'path'> | undefined => {
      const remedy = 'Mend it, or name another with --project.';
      const { error } = parseJson(text);
      if (error) return { message: `is not valid JSON (${error})`, remedy };
      for (const diagnostic of parsed.errors) {
        const cause = describeDiagnostic(diagnostic);
        if (MISSING_BASE.has(diagnostic.code)) return missing('extends', /'(.+)'/.exec(cause)?.[1] ?? cause);
        if (diagnostic.code < 2000) {
          return {
            message: `extends ${relativePath(project, diagnostic.file?.fileName ?? path)}, which is not valid JSON (${cause})`,
            remedy,
          };
        }
        const misshapen =
          diagnostic.code === WRONG_TYPE && /'(?:extends|files|include|references|compilerOptions|paths)'/.test(cause);
        if (diagnostic.code === CIRCULAR_BASE || misshapen) return { message: `cannot be used (${cause})`, remedy };
      }
      return absent ? missing('refers to', absent) : undefined;
    };

    const missing = (verb: string, target: string) => {
      const shown = target.startsWith(project) ? relativePath(project, target) : target;
      const { folder } = packages.packageOf(path);
      const command = inAllRows('prepare').find(([, written]) => written.test(target))?.[0];
      const where = folder === project ? '' : ` in ${relativePath(project, folder)}`;
      if (command)
        return {
          message: `${verb} ${shown}, which is not generated yet`,
          remedy: `Run \`npx ${command}\`${where} first.`,
        };
      const { name } = splitSpecifier(target.replace(/^.*node_modules\//, ''));
      const declared = declaredByAny(packages.all).has(name);
      return declared
        ? { message: `${verb} ${shown}, which is not installed`, remedy: "Install the project's dependencies first." }
        : { message: `${verb} ${shown}, which does not exist`, remedy: 'Mend it, or name another with --project.' };
    };

    const fault = findFault();
    const real = (name: string) => child(disk.realPath(parentOf(name)), nameOf(name));
    const selected = unique(parsed.fileNames.map(real));
    return {
      path,
      options: parsed.options,
      files: selected.filter((name) => !isComponent(name)),
      components: new Set(selected.filter(isComponent)),
      references: references.filter((reference) => disk.kind(reference) === 'file').map(real),
      listed: stringsIn(raw['files']).map((name) =>
        real(resolvePath(parentOf(path), name.replaceAll('\\', '/').replace('${configDir}', '.'))),
      ),
      bases,
      selects: raw['files'] !== undefined || raw['include'] !== undefined,
      fault: fault && { path, ...fault },
    };
  };
}

function createHost(project: string, packages: Packages, disk: Disk): ts.ParseConfigHost {
  const byName = new Map(packages.all.map(({ manifest, folder }) => [manifest.name, folder]));
  /** A base in a sibling package is found even before an install has linked it. */
  const locate = (path: string) => {
    const installed = child(project, 'node_modules/');
    if (!path.startsWith(installed) || disk.kind(path)) return path;
    const { name, subpath } = splitSpecifier(path.slice(installed.length));
    const folder = byName.get(name);
    return folder ? resolvePath(folder, subpath) : path;
  };
  const entriesOf = (folder: string) => {
    // Listing the project's files has already refused any unreadable folder that matters.
    const entries = unlessUnreadable(() => disk.list(resolvePath(project, folder))) ?? [];
    const named = (wanted: string) =>
      entries
        .filter(({ name, kind }) => (kind === 'link' ? disk.kind(child(folder, name)) : kind) === wanted)
        .map(({ name }) => name);
    return { files: named('file'), directories: named('folder') };
  };
  return {
    useCaseSensitiveFileNames: true,
    fileExists: (path) => disk.kind(locate(path)) === 'file',
    readFile: (path) => readText(disk, locate(path)),
    realpath: (path) => disk.realPath(locate(path)),
    readDirectory: (folder, extensions, excludes, includes, depth) =>
      matchFiles(folder, extensions, excludes, includes, true, project, depth, entriesOf, (path) =>
        disk.realPath(path),
      ),
  };
}

function describeDiagnostic({ file, start, messageText }: ts.Diagnostic): string {
  const message = ts.flattenDiagnosticMessageText(messageText, ' ').replace(/\.$/, '');
  return file && start !== undefined
    ? `line ${file.getLineAndCharacterOfPosition(start).line + 1}: ${message}`
    : message;
}

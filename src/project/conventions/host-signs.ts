// What shows in a file itself that it was written for a host, which need leave no other trace in the repository.
import { isBuiltin } from 'node:module';
import { stemOf } from '../../base/extensions.js';
import { isCompanionLanguage } from '../../knowledge/file-kinds.js';
import { PLAIN_BASE_CLASS } from '../../knowledge/loaded-names.js';
import type { Layout } from '../layout.js';
import { splitSpecifier } from '../manifest.js';
import { mayNamePaths } from '../mentions/naming-files.js';
import type { Source } from '../model.js';

const MODULE_WORDS = /^\s*(?:import|export)\b|\brequire\s*\(|\bmodule\.exports\b|\bexports\s*[.[]/m;
const BASE_OR_DECORATOR = /\bclass\b[^{\n]*?\bextends\s+([\w$]+)([\w$.]*)|^@([\w$]+)/gm;
const IMPORT = /\b(?:import|const|let|var)\b([^'";()]*?)(?:\bfrom|=\s*require\s*\()\s*['"]([^'".][^'"]*)['"]/g;

export const isPlainScript = ({ path, text }: Source): boolean => path.endsWith('.js') && !MODULE_WORDS.test(text);

/** No import can get at its functions. Only a host that runs it as a classic script can. */
export const declaresOnlyGlobals = (source: Source): boolean =>
  isPlainScript(source) && /^(?:async )?function\b/m.test(source.text);

/** The packages that its classes extend or are decorated by. Such a package may find the classes by itself. */
export function packagesBuiltOn(source: Source, layout: Layout): string[] {
  const bases = new Set(
    [...source.text.matchAll(BASE_OR_DECORATOR)].flatMap(([, base, rest = '', decorator]) =>
      base !== undefined && PLAIN_BASE_CLASS.test(base + rest) ? [] : (base ?? decorator ?? []),
    ),
  );
  return bases.size > 0 ? packagesGiving(bases, source, layout) : [];
}

/** The packages from which it imports one of these names. */
export function packagesGiving(names: ReadonlySet<string>, source: Source, layout: Layout): string[] {
  return [...source.text.matchAll(IMPORT)].flatMap(([, clause = '', specifier = '']) =>
    clause.split(/[^\w$]+/).some((name) => names.has(name)) &&
    !isBuiltin(specifier) &&
    layout.resolve(source, specifier).kind === 'package'
      ? splitSpecifier(specifier).name
      : [],
  );
}

/** By the stem of a script that would go with it: `Dom.purs` has `Dom.js`, and `Map.razor` has `Map.razor.js`. */
export function companionFinder(otherFiles: readonly string[]): (path: string) => boolean {
  const stems = new Set(
    otherFiles
      .filter((path) => isCompanionLanguage(path) && mayNamePaths(path))
      .flatMap((path) => [path, path.replace(/\.\w+$/, '')]),
  );
  return (path) => stems.has(stemOf(path));
}

// Where the lockfiles are, and what one says about the packages in it.
import { lazy, memo } from '../base/memo.js';
import { ancestors, child } from '../base/paths.js';
import { type Lockfile, LOCKFILES } from '../knowledge/package-managers.js';
import { fieldsOf, parseJson, parseYaml, readJson, type JsonObject } from './json.js';
import { repositoryOf } from './locate.js';
import type { Project } from './model.js';

export interface PlacedLockfile extends Lockfile {
  readonly folder: string;
  /** The manager that the package.json beside it names. */
  readonly declared: string | undefined;
}

/** Those of the nearest folder that has any, with the one in use first. */
export function lockfilesFor({ disk, folder: project }: Project, start: string): PlacedLockfile[] {
  for (const folder of ancestors(start, repositoryOf(project, disk) ?? project)) {
    const { packageManager } = readJson(disk, child(folder, 'package.json'));
    const declared = typeof packageManager === 'string' ? packageManager.split('@')[0] : undefined;
    const found = LOCKFILES.filter(({ file }) => disk.kind(child(folder, file)));
    // A project that changed its package manager often still has the old lockfile.
    found.sort((a, b) => Number(b.manager === declared) - Number(a.manager === declared));
    if (found.length > 0) return found.map((lockfile) => ({ ...lockfile, folder, declared }));
  }
  return [];
}

export interface LockedPackage {
  readonly name: string;
  /** Its key in the lockfile. For npm, that is where it is installed. */
  readonly key: string;
  /** Some fields of its package.json. pnpm has `hasBin` in place of `bin`. */
  readonly manifest: JsonObject;
}

/** At least the packages whose entries match. */
export type LockedPackages = (wanted?: RegExp) => readonly LockedPackage[];

export function readLockfile({ format }: Lockfile, text: string): LockedPackages {
  if (format === 'yaml') return inYaml(text);
  return lazy(() =>
    Object.entries(fieldsOf(parseJson(text).value['packages'])).map(([key, entry]) =>
      // Bun writes `["a@1.0.0", "", { … }]`.
      Array.isArray(entry)
        ? { key, name: nameIn(String(entry[0])), manifest: Object.assign({}, ...entry.map(fieldsOf)) as JsonObject }
        : { key, name: key.replace(/^.*node_modules\//, ''), manifest: fieldsOf(entry) },
    ),
  );
}

/** Parsing all of a big one takes seconds. A blank line ends each entry, so only those that are asked for are parsed. */
function inYaml(text: string): LockedPackages {
  const entries = lazy(() => text.split(/\n\r?\n/));
  const parsed = memo((entry: string) => {
    const { value } = parseYaml(entry);
    const byKey = Object.entries(fieldsOf(value['packages'] ?? value));
    return byKey.map(([key, manifest]) => ({ key, name: nameIn(key), manifest: fieldsOf(manifest) }));
  });
  return (wanted) =>
    entries()
      .filter((entry) => wanted?.test(entry) ?? true)
      .flatMap(parsed);
}

/** `@a/b@1.0.0`, `@a/b@npm:^1` and `/@a/b/1.0.0` all give `@a/b`. */
function nameIn(key: string): string {
  return /(?:@[^/]+\/)?[^@/]+/.exec(key)?.[0] ?? key;
}

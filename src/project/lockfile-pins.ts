// What a lockfile pins, apart from how it is written: each package's version and source, and who gets which.
import type { LockfileUpdate } from '../knowledge/lockfile-updates.js';
import { fieldsOf, type JsonObject, parseJson, parseYaml } from './json.js';

const NEEDS = ['dependencies', 'devDependencies', 'optionalDependencies'];

/** What one package needs. pnpm writes the peers after a version, and an optional one may go with a removal. */
function needsOf(owner: string, entry: unknown): string[] {
  const withoutPeers = (text: string) => text.replace(/\(.*|(?<=\d)_.*/, '');
  return NEEDS.flatMap((field) =>
    Object.entries(fieldsOf(fieldsOf(entry)[field])).map(([name, need]) => {
      const { specifier = '', version = need } = fieldsOf(need);
      return `${withoutPeers(owner)} > ${name} ${String(specifier)} ${typeof version === 'string' ? withoutPeers(version) : ''}`;
    }),
  );
}

function byPath(packages: unknown, above = ''): string[] {
  return Object.entries(fieldsOf(packages)).flatMap(([path, entry]) => {
    const { version, integrity, dependencies, inBundle } = fieldsOf(entry);
    // What comes inside another package's archive is pinned by that, and only some versions of npm list it.
    if (inBundle) return [];
    const isOwn = !path.includes('node_modules/') && above === '';
    // Version 1 of the format nests its packages.
    if (above !== '') return [`${above}${path} ${String(version)}`, ...byPath(dependencies, `${above}${path}/`)];
    return isOwn ? needsOf(path, entry) : `${path} ${String(version)} ${String(integrity)}`;
  });
}

function bySnapshot(lockfile: JsonObject): string[] {
  const entries = (field: string) => Object.entries(fieldsOf(lockfile[field]));
  return [
    ...needsOf('.', lockfile),
    ...['importers', 'packages', 'snapshots'].flatMap(entries).flatMap(([key, entry]) => needsOf(key, entry)),
    ...entries('packages').map(
      ([key, entry]) => key.replace(/\(.*|(?<=\d)_.*/, '') + JSON.stringify(fieldsOf(entry)['resolution']),
    ),
    ...Object.keys(lockfile).flatMap((field) =>
      /Checksum$|^(?:overrides|settings)$/.test(field) ? field + JSON.stringify(lockfile[field]) : [],
    ),
  ];
}

/** Each entry is the ranges that it answers, and then its fields, indented. */
function byRange(text: string): string[] {
  return text.split(/\r?\n(?=\S)/).flatMap((entry) => {
    const [head = '', ...lines] = entry.split(/\r?\n/);
    if (head.startsWith('#')) return [];
    const pinned = lines.filter((line) => /^ {2}(?:version|resolution)\b/.test(line)).join();
    const needs = head.includes('@workspace:') ? lines.filter((line) => line.startsWith('    ')) : [];
    const ranges = head.replace(/"|:$/g, '').split(', ');
    return [...ranges.map((range) => range + pinned), ...needs.map((need) => pinned + need)];
  });
}

/** Undefined when the text does not parse. */
export function pinsOf(form: LockfileUpdate['pins'], text: string): Set<string> | undefined {
  if (form === 'ranges') return new Set(byRange(text));
  // From version 11, pnpm may lock its own version in a first document.
  const { value, error } = form === 'snapshots' ? parseYaml(text.split(/^---\r?\n/m).at(-1) ?? '') : parseJson(text);
  if (error !== undefined) return undefined;
  const version = `version ${String(value['lockfileVersion'])}`;
  if (form === 'snapshots') return new Set([version, ...bySnapshot(value)]);
  if (form === 'paths') return new Set([version, ...byPath(value['packages']), ...byPath(value['dependencies'], '/')]);
  // Bun may move a package up once its namesake has gone, so its place does not count.
  const packages = Object.values(fieldsOf(value['packages'])).map((entry) =>
    [entry]
      .flat()
      .filter((part) => typeof part === 'string')
      .join(),
  );
  const needs = Object.entries(fieldsOf(value['workspaces'])).flatMap(([path, entry]) => needsOf(path, entry));
  return new Set([version, ...packages, ...needs]);
}

// Questions about a package.json.
import { weakMemo } from '../base/memo.js';
import { fieldsOf, stringsIn, type JsonObject } from './json.js';
import type { Manifest, Package } from './model.js';

const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];

/** `{ "type": "module" }` only sets the module format of a folder: it does not start a package. */
export function startsPackage(manifest: Manifest): boolean {
  const fields = Object.keys(manifest);
  return fields.length === 0 || fields.some((field) => field !== 'type' && field !== 'sideEffects');
}

export function isPrivate(manifest: Manifest): boolean {
  return manifest['private'] === true || manifest['private'] === 'true';
}

export function isPublished(manifest: Manifest): boolean {
  return typeof manifest.name === 'string' && !isPrivate(manifest);
}

/** Every package that it depends on, in any way. */
export function declaredNames(manifest: Manifest): string[] {
  return DEPENDENCY_FIELDS.flatMap((field) => Object.keys(fieldsOf(manifest[field])));
}

/** What any of them depends on. */
export const declaredByAny = weakMemo(
  (packages: readonly Package[]): ReadonlySet<string> =>
    new Set(packages.flatMap(({ manifest }) => declaredNames(manifest))),
);

/** The version, or other specifier, by which a package depends on `name`. */
export function declaredRange(manifest: Manifest, name: string): string | undefined {
  for (const field of DEPENDENCY_FIELDS) {
    const range = fieldsOf(manifest[field])[name];
    if (typeof range === 'string') return range;
  }
  return undefined;
}

/** `@scope/name/sub` gives `@scope/name` and `./sub`. */
export function splitSpecifier(specifier: string): { name: string; subpath: string } {
  const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
  return { name, subpath: `.${specifier.slice(name.length)}` };
}

/** Optional or not. */
export function peersOf(manifest: JsonObject): string[] {
  return Object.keys({ ...fieldsOf(manifest['peerDependenciesMeta']), ...fieldsOf(manifest['peerDependencies']) });
}

/** The packages that installing this one installs too. */
export function installedWith(manifest: JsonObject): string[] {
  const meta = fieldsOf(manifest['peerDependenciesMeta']);
  // Bun's lockfile lists them apart.
  const optional = stringsIn(manifest['optionalPeers']);
  return [
    ...['dependencies', 'optionalDependencies'].flatMap((field) => Object.keys(fieldsOf(manifest[field]))),
    ...peersOf(manifest).filter((peer) => !fieldsOf(meta[peer])['optional'] && !optional.includes(peer)),
  ];
}

export const hasStartScript = ({ scripts }: Manifest): boolean =>
  ['start', 'dev', 'serve'].some((name) => name in fieldsOf(scripts));

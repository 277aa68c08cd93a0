// Which of a package's dependencies something uses.
import { matchesPackage } from '../../project/conventions/tool-uses.js';
import { CONVENTIONS } from '../../knowledge/conventions.js';
import { COMPILERS, PICKED_UP } from '../../knowledge/unnamed-packages.js';
import { fieldsOf } from '../../project/json.js';
import { declaredNames, declaredRange } from '../../project/manifest.js';
import type { Package } from '../../project/model.js';
import { commandsOf, shorthandsOf, typedBy } from './other-names.js';
import type { Evidence } from './evidence.js';
import type { Installed } from './installed.js';

/** `given` count as used from the start. */
export function usedPackages(
  owner: Package,
  evidence: Evidence,
  installed: Installed,
  given: readonly string[],
): Set<string> {
  const { words, settings, languages, tools } = evidence;
  const names = declaredNames(owner.manifest);
  const patterns = [
    ...[...words].filter((word) => word.endsWith('*')),
    ...COMPILERS.filter((row) => row.languages.some((each) => languages.has(each))).flatMap(({ packages }) => packages),
    ...[...tools].flatMap((tool) => [...(tool.packages ?? []), ...(tool.uses ?? [])]),
  ];
  const scopes = new Set([...settings].map((word) => word.replace(/\/.*/, '')));

  // `"tsc7": "npm:typescript@7"`
  const realName = (name: string) => /^npm:(.[^@]*)/.exec(declaredRange(owner.manifest, name) ?? '')?.[1] ?? name;
  const isNamed = (name: string) => {
    const manifest = installed.manifestOf(owner, name);
    return (
      words.has(name) ||
      settings.has(name.replace(/-cli$/, '')) ||
      PICKED_UP.test(name) ||
      patterns.some((pattern) => matchesPackage(pattern, name) || matchesPackage(pattern, realName(name))) ||
      commandsOf(name, manifest).some((command) => (manifest ? words : settings).has(command)) ||
      shorthandsOf(name).some((short) => settings.has(short) || scopes.has(short)) ||
      (!manifest && installed.isLockedPeer(name))
    );
  };
  // The package has its own types by now, and its `@types` package is an empty shell.
  const isStub = (name: string) =>
    names.includes(typedBy(name) ?? '') &&
    /^Stub TypeScript definitions/.test(String(installed.manifestOf(owner, name)?.['description']));
  const used = new Set([
    ...given,
    ...Object.keys(fieldsOf(owner.manifest['optionalDependencies'])),
    ...names.filter(isNamed),
  ]);
  for (const name of names) if (!isStub(name) && isNeededForTypes(name, owner, evidence, installed)) used.add(name);

  // A set's iterator also visits what is added meanwhile.
  for (const user of used) {
    const manifest = installed.manifestOf(owner, user) ?? {};
    const peers = { ...fieldsOf(manifest['peerDependenciesMeta']), ...fieldsOf(manifest['peerDependencies']) };
    const loaded = CONVENTIONS.filter(({ packages }) =>
      packages?.some((pattern) => matchesPackage(pattern, user)),
    ).flatMap(({ uses }) => uses ?? []);
    // Its own declarations may need the types of what it depends on.
    const typed = [user, ...Object.keys(fieldsOf(manifest['dependencies']))];
    for (const name of names) {
      if (
        Object.hasOwn(peers, name) ||
        (typed.includes(typedBy(name) ?? '') && !isStub(name)) ||
        loaded.some((pattern) => matchesPackage(pattern, name))
      )
        used.add(name);
    }
  }
  return used;
}

/** The compiler loads every `@types` package, so one that declares globals is used without any import. */
function isNeededForTypes(name: string, owner: Package, { words }: Evidence, installed: Installed): boolean {
  const typed = typedBy(name);
  if (typed === undefined) return false;
  if (words.has(typed) || typed === 'node') return true;
  const text = installed.fileOf(owner, name, 'index.d.ts');
  if (text === undefined) return !declaredNames(owner.manifest).includes(typed);
  return !/^(?:export|import)\b/m.test(text) || /^declare (?:global|module ["'](?!\.))/m.test(text);
}

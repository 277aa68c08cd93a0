// What uses a dependency: a file of the project, or another package that stays.
import { isBuiltin } from 'node:module';
import { memo } from '../../base/memo.js';
import { child, nameOf } from '../../base/paths.js';
import { escapeExpression } from '../../base/regexps.js';
import { CONVENTIONS } from '../../knowledge/conventions.js';
import { COMPILERS, PICKED_UP } from '../../knowledge/unnamed-packages.js';
import { matchesPackage } from '../../project/conventions/tool-uses.js';
import { fieldsOf } from '../../project/json.js';
import { declaredNames, declaredRange } from '../../project/manifest.js';
import type { Package, Project } from '../../project/model.js';
import type { DependencyReason, DependencyUse } from '../../reasons/dependency-reasons.js';
import type { Evidence, WorkspaceEvidence } from './evidence.js';
import type { Installed } from './installed.js';
import { prefixesOf, shorthandsOf, typedBy } from './other-names.js';
import { filesLinkedUnder } from './package-words.js';
import { commandsOf } from '../../project/command-lines.js';

/** All that is known of a workspace's dependencies. */
export interface Workspace {
  readonly project: Project;
  readonly evidence: WorkspaceEvidence;
  readonly installed: Installed;
  /** The dependencies of each package that are known to stay so far, and why. */
  readonly staying: ReadonlyMap<Package, Map<string, DependencyReason>>;
}

type FileUse = Extract<DependencyUse, { file: string }>['kind'];

/** How the project's own files use it. */
export function directUse(name: string, owner: Package, workspace: Workspace): DependencyUse | undefined {
  const { project, installed } = workspace;
  const evidence = workspace.evidence.of(owner);
  const { settings, placeOf } = evidence;
  const by = (kind: FileUse, path: string | undefined) => (path ? { kind, file: project.relative(path) } : undefined);
  const first = (words: readonly string[], find: (word: string) => string | undefined) =>
    words.reduce<string | undefined>((found, word) => found ?? find(word), undefined);

  if (['peerDependencies', 'optionalDependencies'].some((field) => name in fieldsOf(owner.manifest[field])))
    return by('package-imported', evidence.imports.get(name)) ?? { kind: 'package-promised' };
  const commands = () => {
    const manifest = installed.manifestOf(owner, name);
    // Without the manifest they are guesses, which a string in code is too little to confirm.
    return first(commandsOf(name, manifest), manifest ? placeOf : (word) => settings.get(word));
  };
  return (
    by('package-imported', evidence.imports.get(name)) ??
    by('package-named', settings.get(name) ?? settings.get(name.replace(/-cli$/, ''))) ??
    by('package-compiles', fileNeeding(name, owner, evidence)) ??
    by('package-run', commands()) ??
    by(
      'package-named',
      first(shorthandsOf(name), (short) => shortNamePlace(short, evidence)),
    ) ??
    by('package-named', first([name, ...prefixesOf(name).map((prefix) => `${prefix}*`)], placeOf)) ??
    by('package-named', pageLinking(name, owner, workspace)) ??
    (PICKED_UP.test(name) ? { kind: 'package-picked-up' } : useOfTypes(name, owner, workspace))
  );
}

/** A server may mount node_modules under any path, and then `/assets/acme/dist/a.css` is a file of the package acme. */
function pageLinking(name: string, owner: Package, { project, installed, evidence }: Workspace): string | undefined {
  const { code, texts } = evidence.of(owner);
  const folder = installed.folderOf(owner.folder, name);
  // The mount may be that of a scope. Without the package's files to compare, half of its name says too little.
  const segment = folder === undefined ? name : nameOf(name);
  const isIn = (text: string) =>
    filesLinkedUnder(segment, text).some((file) => !folder || project.disk.kind(child(folder, file)) === 'file');
  return [...texts].find(([, text]) => isIn(text))?.[0] ?? code.find(({ source }) => isIn(source.text))?.source.path;
}

/** `@typescript-eslint/no-shadow` names the scope. */
function shortNamePlace(short: string, { settings }: Evidence): string | undefined {
  if (settings.has(short) || !/^@[^/]+$/.test(short)) return settings.get(short);
  return [...settings].find(([word]) => word.startsWith(`${short}/`))?.[1];
}

/** A file that it compiles, or the config of a tool that it is or that loads it. */
function fileNeeding(name: string, { manifest }: Package, { languages, tools }: Evidence): string | undefined {
  // `"tsc7": "npm:typescript@7"`
  const real = /^npm:(.[^@]*)/.exec(declaredRange(manifest, name) ?? '')?.[1] ?? name;
  const lists = (patterns: readonly string[] = []) =>
    patterns.some((pattern) => matchesPackage(pattern, name) || matchesPackage(pattern, real));
  const compiled = COMPILERS.filter(({ packages }) => lists(packages)).flatMap((row) => row.languages);
  return (
    compiled.map((language) => languages.get(language)).find(Boolean) ??
    [...tools].find(([tool]) => lists(tool.packages) || lists(tool.uses))?.[1]
  );
}

/** The package has its own types by now, and its `@types` package is an empty shell. */
function isStub(name: string, owner: Package, installed: Installed): boolean {
  return (
    declaredRange(owner.manifest, typedBy(name) ?? '') !== undefined &&
    /^Stub TypeScript definitions/.test(String(installed.manifestOf(owner, name)?.['description']))
  );
}

/** `declare module 'x' { … }` in the types of x is of use only to code that imports x. */
function declaresGlobals(text: string, typed: string): boolean {
  const own = new RegExp(String.raw`^declare module ["']${escapeExpression(typed)}(?:/[^"']*)?["']`);
  const statements = text.match(/^(?:declare|interface|type|namespace|export|import)\b.*/gm) ?? [];
  const others = statements.filter((line) => !own.test(line));
  if (others.some((line) => /^(?:export|import)\b/.test(line)))
    return others.some((line) => /^declare (?:global|module ["'](?!\.))/.test(line));
  // With no statement of its own, it refers to other files.
  return others.length > 0 || statements.length === 0 || text.includes('<reference path');
}

/** The compiler loads every `@types` package, so one that declares globals is used without any import. */
function useOfTypes(name: string, owner: Package, workspace: Workspace): DependencyUse | undefined {
  const { project, installed, evidence } = workspace;
  const typed = typedBy(name);
  if (typed === undefined || isStub(name, owner, installed)) return undefined;
  const path = typed === 'node' ? undefined : evidence.of(owner).placeOf(typed);
  if (path) return { kind: 'package-types', user: project.relative(path) };
  const folder = installed.folderOf(owner.folder, name);
  const text = folder && project.text(child(folder, 'index.d.ts'));
  const hasGlobals = text === undefined ? !declaredNames(owner.manifest).includes(typed) : declaresGlobals(text, typed);
  return hasGlobals || typed === 'node' ? { kind: 'package-global-types' } : undefined;
}

/** The packages of the workspace whose dependencies may find `owner`'s copy of `name`, as they have none themselves. */
export function sharersOf(name: string, owner: Package, { project, installed }: Workspace): Package[] {
  const others = project.packages.filter((other) => installed.areInstalledTogether(owner, other));
  return [owner, ...others.filter(({ manifest }) => declaredRange(manifest, name) === undefined)];
}

/** A package that stays, and that is `name` or installs it. */
export function stayingSupplier(name: string, among: readonly Package[], workspace: Workspace): string | undefined {
  for (const supplier of workspace.installed.suppliersOf(name))
    if (among.some((each) => workspace.staying.get(each)?.has(supplier))) return supplier;
  return undefined;
}

/** `name`, when no dependency is seen to install it, as under an alias. Then nothing shows that it goes. */
function unexplained(name: string, { project, installed }: Workspace): string | undefined {
  const isDeclared = (supplier: string) =>
    project.packages.some(({ manifest }) => declaredRange(manifest, supplier) !== undefined);
  for (const supplier of installed.suppliersOf(name)) if (isDeclared(supplier)) return undefined;
  return name;
}

const loadedBy = memo((user: string) =>
  CONVENTIONS.filter(({ packages }) => packages?.some((pattern) => matchesPackage(pattern, user))).flatMap(
    ({ uses }) => uses ?? [],
  ),
);

/** How the packages that stay so far use it. */
export function indirectUse(
  name: string,
  owner: Package,
  workspace: Workspace,
): Extract<DependencyUse, { user: string }> | undefined {
  const { installed, evidence, staying } = workspace;
  const typed = isStub(name, owner, installed) ? undefined : typedBy(name);
  for (const user of staying.get(owner)?.keys() ?? []) {
    if (loadedBy(user).some((pattern) => matchesPackage(pattern, name))) return { kind: 'package-loaded', user };
    // Its own declarations may need the types of what it depends on.
    if (typed && (typed === user || typed in fieldsOf(installed.manifestOf(owner, user)?.['dependencies'])))
      return { kind: 'package-types', user };
  }
  const sharers = sharersOf(name, owner, workspace);
  for (const peered of installed.peeredBy(name)) {
    const isImported = evidence.undeclared.has(peered) && !isBuiltin(peered);
    const supplier = isImported
      ? peered
      : (stayingSupplier(peered, sharers, workspace) ?? unexplained(peered, workspace));
    if (supplier) return { kind: 'package-peer', user: peered, through: supplier === peered ? undefined : supplier };
  }
  return undefined;
}

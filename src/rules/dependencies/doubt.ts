// Why a dependency that nothing is seen to use may be needed all the same.
import { isBuiltin } from 'node:module';
import { ts } from '../../compiler.cjs';
import { isAsset, isComponent, isScript } from '../../base/extensions.js';
import { memo } from '../../base/memo.js';
import { child, isWithin, nameOf } from '../../base/paths.js';
import { TEST_CODE } from '../../knowledge/test-code.js';
import { NATIVE_SIGNS, POLYFILL } from '../../knowledge/unnamed-packages.js';
import { fieldsOf, stringsIn } from '../../project/json.js';
import type { Package } from '../../project/model.js';
import type { DependencyDoubt } from '../../reasons/dependency-reasons.js';
import type { CodeFile } from '../rule.js';
import type { Declared } from './declared.js';
import { createLoaderDoubts } from './loaders.js';
import { nameWords } from './other-names.js';
import { sharersOf, stayingSupplier, type Workspace } from './used.js';

type Doubts = (item: Declared, owner: Package) => DependencyDoubt | undefined;

/** An import that leads to no code that prune can read. */
interface BlindImport {
  readonly specifier: string;
  readonly file: string;
  readonly leadsTo: 'missing-file' | 'other-language' | 'plugin';
}

const CODE = ['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts', 'vue', 'svelte', 'astro'];
/** `./$types` and `./+types/home` are types that a framework writes. */
const WRITTEN_TYPES = /\/[$+]types\b/;
const GENERATED = /gen(?:erated)?(?:\b|_)|_pb\b/i;

/** `candidates` are the dependencies that will be asked about. */
export function createDoubts(workspace: Workspace, candidates: readonly string[]): Doubts {
  const loaderDoubt = createLoaderDoubts(workspace, candidates);
  const blindImports = memo((owner: Package) => blindImportsOf(owner, workspace));
  return (item, owner) =>
    ownDoubt(item, owner, workspace) ??
    loaderDoubt(item.name, owner) ??
    supplyDoubt(item.name, owner, workspace) ??
    importDoubt(item.name, owner, blindImports(owner), workspace) ??
    heldFileDoubt(item.name, owner, workspace) ??
    unseenDoubt(owner, workspace);
}

/** What the package's own manifest and files give away. */
function ownDoubt(
  { name, version, field }: Declared,
  owner: Package,
  workspace: Workspace,
): DependencyDoubt | undefined {
  const { installed, evidence, project } = workspace;
  if (!CODE.some((language) => evidence.of(owner).languages.has(language))) return { kind: 'package-without-code' };
  const isMember = (other: Package) => other.manifest.name === name && installed.areInstalledTogether(owner, other);
  if (/^(?:workspace|link|file|portal):/.test(version) || project.packages.some(isMember))
    return { kind: 'local-package' };
  const manifest = installed.manifestOf(owner, name);
  if (!manifest && installed.isLockedTool(owner, name)) return { kind: 'unknown-command' };
  const scripts = fieldsOf(manifest?.['scripts']);
  const runsOnInstall =
    manifest?.['hasInstallScript'] ?? scripts['postinstall'] ?? scripts['install'] ?? scripts['preinstall'];
  const folder = installed.folderOf(owner.folder, name);
  // A library's script only sets up the library. With nothing to import, the script is all that there is to it.
  const isLibrary = () =>
    !folder || manifest?.['main'] || manifest?.['exports'] || project.disk.kind(child(folder, 'index.js'));
  if (runsOnInstall && (field === 'devDependencies' || !isLibrary())) return { kind: 'install-script' };
  if (
    NATIVE_SIGNS.fields.some((key) => manifest && key in manifest) ||
    NATIVE_SIGNS.files.some((file) => folder && project.disk.kind(child(folder, file)))
  )
    return { kind: 'native-module' };
  return POLYFILL.test(name) ? { kind: 'polyfill' } : undefined;
}

/** Code imports a package that nobody declares, and only dependencies that would go install it. */
function supplyDoubt(name: string, owner: Package, workspace: Workspace): DependencyDoubt | undefined {
  const { installed, evidence, project } = workspace;
  for (const [specifier, path] of evidence.undeclared) {
    if (!/^@?\w/.test(specifier) || isBuiltin(specifier)) continue;
    if (stayingSupplier(specifier, sharersOf(specifier, owner, workspace), workspace)) continue;
    if ([...installed.suppliersOf(specifier)].includes(name))
      return { kind: 'supplies-import', specifier, file: project.relative(path) };
  }
  return undefined;
}

/** A tool that may be run by hand keeps the files that it may load, and so cannot itself be unused. */
function heldFileDoubt(name: string, { folder }: Package, { project }: Workspace): DependencyDoubt | undefined {
  const held = project.roots.find(
    ({ path, reason }) => reason.kind === 'looks-loaded' && reason.loader?.tool === name && isWithin(folder, path),
  );
  return held && { kind: 'may-load-held-file', file: project.relative(held.path) };
}

/** Code finds a package in any node_modules above it. */
function unseenDoubt({ folder }: Package, { project }: Workspace): DependencyDoubt | undefined {
  const path = project.unseen.find((one) => isWithin(folder, one));
  return path === undefined ? undefined : { kind: 'unseen-importer', file: project.relative(path) };
}

function blindImportsOf(owner: Package, { project, evidence }: Workspace): BlindImport[] {
  return evidence.of(owner).code.flatMap((code) =>
    code.specifiers.flatMap((specifier): BlindImport | [] => {
      const { source } = code;
      const { kind, paths } = project.resolve(source, specifier);
      const path = specifier.replace(/\?.*/, '');
      const found = (leadsTo: BlindImport['leadsTo']) => ({ specifier, file: project.relative(source.path), leadsTo });
      if (kind === 'asset') return /\.(?:css|json)$/.test(path) || isScript(path) ? [] : found('other-language');
      if (kind === 'source' || isBuiltin(specifier) || WRITTEN_TYPES.test(path)) return [];
      if (/^~\w|^\w+:(?!\/\/)/.test(path)) return found('plugin');
      if (kind === 'package' || paths.length > 0 || isAsset(path) || isComponent(path)) return [];
      // A test of a neighbour that was renamed or deleted. Were that generated, other code would import it too.
      const isStale = /^\.\/[^/]+$/.test(path) && TEST_CODE.test(project.relative(source.path));
      return GENERATED.test(path) || (path.startsWith('.') && !isStale && !isOptional(specifier, code))
        ? found('missing-file')
        : [];
    }),
  );
}

/** `try { await import('./local.config') } catch {}` expects that the file may not be there. */
function isOptional(specifier: string, { tree }: CodeFile): boolean {
  const holdsIt = (node: ts.Node): boolean | undefined =>
    ts.isTryStatement(node) ? node.tryBlock.getText().includes(specifier) : ts.forEachChild(node, holdsIt);
  return holdsIt(tree) ?? false;
}

function importDoubt(
  name: string,
  owner: Package,
  imports: readonly BlindImport[],
  { project, installed, evidence }: Workspace,
): DependencyDoubt | undefined {
  const words = nameWords(name);
  const keywords = stringsIn(installed.manifestOf(owner, name)?.['keywords']);
  for (const { specifier, file, leadsTo } of imports) {
    if (leadsTo === 'missing-file') return { kind: 'absent-importer', specifier, file };
    // `~icons/mdi/bell` needs @iconify-json/mdi, and `./a.toml` some reader of TOML.
    const extension = /\.(\w+)(?:\?.*)?$/.exec(nameOf(specifier))?.[1] ?? '';
    const isFor =
      leadsTo === 'plugin'
        ? specifier.split(/[~:/?]/).some((part) => part === nameOf(name) || part === words.at(-1))
        : words.includes(extension) || (!isAsset(`.${extension}`) && keywords.includes(extension));
    if (isFor) return { kind: 'behind-import', specifier, file };
  }
  // An engine is named after its files, as `twig` and `liquidjs` are, and its framework finds it by their extension.
  for (const [language, path] of evidence.of(owner).languages) {
    const isOrdinary = CODE.includes(language) || isAsset(`.${language}`) || language.length < 3;
    if (!isOrdinary && [language, `${language}js`, `${language}script`].includes(nameOf(name)))
      return { kind: 'may-compile', file: project.relative(path) };
  }
  return undefined;
}

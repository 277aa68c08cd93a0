import { matchesPackage } from '../../project/conventions/tool-uses.js';
import { CONVENTIONS } from '../../knowledge/conventions.js';
import { scriptCommands } from '../../project/command-lines.js';
import { fieldsOf } from '../../project/json.js';
import { declaredNames } from '../../project/manifest.js';
import type { Package } from '../../project/model.js';
import { NATIVE_SIGNS, POLYFILL } from '../../knowledge/unnamed-packages.js';
import type { DependencyReason } from '../../reasons/dependency-reasons.js';
import type { Declared } from './declared.js';
import type { Evidence } from './evidence.js';
import type { Installed } from './installed.js';

const CODE = ['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts', 'vue', 'svelte', 'astro'];

/** A tool that a script runs may load every package that is named after it, unless its conventions are known. */
function hostOf(plugin: string, { manifest }: Package): string | undefined {
  const name = plugin.replace(/^@[^/]+\//, '');
  return declaredNames(manifest).find(
    (tool) =>
      name.startsWith(`${tool}-`) &&
      scriptCommands(manifest).some(({ program }) => program === tool) &&
      !CONVENTIONS.some(
        ({ packages, uses }) => packages?.some((each) => matchesPackage(each, tool)) && !uses?.includes(`${tool}-*`),
      ),
  );
}

/** Why a dependency that nothing names may be needed all the same. */
export function doubtAbout(
  { name, version, field }: Declared,
  owner: Package,
  { languages }: Evidence,
  installed: Installed,
): DependencyReason | undefined {
  if (!CODE.some((language) => languages.has(language))) return { kind: 'package-without-code' };
  if (/^(?:workspace|link|file|portal):/.test(version)) return { kind: 'local-package' };
  if (!installed.manifestOf(owner, name) && installed.isLockedTool(name)) return { kind: 'unknown-command' };
  const manifest = installed.manifestOf(owner, name) ?? {};
  const scripts = fieldsOf(manifest['scripts']);
  const runsOnInstall = manifest['hasInstallScript'] ?? scripts['postinstall'] ?? scripts['install'];
  if (runsOnInstall && field === 'devDependencies') return { kind: 'install-script' };
  if (
    NATIVE_SIGNS.fields.some((key) => key in manifest) ||
    NATIVE_SIGNS.files.some((file) => installed.fileOf(owner, name, file) !== undefined)
  )
    return { kind: 'native-module' };
  if (POLYFILL.test(name)) return { kind: 'polyfill' };
  const host = hostOf(name, owner);
  return host === undefined ? undefined : { kind: 'plugin-by-name', host };
}

import { matchesPackage } from '../../project/conventions/homes.js';
import { CONVENTIONS } from '../../knowledge/conventions.js';
import { scriptCommands } from '../../project/command-lines.js';
import { fieldsOf } from '../../project/json.js';
import { declaredNames } from '../../project/manifest.js';
import type { Package } from '../../project/model.js';
import type { Declared } from './declared.js';
import type { Evidence } from './evidence.js';
import type { Installed } from './installed.js';

const CODE = ['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts', 'vue', 'svelte', 'astro'];
/** What React Native, Expo, Capacitor and Cordova find a plugin by. */
const NATIVE_FIELDS = ['capacitor', 'cordova', 'codegenConfig'];
const NATIVE_FILES = ['android/build.gradle', 'android/build.gradle.kts', 'expo-module.config.json', 'plugin.xml'];
/** A bundler takes these for Node's modules in any package, although that package does not declare them. */
const POLYFILL = /^(?:assert|buffer|events|process|punycode|string_decoder|url|util)$/;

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
): string | undefined {
  if (!CODE.some((language) => languages.has(language)))
    return 'its package has no code, so it may be there only to be installed';
  if (/^(?:workspace|link|file|portal):/.test(version))
    return 'it is a local package, which may set the order of builds';
  if (!installed.manifestOf(owner, name) && installed.isLockedTool(name))
    return 'it is not installed, and a script may run its command under another name';
  const manifest = installed.manifestOf(owner, name) ?? {};
  const scripts = fieldsOf(manifest['scripts']);
  const runsOnInstall = manifest['hasInstallScript'] ?? scripts['postinstall'] ?? scripts['install'];
  if (runsOnInstall && field === 'devDependencies') return 'it does work when it is installed';
  if (
    NATIVE_FIELDS.some((key) => key in manifest) ||
    NATIVE_FILES.some((file) => installed.fileOf(owner, name, file) !== undefined)
  )
    return 'it has native code that is linked into the app';
  if (POLYFILL.test(name)) return 'another package may import it in place of the module that Node has';
  const host = hostOf(name, owner);
  return host && `it may be a plugin that ${host} loads by its name`;
}

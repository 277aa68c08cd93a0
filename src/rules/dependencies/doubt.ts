import { fieldsOf } from '../../project/json.js';
import type { Package } from '../../project/model.js';
import type { Declared } from './declared.js';
import type { Evidence } from './evidence.js';
import type { Installed } from './installed.js';

const CODE = ['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts', 'vue', 'svelte', 'astro'];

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
  if (installed.fileOf(owner, name, 'android/build.gradle') !== undefined)
    return 'it has native code that is linked into the app';
  return undefined;
}

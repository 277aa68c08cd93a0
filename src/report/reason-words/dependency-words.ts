import type { DependencyReason } from '../../reasons/dependency-reasons.js';
import type { Table } from './word-table.js';

const UNINSTALL = 'Uninstall it if it is not needed.';

export const DEPENDENCY_WORDS: Table<DependencyReason> = {
  'package-imported': ({ file }) => `${file} imports it`,
  'package-named': ({ file }) => `${file} names it`,
  'package-run': ({ file }) => `${file} names its command`,
  'package-compiles': ({ file }) => `it is needed for ${file}`,
  'package-peer': ({ user, through }) => `it is a peer of ${user}${through ? `, which ${through} installs` : ''}`,
  'package-loaded': ({ user }) => `${user} loads it when it is installed`,
  'package-types': ({ user }) => `it has types that ${user} needs`,
  'package-kept': 'it is ignored in the config, or was put back',
  'package-picked-up': 'another package takes it up when it is installed',
  'package-global-types': 'the compiler loads it, and it may declare globals',
  'package-promised': 'it is also a peer or an optional dependency of its package',

  'package-without-code': ['its package has no code, so it may be there only to be installed', UNINSTALL],
  'local-package': ['it is a local package, which may set the order of builds', UNINSTALL],
  'unknown-command': ['it is not installed, and a script may run its command under another name', UNINSTALL],
  'install-script': ['it does work when it is installed', UNINSTALL],
  'native-module': ['it has native code that is linked into the app', UNINSTALL],
  polyfill: ['another package may import it in place of the module that Node has', UNINSTALL],
  'plugin-by-name': ({ host }) => [`it may be a plugin that ${host} loads by its name`, UNINSTALL],
  'plugin-of-unread-tool': ({ host }) => [
    `${host} may load it, and is not installed for prune to read`,
    'Install the packages and run prune again, or uninstall it if it is not needed.',
  ],
  'sought-by-tool': ({ host, text, file }) => [`${host} may load it: ${host}/${file} names "${text}"`, UNINSTALL],
  'behind-import': ({ specifier, file }) => [`a plugin may load it for "${specifier}" in ${file}`, UNINSTALL],
  'absent-importer': ({ specifier, file }) => [
    `${file} imports "${specifier}", which is missing and may use it`,
    'Generate that file or mend the import, and run prune again.',
  ],
  'unseen-importer': ({ file }) => [`${file}, which prune cannot see, may import it`, UNINSTALL],
  'supplies-import': ({ specifier, file }) => [
    `it brings in ${specifier}, which ${file} imports and no package.json declares`,
    `Declare ${specifier}, and run prune again.`,
  ],
  'may-compile': ({ file }) => [`it may be what compiles ${file}`, UNINSTALL],
  'may-load-held-file': ({ file }) => [`it may be what loads ${file}`, UNINSTALL],
  'needed-by-held-package': ({ user }) => [`${user} needs it, and is held`, `Uninstall both if ${user} is not needed.`],
};

import type { DependencyReason } from '../../reasons/dependency-reasons.js';
import type { Table } from './table.js';

const UNINSTALL = 'Uninstall it if it is not needed.';

export const DEPENDENCY_WORDS: Table<DependencyReason> = {
  'package-without-code': ['its package has no code, so it may be there only to be installed', UNINSTALL],
  'local-package': ['it is a local package, which may set the order of builds', UNINSTALL],
  'unknown-command': ['it is not installed, and a script may run its command under another name', UNINSTALL],
  'install-script': ['it does work when it is installed', UNINSTALL],
  'native-module': ['it has native code that is linked into the app', UNINSTALL],
  polyfill: ['another package may import it in place of the module that Node has', UNINSTALL],
  'plugin-by-name': ({ host }) => [`it may be a plugin that ${host} loads by its name`, UNINSTALL],
};

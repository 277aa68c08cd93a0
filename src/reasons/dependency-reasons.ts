/** What uses a package. */
export type DependencyUse =
  | { kind: 'package-imported' | 'package-named' | 'package-run' | 'package-compiles'; file: string }
  | { kind: 'package-peer' | 'package-loaded' | 'package-types'; user: string; through?: string }
  | { kind: 'package-kept' | 'package-picked-up' | 'package-global-types' | 'package-promised' };

/** Why a package that nothing is seen to use may be needed all the same. */
export type DependencyDoubt =
  | {
      kind:
        'package-without-code' | 'local-package' | 'unknown-command' | 'install-script' | 'native-module' | 'polyfill';
    }
  | { kind: 'plugin-by-name' | 'plugin-of-unread-tool'; host: string }
  | { kind: 'sought-by-tool'; host: string; text: string; file: string }
  | { kind: 'behind-import' | 'absent-importer' | 'supplies-import'; specifier: string; file: string }
  | { kind: 'may-compile' | 'may-load-held-file' | 'unseen-importer'; file: string }
  | { kind: 'needed-by-held-package'; user: string };

export type DependencyReason = DependencyUse | DependencyDoubt;

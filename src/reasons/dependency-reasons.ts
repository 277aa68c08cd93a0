/** Why a package stays in package.json. */
export type DependencyReason =
  | {
      kind:
        'package-without-code' | 'local-package' | 'unknown-command' | 'install-script' | 'native-module' | 'polyfill';
    }
  | { kind: 'plugin-by-name'; host: string };

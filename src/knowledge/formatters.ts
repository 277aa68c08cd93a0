export interface Formatter {
  readonly package: string;
  readonly configs: RegExp;
}

/** Those that put a list on one line when it fits. */
export const FORMATTERS: readonly Formatter[] = [
  { package: 'prettier', configs: /^(?:\.prettierrc(?:\.\w+)?|prettier\.config\.\w+)$/ },
  { package: '@biomejs/biome', configs: /^biome\.jsonc?$/ },
];

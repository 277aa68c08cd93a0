export interface Formatter {
  readonly package: string;
  readonly configs: RegExp;
  /** Of a line, unless its config gives one. */
  readonly width: number;
}

/** Those that put a list on one line when it fits. */
export const FORMATTERS: readonly Formatter[] = [
  { package: 'prettier', configs: /^(?:\.prettierrc(?:\.\w+)?|prettier\.config\.\w+)$/, width: 80 },
  { package: '@biomejs/biome', configs: /^biome\.jsonc?$/, width: 80 },
  { package: 'oxfmt', configs: /^\.oxfmtrc\.jsonc?$/, width: 100 },
];

/** With one of `names` in its config, a formatter sorts and trims the class names in these attributes. */
export const CLASS_SORTERS = { names: ['prettier-plugin-tailwindcss'], attributes: ['class', 'className'] };

// The programs that check a project's types. A new checker of templates is one more row.

export interface TypeChecker {
  readonly package: string;
  readonly command: string;
}

/** How to run a checker that does not take tsc's flags, and how to read what it prints. */
export interface OwnInterface {
  flags(folder: string, tsconfig: string): string[];
  /** Each match is an error, with the groups `file`, `line`, `column` and `message`. Text may be a JSON string. */
  readonly error: RegExp;
  /** Matches the output only if the check ran to its end. */
  readonly finished: RegExp;
}

export interface TemplateChecker extends TypeChecker {
  /** Of the components that it checks, along with all that tsc would. */
  readonly extension: string;
  readonly own?: OwnInterface;
}

/** The first that is installed is used. */
export const COMPILERS: readonly TypeChecker[] = [
  { package: 'typescript', command: 'tsc' },
  { package: '@typescript/native-preview', command: 'tsgo' },
];

export const TEMPLATE_CHECKERS: readonly TemplateChecker[] = [
  { package: 'vue-tsc', command: 'vue-tsc', extension: '.vue' },
  {
    package: 'svelte-check',
    command: 'svelte-check',
    extension: '.svelte',
    own: {
      flags: (folder, tsconfig) => [
        '--workspace',
        folder,
        '--tsconfig',
        tsconfig,
        '--output',
        'machine',
        '--threshold',
        'error',
      ],
      error: /^\d+ ERROR (?<file>"(?:[^"\\]|\\.)*") (?<line>\d+):(?<column>\d+) (?<message>".*")$/gm,
      finished: /^(?![^]*\n\d+ FAILURE )(?:[^]*\n)?\d+ COMPLETED /,
    },
  },
];

/** Commands that write the types of routes, with the end of an import of those as an error quotes it. */
export const ROUTE_TYPE_GENERATORS: readonly { readonly specifier: RegExp; readonly command: string }[] = [
  { specifier: /\/\+types(\/|')/, command: 'npx react-router typegen' },
  { specifier: /\/\$types(\.js)?'/, command: 'npx svelte-kit sync' },
];

/** The folders in node_modules where tools keep their caches. */
export const CACHES_AMONG_PACKAGES: ReadonlySet<string> = new Set(['.cache', '.tmp', '.vite', '.vite-temp', '.vitest']);

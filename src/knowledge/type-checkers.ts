// The programs that check a project's types. A new checker of templates is one more row.

export interface TypeChecker {
  readonly package: string;
  readonly command: string;
}

/** How to run a checker that does not take tsc's flags, and how to read what it prints. */
export interface OwnInterface {
  flags(folder: string, tsconfig: string): string[];
  /** Each match is an error, with the groups `file`, `line`, `column`, `code` and `message`, of which the first and the last may be JSON strings. The output has no colours. */
  readonly error: RegExp;
  /** Matches the output only if the check ran to its end. */
  readonly finished?: RegExp;
  /** It reads no template after an error that tsc reports too, or after one whose message matches this. */
  readonly stopsAt?: RegExp;
}

export interface TemplateChecker extends TypeChecker {
  /** For people: the files that only it checks. */
  readonly components: string;
  readonly extension: string;
  /** What tells a component from other files with that extension. */
  readonly marker?: RegExp;
  readonly own?: OwnInterface;
  /** It does not report unused names, so it runs beside tsc rather than in its place. */
  readonly besideTsc?: boolean;
}

/** The first that is installed is used. */
export const COMPILERS: readonly TypeChecker[] = [
  { package: 'typescript', command: 'tsc' },
  { package: '@typescript/native-preview', command: 'tsgo' },
];

export const TEMPLATE_CHECKERS: readonly TemplateChecker[] = [
  { package: 'vue-tsc', command: 'vue-tsc', components: 'Vue component', extension: '.vue' },
  {
    package: 'svelte-check',
    command: 'svelte-check',
    components: 'Svelte component',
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
  {
    // `astro check` runs this after `astro sync`, which would write into the project.
    package: '@astrojs/check',
    command: 'astro-check',
    components: 'Astro component',
    extension: '.astro',
    besideTsc: true,
    own: {
      flags: (folder, tsconfig) => ['--root', folder, '--tsconfig', tsconfig, '--minimumSeverity', 'error'],
      error: /^(?<file>\S.*?):(?<line>\d+):(?<column>\d+) - error(?: ts\((?<code>\d+)\))?:? (?<message>.*)$/gm,
      finished: /^Result \(\d+ files?\)/m,
    },
  },
  {
    package: '@angular/compiler-cli',
    command: 'ngc',
    components: 'Angular template',
    extension: '.ts',
    marker: /^(?=[^]*['"]@angular\/core['"])[^]*@Component\s*\(/,
    besideTsc: true,
    own: {
      flags: (_, tsconfig) => ['-p', tsconfig, '--noEmit'],
      error: /^(?:(?<file>\S.*?):(?<line>\d+):(?<column>\d+) - )?error (?:TS(?<code>\d+): )?(?<message>.*)$/gm,
      stopsAt: /^NG[1-7]\d{3}:/,
    },
  },
];

/** Components that no program checks. */
export const UNCHECKED_COMPONENTS = [{ components: 'MDX file', extension: '.mdx' }];

/** Commands that write the types of routes, with the end of an import of those as an error quotes it. */
export const ROUTE_TYPE_GENERATORS: readonly { readonly specifier: RegExp; readonly command: string }[] = [
  { specifier: /\/\+types(\/|')/, command: 'npx react-router typegen' },
  { specifier: /\/\$types(\.js)?'/, command: 'npx svelte-kit sync' },
  { specifier: /'astro:content'/, command: 'npx astro sync' },
];

/** The folders in node_modules where tools keep their caches. */
export const CACHES_AMONG_PACKAGES: ReadonlySet<string> = new Set(['.cache', '.tmp', '.vite', '.vite-temp', '.vitest']);

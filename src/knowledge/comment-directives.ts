/** A comment that a tool reads, and what it applies to. */
export interface Directive {
  readonly pattern: RegExp;
  /** `stretch` is the file, or the code from here to a closing directive. */
  readonly about: 'stretch' | 'next-line';
  /** At the end of a line of code it was written for that line, and goes with it. */
  readonly orItsLine?: boolean;
}

export const DIRECTIVES: readonly Directive[] = [
  { about: 'stretch', pattern: /@(flow|format|(jest|vitest)-environment\S*)(?![\w-])/i },
  { about: 'stretch', pattern: /^\/[/*]\s*eslint(-(disable|enable|env)(?![\w-])|\s)/i, orItsLine: true },
  { about: 'stretch', pattern: /^\/[/*]\s*tslint:(disable|enable)(?!-)/i, orItsLine: true },
  { about: 'stretch', pattern: /^\/[/*]\s*(globals?\s+[\w$]+(\s*[,:]|\s*\*\/)|jshint\s)/i },
  { about: 'stretch', pattern: /^\/[/*]\s*(biome|deno-lint|deno-fmt)-ignore-(all|file|start|end)/i },
  { about: 'stretch', pattern: /^\/[/*]\s*oxlint-(disable|enable)(?![\w-])/i },
  { about: 'stretch', pattern: /^\/[/*]\s*(istanbul ignore file|[cv]8 ignore (start|stop))/i },
  { about: 'next-line', pattern: /-next-line|prettier-ignore|biome-ignore |ignore (next|if|else)/ },
];

/** The names that linters have for their rule against unused variables. */
export const UNUSED_VARIABLES_RULE =
  /no-unused-(?:vars|variable|imports)|noUnused(?:Variables|Imports|FunctionParameters)/;

/** A comment that turns lint rules off, by the code that it covers. The first that matches counts. */
export const LINT_SWITCHES: readonly { readonly pattern: RegExp; readonly covers: 'next-line' | 'line' | 'rest' }[] = [
  { covers: 'next-line', pattern: /^(?:[a-z]+lint[-:]disable-next-line|(?:biome|deno-lint)-ignore\s)/ },
  { covers: 'line', pattern: /^[a-z]+lint[-:]disable-line/ },
  { covers: 'rest', pattern: /^(?:[a-z]+lint[-:]disable|biome-ignore-(?:all|start)|deno-lint-ignore-file)\b/ },
  { covers: 'rest', pattern: /^eslint\s.*no-unused-vars["']?\s*:\s*\[?\s*["']?(?:0|off)/ },
];

/** It ends a `rest`, if it names the rule or none. */
export const LINT_RESUMES = /^(?:[a-z]+lint[-:]enable|biome-ignore-end)\b(.*)/;

/** A comment by which a build keeps or cuts the lines after it: `// #ifdef H5`, `/// #if DEV`, `/* debug:start`. */
export const CUTS_CODE =
  /\/[/*][/* \t]{0,8}(?:[#@](?:if(?:n?def)?|endif)\b|(?:end)?removeIf\(|(?:dev|debug|test|strip|prod)[\w-]*:(?:start|end)\b)/i;

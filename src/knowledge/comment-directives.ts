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

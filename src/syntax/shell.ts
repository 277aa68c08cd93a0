// Splits a command line into its words, each with what it is given to.

export interface Word {
  readonly text: string;
  /** The program that receives it, without `npx` and the like. Empty for the program's own name. */
  readonly program: string;
  /** The option just before it, without dashes. */
  readonly option: string;
}

/** What starts another program. */
const LAUNCHER =
  /^(?:npx|pnpx|bunx|pnpm|yarn|npm|exec|dlx|run|cross-env(?:-shell)?|env|dotenvx?|sudo|time|c8|nyc|RUN|CMD|ENTRYPOINT|then|do|else|-.*|\w+=.*)$/;
const VARIABLE = /\$\{\{.*?\}\}|\$\{[^}]*\}|\$\([^()]*\)|\$\w+|%\w+%|\{\{.*?\}\}|\{(?:projectRoot|workspaceRoot)\}/g;

const MAX_PATH = 1000;

export function wordsOf(line: string): Word[] {
  const words: Word[] = [];
  // `$(node version.js)` is a command of its own, and `$(ROOT)` a variable of make.
  const inner = line.match(/(?<=\$\()[^()\s]+\s[^()]*(?=\))/g) ?? [];
  for (const command of [line, ...inner]
    .join('\n')
    .replace(VARIABLE, '$')
    .split(/&&|\|\||\s&\s|\|(?![^\s(]*\))|[;\n]/)) {
    let program = '';
    let option = '';
    // What is quoted may be one path with a space, or a whole command.
    const quoted = command.match(/(?<=["'])[^"' ]{1,200} [^"']{0,200}\.[cm]?[jt]sx?(?=["'])/g) ?? [];
    for (const token of [...command.split(/[\s"'`]+/).filter(Boolean), ...quoted]) {
      if (!program && !LAUNCHER.test(token)) {
        program = token.replace(/^.*\/|^@/, '');
        words.push(...piecesOf(token).map((text) => ({ text, program: '', option })));
        continue;
      }
      const [, flag, assigned] = /^(?:--?([\w.:-]+)(?:=|$)|\w+=)(.*)/.exec(token) ?? [];
      option = flag ?? option;
      const pieces = piecesOf(assigned ?? token);
      words.push(...pieces.map((text) => ({ text, program, option })));
      if (pieces.length > 0) option = '';
    }
  }
  return words;
}

/** `a.js,b.js` and `./a.js:/app/a.js` hold two paths each, `{a,b}.js` one. */
function piecesOf(token: string): string[] {
  const plain = token.replace('<rootDir>', '.').replaceAll('\\', '/');
  if (plain.includes('://') || plain.length > MAX_PATH) return [];
  const pieces = /[*{]/.test(plain) ? [plain.replace(/^\[|[,\]]+$/g, '')] : plain.split(/[,=<>]|:(?!\/\/)(?<!^\w:)/);
  // The brackets of `app/(shop)/[id].ts` are part of it; those of `run(a.js)` are not.
  return pieces
    .map((piece) => piece.replace(/^[\w.]*\((?![^/]*\)\/)|^\[(?![^/]*\])|(?<=\.\w+)[)\]}]+$/g, ''))
    .filter(Boolean);
}

/** Programs that execute the file that they are given. */
export const RUNNER =
  /^(?:node|nodejs|tsx|ts-node(?:-dev|-esm)?|tsnd|bun|deno|nodemon|vite-node|jiti|esno|esr|babel-node|swc-node|zx|pm2(?:-runtime)?|forever|electron)$/;

/** Programs that compile the file that they are given, and use none of its exports themselves. */
export const BUILDER =
  /^(?:tsc|tsgo|tsup(?:-node)?|tsdown|esbuild|rollup|rolldown|microbundle|unbuild|bunchee|swc|babel|vite|webpack|rspack|parcel|ncc)$/;

/** Programs that read, copy or watch the files of a glob or a folder without loading them. */
export const SCANNER =
  /^(?:eslint|oxlint|tslint|xo|standard|prettier|oxfmt|biome|dprint|stylelint|cspell|markdownlint|madge|depcruise|knip|prune|jscpd|typedoc|jsdoc|documentation|tsc|tsgo|vue-tsc|babel|swc|next|vite|jest|vitest|tailwindcss|formatjs|i18next|lingui|chokidar|onchange|rimraf|del|del-cli|shx|cpx|cpy|copyfiles|rm|cp|mv|ls|cd|pushd|mkdir|find|grep|sed|cat|chmod|tar|zip|rsync|git|docker|COPY|ADD|WORKDIR|VOLUME)$/;

/** Test runners that run every file of a glob or a folder. */
export const TEST_RUNNER = /^(?:_?mocha|ts-mocha|ava|tape?|uvu|jasmine|borp|lab|qunit|cucumber-js|k6|testcafe|wtr)$/;

// Splits a command line into its commands, each with its program, options and arguments.
import { forEachChild, parse, type SyntaxNode } from 'unbash';

export interface Word {
  /** Without quotes. `$` stands for a variable. */
  readonly text: string;
  /** The program that receives it. Empty for the program's own name, and for what comes before that. */
  readonly program: string;
  /** The option just before it, without dashes. */
  readonly option: string;
}

export interface Command {
  /** Past launchers, and without its folder: `tsx` in `cross-env A=1 npx ./bin/tsx a.ts`. */
  readonly program: string;
  /** The names of the program's options, without dashes. */
  readonly options: readonly string[];
  /** Everything else, in order, launchers included. */
  readonly words: readonly Word[];
}

/** What a CI host, a template or Windows fills in before any shell sees the line. */
const PLACEHOLDER = /\$?\{\{.*?\}\}|%\w+%|\{\w+Root\}/g;
const VARIABLE = /\$\{[^}]*\}|\$\([^()]*\)|\$\w+/g;
const OPERATOR = /&&|\|\||\s&\s|\|(?![^\s(]*\))|[;\n]/;
const OPTION_OR_ASSIGNMENT = /^(?:--?([\w.:-]+)(?:=|$)|\w+=)(.*)/;
/** Cut at its quotes, `MODE="fast" build` would run `fast`. */
const QUOTED_VALUE = /(?<=(?:^|\s)\w+=)(["'])([^\s"'`]+)\1(?=\s)/g;
const MAX_PATH = 1000;

/** `launchers` start the program that follows them, as `env` does. */
export function splitCommands(line: string, launchers: ReadonlySet<string>): Command[] {
  return simpleCommands(line.replace(PLACEHOLDER, '${_}')).map((command) => readCommand(tokensOf(command), launchers));
}

/**
 * The text of each command. No word is lost: the line may be half of an `if`, a line of Python or a sentence, and still
 * name a file. What the parser does not take for a command is cut at the operators.
 */
function simpleCommands(line: string): string[] {
  if (!/[&|;\n(`]/.test(line)) return [line];
  const script = parse(line);
  const commands: string[] = [];
  let rest = '';
  let end = 0;
  const visit = (node: SyntaxNode): void => {
    if (node.type === 'Command') {
      commands.push(line.slice(node.pos, node.end));
      if (node.pos >= end) [rest, end] = [`${rest}${line.slice(end, node.pos)}\n`, node.end];
    } else if (node.type === 'Word' && /\s/.test(node.value) && OPERATOR.test(node.value) && node.value !== line) {
      // `sh -c "cd web && node a.js"`
      commands.push(...simpleCommands(node.value));
    }
    // The positions inside escaped backticks are those of another text.
    if (node.type !== 'Script' || node.source === undefined) forEachChild(node, visit);
  };
  if (!script.errors?.length) visit(script);
  return [...commands, ...(rest + line.slice(end)).split(OPERATOR)].filter((command) => /\w/.test(command));
}

/** What is quoted may be one path with a space, or several words for another shell, so it counts as both. */
function tokensOf(command: string): string[] {
  const text = command.replace(VARIABLE, '$').replace(QUOTED_VALUE, '$2');
  const paths = text.match(/(?<=["'])[^"' ]{1,200} [^"']{0,200}\.[cm]?[jt]sx?(?=["'])/g) ?? [];
  return [...text.split(/[\s"'`]+/).filter(Boolean), ...paths];
}

function readCommand(tokens: readonly string[], launchers: ReadonlySet<string>): Command {
  const words: Word[] = [];
  const options: string[] = [];
  let program = '';
  let option = '';
  for (const token of tokens) {
    const [, flag, assigned] = OPTION_OR_ASSIGNMENT.exec(token) ?? [];
    if (flag && program) options.push(flag);
    option = flag ?? option;
    const pieces = piecesOf(assigned ?? token);
    words.push(...pieces.map((text) => ({ text, program, option })));
    if (pieces.length > 0) option = '';
    if (!program && assigned === undefined && !token.startsWith('-') && !launchers.has(token))
      program = token.replace(/^.*\/|^@/, '');
  }
  return { program, options, words };
}

/** `a.js,b.js` and `./a.js:/app/a.js` hold two paths each, `{a,b}.js` one. */
function piecesOf(token: string): string[] {
  if (token.length <= MAX_PATH && /^[\w./@-]+$/.test(token)) return [token];
  const plain = token.replace('<rootDir>', '.').replaceAll('\\', '/');
  if (plain.includes('://') || plain.length > MAX_PATH) return [];
  const pieces = /[*{]/.test(plain) ? [plain.replace(/^\[|[,\]]+$/g, '')] : plain.split(/[,=<>]|:(?!\/\/)(?<!^\w:)/);
  // The brackets of `app/(shop)/[id].ts` are part of it; those of `run(a.js)` are not.
  return pieces
    .map((piece) => piece.replace(/^[\w.]*\((?![^/]*\)\/)|^\[(?![^/]*\])|(?<=\.\w+)[)\]}]+$/g, ''))
    .filter(Boolean);
}

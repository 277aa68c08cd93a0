// What the adapter of a file format gives, and the pieces of code that it writes to stand for markup.
import { escapeExpression } from '../base/regexps.js';
import { ts } from '../compiler.cjs';
import { HOLE, textsOf } from './constant-text.js';
import { parseScript, syntaxErrorIn } from './parse.js';

export type Range = readonly [start: number, end: number];

/** The code of one script. Its offsets are those of the file. */
export interface Block {
  readonly start: number;
  readonly end: number;
  /** It runs when the file is imported, and not for each instance. */
  readonly runsAtLoad: boolean;
  /** The compiler reads its exports, as props or as the settings of a page. */
  readonly exportsStay?: boolean;
  /** What goes with the last of its code: its tags, or nothing. Undefined when the file needs code in it. */
  readonly whenEmptied?: Range | 'stays';
  /** The markup may have types only as long as this block is there. */
  readonly setsLanguage?: boolean;
}

export interface Markup {
  readonly blocks: readonly Block[];
  /** Expressions that use what the markup uses, in the scopes that it has. */
  readonly uses: readonly string[];
  /** Import statements for scripts that have a scope of their own. */
  readonly imports?: readonly string[];
  /** The addresses in `<script src>` and the like. */
  readonly urls: readonly string[];
  /** Its scripts are TypeScript, with or without JSX. */
  readonly language?: 'ts' | 'tsx';
  /** `uses` is complete, so what no code uses in the blocks is unused. */
  readonly isComplete?: boolean;
  /** Importing it does something that no script shows, as a global style does. A package's is assumed not to. */
  readonly actsAtLoad?: boolean;
  /** The tags that it renders. One that is chosen at run time has a `HOLE` for each part that is not known. */
  readonly tags?: readonly string[];
  /** Statements that run again when a variable in them changes, so that every name in them counts. */
  readonly reactive?: readonly Range[];
  /** `$name` reads the store `name`, and a plain variable may be state that a read subscribes to. */
  readonly hasStores?: boolean;
  /** What the compiler infers from the scripts about the whole file. No edit may change it. */
  readonly mode?: string;
}

/** The format's own parser does not take the file. */
export class Rejected extends Error {
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}

/** An unknown function, which may do anything with what it gets. */
export const USE = '__use';

const NAME = /[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;
const DOTTED = new RegExp(String.raw`^${NAME.source}(?:\.${NAME.source})*$`, 'u');

export const blank = (text: string): string => text.replace(/[^\r\n]+/g, ({ length }) => ' '.repeat(length));

/** The line break ends a trailing `// comment`. */
export const using = (...codes: readonly string[]): string => `${USE}(${codes.join('\n,')}\n)`;

export const writing = (target: string): string => `(${target} = ${USE}())`;

export const inScope = (parameters: string, uses: readonly string[], typeParameters = ''): string =>
  `async function ${typeParameters && `<${typeParameters}>`}(${parameters}\n) { ${using(...uses)} }`;

export const running = (statements: string): string => `async () => { ${statements}\n}`;

export const isExpression = (code: string): boolean => !syntaxErrorIn(parseScript('markup.ts', `(${code}\n)`));

export const isDottedName = (code: string): boolean => DOTTED.test(code);

/** `class` and `for` are fine as attributes and as props, and cannot be variables. */
export function isReserved(word: string): boolean {
  const kind = ts.identifierToKeywordKind(ts.factory.createIdentifier(word)) ?? ts.SyntaxKind.Unknown;
  return word === 'await' || (kind >= ts.SyntaxKind.FirstReservedWord && kind <= ts.SyntaxKind.LastReservedWord);
}

/** `my-card` may mean `myCard` or `MyCard`. */
export function caseStyles(name: string): string[] {
  const camel = name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  return [camel, camel.charAt(0).toUpperCase() + camel.slice(1)];
}

/** The same for `TabBar` and `tab-bar`. */
export const bareTag = (tag: string): string => tag.replaceAll('-', '').toLowerCase();

/** Whether a component that is registered under a name is among the tags, in any case style. */
export function mayRender(tags: readonly string[], name: string): boolean {
  const patternOf = (tag: string) => new RegExp(`^${bareTag(tag).split(HOLE).map(escapeExpression).join('.*')}$`);
  return tags.some((tag) =>
    tag.includes(HOLE)
      ? patternOf(tag).test(bareTag(name))
      : caseStyles(tag).some((each) => caseStyles(name).includes(each)),
  );
}

/** The strings that an expression of the markup may give. */
export function textsIn(code: string): readonly string[] {
  const [statement] = parseScript('markup.ts', `(${code}\n)`).statements;
  return statement && ts.isExpressionStatement(statement) ? textsOf(statement.expression, HOLE) : [HOLE];
}

/** Turns words of the markup into uses of the names that the scripts have. */
export class Names {
  private readonly known: ReadonlySet<string>;
  private readonly hasVariables: boolean;

  constructor(text: string, blocks: readonly Block[]) {
    this.known = new Set(blocks.flatMap(({ start, end }) => text.slice(start, end).match(NAME) ?? []));
    this.hasVariables = this.known.has('let') || this.known.has('var');
  }

  has(word: string): boolean {
    return this.known.has(word) && !isReserved(word);
  }

  /** For `Card`, `Card.Title` or `$store.action`. */
  use(name: string): string[] {
    const [root = ''] = name.split('.');
    if (!this.has(root) && !(root.startsWith('$') && this.has(root.slice(1)))) return [];
    return [isDottedName(name) ? name : root];
  }

  /** For text that is not parsed: each word, as a value and as a type. */
  spelledIn(text: string): string[] {
    return this.among(text).map((word) => `${USE}<${word}>(${word})`);
  }

  /** For a template in a language that is not parsed, which may also assign a variable or load a module. */
  inUnparsedTemplate(text: string): string[] {
    const assigned = this.hasVariables ? this.among(text) : [];
    return [...this.spelledIn(text), ...assigned.map(writing), ...loadsIn(text)];
  }

  /** `$user` is `user` too. */
  private among(text: string): string[] {
    const names = (text.match(NAME) ?? []).flatMap((word) => [word, word.replace(/^\$/, '')]);
    const words = new Set([...names, ...(text.match(/\w+(?:-\w+)*/g) ?? []).flatMap(caseStyles)]);
    return [...words].filter((word) => this.has(word));
  }

  /** For `v-bind(colour)` in a style. */
  boundInStyle(css: string): string[] {
    return Array.from(css.matchAll(/\bbind\s*\(([^;]*)/g), ([, value = '']) => this.spelledIn(value)).flat();
  }
}

/** In a scoped style, what is not scoped, and what may bring in such rules. */
export const LEAVES_SCOPE = /:(?:global|root)\b|-global-|@(?:font-face|property|page|import)\b/;

/** In Pug, markup from another file. */
export const INCLUDES = /^\s*(?:include|extends)\s/m;

/** The modules that text which is not parsed loads on demand. */
export const loadsIn = (text: string): string[] =>
  Array.from(
    text.matchAll(/\b(import|require)\(\s*(?:\/\*[^]*?\*\/\s*)*((['"`])[^'"`\n]+\3)\s*[,)]/g),
    ([, callee, path]) => `${callee}(${path})`,
  );

export const blankBetween = (text: string, start: number, end: number): string =>
  text.slice(0, start) + blank(text.slice(start, end)) + text.slice(end);

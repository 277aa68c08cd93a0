// What the markup of a component may use. It is not parsed, so any mention of a name counts.
import { append } from '../base/lists.js';
import { lazy, weakMemo } from '../base/memo.js';
import { blank, type Component } from './components.js';
import { WHOLE, type Path, type Paths } from './keys-read.js';

export interface Template {
  /** What the markup may read of a name that the script declares. Empty when it does not use the name. */
  keysRead(name: string): Paths;
  /** Whether the code at an offset of the script runs when the file is imported, and not for each instance. */
  runsAtLoad(offset: number): boolean;
  /** Importing it styles other components too. */
  hasGlobalStyles(): boolean;
}

interface File {
  readonly path: string;
  readonly text: string;
  readonly component?: Component;
}

const NAME = String.raw`[\p{ID_Continue}$]+`;
const WORD = new RegExp(NAME, 'gu');
/** The keys are only looked at, since each may be a name too: `class:a.b`. */
const MENTION = new RegExp(String.raw`(${NAME})(?=((?:\??\.${NAME})*))`, 'gu');
/** `<my-card>` and `v-focus` use `MyCard` and `vFocus`. */
const TAG_OR_DIRECTIVE = /(?:<|\s(?=v-))([a-z][\w-]*)((?:\.\w+)*)/g;
/** With a brace, a comment may hold an expression. */
const COMMENT = /<!--[^{]*?-->/g;

/** Every name in a file that no tree shows whole: a component, a file that does not parse, one that calls `eval`. */
export const wordsIn: (file: { readonly text: string }) => ReadonlySet<string> = weakMemo(
  // `a-b` may be a tag or a subtraction.
  ({ text }) => new Set([...(text.match(WORD) ?? []), ...(text.match(/\b\w+(?:-\w+)+/g) ?? [])]),
);

function mentionsIn(text: string, { blocks }: Component): Map<string, Path[]> {
  let markup = text;
  for (const { start, code } of blocks)
    markup = markup.slice(0, start) + blank(code) + markup.slice(start + code.length);
  markup = markup.replace(COMMENT, '');
  const mentions = new Map<string, Path[]>();
  const keysIn = (chain: string): Path => chain.split(/\??\./).slice(1);
  for (const [, name = '', chain = ''] of markup.matchAll(MENTION)) append(mentions, name, keysIn(chain));
  for (const [, tag = '', chain = ''] of markup.matchAll(TAG_OR_DIRECTIVE)) {
    const name = tag.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
    for (const each of [name, name.charAt(0).toUpperCase() + name.slice(1)])
      append(mentions, each, tag.startsWith('v-') ? [] : keysIn(chain));
  }
  return mentions;
}

/** Undefined for a file that is all script. */
export const templateOf: (file: File) => Template | undefined = weakMemo((file) => {
  const { path, text, component } = file;
  if (!component) return undefined;
  const mentions = lazy(() => mentionsIn(text, component));
  const isElsewhere = /<template\s[^>]*\bsrc=/.test(text);
  return {
    // Svelte subscribes to `box` for a `$box`, in the script too.
    keysRead: (name) => (isElsewhere || wordsIn(file).has(`$${name}`) ? WHOLE : (mentions().get(name) ?? [])),
    runsAtLoad: (offset) => component.atLoad.some(([start, end]) => start <= offset && offset < end),
    hasGlobalStyles: () =>
      /:global\b|is:global/.test(text) || (path.endsWith('.vue') && /<style(?![^>]*\b(scoped|module)\b)/.test(text)),
  };
});

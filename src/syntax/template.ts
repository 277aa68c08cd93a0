// What a component's markup may use beyond what its script shows.
import { append } from '../base/lists.js';
import { lazy, weakMemo } from '../base/memo.js';
import { type Component, extractComponent } from './components.js';
import { WHOLE, type Path, type Paths } from './keys-read.js';
import { blankBetween, type Block, caseStyles, INCLUDES } from './markup.js';

export interface Template {
  readonly component: Component;
  /** What may be read of a name that the script declares, with no reference in the script's tree. */
  keysRead(name: string): Paths;
  /** Whether the code at an offset of the script runs when the file is imported, and not for each instance. */
  runsAtLoad(offset: number): boolean;
  /** Undefined in the code that stands for the markup. */
  blockAt(offset: number): Block | undefined;
  /** Where the markup first has a name, in any case style. The file's start if it has none. */
  offsetOf(name: string): number;
  /** Every word outside its scripts. */
  words(): ReadonlySet<string>;
  /** The `lang` of each of its blocks. */
  languages(): readonly string[];
}

interface Original {
  readonly path: string;
  readonly text: string;
  readonly component?: Component;
}

/** A file, with the text that edits have left it. */
interface File {
  readonly source: Original;
  readonly text: string;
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

/** What may be a path or a package in markup or styles: what is quoted, in `url(…)`, or after `@import`. */
export const addressesIn = (text: string): string[] =>
  text.match(/"[^"\s]+"|'[^'\s]+'|url\([^)\s]+\)|@(?:import|use|require) \S+/g) ?? [];

function withoutScripts(text: string, { blocks }: Component): string {
  let markup = text;
  for (const { start, end } of blocks) markup = blankBetween(markup, start, end);
  return markup.replace(COMMENT, '');
}

/** For markup that no parser has read, where any mention of a name counts. */
function mentionsIn(text: string, component: Component): Map<string, Path[]> {
  const markup = withoutScripts(text, component);
  const mentions = new Map<string, Path[]>();
  const keysIn = (chain: string): Path => chain.split(/\??\./).slice(1);
  for (const [, name = '', chain = ''] of markup.matchAll(MENTION)) append(mentions, name, keysIn(chain));
  for (const [, tag = '', chain = ''] of markup.matchAll(TAG_OR_DIRECTIVE))
    for (const each of caseStyles(tag)) append(mentions, each, tag.startsWith('v-') ? [] : keysIn(chain));
  return mentions;
}

function templateFor(text: string, component: Component): Template {
  const { blocks, isComplete } = component;
  const file = { text };
  const mentions = lazy(() => mentionsIn(text, component));
  const isElsewhere =
    !isComplete &&
    (/<template\s[^>]*\bsrc=/.test(text) || (/<template\s[^>]*\blang=/.test(text) && INCLUDES.test(text)));
  const blockAt = (offset: number) => blocks.find(({ start, end }) => start <= offset && offset < end);
  return {
    component,
    blockAt,
    words: lazy(() => wordsIn({ text: withoutScripts(text, component) })),
    languages: () => text.match(/(?<=\blang=["'])\w+/g) ?? [],
    offsetOf(name) {
      const isIt = ({ 0: word, index }: RegExpExecArray) => caseStyles(word).includes(name) && !blockAt(index);
      return [...text.matchAll(/[\p{ID_Continue}$]+(?:-\w+)*/gu)].find(isIt)?.index ?? 0;
    },
    keysRead(name) {
      // Svelte subscribes to `box` for a `$box`, in the script too.
      if (isElsewhere || wordsIn(file).has(`$${name}`)) return WHOLE;
      return isComplete ? [] : (mentions().get(name) ?? []);
    },
    // What a page's scripts and links do cannot be told apart.
    runsAtLoad: (offset) => blockAt(offset)?.runsAtLoad ?? (!isComplete && blocks.some((each) => each.runsAtLoad)),
  };
}

const templatesOf = weakMemo<Original, Map<string, Template>>(() => new Map());

/** Undefined for a file that is all script. */
export function templateOf({ source, text }: File): Template | undefined {
  if (!source.component) return undefined;
  const known = templatesOf(source);
  if (!known.has(text)) {
    const component = text === source.text ? source.component : extractComponent(source.path, text);
    if (component) known.set(text, templateFor(text, component));
  }
  return known.get(text);
}

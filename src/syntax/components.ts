// A file with markup, as one script: its code at the offsets that it has in the file, with all else blank, and after
// the file's end some code that stands for the markup. So an edit to the script is an edit to the file.
import { count } from '../base/work.js';
import { readAstro } from './astro-file.js';
import { readHtml } from './html-file.js';
import { readMarkdown } from './markdown-file.js';
import { blank, type Block, type Markup, Names, Rejected, running, USE, using } from './markup.js';
import { specifierOf } from './script-tags.js';
import { readSvelte } from './svelte-file.js';
import { readVue } from './vue-file.js';

/** A Vue, Svelte, Astro, MDX or HTML file. */
export interface Component extends Omit<Markup, 'uses' | 'imports' | 'urls'> {
  readonly script: string;
  readonly jsx: boolean;
  /** What `<script src>` and the like name, as specifiers. */
  readonly links: readonly string[];
  /** Why its format's parser does not take it. */
  readonly rejected?: { readonly message: string; readonly line?: number };
}

/** By extension. Each loads its parser when it is first called. */
const ADAPTERS: Record<string, (text: string) => Markup> = {
  vue: readVue,
  svelte: readSvelte,
  astro: readAstro,
  html: readHtml,
  htm: readHtml,
};

/** After a block: it ends a trailing `// comment`, and an unfinished statement without becoming a part of it. */
const END_OF_BLOCK = '\n0;';

/** Undefined for Markdown that loads nothing. */
export function extractComponent(path: string, text: string): Component | undefined {
  const extension = path.slice(path.lastIndexOf('.') + 1);
  const adapter = ADAPTERS[extension];
  if (adapter) count('parses');
  try {
    const component = assemble(text, (adapter ?? readMarkdown)(text));
    const imports = ({ start, end }: Block) => /\bimport\b/.test(text.slice(start, end));
    return extension !== 'md' || component.links.length > 0 || component.blocks.some(imports) ? component : undefined;
  } catch (error) {
    // A parser may also give up on its own, as on markup that is nested too deeply. One that is missing is prune's fault.
    if (!(error instanceof Error) || 'requireStack' in error) throw error;
    const rejected = { message: error.message, line: error instanceof Rejected ? error.line : undefined };
    return { script: '', jsx: false, blocks: [], links: [], rejected };
  }
}

/** Code that stands in for a text which is not parsed: it uses the whole of each module. */
export function usingWhole(specifiers: readonly string[]): string[] {
  return specifiers.map(
    (name, index) => `import * as $link${index} from ${JSON.stringify(name)}; ${USE}($link${index});`,
  );
}

function assemble(text: string, { uses, imports = [], urls, ...markup }: Markup): Component {
  const blocks = markup.blocks.toSorted((a, b) => a.start - b.start);
  const links = urls.flatMap((url) => specifierOf(url.trim()));
  const all = [...uses, ...(markup.isComplete && !markup.language ? usesInJsDoc(text, blocks) : [])];
  let script = '';
  for (const [index, { start, end }] of blocks.entries()) {
    const room = (blocks[index + 1]?.start ?? Infinity) - end;
    script += blank(text.slice(script.length, start)) + text.slice(start, end);
    if (room >= END_OF_BLOCK.length) script += END_OF_BLOCK;
  }
  script += blank(text.slice(script.length));
  const generated = [...imports, ...usingWhole(links), ...(all.length > 0 ? [using(running(using(...all)))] : [])];
  return { ...markup, blocks, links, script: [script, ...generated].join('\n'), jsx: markup.language !== 'ts' };
}

/** In JavaScript the types are in comments, which the tree of a component does not hold. */
function usesInJsDoc(text: string, blocks: readonly Block[]): string[] {
  const comments = text.match(/\/\*\*[^]*?\*\//g) ?? [];
  const types = comments.flatMap((comment) => /@\w+\s*\{[^]*\}/.exec(comment) ?? []).join('\n');
  const imports = comments
    .join('\n')
    .matchAll(/(?:\bimport\(|@import\b[^@'"]*\bfrom)\s*((['"])[^'"\n]+\2)(?:\)(\.\w+))?/g);
  return [
    ...new Names(text, blocks).spelledIn(types),
    ...Array.from(imports, ([, path, , name]) => `${USE}<${name ? '' : 'typeof '}import(${path})${name ?? ''}>()`),
  ];
}

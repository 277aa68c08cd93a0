// The code inside Vue, Svelte, Astro, MDX, Markdown and HTML files. Each script keeps the line that it has in its file.

interface Block {
  /** Its offset in the file. */
  readonly start: number;
  readonly code: string;
  /** It runs when the file is imported, and not for each instance. */
  readonly runsAtLoad: boolean;
}

/** A Vue, Svelte, Astro, MDX or HTML file. It may be deleted whole, and is never edited. */
export interface Component {
  /** Its scripts, joined, as TypeScript or JavaScript. */
  readonly script: string;
  readonly jsx: boolean;
  readonly blocks: readonly Block[];
  /** The stretches of `script` that run when the file is imported. */
  readonly atLoad: readonly (readonly [start: number, end: number])[];
  /** What `<script src>` and the like name, as specifiers. */
  readonly links: readonly string[];
}

const ATTRIBUTES = String.raw`((?:"[^"]*"|'[^']*'|[^'">])*)`;
const COMMENT_OR_SCRIPT = new RegExp(
  String.raw`<!--[^]*?-->|<script(?=[\s>])${ATTRIBUTES}(?:(?<=/)>|>([^]*?)</script\s*>)`,
  'gi',
);
const PRELOAD = /<link\b(?=[^>]*\bmodulepreload\b)([^>]*)>/gi;
const CODE_TYPE =
  /^(?:module(?:-shim)?|(?:text|application)\/(?:x-)?(?:javascript|ecmascript|typescript|babel|jsx|partytown)|ts|)$/i;
const FRONT_MATTER = /^((?:[^<]|<!--[^]*?-->)*?---)([^]*?\n)[ \t]*---/;
const FENCED = /^[ \t]*(`{3,}|~{3,})(?!mdx-code-block)[^`\n]*\n[^]*?^[ \t]*\1[`~]*[ \t\r]*$/gm;
/** In MDX, code starts with `import` or `export` at the margin and ends at a blank line that no code follows. */
const MDX_CODE =
  /^(?:import\s+(?:['"{*]|[\w$]+\s*,|(?:type\s+)?[\w$]+\s+from\b|type\s*\{)|export\s+(?:[{*]|(?:const|let|var|function|async|class|default)\b))[^]*?(?=\r?\n```|\r?\n[ \t]*\r?\n(?![\s})\]])|$(?![^]))/gm;

/** Undefined for Markdown that loads nothing. */
export function extractComponent(path: string, text: string): Component | undefined {
  const language = path.slice(path.lastIndexOf('.') + 1);
  const markdown = language === 'md' || language === 'mdx';
  const blocks: Block[] = [];
  const links: string[] = [];
  let markup = markdown ? text.replace(FENCED, blank) : text;
  let typed = language === 'astro';
  let isPage = false;

  const take = (start: number, code: string, runsAtLoad = false) => {
    blocks.push({ start, code, runsAtLoad });
    markup = markup.slice(0, start) + blank(code) + markup.slice(start + code.length);
  };
  if (language === 'astro') {
    const match = FRONT_MATTER.exec(text);
    if (match?.[1] && match[2]) take(match.index + match[1].length, match[2]);
  }
  if (markdown) {
    // The imports in a VitePress `<script setup>` start at the margin too.
    const outsideScripts = markup.replace(/^<script[\s>][^]*?<\/script>/gm, blank);
    for (const { index, 0: code } of outsideScripts.matchAll(MDX_CODE))
      take(index, text.slice(index, index + code.length));
    markup = markup.replace(/`[^`\n]+`/g, blank);
    // VitePress shows a file with `<<< @/snippets/a.js#region{2}`.
    for (const [, file = ''] of markup.matchAll(/^<<<\s*([^\s#{[]+)/gm)) links.push(file);
    // remark-code-import does so with `file=../a.js#L2` after a fence.
    for (const [, file = ''] of text.matchAll(/^[ \t]*```.* file=["']?(\.\.?\/[^\s#"']+)/gm)) links.push(file);
  }

  for (const { index, 1: attributes, 2: body = '' } of [...markup.matchAll(COMMENT_OR_SCRIPT)]) {
    if (attributes === undefined) continue;
    const type = attribute(attributes, 'type') ?? '';
    if (type.startsWith('importmap'))
      links.push(...Array.from(body.matchAll(/:\s*"([^"]*[^"/])"/g), ([, url = '']) => url));
    if (!CODE_TYPE.test(type)) continue;
    const link = attribute(attributes, 'src') ?? attribute(attributes, 'data-main');
    if (link) links.push(link);
    typed ||= /^(?:ts|typescript)$/.test(attribute(attributes, 'lang') ?? '');
    const start = index + '<script>'.length + attributes.length;
    const isShared = language === 'svelte' ? /\bmodule\b/.test(attributes) : !/\bsetup\b/.test(attributes);
    isPage ||= isShared && language !== 'vue' && language !== 'svelte';
    if (body.trim()) take(start, text.slice(start, start + body.length), isShared);
  }

  for (const [, attributes = ''] of markup.matchAll(PRELOAD)) links.push(attribute(attributes, 'href') ?? '');

  const specifiers = links.filter(Boolean).flatMap(linkSpecifier);
  if (language === 'md' && specifiers.length === 0 && !blocks.some(({ code }) => /\bimport\b/.test(code)))
    return undefined;
  const inMarkup = [...markup.matchAll(/\b(?:import|require)\(\s*(['"`])[^'"`\n]+\1\s*\)/g)].map(([call]) => call);
  const loads = [...usingWhole(specifiers), ...inMarkup.map((call) => `use(${call});`)];
  const { script, atLoad } = join(text, blocks);
  // What a page's scripts and links do cannot be told apart.
  if (isPage) atLoad.push([0, Number.MAX_SAFE_INTEGER]);
  return { script: [script, ...loads].join('\n'), jsx: !typed, blocks, atLoad, links: specifiers };
}

/** Code that stands in for a text which is not parsed: it uses the whole of each module. */
export function usingWhole(specifiers: readonly string[]): string[] {
  return specifiers.map((name, index) => `import * as $link${index} from ${JSON.stringify(name)}; use($link${index});`);
}

export const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ');

function attribute(attributes: string, name: string): string | undefined {
  const match = new RegExp(String.raw`(?:^|\s)${name}\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'{]+))`, 'i').exec(attributes);
  return match ? (match[1] ?? match[2] ?? match[3])?.trim() : undefined;
}

/** A URL as an import would write it. `app.js` is relative in a page, and `%PUBLIC_URL%/app.js` starts at the site's root. */
function linkSpecifier(url: string): string[] {
  if (/^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url)) return [];
  const [path = ''] = url.split(/(?<=\.[cm]?[jt]sx?)[?#]/);
  if (/[%{<$]/.test(path) && !path.startsWith('$lib/')) {
    const known = /([\w@.-][\w@./-]*\.[cm]?[jt]sx?)\b/.exec(path.replaceAll('%20', '_'))?.[1];
    if (/^[^%{<$]*(?:%20[^%{<$]*)+$/.test(path)) return linkSpecifier(path.replaceAll('%20', ' '));
    return known ? [`/${known}`] : [];
  }
  return [/^(?:\.{0,2}\/|[@~$#])/.test(path) ? path : `./${path}`];
}

function join(text: string, blocks: Block[]): { script: string; atLoad: [number, number][] } {
  const atLoad: [number, number][] = [];
  let script = '';
  let end = 0;
  for (const { start, code, runsAtLoad } of blocks.sort((a, b) => a.start - b.start)) {
    const gap = text.slice(end, start).replace(/[^\n]/g, '');
    // The line break ends a trailing `// comment`, and the semicolon an unfinished statement.
    script += (script ? `${gap || '\n'};` : gap) + code;
    if (runsAtLoad) atLoad.push([script.length - code.length, script.length]);
    end = start + code.length;
  }
  return { script: script && `${script}\n;`, atLoad };
}

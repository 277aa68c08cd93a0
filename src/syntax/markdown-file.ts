// The code in Markdown and MDX. Their dialects have no one parser, so they are scanned, and never edited.
import { blank, blankBetween, type Block, loadsIn, type Markup } from './markup.js';
import { type Attributes, holdsCode, urlsOf } from './script-tags.js';

const ATTRIBUTES = String.raw`((?:"[^"]*"|'[^']*'|[^'">])*)`;
const COMMENT_OR_SCRIPT = new RegExp(
  String.raw`<!--[^]*?-->|<script(?=[\s>])${ATTRIBUTES}(?:(?<=/)>|>([^]*?)</script\s*>)`,
  'gi',
);
const FENCED = /^[ \t]*(`{3,}|~{3,})(?!mdx-code-block)[^`\n]*\n[^]*?^[ \t]*\1[`~]*[ \t\r]*$/gm;
/** In MDX, code starts with `import` or `export` at the margin and ends at a blank line that no code follows. */
const MDX_CODE =
  /^(?:import\s+(?:['"{*]|[\w$]+\s*,|(?:type\s+)?[\w$]+\s+from\b|type\s*\{)|export\s+(?:[{*]|(?:const|let|var|function|async|class|default)\b))[^]*?(?=\r?\n```|\r?\n[ \t]*\r?\n(?![\s})\]])|$(?![^]))/gm;

const attributesIn =
  (tag: string): Attributes =>
  (name) => {
    const match = new RegExp(String.raw`(?:^|\s)${name}\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'{]+))`, 'i').exec(tag);
    return match ? (match[1] ?? match[2] ?? match[3]) : undefined;
  };

export function readMarkdown(text: string): Markup {
  const blocks: Block[] = [];
  const urls: string[] = [];
  let markup = text.replace(FENCED, blank);
  let language: Markup['language'];
  const take = (start: number, { length }: string, runsAtLoad: boolean) => {
    const end = start + length;
    blocks.push({ start, end, runsAtLoad });
    markup = blankBetween(markup, start, end);
  };

  // The imports in a VitePress `<script setup>` start at the margin too.
  const outsideScripts = markup.replace(/^<script[\s>][^]*?<\/script>/gm, blank);
  for (const { index, 0: code } of outsideScripts.matchAll(MDX_CODE)) take(index, code, false);
  markup = markup.replace(/`[^`\n]+`/g, blank);
  // VitePress shows a file with `<<< @/snippets/a.js#region{2}`.
  for (const [, file = ''] of markup.matchAll(/^<<<\s*([^\s#{[]+)/gm)) urls.push(file);
  // remark-code-import does so with `file=../a.js#L2` after a fence.
  for (const [, file = ''] of text.matchAll(/^[ \t]*```.* file=["']?(\.\.?\/[^\s#"']+)/gm)) urls.push(file);
  for (const [tag] of markup.matchAll(/<link\b[^>]*>/gi)) urls.push(...urlsOf('link', attributesIn(tag), ''));

  for (const { index, 1: tag, 2: body = '' } of [...markup.matchAll(COMMENT_OR_SCRIPT)]) {
    if (tag === undefined) continue;
    const attribute = attributesIn(tag);
    urls.push(...urlsOf('script', attribute, body));
    if (!holdsCode(attribute)) continue;
    if (/^(?:ts|typescript)$/.test(attribute('lang') ?? '')) language = 'ts';
    if (body.trim()) take(index + '<script>'.length + tag.length, body, !/\bsetup\b/.test(tag));
  }
  return { blocks, urls, language, uses: loadsIn(markup) };
}

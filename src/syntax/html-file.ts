// The scripts of a page. Any attribute, and any other script, may use their names.
import type * as Html from 'parse5';
import { onDemand } from '../base/on-demand.js';
import { type Block, loadsIn, type Markup } from './markup.js';
import { holdsCode, urlsOf } from './script-tags.js';

const html = onDemand<typeof Html>('parse5');

type Node = Html.DefaultTreeAdapterMap['node'];

/** To a browser `<script />` opens a script. The tools that read a page first may take it for a whole one. */
const SELF_CLOSED = /<script(?=\s(?:"[^"]*"|'[^']*'|[^'">])*\/>)/gi;
const CLOSED_SCRIPT = 'closed';

export function readHtml(text: string): Markup {
  const blocks: Block[] = [];
  const urls: string[] = [];
  const uses: string[] = [];
  if (!/<script|modulepreload|\b(?:import|require)\(/i.test(text)) return { blocks, urls, uses };
  const options = { sourceCodeLocationInfo: true, scriptingEnabled: false };
  const pending: Node[] = [html().parse(text.replace(SELF_CLOSED, `<${CLOSED_SCRIPT}`), options)];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const children = 'content' in node ? node.content.childNodes : 'childNodes' in node ? node.childNodes : [];
    for (const child of children.toReversed()) pending.push(child);
    if (!('attrs' in node)) continue;
    const { tagName, attrs } = node;
    const attribute = (name: string) => attrs.find((each) => each.name === name)?.value;
    const inner = tagName === 'script' ? children[0]?.sourceCodeLocation : undefined;
    const { startOffset: start = 0, endOffset: end = 0 } = inner ?? {};
    const body = text.slice(start, end);
    urls.push(...urlsOf(tagName === CLOSED_SCRIPT ? 'script' : tagName, attribute, body));
    uses.push(...attrs.flatMap(({ value }) => loadsIn(value)));
    if (!holdsCode(attribute)) uses.push(...loadsIn(body));
    else if (body.trim()) blocks.push({ start, end, runsAtLoad: true });
  }
  return { blocks, urls, uses };
}

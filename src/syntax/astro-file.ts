// An Astro component: https://docs.astro.build/en/reference/astro-syntax
import type * as Astro from '@astrojs/compiler/sync';
import type { AttributeNode, Node, TagLikeNode } from '@astrojs/compiler/types';
import { onDemand } from '../base/on-demand.js';
import { type Block, LEAVES_SCOPE, type Markup, Names, Rejected, using } from './markup.js';
import { ClientScripts, holdsCode, urlsOf } from './script-tags.js';

const astro = onDemand<typeof Astro>('@astrojs/compiler/sync');

const ERROR = 1;
const FENCE = '---';
/** Astro scopes neither the names of animations nor the page's own elements. */
const NEVER_SCOPED = /@keyframes\b|(?<![\w.#-])(?:html|body)\b/;

/** The parser counts in bytes, and not always rightly, so the code is found by its text. */
function blockOf(text: string, code: string): Block {
  const fence = text.indexOf(FENCE + code + FENCE);
  if (fence < 0) throw new Rejected('its frontmatter has no end');
  const [start, end] = [fence + FENCE.length, fence + FENCE.length + code.length];
  return { start, end, runsAtLoad: false, exportsStay: true, whenEmptied: [fence, end + FENCE.length] };
}

function usesOf({ kind, name, value }: AttributeNode): string[] {
  if (kind === 'shorthand' || kind === 'spread') return [using(name)];
  if (kind === 'template-literal') return [using(`\`${value}\``)];
  return kind === 'expression' ? [using(value)] : [];
}

class MarkupReader {
  readonly urls: string[] = [];
  readonly clients = new ClientScripts();
  actsAtLoad = false;

  constructor(private readonly names: Names) {}

  read(nodes: readonly Node[]): string[] {
    return nodes.flatMap((node) => {
      if (node.type === 'expression') return this.expression(node.children);
      return 'attributes' in node ? this.tag(node) : [];
    });
  }

  /** Code with elements in it. Those in a row are one value. */
  private expression(parts: readonly Node[]): string {
    let code = '';
    let row: Node[] = [];
    const endRow = () => (row.length > 0 ? using(...this.read(row)) : '');
    for (const part of parts) {
      if (part.type !== 'text') row.push(part);
      else if (part.value.trim() || row.length === 0) [code, row] = [code + endRow() + part.value, []];
    }
    return using(code + endRow());
  }

  private tag({ type, name, attributes, children }: TagLikeNode): string[] {
    const attribute = (key: string) => attributes.find((each) => each.name === key && each.kind === 'quoted')?.value;
    const body = children.map((child) => (child.type === 'text' ? child.value : '')).join('');
    this.urls.push(...urlsOf(name, attribute, body));
    if (name === 'script' && holdsCode(attribute)) this.clients.add(body);
    // Before Astro 5, a page got the scripts of every component that it imported.
    const isGlobal =
      attributes.some((each) => /^(?:is:)?global$/.test(each.name)) ||
      LEAVES_SCOPE.test(body) ||
      NEVER_SCOPED.test(body);
    this.actsAtLoad ||= name === 'script' || (name === 'style' && isGlobal);
    return [...(type === 'element' ? [] : this.names.use(name)), ...attributes.flatMap(usesOf), ...this.read(children)];
  }
}

export function readAstro(text: string): Markup {
  const { ast, diagnostics } = astro().parse(text, { position: false });
  const error = diagnostics.find(({ severity }) => Number(severity) === ERROR);
  if (error) throw new Rejected(error.text, error.location.line);
  const blocks = ast.children.flatMap((node) =>
    node.type === 'frontmatter' && node.value.trim() ? blockOf(text, node.value) : [],
  );
  const reader = new MarkupReader(new Names(text, blocks));
  const uses = [...reader.read(ast.children), ...reader.clients.uses];
  const { urls, clients, actsAtLoad } = reader;
  return { blocks, uses, imports: clients.imports, urls, language: 'ts', isComplete: true, actsAtLoad };
}

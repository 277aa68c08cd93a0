// A Svelte component: https://svelte.dev/docs/svelte/svelte-files
import type * as Svelte from 'svelte/compiler';
import { onDemand } from '../base/on-demand.js';
import {
  blank,
  type Block,
  INCLUDES,
  inScope,
  isDottedName,
  isReserved,
  LEAVES_SCOPE,
  type Markup,
  Names,
  Rejected,
} from './markup.js';
import { running, using, writing } from './markup.js';
import { type Attributes, ClientScripts, holdsCode, urlsOf } from './script-tags.js';

const svelte = onDemand<typeof Svelte>('svelte/compiler');

/** A node of the markup, or of the code in it. */
interface Node {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly [field: string]: unknown;
}

const COMMENT_SCRIPT_OR_STYLE =
  /<!--[^]*?-->|(<(script|style)(?=[\s>])(?:"[^"]*"|'[^']*'|[^'">])*(?<!\/)>)([^]*?)(<\/\2\s*>)/g;
/** A preprocessor takes this for the markup. */
const OTHER_LANGUAGE = /^(<template\s[^>]*\blang=[^>]*>)((?:(?!<script\b|<style\b)[^])*?)(?=<\/template\s*>)/m;
const MARKUP_NODE = /(?:Fragment|Element|Component|Block|Tag|Directive|Attribute)$|^Svelte/;
const HAS_NO_NAMES = /^(?:Text|Comment|Literal|Line|Block)$/;
const NAMES_A_VALUE = /^(?:Component|(?:Use|Transition|Animate)Directive)$/;
const RUNE = /(?<![\w$.])\$(?:state|derived|effect|props|bindable|inspect|host)\b/;

const isNode = (value: unknown): value is Node => typeof (value as Node | null | undefined)?.type === 'string';
const nodesOf = (value: unknown): Node[] => [value].flat().filter(isNode);

const attributesOf =
  (tag: Node): Attributes =>
  (name) => {
    const found = nodesOf(tag['attributes']).find((each) => each.type === 'Attribute' && each['name'] === name);
    const parts = nodesOf(found?.['value']);
    return found && parts.map((part) => (part.type === 'Text' ? part['data'] : '{}')).join('');
  };

/** The parser expects what a preprocessor leaves: no Sass, and `ts` for TypeScript. */
function parse(text: string): { root: Node; styles: string[] } {
  const styles: string[] = [];
  const plain = text.replace(COMMENT_SCRIPT_OR_STYLE, (all, open: string, tag?: string, body = '', close = '') => {
    if (tag === 'script') return open.replace(/(?<=\blang=)(["'])typescript\1/, '"ts"        ') + body + close;
    if (tag) styles.push(all);
    return tag ? open + blank(body) + close : all;
  });
  try {
    return { root: svelte().parse(plain, { modern: true }) as unknown as Node, styles };
  } catch (error) {
    if (!(error instanceof Error) || error.name !== 'CompileError') throw error;
    throw new Rejected(error.message.split('\n')[0] ?? '', (error as Partial<Svelte.CompileError>).start?.line);
  }
}

class MarkupReader {
  readonly urls: string[] = [];
  readonly clients = new ClientScripts();

  constructor(
    private readonly text: string,
    private readonly names: Names,
  ) {}

  read(value: unknown): string[] {
    return nodesOf(value).flatMap((node) => this.node(node));
  }

  private node(node: Node): string[] {
    const read = (...fields: string[]) => fields.flatMap((field) => this.read(node[field]));
    const scope = (parameters: string, ...fields: string[]) => inScope(parameters, read(...fields));
    if (HAS_NO_NAMES.test(node.type)) return [];
    switch (node.type) {
      case 'Fragment':
        return this.fragment(node, []);
      case 'LetDirective':
        return [];
      case 'EachBlock': {
        const parameters = [this.code(node['context']), node['index']].filter(Boolean).join();
        return [...read('expression', 'fallback'), scope(parameters, 'key', 'body')];
      }
      case 'AwaitBlock': {
        const [value, error] = [this.code(node['value']), this.code(node['error'])];
        return [...read('expression', 'pending'), scope(value, 'then'), scope(error, 'catch')];
      }
      case 'SnippetBlock':
        return [inScope(this.code(node['parameters']), read('body'), String(node['typeParams'] ?? ''))];
      case 'VariableDeclaration': {
        const declarators = nodesOf(node['declarations']);
        return declarators.flatMap(({ id, init }) => [inScope(this.code(id), []), ...this.read(init)]);
      }
      case 'BindDirective': {
        const target = this.code(node['expression']);
        return [using(target), ...(isDottedName(target) ? [writing(target)] : [])];
      }
    }
    if (!MARKUP_NODE.test(node.type)) return [using(this.code(node))];
    const name = String(node['name'] ?? '');
    if (node.type === 'RegularElement') this.noteScript(node, name);
    const isName = NAMES_A_VALUE.test(node.type) || (node.type === 'StyleDirective' && node['value'] === true);
    const lets = nodesOf(node['attributes']).filter(({ type }) => type === 'LetDirective');
    const given = lets
      .map(({ expression, name }) => this.code(expression) || String(name))
      .filter((each) => !isReserved(each));
    return [
      ...(isName ? this.names.use(name) : []),
      ...read(...Object.keys(node).filter((field) => field !== 'fragment')),
      ...nodesOf(node['fragment']).flatMap((fragment) => this.fragment(fragment, given)),
    ];
  }

  /** Its snippets, its constants and the `let:` of its element are in scope all through it, but not in a named slot. */
  private fragment(fragment: Node, given: readonly string[]): string[] {
    const nodes = nodesOf(fragment['nodes']);
    const declared = nodes.flatMap(({ type, expression, declaration }) => {
      if (type === 'SnippetBlock') return this.code(expression);
      return type === 'ConstTag'
        ? nodesOf(nodesOf(declaration)[0]?.['declarations']).map(({ id }) => this.code(id))
        : [];
    });
    const names = [...given, ...declared];
    if (names.length === 0) return this.read(nodes);
    const slots = nodes.filter((node) => attributesOf(node)('slot') !== undefined);
    return [...this.read(slots), inScope(names.join(), this.read(nodes.filter((node) => !slots.includes(node))))];
  }

  private noteScript(tag: Node, name: string): void {
    const attribute = attributesOf(tag);
    const body = name === 'script' ? this.code((tag['fragment'] as Node)['nodes']) : '';
    this.urls.push(...urlsOf(name, attribute, body));
    if (body.trim() && holdsCode(attribute)) this.clients.add(body);
  }

  /** From the first node to the last. The range of a pattern leaves out its type. */
  private code(value: unknown): string {
    const nodes = nodesOf(value);
    const ends = nodes.flatMap((node) => [node, ...nodesOf(node['typeAnnotation'])]).map(({ end }) => end);
    return nodes[0] ? this.text.slice(nodes[0].start, Math.max(...ends)) : '';
  }
}

function blockOf(script: Node, runsAtLoad: boolean): Block {
  const { start, end } = script['content'] as Node;
  // `lang="ts"` is also the language of the markup, and gives the component its types.
  const isNeeded = nodesOf(script['attributes']).some(({ name }) => name !== 'module' && name !== 'context');
  const whenEmptied = isNeeded ? 'stays' : ([script.start, script.end] as const);
  return { start, end, runsAtLoad, exportsStay: !runsAtLoad, whenEmptied };
}

/** The variables that a parent may set: `export let size`, and `export { kind as class }`. */
function propsIn(statement: Node): string[] {
  if (statement.type !== 'ExportNamedDeclaration' || statement['source']) return [];
  const variables = nodesOf(statement['declaration']).flatMap((list) => nodesOf(list['declarations']));
  const names = [...variables, ...nodesOf(statement['specifiers'])].flatMap(({ id, local }) => nodesOf(id ?? local));
  return names.flatMap(({ name }) => (typeof name === 'string' ? name : []));
}

export function readSvelte(text: string): Markup {
  const [, , foreign = ''] = OTHER_LANGUAGE.exec(text) ?? [];
  const { root, styles } = parse(text.replace(OTHER_LANGUAGE, (_, open: string) => open + blank(foreign)));
  const [instance] = nodesOf(root['instance']);
  const scripts = nodesOf([root['module'], instance]);
  const blocks = scripts.map((script) => blockOf(script, script !== instance));
  const statements = nodesOf((instance?.['content'] as Node | undefined)?.['body']);
  const names = new Names(text, blocks);
  const reader = new MarkupReader(text, names);
  const options = root['options'] as Partial<Node> | null;
  const given = (name: string) => scripts.flatMap((script) => attributesOf(script)(name) || []);
  const uses = [
    ...reader.read([root['fragment'], ...nodesOf(options?.['attributes'])]),
    ...statements.flatMap(propsIn).map((name) => running(writing(name))),
    ...names.inUnparsedTemplate(foreign),
    ...given('generics').map((list) => inScope('', [], list)),
    ...styles.flatMap((style) => names.boundInStyle(style)),
  ];
  const isSplit = /<template\s[^>]*\bsrc=/.test(text) || INCLUDES.test(foreign);
  const isUnread = !foreign && /<template\s[^>]*\blang=/.test(text);
  const isGlobal = (style: string) => LEAVES_SCOPE.test(style) || /^<style[^>]*\s(?:global|src)\b/.test(style);
  return {
    blocks,
    uses: [...uses, ...reader.clients.uses],
    imports: reader.clients.imports,
    urls: [...given('src'), ...reader.urls],
    language: given('lang').some((each) => /^t/.test(each)) ? 'ts' : undefined,
    isComplete: given('src').length === 0 && !isSplit && !isUnread,
    actsAtLoad: styles.some(isGlobal) || options?.['customElement'] !== undefined,
    reactive: statements.filter(({ type }) => type === 'LabeledStatement').map(({ start, end }) => [start, end]),
    hasStores: true,
    mode: RUNE.test(text) ? 'runes' : 'legacy',
  };
}

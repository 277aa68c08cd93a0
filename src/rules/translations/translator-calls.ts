// The calls and tags that ask for a message. The text settles those with a plain key; only the others open the tree.
import { anyOf } from '../../base/regexps.js';
import { ts } from '../../compiler.cjs';
import { INSTANCE, type KeyTag, type Maker } from '../../knowledge/message-libraries.js';
import { HOLE } from '../../syntax/constant-text.js';
import { keyAfter } from '../../syntax/keys-read.js';
import { isAccess, staticName } from '../../syntax/nodes.js';
import { callOf } from '../references/call.js';
import type { CodeFile } from '../rule.js';
import { type Ask, expressionsFor, nodesFor } from './asks.js';
import { optionsFrom, readOptions } from './call-options.js';
import { globalPattern } from './dialect.js';
import { ANY } from './given-values.js';
import { ANYWHERE, type KeyScope } from './key-index.js';
import { STRING, textOfString } from './loose-strings.js';
import { handedOn, isOfInstance, type Shared } from './translator-handover.js';
import { TranslatorScopes } from './translator-scopes.js';

export interface FileAsks {
  /** With `foreign`, its translator may be any that is shared. */
  readonly asks: readonly (Ask & { readonly foreign: boolean })[];
  readonly scopes: readonly KeyScope[];
  /** The stretches whose strings are accounted for. */
  readonly settled: readonly (readonly [number, number])[];
}

/** Around a name: a list of dependencies, a callback's item, a field of something else, a key, or a word of prose. */
const IS_IDLE = {
  before: /(?:\.(?:map|filter|find\w*|some|every|forEach)\(\(|[<?&/]|[a-z]{2}(?<!return|const|let|var|default) )$/,
  after: /^(?:\??\.(?!bind|call|apply)|\s*=>\s*\w+\.\w|[\w$.,?\s]*\]\s*,?\s*\))/,
};
const VISITS = /^(?:map|flatMap|forEach)$/;

export class TranslatorCalls {
  readonly asks: FileAsks['asks'][number][] = [];
  readonly settled: [number, number][] = [];
  readonly translators: TranslatorScopes;

  constructor(
    private readonly file: CodeFile,
    private readonly shared: Shared,
    private readonly names: string,
    makers: readonly Maker[],
  ) {
    const isTranslator = this.isTranslator.bind(this);
    this.translators = new TranslatorScopes(file, shared, isTranslator, makers);
    this.settled.push(...this.translators.making);
    const { libraries } = shared.dialect;
    const own = [...this.translators.own.keys()].filter((name) => !isTranslator(name));
    const methods = anyOf(libraries.flatMap((each) => each.methods ?? []));
    const ofInstance = String.raw`(?:${anyOf(libraries.flatMap((each) => each.instanceMethods ?? []))})(?=\()`;
    const fields = anyOf(libraries.flatMap((each) => each.keyFields ?? []));
    const key = String.raw`\s*(?:(${STRING})(?=\s*(?:[,)]|as\b))|\{\s*(?:${fields}):\s*(${STRING})(?=\s*[,}]))`;
    const sites = globalPattern(
      String.raw`(?<![\w$\\-]|\w['’])(${names}|${anyOf(own)}|${ofInstance})(?![\w$-])(?:((?:\.(?:${methods}))?(?:\?\.|!|<[^<>()]*>)?\()(?:${key})?)?`,
    );
    const matches = [...file.text.matchAll(sites)];
    // How a name is declared and passed on decides what its calls may mean.
    const called = new Set(matches.flatMap(({ 1: name, 2: call }) => (call === undefined ? [] : name)));
    for (const { 1: name = '', 2: call, index } of matches)
      if (call === undefined) this.name(name, index, called.has(name));
    const isAsk = (name = '', offset: number) =>
      isTranslator(name) || own.includes(name) || isOfInstance(file, offset, name, shared);
    for (const match of matches) if (match[2] !== undefined && isAsk(match[1], match.index)) this.call(match);
    for (const tag of libraries.flatMap(({ tags }) => tags ?? [])) this.tags(tag);
    for (const { computed } of file.text.includes('|') ? libraries : [])
      for (const { 0: code, index } of computed ? file.text.matchAll(globalPattern(computed.source)) : [])
        this.ask([HOLE], index, '', { code: code.trim() });
    const directives = libraries.flatMap((each) => each.directives ?? []);
    if (file.source.component) this.attributes(String.raw`\s(?:${anyOf(directives)})(?:\.\w+)*="([^"]+)"`);
  }

  private isTranslator(name: string): boolean {
    return name.match(globalPattern(`^(?:${this.names})$`)) !== null;
  }

  private ask(
    texts: readonly string[],
    offset: number,
    name: string,
    more: Partial<Ask>,
    within = (scope: KeyScope) => [scope],
  ): void {
    const { own, foreign, all } = this.translators;
    const before = this.file.text.slice(Math.max(0, offset - 30), offset);
    const isMember = /[^.]\.$/.test(before);
    const isInstance = isMember && INSTANCE.test(before.replace(/\??\.$/, ''));
    const made = isInstance
      ? [{ namespaces: this.shared.dialect.defaults, prefix: '' }]
      : isMember
        ? undefined
        : own.get(name);
    const isForeign = !made || (!isInstance && foreign.has(name));
    const scopes = [...(made ?? all), ...(isForeign ? [ANYWHERE] : [])].flatMap(within);
    const narrowed =
      !isForeign && !isInstance && made.length > 1
        ? () => this.translators.scopesAt(name, offset).flatMap(within)
        : undefined;
    const { path } = this.file.source;
    for (const text of texts)
      this.asks.push({ path, offset, text, context: true, scopes, narrowed, foreign: isForeign, ...more });
  }

  private name(name: string, offset: number, isCalled: boolean): void {
    const { text } = this.file;
    const end = offset + name.length;
    if (this.translators.making.some(([first, last]) => first <= offset && offset < last)) return;
    if (
      IS_IDLE.after.test(text.slice(end, end + 300)) ||
      IS_IDLE.before.test(text.slice(Math.max(0, offset - 20), offset))
    )
      return;
    const isKnown = isCalled || this.translators.own.has(name) || this.file.summary.topLevel.get(name)?.binding;
    if (!isKnown && text[offset - 1] !== '.' && !/^\s*(?::|as\s)/.test(text.slice(end, end + 4))) return;
    const isInScript = this.file.summary.code.startsWith(name, offset);
    // In markup, `:t="t"` hands it to a component.
    if (!isInScript) return this.translators.share(this.translators.own.get(name) ?? []);
    for (const node of (nodesFor(this.file, offset, name) ?? []).filter(ts.isIdentifier)) {
      const value = this.translators.named(node);
      const call = value?.parent;
      if (!value || !call) continue;
      const code = (
        ts.findAncestor(call, (each) => ts.isCallExpression(each) || ts.isJsxAttribute(each)) ?? call
      ).getText();
      if (keyAfter(value)?.match(/^(?:call|apply)$/)) this.ask([HOLE], offset, name, { code });
      else if (
        ts.isCallExpression(call) &&
        isAccess(call.expression) &&
        VISITS.test(keyAfter(call.expression.expression) ?? '')
      )
        this.ask(this.shared.texts.of(call.expression.expression, [ANY]), offset, name, { code });
      else if (handedOn(value, this.file, this.shared)) this.ask([HOLE], offset, name, { code, via: 'library' });
    }
  }

  private askWith(
    texts: readonly string[],
    offset: number,
    name: string,
    options: string | undefined,
    code?: string,
  ): void {
    const { context, within } = readOptions(options, this.file.text, this.shared.dialect);
    this.ask(texts, offset, name, { context, code }, within);
  }

  private call({ 0: whole, 1: name = '', 3: plain, 4: field, index }: RegExpExecArray): void {
    const { text } = this.file;
    const end = index + whole.length;
    const key = plain ?? field;
    if (key !== undefined) {
      this.settled.push([end - key.length, end]);
      return this.askWith([textOfString(key)], index, name, optionsFrom(text, end));
    }
    // The start of a template is a key of this translator, and of no other.
    const template = /^\s*`(?:([\w.-]+)\$\{[^`]*`\s*(?=[,)]))?/.exec(text.slice(end, end + 200));
    if (template) this.settled.push([end, end + template[0].indexOf('`') + 1]);
    if (template?.[1] !== undefined)
      return this.askWith([template[1] + HOLE], index, name, optionsFrom(text, end + template[0].length));
    const piece = /^[^)\r\n]*\)?/.exec(text.slice(index, end + 200))?.[0] ?? name;
    const callees = nodesFor(this.file, index, piece);
    if (!callees && !piece.endsWith('()'))
      this.ask([/\(\s*['"`]([\w.:-]*)/.exec(piece)?.[1]?.concat(HOLE) ?? HOLE], index, name, { code: piece });
    for (let callee of (callees ?? []).filter(ts.isMemberName) as ts.Node[]) {
      if (callee.getText() !== name) continue;
      while (isAccess(callee.parent)) callee = callee.parent;
      const call = callOf(callee);
      const [first, ...rest] = call?.arguments ?? [];
      if (!call || !first) continue;
      const isWritten = rest.every((each) => ts.isObjectLiteralExpression(each) || ts.isLiteralExpression(each));
      const options = isWritten ? rest.map((each) => each.getText()).join() : undefined;
      const { length } = this.asks;
      const isWrapper = this.translators.isPassedThrough(first) && !/context/.test(options ?? '');
      this.askWith(isWrapper ? [''] : this.shared.texts.of(first), index, name, options, call.node.getText());
      // A string that is kept in data may reach this call in ways that were not followed.
      if (!ts.isTemplateExpression(first)) this.translators.share(this.asks[length]?.scopes ?? []);
    }
  }

  /** The first group of `pattern` is the code of an attribute in markup. */
  private attributes(pattern: string): void {
    for (const { 0: whole, 1: written = '', index } of this.file.text.matchAll(globalPattern(pattern))) {
      const code = written.trim();
      const offset = index + whole.lastIndexOf(code);
      const texts = expressionsFor(this.file, offset, code)?.flatMap((value) => this.shared.texts.of(value));
      this.ask(texts ?? [HOLE], offset, '', { code: whole.trim().replace(/^[^]*\s(?=\S+=)/, '') });
    }
  }

  /** The key is the text inside, with numbers for the tags in it. What a translator gave is no key. */
  private inside(tag: ts.JsxOpeningLikeElement, fallback: string): string[] {
    if (!ts.isJsxOpeningElement(tag)) return this.shared.texts.of(tag.attributes, [fallback]);
    const [, callee = '', word = ''] =
      /^\s*(?:\{\s*([\w$]+)\(|([^\s<{&]*))/.exec(this.file.text.slice(tag.end, tag.end + 80)) ?? [];
    return this.isTranslator(callee) ? [] : [word + HOLE];
  }

  private tags({ names, attribute, orChildren }: KeyTag): void {
    const { text, source } = this.file;
    if (!names.some((name) => text.includes(`<${name}`))) return;
    const start = String.raw`<(?:${anyOf(names)})(?=[\s/>])`;
    const inside = String.raw`(?:"[^"]*"|=>|[^>"])*?`;
    if (source.component)
      this.attributes(String.raw`${start}${inside}(?::${attribute}="|\s${attribute}=\{)([^"]+(?=")|[^}]+)"?`);
    for (const { 0: whole, 1: key, index } of text.matchAll(
      globalPattern(String.raw`${start}(?:${inside}\s${attribute}=\{?(${STRING})(?![^\s/>}]|\s*\+))?`),
    )) {
      const ask = (texts: readonly string[], code?: string) =>
        this.askWith(texts, index, '', text.slice(index, index + 500), code);
      if (key !== undefined) {
        this.settled.push([index + whole.length - key.length, index + whole.length]);
        ask([textOfString(key)]);
      }
      const tags = key === undefined ? nodesFor(this.file, index + 1, whole.slice(1))?.map(({ parent }) => parent) : [];
      for (const tag of (tags ?? []).filter(ts.isJsxOpeningLikeElement)) {
        const hasKey = tag.attributes.properties.some(({ name }) => !name || staticName(name) === attribute);
        const texts = hasKey
          ? this.shared.texts.of(tag.attributes, [attribute])
          : orChildren
            ? this.inside(tag, orChildren)
            : [HOLE];
        ask(texts, tag.getText());
      }
    }
  }
}

// The calls and tags that ask for a message. The text settles those with a plain key; only the others open the tree.
import { ts } from '../../compiler.cjs';
import { append, groupBy } from '../../base/lists.js';
import { memo } from '../../base/memo.js';
import { INSTANCE, type KeyTag, type Maker, OWN_TRANSLATORS } from '../../knowledge/message-libraries.js';
import { HOLE } from '../../syntax/constant-text.js';
import { keyAfter, type Path } from '../../syntax/keys-read.js';
import { isAccess, staticName } from '../../syntax/nodes.js';
import { bindingOf } from '../../syntax/scopes.js';
import { callOf } from '../references/call.js';
import type { CodeFile, Context } from '../rule.js';
import { type Ask, nodesFor } from './asks.js';
import { anyOf, type Dialect, optionIn } from './dialect.js';
import { ANY, declarationOfFunction } from './given-values.js';
import { ANYWHERE, type KeyScope } from './key-index.js';
import { KeyTexts } from './key-texts.js';
import { STRING, textOfString } from './loose-strings.js';
import { type Shared, TranslatorScopes } from './translator-scopes.js';

export interface FileAsks {
  /** With `foreign`, its translator may be any that is shared. */
  readonly asks: readonly (Ask & { readonly foreign: boolean })[];
  readonly scopes: readonly KeyScope[];
  /** The stretches whose strings are accounted for. */
  readonly settled: readonly (readonly [number, number])[];
}

/** After a key: the end of the call, or options that are written out. */
const REST_OF_CALL = new RegExp(
  String.raw`\s*(?:,\s*(?:${STRING})\s*)?(?:,\s*(?:\d+|\{(?:[^{}]|\{[^{}]*\})*\})\s*)?,?\s*\)`,
  'y',
);
/** Around a name: a list of dependencies, a callback's item, a field of something else, a key, or a word of prose. */
const IS_IDLE = {
  before: /(?:\.(?:map|filter|find\w*|some|every|forEach)\(\(|[<?&/]|[a-z]{2}(?<!return|const|let|var|default) )$/,
  after: /^(?:\??\.(?!bind|call|apply)|\s*=>\s*\w+\.\w|[\w$.,?\s]*\]\s*,?\s*\))/,
};
const VISITS = /^(?:map|flatMap|forEach)$/;

class FileReader {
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
    const fields = anyOf(libraries.flatMap((each) => each.keyFields ?? []));
    const key = String.raw`\s*(?:(${STRING})(?=\s*(?:[,)]|as\b))|\{\s*(?:${fields}):\s*(${STRING})(?=\s*[,}]))`;
    const sites = expressionOf(
      String.raw`(?<![\w$\\-]|\w['’])(${names}|${anyOf(own)})(?![\w$-])(?:((?:\.(?:${methods}))?(?:\?\.|!|<[^<>()]*>)?\()(?:${key})?)?`,
    );
    const matches = [...file.text.matchAll(sites)];
    // How a name is declared and passed on decides what its calls may mean.
    for (const match of matches) if (match[2] === undefined) this.name(match[1] ?? '', match.index);
    for (const match of matches) if (match[2] !== undefined) this.call(match);
    for (const tag of libraries.flatMap(({ tags }) => tags ?? [])) this.tags(tag);
    const directives = libraries.flatMap((each) => each.directives ?? []);
    if (file.source.component) this.attributes(String.raw`\s(?:${anyOf(directives)})(?:\.\w+)*="([^"]+)"`);
  }

  private isTranslator(name: string): boolean {
    return name.match(expressionOf(`^(?:${this.names})$`)) !== null;
  }

  private ask(texts: readonly string[], offset: number, name: string, more: Partial<Ask>): void {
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
    const scopes = [...(made ?? all), ...(isForeign ? [ANYWHERE] : [])];
    const { path } = this.file.source;
    for (const text of texts)
      this.asks.push({ path, offset, text, context: true, scopes, foreign: isForeign, ...more });
  }

  private name(name: string, offset: number): void {
    const { text } = this.file;
    const end = offset + name.length;
    if (this.translators.making.some(([first, last]) => first <= offset && offset < last)) return;
    if (
      IS_IDLE.after.test(text.slice(end, end + 300)) ||
      IS_IDLE.before.test(text.slice(Math.max(0, offset - 20), offset))
    )
      return;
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
      else if (this.translators.handedOn(value)) this.ask([HOLE], offset, name, { code, via: 'library' });
    }
  }

  /** What the options of a call, from its key on, add to the question. */
  private options(code: string | undefined): { context: boolean; within?: (scope: KeyScope) => KeyScope[] } {
    const call = this.shared.dialect.syntax?.call;
    if (!call || (code !== undefined && !/\w/.test(code))) return { context: false };
    const isOpen = code === undefined || code.includes('...');
    // Options that are made elsewhere are most likely made in this file.
    const text = isOpen ? this.file.text : code;
    const [namespaces, prefixes] = [
      optionIn([text], [call.namespace]),
      isOpen ? [] : (optionIn([text], [call.prefix]) ?? [HOLE]),
    ];
    const within = (scope: KeyScope): KeyScope[] => {
      const named = namespaces?.length === 0 ? scope.namespaces : isOpen ? undefined : namespaces;
      return (prefixes.length > 0 ? prefixes : [scope.prefix]).map((prefix) => ({ namespaces: named, prefix }));
    };
    return { context: isOpen || call.context.some((word) => text.includes(word)), within };
  }

  private askWith(
    texts: readonly string[],
    offset: number,
    name: string,
    options: string | undefined,
    code?: string,
  ): void {
    const { context, within } = this.options(options);
    const { length } = this.asks;
    this.ask(texts, offset, name, { context, code });
    if (within)
      this.asks.push(...this.asks.splice(length).map((ask) => ({ ...ask, scopes: ask.scopes.flatMap(within) })));
  }

  private call({ 0: whole, 1: name = '', 3: plain, 4: field, index }: RegExpExecArray): void {
    const { text } = this.file;
    const end = index + whole.length;
    const key = plain ?? field;
    if (key !== undefined) {
      this.settled.push([end - key.length, end]);
      REST_OF_CALL.lastIndex = end;
      return this.askWith([textOfString(key)], index, name, REST_OF_CALL.exec(text)?.[0]);
    }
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
      const isWrapper = this.isOwnKey(first) && !/context/.test(options ?? '');
      this.askWith(isWrapper ? [''] : this.shared.texts.of(first), index, name, options, call.node.getText());
      // A string that is kept in data may reach this call in ways that were not followed.
      if (!ts.isTemplateExpression(first)) this.translators.share(this.asks[length]?.scopes ?? []);
    }
  }

  /** In `const translate = (key) => t(key)`, the calls of `translate` say what is asked for. */
  private isOwnKey(key: ts.Node): boolean {
    const parameter = ts.isIdentifier(key) ? bindingOf(key)?.declarations[0] : undefined;
    if (!parameter || !ts.isParameter(parameter) || parameter.parent.parameters[0] !== parameter) return false;
    const code = parameter.parent;
    const owner = declarationOfFunction(code) ?? (ts.isPropertyAssignment(code.parent) ? code.parent : code);
    return (
      this.isTranslator(staticName(owner.name) ?? '') &&
      !code.getText().match(new RegExp(String.raw`\b${key.getText()}\s*\+?=[^=>]`))
    );
  }

  /** The first group of `pattern` is the code of an attribute in markup. */
  private attributes(pattern: string): void {
    for (const { 0: whole, 1: written = '', index } of this.file.text.matchAll(expressionOf(pattern))) {
      const code = written.trim();
      const offset = index + whole.lastIndexOf(code);
      const values = nodesFor(this.file, offset, `${code}\n)`)?.map((node) =>
        ts.findAncestor(node, (each) => each.getText() === code),
      );
      const texts = values?.flatMap((value) => (value ? this.shared.texts.of(value) : []));
      this.ask(texts ?? [HOLE], offset, '', { code: whole.trim().replace(/^[^]*\s(?=\S+=)/, '') });
    }
  }

  private tags({ names, attribute, orChildren }: KeyTag): void {
    const { text, source } = this.file;
    if (!names.some((name) => text.includes(`<${name}`))) return;
    const start = String.raw`<(?:${anyOf(names)})(?=[\s/>])`;
    const inside = String.raw`(?:"[^"]*"|=>|[^>"])*?`;
    if (source.component)
      this.attributes(String.raw`${start}${inside}(?::${attribute}="|\s${attribute}=\{)([^"]+(?=")|[^}]+)`);
    for (const { 0: whole, 1: key, index } of text.matchAll(
      expressionOf(String.raw`${start}(?:${inside}\s${attribute}=\{?(${STRING})(?![^\s/>}]|\s*\+))?`),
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
        const path: Path = [attribute];
        // The key is the text inside, with numbers for the tags in it.
        const word =
          orChildren && ts.isJsxElement(tag.parent)
            ? /^\s*([^\s<{&]*)/.exec(text.slice(tag.end, tag.end + 80))?.[1]
            : '';
        ask(hasKey ? this.shared.texts.of(tag.attributes, path) : [(word ?? '') + HOLE], tag.getText());
      }
    }
  }
}

const expressionOf = memo((source: string) => new RegExp(source, 'g'));

/** For each file, with the scopes of the translators that are passed around. */
export function translatorCalls(
  files: readonly CodeFile[],
  context: Context,
  dialect: Dialect,
): { byFile: Map<string, FileAsks>; shared: KeyScope[] } {
  const { libraries } = dialect;
  const [aliases, ownMakers, scopes] = [
    new Map<string | undefined, string[]>(),
    new Set<string>(),
    new Map<string, KeyScope>(),
  ];
  const known = `${anyOf(libraries.flatMap(({ translators }) => translators))}|${OWN_TRANSLATORS}`;
  let learnt: { name: string; path?: string }[] = [];
  const shared: Shared = {
    context,
    dialect,
    scopes,
    texts: new KeyTexts(
      context,
      libraries.flatMap(({ keyFields }) => keyFields ?? []),
    ),
    alias(name, path) {
      if (name === '' || name.match(expressionOf(`^(?:${known})$`)) || aliases.get(path)?.includes(name)) return;
      append(aliases, path, name);
      learnt.push({ name, path });
    },
    maker(name) {
      if (!ownMakers.has(name)) learnt.push({ name });
      ownMakers.add(name);
    },
  };
  const byFile = new Map<string, FileAsks>();
  for (let pending = files; pending.length > 0;) {
    learnt = [];
    for (const file of pending) {
      const { path } = file.source;
      const names = `${known}|${anyOf([...(aliases.get(undefined) ?? []), ...(aliases.get(path) ?? [])])}`;
      const makers = [...libraries.flatMap((each) => each.makers), { names: [...ownMakers], direct: true }];
      const { asks, settled, translators } = new FileReader(file, shared, names, makers);
      byFile.set(path, { asks, settled, scopes: translators.all });
    }
    const news = groupBy(learnt, ({ path }) => path);
    pending = files.filter(
      ({ source, text }) => news.has(source.path) || news.get(undefined)?.some(({ name }) => text.includes(name)),
    );
  }
  return { byFile, shared: [...scopes.values()] };
}

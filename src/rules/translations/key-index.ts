// Which keys a text may ask for.
import { append, firstIndex } from '../../base/lists.js';
import { lazy, memo } from '../../base/memo.js';
import { anyOf, escapeExpression } from '../../base/regexps.js';
import { HOLE } from '../../syntax/constant-text.js';
import type { Dialect } from './dialect.js';
import { type Catalog, isMessage, type MessageKey } from './key-catalogs.js';

/** What a translator is bound to. */
export interface KeyScope {
  /** Undefined when it may be any. */
  readonly namespaces?: readonly string[];
  /** What comes before each of its keys. With a hole, it may be anything. */
  readonly prefix: string;
}

export interface Query {
  /** With holes for the parts that vary. */
  readonly text: string;
  readonly scopes: readonly KeyScope[];
  /** It may be asked for with a context, which adds any suffix. */
  readonly context: boolean;
}

/** A key by the end of its name, with what comes before that. */
interface Hit {
  readonly key: MessageKey;
  readonly above: string;
  /** The name starts with its file's space. */
  readonly qualified?: boolean;
  /** The name lacks a suffix that only a context gives. */
  readonly context?: boolean;
}

export const ANYWHERE: KeyScope = { prefix: '' };

const joined = (...parts: readonly string[]): string => parts.filter(Boolean).join('.');

export class KeyIndex {
  private readonly hits = new Map<string, Hit[]>();
  private readonly answers = new Map<string, readonly MessageKey[]>();
  private readonly sorted = lazy(() => [...this.hits.keys()].sort());
  private readonly spaces: ReadonlySet<string>;

  /** `namespaces` are those that the code names. */
  constructor(
    catalogs: readonly Catalog[],
    private readonly dialect: Dialect,
    private readonly namespaces: ReadonlySet<string>,
  ) {
    // An object that is filled from other files, or at run time, may put any file into its namespace.
    const isWhole = ({ keys, languages }: Catalog) =>
      keys.length > 0 &&
      !languages.some(({ list }) => list.partial) &&
      !keys.some(({ places }) => places.some(({ entry }) => entry.fixed));
    const open = new Set(catalogs.flatMap((catalog) => (isWhole(catalog) ? [] : catalog.spaces)));
    this.spaces = new Set(catalogs.flatMap(({ spaces }) => spaces.filter((space) => !open.has(space))));
    const plural =
      dialect.syntax && new RegExp(`(?:(?:${anyOf(dialect.separators('plural'))})(?:${dialect.syntax.plurals}))+$`);
    const context = new RegExp(anyOf(dialect.separators('context')), 'g');
    for (const key of catalogs.flatMap(({ keys }) => keys)) {
      const { name } = key;
      this.add(name, key, false);
      const counted = plural?.exec(name)?.index;
      if (counted) this.add(name.slice(0, counted), key, false);
      // In `step_1_one` the key may be `step_1` too.
      for (const { index } of name.matchAll(context))
        if (index > name.lastIndexOf('.') + 1 && index !== counted)
          this.add(name.slice(0, index), key, !counted || index < counted);
    }
  }

  private add(name: string, key: MessageKey, context: boolean): void {
    for (let at = 0; at >= 0; at = name.indexOf('.', at) + 1 || -1)
      append(this.hits, name.slice(at), { key, above: name.slice(0, Math.max(0, at - 1)), context });
    for (const space of key.catalog.spaces)
      for (let at = 0; at >= 0; at = space.indexOf('.', at) + 1 || -1)
        append(this.hits, `${space.slice(at)}.${name}`, { key, above: '', qualified: true, context });
  }

  /** Whether a string is worth a closer look. Most are not. */
  mayName(text: string): boolean {
    return this.hits.has(text) || this.separated().test(text);
  }

  private readonly separated = lazy(() => {
    const marks = anyOf(['.', '[', ...this.dialect.separators('key'), ...this.dialect.separators('namespace')]);
    return new RegExp(String.raw`^[^\s/]+(?:${marks})\S+$|^[\w-]+(?:${anyOf(this.dialect.separators('namespace'))})`);
  });

  /** The keys that it names as the library reads it. */
  find(query: Query): readonly MessageKey[] {
    const search = () =>
      this.readings(query).flatMap(({ text, scopes }) =>
        scopes.flatMap((scope) => this.inScope(text, scope, query.context)),
      );
    if (!query.text.startsWith(HOLE)) return search();
    // It goes through every key, and an app that has one such call has many.
    const question = JSON.stringify([query.text, query.scopes, query.context]);
    const keys = this.answers.get(question) ?? [...new Set(search())];
    this.answers.set(question, keys);
    return keys;
  }

  /**
   * For a query that finds nothing. The messages may be arranged in a way that prune does not see, so it takes a key
   * that ends so, a list that it reaches into, or a key that it ends with.
   */
  guess(query: Query, byEnding: boolean): MessageKey[] {
    return this.readings(query).flatMap(({ text, scopes }) => {
      const steps = text.split('.');
      const cuts = steps.slice(1).map((_, index) => index + 1);
      const lists = cuts.flatMap((cut) => this.find({ text: steps.slice(0, cut).join('.'), scopes, context: false }));
      const ends = cuts
        .map((cut) => steps.slice(cut).join('.'))
        .filter((end) => /^\w/.test(end) && (byEnding || end.includes('.')));
      return [
        ...lists.filter(({ children }) => children.length === 0),
        ...(byEnding && !text.startsWith(HOLE) ? this.inScope(text, { prefix: HOLE }, query.context) : []),
        ...ends.flatMap((end) => this.inScope(end, ANYWHERE, query.context)).filter(isMessage),
      ];
    });
  }

  /** Whether nothing in it is fixed but a namespace. */
  isOpen(query: Query): boolean {
    return (
      query.text.includes(HOLE) &&
      this.readings(query).some(({ text }) => text.includes(HOLE) && !/[\p{L}\p{N}]/u.test(text))
    );
  }

  private readonly isUsual = lazy(
    () =>
      ![...this.dialect.separators('key').slice(1), ...this.dialect.separators('namespace')].some((mark) =>
        /^[\w.]+$/.test(mark),
      ),
  );

  /** `shop:title` is a key of its own, or `title` in the namespace `shop`. */
  private readings({ text: written, scopes }: Query): Pick<Query, 'text' | 'scopes'>[] {
    if (/^[\w.]*$/.test(written) && this.isUsual()) return [{ text: written, scopes }];
    const dotted = (text: string, separators: readonly string[]) =>
      separators.reduce((sum, each) => sum.replaceAll(each, '.'), text);
    const text = dotted(written, this.dialect.separators('key')).replace(/\[['"]?([^\]'"]*)['"]?\]/g, '.$1');
    const marks = this.dialect.separators('namespace');
    const split = marks.flatMap((mark) => {
      const [first = '', ...rest] = text.split(mark);
      if (rest.length === 0 || first === '') return [];
      const namespaces = first.includes(HOLE) ? undefined : [dotted(first, ['/'])];
      const prefixes = new Set(['', ...scopes.map(({ prefix }) => prefix)]);
      return { text: rest.join('.'), scopes: [...prefixes].map((prefix) => ({ namespaces, prefix })) };
    });
    return [...[...new Set([written, text])].map((each) => ({ text: each, scopes })), ...split];
  }

  private inScope(text: string, { namespaces: own, prefix }: KeyScope, context: boolean): MessageKey[] {
    const isOpen = prefix.includes(HOLE);
    const named = this.matching(isOpen ? text : joined(prefix, text));
    if (named.length === 0) return [];
    const { fallbacks } = this.dialect;
    const namespaces = own && fallbacks && [...own, ...fallbacks].map((name) => name.replaceAll('/', '.'));
    // A namespace that is no file's name may be any file.
    const isAnyFile = !namespaces?.every((name) => this.spaces.has(name));
    const accepts = ({ key: { catalog }, above, qualified, context: needsContext }: Hit): boolean => {
      if (needsContext && !context) return false;
      const { spaces } = catalog;
      if (!qualified && !isAnyFile && spaces.length > 0 && !spaces.some((space) => namespaces?.includes(space)))
        return false;
      if (above === '' || isOpen) return true;
      // The first keys of some files are namespaces.
      return namespaces ? namespaces.includes(above) : !above.includes('.') && this.hasNamespaces(catalog);
    };
    const hits = named.filter(accepts);
    // A key with nothing fixed is any key of its namespace, and `shop.title` of `shop.json` is not in another.
    const isBound = (hit: Hit) => !hit.qualified || isAnyFile || !text.startsWith(HOLE) || prefix !== '';
    return hits.filter(isBound).map(({ key }) => key);
  }

  private readonly hasNamespaces = memo(({ keys }: Catalog) =>
    keys.some(
      ({ parent, name, children }) =>
        !parent && children.length > 0 && this.namespaces.has(name) && !this.spaces.has(name),
    ),
  );

  private matching(text: string): readonly Hit[] {
    return text.includes(HOLE) ? this.matchingPattern(text) : (this.hits.get(text) ?? []);
  }

  /** A template keeps all that starts as it does. With no fixed start, it keeps what has its other parts. */
  private readonly matchingPattern = memo((text: string): Hit[] => {
    const start = text.slice(0, text.indexOf(HOLE));
    const names = this.sorted();
    if (start === '') {
      const pattern = new RegExp(`${text.split(HOLE).slice(1).map(escapeExpression).join('.*')}$`, 's');
      const fitting = /[\p{L}\p{N}]/u.test(text) ? names.filter((name) => pattern.test(name)) : names;
      return fitting.flatMap((name) => this.hits.get(name) ?? []);
    }
    let at = firstIndex(names, (name) => name >= start);
    const hits = start.endsWith('.') ? (this.hits.get(start.slice(0, -1)) ?? []).filter(({ context }) => !context) : [];
    for (let name = names[at]; name?.startsWith(start); name = names[++at]) hits.push(...(this.hits.get(name) ?? []));
    return hits;
  });
}

// Marks the keys that something may ask for: live code, data, and the messages that those reach.
import { isMedia } from '../../base/extensions.js';
import { groupBy, unique } from '../../base/lists.js';
import { memo } from '../../base/memo.js';
import { isWithin, nameOf } from '../../base/paths.js';
import { anyOf } from '../../base/regexps.js';
import { isBackup, isListing, isProse } from '../../knowledge/file-kinds.js';
import { CALLS_TRANSLATORS } from '../../knowledge/message-libraries.js';
import { declaredNames } from '../../project/manifest.js';
import type { Package } from '../../project/model.js';
import { HOLE } from '../../syntax/constant-text.js';
import type { Context } from '../rule.js';
import type { Ask } from './asks.js';
import type { Dialect } from './dialect.js';
import { type Catalog, isMessage, type MessageKey } from './key-catalogs.js';
import { ANYWHERE, KeyIndex, type KeyScope } from './key-index.js';
import { visitStrings } from './loose-strings.js';
import type { UnreadMessages } from './message-files.js';
import { type ObjectRead, objectReads } from './message-reads.js';
import { projectAsks } from './project-asks.js';
import type { FileAsks } from './translator-calls.js';

/** Styles and the settings of tools name no message. */
const HAS_NO_KEYS = /\.(?:s?[ac]ss|less|styl|pcss)$|(?:^|\/)(?:package|[jt]sconfig[\w.-]*)\.json$|(?:^|\/)\.[^/]/;
/** A call in a template that no adapter reads, with a key that is not written out. */
const COMPUTED_IN_TEMPLATE = /(?<![\w$])\$?t\((?:\s*['"`]([\w.:-]*)(?:['"`]\s*\+|\$\{)|(?!\s*['"`)]))[^)\n]*\)?/g;
/** A component's own messages, and a value that is put into a message: `{ what: '$t(cart)' }`. */
const LINKS_IN_CODE = /<i18n[\s>][^]*?<\/i18n>|\$t\((?<=: ['"`][^'"`\n]*)[\w.:-]+[,)]/g;

export class KeyMarking {
  /** Each with what asks for it or for a key around it. */
  readonly marked = new Map<MessageKey, Ask | undefined>();
  /** The catalogs that a translator is seen to ask. */
  readonly asked = new Set<Catalog>();
  /** The asks that may be for any key, each with the keys in its reach. They are not marked. */
  readonly open: { ask: Ask; keys: readonly MessageKey[] }[] = [];
  readonly index: KeyIndex;
  private readonly shared: readonly KeyScope[];
  private readonly links: RegExp[];
  private readonly pending: MessageKey[] = [];

  constructor(
    private readonly catalogs: readonly Catalog[],
    unread: readonly UnreadMessages[],
    private readonly context: Context,
    private readonly dialect: Dialect,
  ) {
    const { project, files, current } = context;
    const live = [...files.values()].filter(({ summary }) => !summary.isDeclarationFile);
    // In a bundle, `t` is any function.
    const written = live.filter(
      ({ source, text }) => source.locked?.kind !== 'minified' && !/[^\n]{3000}/.test(source.locked ? text : ''),
    );
    const { byFile, shared } = projectAsks(written, context, dialect);
    this.shared = shared;
    const scopes = [...shared, ...[...byFile.values()].flatMap((each) => each.scopes)];
    const named = [
      ...(dialect.defaults ?? []),
      dialect.syntax?.defaultNamespace ?? [],
      ...scopes.map(({ namespaces = [] }) => namespaces),
    ];
    this.index = new KeyIndex(catalogs, dialect, new Set(named.flat()));
    this.links = dialect.libraries.flatMap(({ links }) => (links ? new RegExp(links, 'g') : []));

    for (const { asks } of byFile.values())
      for (const ask of asks) this.ask(ask.foreign ? { ...ask, scopes: [...ask.scopes, ...shared] } : ask);
    for (const read of objectReads(catalogs, context, dialect)) this.ask(read);
    const messages = groupBy(
      catalogs.flatMap(({ languages }) => languages),
      ({ path }) => path,
    );
    for (const {
      source: { path },
      text,
    } of live)
      this.loose(path, messages.has(path) ? this.withoutMessages(path, text) : text, byFile.get(path));
    for (const path of project.otherFiles) {
      if (
        messages.has(path) ||
        isMedia(path) ||
        isListing(path) ||
        isBackup(path) ||
        HAS_NO_KEYS.test(project.relative(path))
      )
        continue;
      const text = isProse(path) && !path.endsWith('.md') ? '' : (current.textOf(path) ?? '');
      if (unread.some((each) => each.path === path)) this.linksIn(text.replaceAll('\\"', '"'), path, 0);
      // Prose names keys as examples, but a page may be a template.
      else if (!isProse(path) || /\{\{[^}]*\bt\(/.test(text)) this.other(path, text);
    }
    this.followLinks();
  }

  /** Keeps a key, with all in it and all that those name. */
  keep(key: MessageKey, by?: Ask): void {
    this.mark(key, by);
    this.followLinks();
  }

  private mark(key: MessageKey, by: Ask | undefined): void {
    if (this.marked.has(key)) return;
    this.marked.set(key, by);
    this.pending.push(key);
    for (const inner of key.children) this.mark(inner, by);
  }

  private followLinks(): void {
    for (let key = this.pending.pop(); key; key = this.pending.pop())
      for (const { messages, entry } of key.places) this.linksIn(entry.text, messages.path, entry.range[0]);
  }

  private linksIn(text: string, path: string, offset: number): void {
    for (const ask of this.linkedBy(text)) this.ask({ path, offset, ...ask, scopes: [ANYWHERE], context: true }, false);
  }

  linkedBy(message: string): { text: string; code: string }[] {
    if (!message.includes('$t(') && !message.includes('@')) return [];
    return this.links.flatMap((pattern) =>
      [...message.matchAll(pattern)].flatMap(([code, ...groups]) => {
        const text = (groups.find(Boolean) ?? '').trim().replace(/\{.*/s, HOLE);
        // A link at the end of a sentence may be written with the full stop.
        return unique([text, text.replace(/[.:]+$/, '')]).map((each) => ({ text: each, code }));
      }),
    );
  }

  private ask(ask: ObjectRead, isCall = ask.via === undefined): void {
    if (ask.text === '') return;
    const isSeen = ({ catalog }: MessageKey) =>
      ask.catalog ? catalog === ask.catalog : this.seenFrom(this.context.project.packageOf(ask.path)).has(catalog);
    const isOpen = this.index.isOpen(ask);
    const loosely = this.index.find(ask);
    const isAmbiguous = ask.narrowed && (isOpen || loosely.some(({ parent }) => parent !== loosely[0]?.parent));
    const all = isAmbiguous ? this.index.find({ ...ask, scopes: ask.narrowed() }) : loosely;
    const found = all.every(isSeen) ? all : all.filter(isSeen);
    for (const { catalog } of isCall ? found : [])
      if (!isOpen || catalog.languages[0]?.place.isHoused) this.asked.add(catalog);
    if (isOpen) return void this.open.push({ ask, keys: found });
    for (const key of found.length > 0 ? found : this.index.guess(ask, true).filter(isSeen)) this.mark(key, ask);
  }

  private loose(path: string, text: string, file?: FileAsks, isData = false): void {
    const { index, dialect } = this;
    const scopes = unique([ANYWHERE, ...this.shared, ...(file?.scopes ?? [])].map(({ prefix }) => prefix)).map(
      (prefix) => ({ prefix }),
    );
    const context =
      dialect.syntax?.call.context.some((word) => new RegExp(String.raw`\b${word}\s*[:=,}]`).test(text)) ?? false;
    const seen = new Set<string>();
    const visit = (found: string, offset: number): void => {
      if (seen.has(found) || (!index.mayName(found) && !found.endsWith(HOLE))) return;
      if (file?.settled.some(([start, end]) => start <= offset && offset < end)) return;
      seen.add(found);
      const ask = { path, offset, text: found, scopes, context };
      const keys = index.find(ask);
      // The word `cart` is too common to keep all in `cart`. A call that asks for it does.
      const named = /[.:]/.test(found) ? keys : keys.filter(isMessage);
      for (const key of keys.length > 0 ? named : index.guess(ask, false)) this.mark(key, ask);
    };
    visitStrings(text, isData, visit);
    // `dictionary.cart.title`, wherever the dictionary came from.
    for (const { 1: chain = '', index: offset } of text.matchAll(this.chains(isData)))
      visit(chain.replaceAll('?', ''), offset);
    for (const { 0: inner, index: offset } of text.matchAll(LINKS_IN_CODE)) this.linksIn(inner, path, offset);
  }

  private readonly chains = memo((isData: boolean) => {
    const tops = this.catalogs.flatMap(({ keys }) =>
      keys.filter(({ parent, children }) => !parent && children.length > 0),
    );
    return new RegExp(
      String.raw`${isData ? String.raw`(?<![\w-])` : String.raw`\.`}((?:${anyOf(tops.map(({ name }) => name))})(?:\??\.[\w$]+)+)`,
      'g',
    );
  });

  private other(path: string, text: string): void {
    if (text.includes(HOLE)) return;
    this.loose(path, text, undefined, !nameOf(path).endsWith('.json'));
    for (const { 0: code, 1: start = '', index } of CALLS_TRANSLATORS.test(path)
      ? text.matchAll(COMPUTED_IN_TEMPLATE)
      : [])
      this.ask({ path, offset: index, code, text: start + HOLE, scopes: [ANYWHERE, ...this.shared], context: true });
  }

  /** A key and its message are no use of that key. */
  private withoutMessages(path: string, text: string): string {
    const places = this.catalogs
      .filter(({ languages }) => languages.some((each) => each.path === path))
      .flatMap(({ keys }) => keys.flatMap((key) => key.places));
    const letters = text.split('');
    for (const {
      entry: {
        range: [start, end],
        inner,
        fixed,
        name,
      },
    } of places.filter(({ messages }) => messages.path === path))
      letters.fill(' ', start, inner || fixed ? start + name.length + 1 : end);
    return letters.join('');
  }

  /** Two apps in one repository, each with messages of its own, do not ask for each other's. */
  private readonly seenFrom = memo((asker: Package): ReadonlySet<Catalog> => {
    const ownerOf = ({ languages: [first] }: Catalog) => first && this.context.project.packageOf(first.path);
    const uses = (a: Package, b: Package) =>
      isWithin(a.folder, b.folder) || declaredNames(a.manifest).includes(b.manifest.name ?? '');
    const isApart = (owner: Package | undefined) => owner && !uses(asker, owner) && !uses(owner, asker);
    const hasOwn = this.catalogs.some((catalog) => ownerOf(catalog) === asker);
    return new Set(this.catalogs.filter((catalog) => !hasOwn || !isApart(ownerOf(catalog))));
  });
}

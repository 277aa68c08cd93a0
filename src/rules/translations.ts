// en.json: { "save": "Save", "print": "Print" }    →    { "save": "Save" }
// de.json: { "save": "Sichern", "print": "Drucken" }    →    { "save": "Sichern" }
// button(t('save'));
import { isMedia } from '../base/extensions.js';
import { append } from '../base/lists.js';
import { memo } from '../base/memo.js';
import type { Context, Origin, Rule, Target } from './rule.js';
import { nodesFor } from './translations/asks.js';
import { dialectOf } from './translations/dialect.js';
import { formerAsks } from './translations/former-asks.js';
import { catalogsOf, type MessageKey } from './translations/key-catalogs.js';
import { catalogHolds, holdOfOpen, type KeyHold } from './translations/key-holds.js';
import { KeyMarking } from './translations/key-marking.js';
import { removalsOf } from './translations/message-edits.js';
import { MessageFiles } from './translations/message-files.js';

const NAME = 'translations';
const KIND = 'translation key';
/** A message may show a picture. */
const FILE_NAME = /[\w-]\.\w{2,5}\b/g;

export const translations: Rule = {
  name: NAME,
  last: true,

  *find(context) {
    const dialect = dialectOf(context);
    if (!dialect) return;
    const files = new MessageFiles(
      context,
      dialect.libraries.flatMap(({ setups }) => setups),
    );
    const [catalogs, unread] = [catalogsOf(files.all), [...files.unread.values()]];
    if (catalogs.length + unread.length === 0) return;
    const marking = new KeyMarking(catalogs, unread, context, dialect);
    const keys = catalogs.flatMap((catalog) => catalog.keys);
    for (const key of keys) if (key.places.some(({ entry }) => entry.fixed)) marking.keep(key);
    // The inner ones first: a marker inside a group keeps only its own key.
    for (const key of keys.toReversed())
      if (isDead(key, marking) && targetsOf(key).some((target) => context.keeps(NAME, target))) marking.keep(key);
    if (context.explain) explainKeys(marking, context);
    hold([...catalogHolds(catalogs, unread, marking, context)], marking, context);

    const links = new Map<string, Origin[]>();
    for (const { messages, entry } of keys.filter((key) => !marking.marked.has(key)).flatMap(({ places }) => places))
      for (const { text } of marking.linkedBy(entry.text))
        append(links, text.replace(':', '.'), { path: messages.path, offset: entry.range[0] });
    const usesOf = formerAsks(context, links);
    const dead = new Set(keys.filter((key) => isDead(key, marking)));
    const frees = [...dead].some(({ places }) =>
      places.some(({ entry }) => entry.text.match(FILE_NAME)?.some(isMedia)),
    );
    for (const [key, edits] of catalogs.flatMap((catalog) => [...removalsOf(catalog, dead, context)])) {
      const names = withInner(key).flatMap(({ name }) => [
        name,
        ...key.catalog.spaces.map((space) => `${space}.${name}`),
      ]);
      for (const target of targetsOf(key).slice(0, 1))
        yield { ...target, edits, frees, usedAt: askingAbout(usesOf, names) };
    }
  },
};

const targetsOf = ({ name, places }: MessageKey): Target[] =>
  places.map(({ messages: { path, object }, entry }) => ({
    path,
    kind: KIND,
    name,
    ...(object ? { node: entry.node } : { range: entry.range }),
  }));

const withInner = (key: MessageKey): MessageKey[] => [key, ...key.children.flatMap(withInner)];

const isDead = (key: MessageKey, marking: KeyMarking): boolean =>
  !marking.marked.has(key) &&
  key.places.every(({ entry }) => !entry.inner?.partial) &&
  key.children.every((inner) => isDead(inner, marking));

function explainKeys({ marked }: KeyMarking, { explain, files, project }: Context): void {
  for (const [key, ask] of marked) {
    const file = ask && files.get(ask.path);
    const [node] =
      (file && nodesFor(file, ask.offset, file.text.slice(ask.offset).match(/^.[\w$.('"]*/)?.[0] ?? '')) || [];
    const reason = ask
      ? ({ kind: 'key-asked', file: project.relative(ask.path) } as const)
      : ({ kind: 'key-kept' } as const);
    for (const target of targetsOf(key).slice(0, 1)) explain?.(target, reason, node?.parent);
  }
}

/** Reports each doubt that keeps a key which would go without any doubt. */
function hold(holds: KeyHold[], marking: KeyMarking, context: Context): void {
  const unasked = new Set(holds.filter(({ reason }) => reason.kind === 'messages-unasked').flatMap(({ keys }) => keys));
  const used = new Set(marking.marked.keys());
  const idleIn = memo((keys: readonly MessageKey[]) =>
    [...new Set(keys.flatMap(withInner))].filter((key) => !used.has(key) && key.children.length === 0),
  );
  const reported = new Set<string>();
  const apply = ({ target, reason, keys }: KeyHold, isOpen: boolean): void => {
    const idle = idleIn(keys).filter((key) => !(isOpen && unasked.has(key)));
    const place = JSON.stringify([target, reason.kind]);
    if (target && !reported.has(place) && (idle.length > 0 || reason.kind === 'messages-do-not-parse'))
      context.hold(target, reason);
    reported.add(place);
    // `prune why` is asked about the key.
    if (context.explain && target)
      for (const key of idle.filter((each) => !marking.marked.has(each)))
        for (const own of targetsOf(key).slice(0, 1))
          context.hold(own, {
            kind: 'key-held',
            file: context.project.relative(target.path),
            code: isOpen ? target.name : undefined,
            by: reason,
          });
    for (const key of keys) marking.keep(key);
  };
  for (const each of holds) apply(each, false);
  // A message that is held may have a link that adds to these.
  for (const open of marking.open) apply(holdOfOpen(open), true);
}

/** Made apart, so that it holds on to nothing else. */
const askingAbout = (usesOf: ReturnType<typeof formerAsks>, names: readonly string[]) => () => usesOf(names);

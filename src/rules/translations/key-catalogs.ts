// The messages of all languages as one tree of keys, which stay or go in every language at once.
import { groupBy } from '../../base/lists.js';
import { MESSAGE_FIELDS } from '../../knowledge/message-libraries.js';
import type { MessageEntry, MessageList } from './message-entries.js';
import type { Messages } from './message-files.js';

export interface Catalog {
  /** The language that findings are shown in comes first. */
  readonly languages: readonly Messages[];
  readonly spaces: readonly string[];
  /** Each after the one that it is in. */
  readonly keys: readonly MessageKey[];
}

export interface MessageKey {
  readonly catalog: Catalog;
  /** From the top of its file, with dots. */
  readonly name: string;
  readonly parent: MessageKey | undefined;
  readonly children: MessageKey[];
  readonly places: { readonly messages: Messages; readonly entry: MessageEntry }[];
}

/** It is one message in some language, though it may be written with fields. */
export const isMessage = ({ places }: MessageKey): boolean =>
  places.some(({ entry }) => !entry.inner || hasFields(entry.inner));

const hasFields = ({ entries }: MessageList): boolean =>
  entries.some(({ name }) => MESSAGE_FIELDS.text.test(name)) &&
  entries.every(({ name, inner }) => !inner && (MESSAGE_FIELDS.text.test(name) || MESSAGE_FIELDS.note.test(name)));

function catalogOf(group: readonly Messages[]): Catalog {
  const rank = ({ language = '' }: Messages) => Number(!/^en/i.test(language));
  const languages = group.toSorted((a, b) => rank(a) - rank(b));
  const keys: MessageKey[] = [];
  const catalog = { languages, keys, spaces: [...new Set(group.flatMap(({ spaces }) => [...spaces]))] };
  const byName = new Map<MessageKey | undefined, Map<string, MessageKey>>();
  const add = (messages: Messages, { entries }: MessageList, parent?: MessageKey): void => {
    const known = byName.get(parent) ?? new Map<string, MessageKey>();
    byName.set(parent, known);
    for (const entry of entries) {
      let key = known.get(entry.name);
      if (!key) {
        key = { catalog, name: parent ? `${parent.name}.${entry.name}` : entry.name, parent, children: [], places: [] };
        known.set(entry.name, key);
        keys.push(key);
        parent?.children.push(key);
      }
      key.places.push({ messages, entry });
      if (entry.inner) add(messages, entry.inner, key);
    }
  };
  for (const messages of languages) add(messages, messages.list);
  return catalog;
}

export const catalogsOf = (all: readonly Messages[]): Catalog[] =>
  [...groupBy(all, ({ group }) => group).values()].map(catalogOf);

import type { MessageReason } from '../../reasons/message-reasons.js';
import type { Table } from './word-table.js';

const BY_HAND = 'Remove the keys by hand if nothing needs them.';

export const MESSAGE_WORDS: Table<MessageReason> = {
  'key-asked': ({ file }) => `${file} may ask for it`,
  'key-kept': 'it is marked or ignored, or is more than plain data',
  'key-held': ({ file, code, by }, say) => `${code === undefined ? file : `${code} in ${file}`} holds it: ${say(by)}`,

  'key-from-outside': [
    'this translation key is not written in the code, so every key of its namespace stays',
    "Give it a fixed start, as in `errors.${code}`, or a type that lists its values, as in `key as 'a' | 'b'`.",
  ],
  'translator-given-away': [
    'a package is given this translator, so every key of its namespace stays',
    'Give it a translator with a namespace or a prefix of its own.',
  ],
  'messages-listed': ['this code may read any of the messages, so they all stay', 'Read them under a fixed key.'],
  'messages-unasked': ['no translator is seen to ask for any of its keys, so something else may read it', BY_HAND],
  'messages-of-platform': ({ file }) => [`the program that ${file} belongs to may read it too`, BY_HAND],
  'messages-published': [
    'its package is published, so other projects may ask for its keys',
    'Set "private": true if none does.',
  ],
  'messages-of-package': ({ name }) => [`the package ${name} may ask for the keys under its name`, BY_HAND],
  'messages-do-not-parse': ({ error }) => [
    `it does not parse (${error}), so the keys that it names stay in every language`,
    'Mend it, and run prune again.',
  ],
};

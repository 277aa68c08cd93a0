import type { ResourceReason } from '../../reasons/resource-reasons.js';
import type { Table } from './word-table.js';

const BY_HAND = 'Delete it by hand if it is not.';

export const RESOURCE_WORDS: Table<ResourceReason> = {
  'resource-named': ({ file, line }) => `named in ${file}:${line}`,
  'resource-matched': ({ file, line }) => `matched by the path in ${file}:${line}`,
  'resource-in-folder': ({ file, line }) => [
    `${file}:${line} names its folder, so it may be read`,
    'Name single files there, or list the folder under "assets" in the config.',
  ],
  'resource-maybe': ({ file, line }) => [`it may be what ${file}:${line} asks for`, BY_HAND],
  'resource-in-comment': ({ file, line }) => [
    `only a comment names it, in ${file}:${line}`,
    'Delete the comment if it is not needed.',
  ],
  'well-known': 'it is looked for by its name',
  'in-native-app': 'it belongs to a native app',
  'in-tool-folder': "it lies in a tool's folder, or among tests",
  'resource-published': [
    'its package is published, so others may load it',
    'Set "private": true in package.json if it is not.',
  ],
  'resource-of-tool': ({ tool }) => `${tool} loads it by its place`,
  'resource-paired': ({ file }) => [`it may be paired with ${file} by its name`, BY_HAND],
  'resource-original': ({ file }) => [`it may be the source that ${file} was made from`, BY_HAND],
  'resource-artwork': ['it lies apart from the app, so it may be an original', BY_HAND],
  'classes-escape': ({ file, line }) => `${file}:${line} may use any of its classes`,
  'classes-any': ['this line may use any class of the CSS module', 'Read each class by its name, as styles.card.'],
  'classes-unscoped': ({ file, line }) => `by ${file}:${line} its classes keep their names, so any string may use them`,
  'class-read': ({ file, line }) => `read in ${file}:${line}`,
  'class-needed': 'a rule that stays needs it',
  'class-entangled': [
    'no code reads it, but its rule also defines a class that is read, or compiles to more than it shows',
    'Take it out by hand.',
  ],
  'stylesheet-rejected': ({ message, line }) => [
    `it does not parse (line ${line}: ${message})`,
    'Mend it to have it cleaned.',
  ],
};

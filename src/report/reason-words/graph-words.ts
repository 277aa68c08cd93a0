import type { GraphReason } from '../../reasons/graph-reasons.js';
import type { Table } from './word-table.js';

const MEND = 'Mend it, and run prune again.';
const SIGNS = {
  shebang: 'it starts with a shebang',
  'main-check': 'it checks whether it is the main module',
  'top-level-work': 'it does work at its top level',
};

export const GRAPH_WORDS: Table<GraphReason> = {
  ambient: 'ambient code',
  'needs-a-name': 'a loop or a `using` needs its name',
  'sole-body': 'the sole body of a statement',
  'writes-catch-parameter': 'its initializer writes the parameter of a `catch`',
  'exported-twice': 'its name is exported twice',
  'makes-a-module': 'it makes its file a module',
  'read-for-jsx': 'the compiler reads it for JSX',
  'read-by-interop': 'module interop reads it',
  'uses-own-exports': 'its file uses its own exports object',
  'linked-in-comment': 'a doc comment links to it',
  'named-by-eval': '`eval` or `with` in its file can name it',

  'syntax-error': ({ line, message }) => [`it does not parse (${line ? `line ${line}: ` : ''}${message})`, MEND],
  'too-many-characters': ({ millions }) => [`it has more than ${millions} million characters`, MEND],
  'nested-too-deeply': ['its code is nested too deeply to read', MEND],

  global: 'it is a global, since its file is no module',
  'in-declaration-file': 'a declaration file exports it',
  'describes-live-file': 'it describes a file that stays',
  'read-by-compiler': "the component's compiler reads it",
  'read-from-instance': 'a test may read it from an instance of its component',
  'jsx-runtime': 'the JSX runtime',
  'may-have-effects': 'it may have effects',
  'load-effects': 'it has effects when it loads',
  'loads-effects': 'it loads a module that has effects',
  'named-test-input': 'a test names it by its path',
  'possible-test-input': 'it lies among the tests, and none imports it',
  script: ({ sign }) => `a script: ${SIGNS[sign]}`,
  'may-be-run': ({ sign }) => [
    `nothing imports it, but ${SIGNS[sign]}, so someone may run it`,
    'Delete it if nobody does, or name it with --entry.',
  ],
  'used-whole': ({ file }) => `its module object is used whole${file ? ` in ${file}` : ''}`,
  'guessed-exports': ({ by }, say) => [`${say(by)}, so its unused exports stay`, 'Remove them if nothing needs them.'],
  'guessed-root': ({ by }, say) => [say(by), 'Delete it if nothing needs it, or name it with --entry.'],

  calls: ({ callee }) => [
    `it calls ${callee}(), which may have effects`,
    `If it has none, add "${callee}" to "pure" in prune's config.`,
  ],
  'compile-time-check': 'a compile-time check',
  'holds-native-object': 'it may keep a window or a tray icon from being collected',
  safelist: ({ tool }) => `${tool} reads class names from it`,
  'decorators-run': 'its decorators run when it is defined, and may register it',
  'evaluation-has-effects': 'evaluating it may have effects',
};

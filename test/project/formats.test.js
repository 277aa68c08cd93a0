import { parseJson, readLockfile } from '../support/source.js';

test.each([
  ['// a comment\n{ "a": [1,], /* more */ }', { value: { a: [1] } }],
  ['// nothing else', { value: {} }],
  ['{\n"a": 1\n"b": 2 }', { value: {}, error: "line 3: ',' expected" }],
  ['{\r\n"a": ', { value: {}, error: 'line 2: Value expected' }],
  ["{ 'a': 1 }", { value: {}, error: 'line 1: Unexpected text; names and strings need double quotes' }],
  ['[1,]', { value: {}, error: 'it does not hold an object' }],
])('JSON: %j', (text, expected) => expect(parseJson(text)).toEqual(expected));

test.each([
  ['pnpm 9', 'yaml', "packages:\n\n  '@a/b@1.0.0':\n    peerDependencies:\n      c: '*'\n\n  d@1.0.0: {}\n"],
  ['pnpm 5, CRLF', 'yaml', 'packages:\r\n\r\n  /@a/b/1.0.0_c@2:\r\n    peerDependencies: {c: "*"}\r\n'],
  ['Yarn', 'yaml', '__metadata:\n  version: 8\n\n"@a/b@npm:^1, @a/b@npm:^1.1":\n  peerDependencies:\n    c: "*"\n'],
  ['Bun', 'tuples', '{ "packages": { "x/@a/b": ["@a/b@1.0.0", "", { "peerDependencies": { "c": "*" } }, "sha"], }, }'],
  ['npm', 'manifests', '{ "packages": { "node_modules/x/node_modules/@a/b": { "peerDependencies": { "c": "*" } } } }'],
])('the lockfile of %s gives peers', (_, format, text) => {
  expect(readLockfile({ format }, text)(/peerDependencies/)).toMatchObject([
    { name: '@a/b', manifest: { peerDependencies: { c: '*' } } },
  ]);
});

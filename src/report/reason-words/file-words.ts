import type { FileReason, Loader, Sign } from '../../reasons/file-reasons.js';
import type { Table } from './word-table.js';

const inFile =
  (words: string) =>
  ({ file, script }: { file: string; script?: string }) =>
    `${words} in ${script ? `the ${script} script of ` : ''}${file}`;

const SIGNS: Readonly<Record<Sign, string>> = {
  'route-name': 'it is named like a route',
  'entry-name': 'it looks like an entry',
  'tool-name': 'it is named after that package',
  suffix: 'no file with its suffix is imported',
  twin: 'it is the twin of a file in use, under another suffix',
  named: 'its name stands there',
  'unimported-folder': 'it lies in a folder that code hardly imports from',
  'default-export': 'it has a default export',
  'request-handler': 'it exports a handler of requests',
  'imports-tool': 'it imports that tool',
  'built-on-tool': 'its class is built on that package, in a folder that no code imports from',
  'global-script': 'it declares global functions, which no import could reach',
  companion: 'a file in another language has its name',
  'used-by-name': 'code uses its name without importing it',
};

function mayLoad({ tool, file, setting, known }: Loader): string {
  const place = setting ? `${setting} in ${file}` : file;
  return known
    ? `${tool} may load it through ${place}, which prune does not follow`
    : `prune does not know what ${tool} (${place}) loads`;
}

export const FILE_WORDS: Table<FileReason> = {
  'ignored-by-git': 'ignored by git',
  'in-submodule': 'in a submodule',
  excluded: 'excluded',
  'outside-project': 'outside the project',
  'outside-paths': 'outside the paths given',
  'link-target': 'the target of a symbolic link',
  generated: 'generated',
  minified: 'minified',
  'build-output': 'build output',
  vendored: 'vendored',
  served: 'served as it is',
  fixture: 'a test fixture',
  template: 'a template',
  example: 'an example',
  document: 'a document',
  page: 'a page',
  'imported-as-text': 'imported as text',
  'loaded-by-compiler': 'loaded by the compiler',
  'unsafe-encoding': 'saved in an encoding that cannot be edited safely',
  'not-checked-out': 'outside the sparse checkout',
  'lfs-pointer': 'a Git LFS pointer',
  'unseen-may-use': ({ file }) => `${file}, which prune cannot see, may use it`,
  'too-large': ({ megabytes }) => `larger than ${megabytes} MB`,
  'under-broken-config': ({ file }) => `under the broken ${file}`,
  'own-config': "prune's config",
  'given-entry': 'given as an entry',
  'default-entry': 'default entry name',
  'html-page': 'HTML page',
  'published-declarations': 'published declarations',
  'published-stub': 'published for tools that do not read "exports"',
  'among-tests': 'nothing imports it, but it lies among the tests, and one may read it',
  'package-entry-has-no-source': "its package's entry has no known source",
  'package-has-only-chores': 'its package has no entry but tests and scripts',
  'package-has-no-entry': 'its package has no entry',
  'listed-in': inFile('listed'),
  'page-script': inFile('script'),
  'imported-in': inFile('imported'),
  'imported-by-package-name': inFile("imported by its package's name"),
  'glob-import': inFile('matched by a glob import'),
  'required-context': ({ file }) => `in a context required by ${file}`,
  'computed-import': inFile('matched by a computed import'),
  'computed-import-guess': ({ file }) => `a computed import in ${file} may load it`,
  'unused-but-required': ({ by }, say) => [
    `nothing uses it, but it is ${say(by)}`,
    'Take it off that list, and run prune again.',
  ],
  'kept-by-held': ({ file, by }, say) => `only held code in ${file} keeps it (${say(by)})`,
  'given-to': ({ callee, file }) => `given to ${callee} in ${file}`,
  setting: ({ setting, file }) => `${setting} in ${file}`,
  named: inFile('named'),
  'matched-by-glob': inFile('matched by a glob'),
  'in-named-folder': inFile('in a folder named'),
  'maybe-named': inFile('may be named'),
  'maybe-computed-path': inFile('may be named by a computed path'),
  'looks-loaded': ({ sign, loader }) =>
    loader ? `${mayLoad(loader)}, and ${SIGNS[sign]}` : `a tool or a host may load it: ${SIGNS[sign]}`,
  'decorated-class': ({ tool }) => `its class has a decorator of ${tool}, which may find it by a glob`,
  convention: ({ tool, role }) => (tool ? `${tool} ${role}` : role),
};

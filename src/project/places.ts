// Folders whose code is not the project's to clean, known by their names.
import type { LockOf } from './layout.js';
import type { Lock } from '../reasons/file-reasons.js';
import { isMessageData } from '../knowledge/message-libraries.js';
import { isResource } from '../base/extensions.js';
import { memo } from '../base/memo.js';
import { ancestors, child, isWithin, nameOf, parentOf } from '../base/paths.js';

const FIXTURES = /^(?:_*(?:test-?)?fixtures?_*|.*[-_.]fixtures|fixtures[-_.].*|test[-_]?data|__snapshots__)$/i;
const VENDORED = /^(?:vendor|vendored|third[-_]?party)$/;
const LIBRARIES = /^(?:libs?|externals?|deps)$/;
const LICENCES = ['LICENSE', 'LICENSE.md', 'LICENSE.txt', 'LICENCE', 'license', 'COPYING'];
const GENERATED = /^[_.]*generated_*$|^\.deno$|^deno[-_]dist$/;
const TEMPLATES = /^(?:_?templates?|template-.*|blueprints|boilerplates?|stubs)$/;
const EXAMPLES = /^\/(?:examples?|samples?|demos?|snippets)\//;
const STATIC = /^(?:public|static|wwwroot)$/;
const ASSETS = /\/(?:public|static|wwwroot|assets)\//;

/** Locks files and folders by where they lie. `files` is every file of the project. */
export function placeLocks(project: string, files: ReadonlySet<string>, isMember: (folder: string) => boolean): LockOf {
  const isPackage = (folder: string) => folder === project || files.has(child(folder, 'package.json'));

  const ownLock: LockOf = (folder) => {
    const name = nameOf(folder);
    if (FIXTURES.test(name)) return { kind: 'fixture' };
    // Only at a package's top: src/components/templates is ordinary code.
    const atTop = isPackage(parentOf(folder));
    if (atTop && TEMPLATES.test(name)) return { kind: 'template' };
    if (GENERATED.test(name)) return { kind: 'generated' };
    if (isPackage(folder))
      return EXAMPLES.test(`${folder.slice(project.length)}/`) && !isMember(folder) ? { kind: 'example' } : undefined;
    // libs/glob may be the project's own, but then it has no licence of its own.
    const isCopy = LIBRARIES.test(nameOf(parentOf(folder))) && LICENCES.some((each) => files.has(child(folder, each)));
    if (isCopy || VENDORED.test(name)) return { kind: 'vendored' };
    return atTop && STATIC.test(name) ? { kind: 'served' } : undefined;
  };
  const locksOf: (folder: string) => readonly Lock[] = memo((folder) =>
    folder === project || !isWithin(project, folder) ? [] : [locksOf(parentOf(folder)), ownLock(folder) ?? []].flat(),
  );
  const packageAround = memo((folder: string) => ancestors(folder).find(isPackage) ?? '/');

  return (path) => {
    if (!files.has(path)) return locksOf(path)[0];
    const folder = parentOf(path);
    const inPackage = path.slice(packageAround(folder).length);
    // A browser cannot run src/public/api.ts, but src/public/menu.js is there to be served.
    const served = /\.[cm]?js$/.test(path) && ASSETS.test(inPackage);
    // The rules for stylesheets and assets report a served one, and delete it only on the user's word.
    const lock = locksOf(folder).find(
      ({ kind }) => kind !== 'served' || !(isResource(path) || isMessageData(inPackage)),
    );
    return lock ?? (served ? { kind: 'served' } : EXAMPLES.test(inPackage) ? { kind: 'example' } : undefined);
  };
}

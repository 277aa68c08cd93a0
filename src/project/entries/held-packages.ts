// A package whose way in is unknown is held whole, rather than wiped.
import { isDeclaration, stemOf } from '../../base/extensions.js';
import { fieldsOf, stringsIn } from '../json.js';
import { declaredRange, isPublished } from '../manifest.js';
import type { Package, Problem, Root, Source } from '../model.js';
import { child, isWithin, nameOf, relativePath } from '../../base/paths.js';
import type { Layout } from '../layout.js';
import { PLAIN_CONFIG } from '../../knowledge/config-files.js';
import type { Entries } from './entries.js';

export interface Holds {
  readonly roots: readonly Root[];
  readonly problems: readonly Problem[];
  /** Set when the project has no entry at all. */
  readonly fault?: Problem;
}

const CHORES = /^(?:scripts?|tools|tasks)\//;
const HANDLER = /\bexport default\b|\bexports?\b.*handler\b/i;

/** `roots` are all that are known, also those that a tool loads or a config names. */
export function holdPackages(roots: readonly Root[], { unmapped }: Entries, layout: Layout): Holds {
  const { survey } = layout;
  // With eslint.config.js as its only root, all of a package's code would be dead.
  const entries = roots.filter(
    ({ path, held, reason }) =>
      reason.kind === 'given-entry' || (!held && !PLAIN_CONFIG.test(nameOf(path)) && !survey.foreign(path)),
  );
  const ownersOf = (some: readonly Root[]) => new Set(some.map(({ path }) => layout.packageOf(path)));
  const entered = ownersOf(entries);
  const enteredOutsideTests = ownersOf(entries.filter(({ test }) => !test));
  const started = ownersOf(entries.filter(({ path, test }) => !test && !isChore(path, layout.packageOf(path))));
  const given = ownersOf(entries.filter(({ reason }) => reason.kind === 'given-entry'));
  const rooted = new Set(roots.map(({ path }) => path));
  const held: Root[] = [];
  const problems: Problem[] = [];
  let explained = false;

  for (const [owner, fields] of unmapped) {
    const code = layout.sourcesOf(owner).filter(({ path, locked }) => !locked && !rooted.has(path));
    const report = (message: string, remedy = 'Name the file that it starts from with --entry.') =>
      problems.push({ path: child(owner.folder, 'package.json'), message, remedy });
    const hold = (sources: readonly Source[], reason: Root['reason']) => {
      for (const { path } of sources) held.push({ path, reason, exports: 'all', held: true });
    };
    const imported = () =>
      layout.packages.some(({ manifest }) => declaredRange(manifest, owner.manifest.name ?? '') !== undefined);
    const place = owner.folder === layout.folder ? '' : ` in ${layout.relative(owner.folder)}`;
    const unknown = `No source was found for ${fields.join(', ')}${place}`;
    const remedy = 'Name its source with --entry, or set outDir and rootDir in the tsconfig.';

    // An app that a host starts from src/handler.ts has tests and scripts, and they are not its way in.
    const isApp = code.some(({ path }) => isWithin(child(owner.folder, 'src'), path));
    const isLibrary = isPublished(owner.manifest) && 'version' in owner.manifest;
    const waysIn = isApp ? started : isLibrary ? enteredOutsideTests : entered;

    if (given.has(owner) || isMereFolder(owner, layout)) continue;
    if (fields.length > 0 && !hasDefaultMain(owner) && (isPublished(owner.manifest) || imported())) {
      hold(code, { kind: 'package-entry-has-no-source' });
      report(`${unknown}, so the whole package is held.`, remedy);
      explained = true;
    } else if (!waysIn.has(owner) && entered.has(owner) && !isLibrary) {
      // The way in is most likely a file that nothing imports, or a handler that its test does.
      const likely = code.filter(({ path, text }) => !layout.isImported(path) || HANDLER.test(text));
      hold(likely, { kind: 'package-has-only-chores' });
      report(`The package${place} has no entry but tests and scripts, so the files that it may start from are held.`);
    } else if (!waysIn.has(owner)) {
      if (code.every(({ path }) => isDeclaration(path))) continue;
      hold(code, { kind: 'package-has-no-entry' });
      report(`The package${place} has no entry, so all of it is held.`);
    } else if (fields.length > 0 && !hasDefaultMain(owner)) {
      report(`${unknown}.`, remedy);
    }
  }

  if (entries.length > 0 || explained) return { roots: held, problems };
  return { roots: held, problems: [], fault: onlyExamples(layout) ?? noEntry(layout) };
}

/** A collection of examples has entries, but in code that is left alone. */
function onlyExamples({ folder, packages, survey, sourcesOf, relative }: Layout): Problem | undefined {
  const withCode = packages.filter((owner) => sourcesOf(owner).length > 0);
  const [first] = withCode;
  if (!first || !withCode.every((owner) => survey.foreign(owner.folder)?.kind === 'example')) return undefined;
  return {
    path: folder,
    message: `All of the code in ${folder} lies in examples, which prune leaves alone.`,
    remedy: `To clean one, run prune in its folder, such as ${relative(first.folder)}.`,
  };
}

function noEntry(layout: Layout): Problem {
  return {
    path: layout.folder,
    message: `No entry was found in ${layout.folder}, so all of its code would look dead.`,
    remedy: 'Name the files that it starts from with --entry, as in --entry src/app.ts, or set "main" in package.json.',
  };
}

/** Its package.json only gives a bundler hints, and the package around it imports its files as its own. */
function isMereFolder(owner: Package, layout: Layout): boolean {
  const { folder, manifest } = owner;
  const onlyHints = Object.keys(manifest).every((field) =>
    /^(?:name|private|type|sideEffects|description)$/.test(field),
  );
  const isAround = (importer: string) => {
    const outer = layout.packageOf(importer);
    return outer !== owner && isWithin(outer.folder, folder);
  };
  return (
    onlyHints &&
    !isPublished(manifest) &&
    layout.sourcesOf(owner).some(({ path }) => layout.importersOf(path).some(isAround))
  );
}

function isChore(path: string, { folder, manifest }: Package): boolean {
  const file = relativePath(folder, path);
  const { start, dev, serve } = fieldsOf(manifest['scripts']);
  return (
    CHORES.test(file) &&
    !stringsIn([start, dev, serve, manifest['main'], manifest['bin']]).join().includes(stemOf(file))
  );
}

/** `npm init` writes `"main": "index.js"` and no `private` for apps too, which says nothing about an API. */
function hasDefaultMain({ manifest }: Package): boolean {
  return (
    manifest['main'] === 'index.js' &&
    ['exports', 'types', 'module', 'files', 'bin'].every((field) => !(field in manifest))
  );
}

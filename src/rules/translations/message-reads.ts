// Code that reads the messages as an object, and not through a translator: `en.cart.title`, `useMessages().countries`.
import { ts } from '../../compiler.cjs';
import { HOLE } from '../../syntax/constant-text.js';
import { type Following, keysRead, keysReadThrough, NO_MEMBERS, type Paths } from '../../syntax/keys-read.js';
import { dottedName, isShortCircuit, staticName } from '../../syntax/nodes.js';
import { callOf } from '../references/call.js';
import type { Context } from '../rule.js';
import { type Ask, nodesFor } from './asks.js';
import type { Dialect } from './dialect.js';
import { dataFileAt, usesInSight } from './given-values.js';
import type { Catalog } from './key-catalogs.js';
import { ANYWHERE } from './key-index.js';

/** With a catalog, it is that one's keys which are read. */
export type ObjectRead = Ask & { readonly catalog?: Catalog };

/** What is read of a value. Where it is handed on whole, that is taken to be to the library, and the path is empty. */
function readsOf(
  context: Context,
  start: (following: Following) => Paths,
): { path: readonly string[]; site?: ts.Node }[] {
  const tests = context.modules.tests;
  const sites: ts.Node[] = [];
  // The hole carries its place, for the report.
  const holeAt = (site: ts.Node) => HOLE + (sites.push(site) - 1);
  const following: Following = {
    valuesOnly: true,
    unlisted: ({ declarations: [node] }, read) =>
      usesInSight(node, context.references).flatMap((use) =>
        use.getSourceFile() === node.getSourceFile() ? [] : read(use),
      ),
    special(value, read) {
      const { parent } = value;
      const lists =
        ts.isForInStatement(parent) ||
        (ts.isCallExpression(parent) && /^Object\.(?:keys|values|entries)$/.test(dottedName(parent.expression) ?? ''));
      // A test that compares the keys of two languages passes with fewer of them.
      if (lists) return tests.has(value.getSourceFile().fileName) ? [] : [[holeAt(parent)]];
      if (ts.isElementAccessExpression(parent) && parent.expression === value)
        return read(parent).map((path) => [holeAt(parent), ...path]);
      if (ts.isExportAssignment(parent)) return usesInSight(parent, context.references).flatMap(read);
      if (ts.isSpreadAssignment(parent)) return read(parent.parent);
      if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) {
        const name = staticName(parent.name);
        const isOwn = ([key]: readonly string[]) =>
          key === undefined || name === undefined || key === name || key.startsWith(HOLE);
        return read(parent.parent)
          .filter(isOwn)
          .map((path) => path.slice(1));
      }
      const isChoice = ts.isConditionalExpression(parent) || (ts.isBinaryExpression(parent) && isShortCircuit(parent));
      return isChoice || ts.isAwaitExpression(parent) ? read(parent) : undefined;
    },
  };
  return start(following).map((keys) => {
    const path = keys.filter((key, index) => key !== NO_MEMBERS && !(index === 0 && key === 'default'));
    const hole = path.findIndex((key) => key.startsWith(HOLE));
    return hole < 0 ? { path } : { path: [...path.slice(0, hole), HOLE], site: sites[Number(path[hole]?.slice(1))] };
  });
}

export function* objectReads(
  catalogs: readonly Catalog[],
  context: Context,
  { libraries }: Dialect,
): Iterable<ObjectRead> {
  function* asks(
    from: ts.Node,
    start: (following: Following) => Paths,
    catalog?: Catalog,
    skipped = 0,
  ): Iterable<ObjectRead> {
    for (const { path: keys, site = from } of readsOf(context, start)) {
      const { fileName: path } = site.getSourceFile();
      const text = keys.slice(skipped).join('.');
      const offset = site.getStart() < (context.current.textOf(path)?.length ?? 0) ? site.getStart() : 0;
      if (text !== '')
        yield {
          path,
          offset,
          text,
          scopes: [ANYWHERE],
          context: false,
          catalog,
          via: 'object',
          code: site === from ? undefined : site.getText(),
        };
    }
  }
  const byPath = new Map<string, { catalog: Catalog; skipped: number }>();
  for (const catalog of catalogs) {
    for (const { path, object, isPart } of catalog.languages) {
      if (object) yield* asks(object, (following) => keysRead(object, following), catalog, Number(isPart));
      else byPath.set(path, { catalog, skipped: Number(isPart) });
    }
  }
  const bundles = libraries.flatMap((each) => (each.bundles ? new RegExp(each.bundles, 'g') : []));
  for (const [path, file] of context.files) {
    for (const { specifier, bindings } of file.summary.imports) {
      const messages = byPath.get(dataFileAt(specifier, path, context.project) ?? '');
      for (const { node, binding } of messages ? bindings : []) {
        const name = ts.isIdentifier(node) ? node : (node as ts.NamedDeclaration).name;
        const picked = binding?.name === 'default' || binding?.name === '*' ? undefined : binding?.name;
        const start = (following: Following) =>
          picked === undefined && name && ts.isIdentifier(name) ? keysReadThrough(name, following) : [[picked ?? HOLE]];
        yield* asks(node, start, messages?.catalog, messages?.skipped);
      }
    }
    for (const { 0: word, index } of bundles.flatMap((pattern) => [...file.text.matchAll(pattern)])) {
      for (const name of nodesFor(file, index, word) ?? []) {
        const named = ts.isPropertyAccessExpression(name.parent) ? name.parent : name;
        const value = callOf(named)?.node ?? named;
        yield* asks(value, (following) => keysRead(value, following));
      }
    }
  }
}

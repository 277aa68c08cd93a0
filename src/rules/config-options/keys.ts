// The keys of constant objects and of imported JSON that no path of reads reaches.
import { ts } from '../../compiler.cjs';
import type { Declaration } from '../../facts/summary.js';
import { dottedName, staticName, unwrap } from '../../syntax/nodes.js';
import { JSON_OF_TOOLS } from '../../knowledge/settings-read.js';
import { groupBy } from '../../base/lists.js';
import { lazy } from '../../base/memo.js';
import { nameOf, parentOf, resolvePath } from '../../base/paths.js';
import { WHOLE, type Path, type Paths } from '../../syntax/keys-read.js';
import { keysReadAnywhere } from '../references/value-reads.js';
import type { CodeFile, Context, Draft } from '../rule.js';
import { readerTexts } from './readers.js';

const valuesRead = (node: ts.Node, context: Context): Paths => keysReadAnywhere(node, context, { valuesOnly: true });

export function* unreadObjectKeys(context: Context): Iterable<Draft> {
  // An object in a test is a mock or a sample, and no one's settings.
  const tests = new Set(context.project.roots.filter(({ test }) => test).map(({ path }) => path));
  for (const { editable, summary, source } of context.files.values()) {
    if (!editable || tests.has(source.path)) continue;
    for (const declaration of summary.declarations) {
      const { node, parts, written } = declaration;
      const value = ts.isVariableDeclaration(node) ? node.initializer : ts.isExportAssignment(node) && node.expression;
      const object = value && parts[0]?.parent === summary.body && !written ? objectIn(value) : undefined;
      if (!object) continue;
      const { references } = context;
      const paths = references.isOpen(declaration)
        ? [[]]
        : references.to(declaration).flatMap((each) => valuesRead(each.node, context));
      for (const { name, property } of unreadIn(object, paths, declaration.name))
        yield { path: source.path, kind: 'option', name, node: property, edits: [], message: 'never read' };
    }
  }
}

export function* unreadJsonKeys(context: Context): Iterable<Draft> {
  const { project, files } = context;
  const imports = [...files.values()].flatMap((file) =>
    file.summary.imports.filter(({ specifier }) => specifier.endsWith('.json')).map((from) => ({ file, from })),
  );
  const texts = lazy(() => readerTexts(context));
  const pathOf = ({ file, from }: (typeof imports)[number]) => {
    if (from.specifier.startsWith('.')) return [resolvePath(parentOf(file.source.path), from.specifier)];
    const ending = from.specifier.replace(/^[^/]*/, '');
    return project.otherFiles.filter((path) => ending !== '' && path.endsWith(ending));
  };
  const imported = imports.flatMap((each) => pathOf(each).map((path) => ({ ...each, path })));

  for (const [path, importers] of groupBy(imported, ({ path }) => path)) {
    const name = nameOf(path);
    if (JSON_OF_TOOLS.test(name) || !project.editable(path)) continue;
    // Any mention besides the imports may be `readFile('config.json')`, or a tool's setting.
    const mention = new RegExp(`(?<![\\w.-])${name.replace(/\W/g, '\\$&')}`, 'g');
    const mentions = texts().reduce((sum, text) => sum + (text.match(mention)?.length ?? 0), 0);
    if (mentions > imports.filter(({ from }) => nameOf(from.specifier) === name).length) continue;

    const paths = importers.flatMap(({ file, from: { bindings } }) =>
      bindings.length === 0 ? WHOLE : bindings.flatMap((binding) => jsonPaths(binding, file, context)),
    );
    const tree = ts.parseJsonText(path, project.text(path) ?? '');
    const object = tree.statements[0] && objectIn(tree.statements[0].expression);
    for (const { name: key, property } of object ? unreadIn(object, paths, '') : []) {
      if (key === '$schema') continue;
      const range = [property.name.getStart(tree), property.name.end] as const;
      yield { path, kind: 'option', name: key, range, edits: [], message: 'never read' };
    }
  }
}

function jsonPaths(alias: Declaration, file: CodeFile, context: Context): Path[] {
  const name = alias.binding?.name ?? '*';
  const paths =
    alias.exported || file.source.component ? [[]] : alias.uses.flatMap(({ node }) => valuesRead(node, context));
  if (name === '*') return paths.map((path) => (path[0] === 'default' ? path.slice(1) : path));
  return name === 'default' ? paths : paths.map((path) => [name, ...path]);
}

/** An object of plain keys. With a method, `this` may read any of them. */
function objectIn(value: ts.Expression): ts.ObjectLiteralExpression | undefined {
  const inner = unwrap(value);
  if (ts.isCallExpression(inner) && dottedName(inner.expression) === 'Object.freeze')
    return inner.arguments[0] && objectIn(inner.arguments[0]);
  if (!ts.isObjectLiteralExpression(inner)) return undefined;
  const isMethod = (property: ts.ObjectLiteralElementLike) =>
    ts.isFunctionLike(property) || (ts.isPropertyAssignment(property) && ts.isFunctionExpression(property.initializer));
  return inner.properties.some(isMethod) ? undefined : inner;
}

function* unreadIn(
  object: ts.ObjectLiteralExpression,
  paths: readonly Path[],
  owner: string,
): Iterable<{ name: string; property: ts.PropertyAssignment | ts.ShorthandPropertyAssignment }> {
  // With no read at all, only its type is wanted. `hasOwnProperty` and the like see every key.
  if (paths.length === 0 || paths.some(([key]) => key === undefined || key in Object.prototype)) return;
  const byKey = groupBy(paths, ([key]) => key);
  for (const property of object.properties) {
    const key = staticName(property.name);
    if (key === undefined || (!ts.isPropertyAssignment(property) && !ts.isShorthandPropertyAssignment(property)))
      continue;
    const name = owner ? `${owner}.${key}` : key;
    const deeper = byKey.get(key)?.map((path) => path.slice(1));
    const value = ts.isPropertyAssignment(property) ? property.initializer : undefined;
    const inner = value && objectIn(value);
    if (deeper && inner) yield* unreadIn(inner, deeper, name);
    else if (!deeper && !(value && ts.isArrowFunction(value))) yield { name, property };
  }
}

// settings.json: { "port": 80, "retries": 3 }    →    `retries` is reported
// import settings from './settings.json';
// listen(settings.port);
import { groupBy } from '../../base/lists.js';
import { lazy } from '../../base/memo.js';
import { nameOf } from '../../base/paths.js';
import { escapeExpression } from '../../base/regexps.js';
import type { Declaration } from '../../facts/summary.js';
import { JSON_OF_TOOLS } from '../../knowledge/settings-read.js';
import { jsonProperties } from '../../project/json.js';
import { dataFilesAt } from '../../project/resolve/alias-places.js';
import { WHOLE, type Path } from '../../syntax/keys-read.js';
import type { CodeFile, Context, Draft } from '../rule.js';
import { readerTexts } from './readers.js';
import { unreadIn, valuesRead, type Key } from './unread-keys.js';

export function* unreadJsonKeys(context: Context): Iterable<Draft> {
  const { project, files } = context;
  const imports = [...files.values()].flatMap((file) =>
    file.summary.imports.filter(({ specifier }) => specifier.endsWith('.json')).map((from) => ({ file, from })),
  );
  const texts = lazy(() => readerTexts(context));
  const imported = imports.flatMap((each) =>
    dataFilesAt(each.from.specifier, each.file.source.path, project).map((path) => ({ ...each, path })),
  );

  for (const [path, importers] of groupBy(imported, ({ path }) => path)) {
    const name = nameOf(path);
    if (JSON_OF_TOOLS.test(name) || !project.editable(path)) continue;
    // Any mention besides the imports may be `readFile('config.json')`, or a tool's setting.
    const mention = new RegExp(`(?<![\\w.-])${escapeExpression(name)}`, 'g');
    const mentions = texts().reduce((sum, text) => sum + (text.match(mention)?.length ?? 0), 0);
    if (mentions > imports.filter(({ from }) => nameOf(from.specifier) === name).length) continue;

    const paths = importers.flatMap(({ file, from: { bindings } }) =>
      bindings.length === 0 ? WHOLE : bindings.flatMap((binding) => jsonPaths(binding, file, context)),
    );
    for (const { name: key, place: range } of unreadIn(keysOf(project.text(path) ?? ''), paths, ''))
      if (key !== '$schema') yield { path, kind: 'option', name: key, range, edits: [], message: 'never read' };
  }
}

function keysOf(json: Parameters<typeof jsonProperties>[0]): Key<[number, number]>[] {
  return jsonProperties(json).map(({ name, range: [start], nameEnd, value }) => ({
    key: name,
    place: [start, nameEnd],
    inner: () => keysOf(value),
  }));
}

function jsonPaths(alias: Declaration, file: CodeFile, context: Context): Path[] {
  const name = alias.binding?.name ?? '*';
  const paths =
    alias.exported || file.source.component ? [[]] : alias.uses.flatMap(({ node }) => valuesRead(node, context));
  if (name === '*') return paths.map((path) => (path[0] === 'default' ? path.slice(1) : path));
  return name === 'default' ? paths : paths.map((path) => [name, ...path]);
}

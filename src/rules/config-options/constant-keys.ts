// const settings = { port: 80, retries: 3 };    →    `settings.retries` is reported
// listen(settings.port);
import { ts } from '../../compiler.cjs';
import { WHOLE } from '../../syntax/keys-read.js';
import { dottedName, staticName, unwrap } from '../../syntax/nodes.js';
import { mayChange } from '../component-code.js';
import type { Context, Draft } from '../rule.js';
import { unreadIn, valuesRead, type Key } from './unread-keys.js';

export function* unreadObjectKeys(context: Context): Iterable<Draft> {
  // An object in a test is a mock or a sample, and no one's settings.
  for (const file of context.files.values()) {
    const { summary, source } = file;
    if (!file.editableScripts || context.modules.tests.has(source.path)) continue;
    for (const declaration of summary.declarations) {
      const { node, parts, written } = declaration;
      const value = ts.isVariableDeclaration(node) ? node.initializer : ts.isExportAssignment(node) && node.expression;
      const object = value && parts[0]?.parent === summary.body && !written ? objectIn(value) : undefined;
      if (!object || !mayChange(file, declaration, context)) continue;
      const { references } = context;
      const paths = references.isOpen(declaration)
        ? WHOLE
        : references.to(declaration).flatMap((each) => valuesRead(each.node, context));
      for (const { name, place } of unreadIn(keysOf(object), paths, declaration.name))
        yield { path: source.path, kind: 'option', name, node: place, edits: [], message: 'never read' };
    }
  }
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

function keysOf(object: ts.ObjectLiteralExpression | undefined): Key<ts.Node>[] {
  return (object?.properties ?? []).flatMap((place) => {
    const key = staticName(place.name);
    const value = ts.isPropertyAssignment(place) ? place.initializer : undefined;
    // A function is no setting.
    if (key === undefined || (value && ts.isArrowFunction(value))) return [];
    return { key, place, inner: () => keysOf(value && objectIn(value)) };
  });
}

// `// prune-ignore` above `export const used = 1;` is reported, since nothing would happen without it.
import { ts } from '../compiler.cjs';
import type { Marker } from '../facts/summary.js';
import type { Context, Draft } from './rule.js';

/** The rules that must have run before a marker on this node is known to keep nothing. */
function rulesFor(node: ts.Node | undefined): string[] {
  if (!node) return [];
  if (ts.isEnumMember(node)) return ['enum-members'];
  if (ts.isClassElement(node)) return ['class-members', 'locals'];
  const topLevel = ['files', 'exports', 'unexport', 'locals', 'enum-members', 'class-members'];
  const declares =
    ts.isVariableStatement(node) ||
    ts.isDeclarationStatement(node) ||
    ts.isImportDeclaration(node) ||
    ts.isImportOrExportSpecifier(node);
  return declares
    ? topLevel
    : [...topLevel, 'fields', 'callbacks', 'params', 'optional-params', 'variants', 'config-options', 'style'];
}

export function staleMarkers({ files, options }: Context, heeded: ReadonlySet<Marker>): Draft[] {
  return [...files].flatMap(([path, { summary, editable }]) =>
    (editable ? summary.markers : [])
      .filter(
        (marker) =>
          marker.text !== '@public' &&
          !heeded.has(marker) &&
          rulesFor(marker.on?.node).every((rule) => options.rules.has(rule)),
      )
      .map(({ text, offset, on }): Draft => {
        const node = on?.node;
        const named = node && ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node;
        const name = (named as ts.NamedDeclaration | undefined)?.name?.getText();
        return {
          path,
          kind: 'marker',
          name: name ? `${text} on ${name}` : text,
          range: [offset, offset + text.length],
          edits: [],
          message: 'keeps nothing',
        };
      }),
  );
}

// `// prune-ignore` above `export const used = 1;` is reported, since nothing would happen without it.
// `// Prune-Ignore` above dead code keeps it, and is reported with the right spelling.
import { ts } from '../compiler.cjs';
import type { Marker } from '../facts/summary.js';
import { fileMarkerIn } from '../facts/markers.js';
import type { Context, Draft } from './rule.js';
import { USED_TAG } from '../knowledge/unseen-readers.js';
import { fileTarget } from './sweep/naming.js';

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

export function staleMarkers({ files, options, project, hold }: Context, heeded: ReadonlySet<Marker>): Draft[] {
  for (const [path, { text, source }] of files) {
    const marker = source.locked ? undefined : fileMarkerIn(text);
    if (marker && marker !== 'prune-ignore-file' && project.editable(path))
      hold(fileTarget(path, project), { kind: 'nearly-marked', marker });
  }
  return [...files].flatMap(([path, { summary, editableScripts }]) =>
    (editableScripts ? summary.markers : [])
      .filter(({ text }) => !USED_TAG.test(text))
      .filter((marker) =>
        heeded.has(marker)
          ? marker.text !== 'prune-ignore'
          : rulesFor(marker.on?.node).every((rule) => options.rules.has(rule)),
      )
      .map((marker): Draft => {
        const { text, offset, on } = marker;
        const node = on?.node;
        const named = node && ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node;
        const name = (named as ts.NamedDeclaration | undefined)?.name?.getText();
        return {
          path,
          kind: 'marker',
          name: name ? `${text} on ${name}` : text,
          range: [offset, offset + text.length],
          edits: [],
          message: heeded.has(marker) ? 'keeps its code, but the marker is written prune-ignore' : 'keeps nothing',
        };
      }),
  );
}

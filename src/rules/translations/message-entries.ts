// The keys of a JSON text, a YAML text or an object literal, each with the text that goes with it.
import type * as Yaml from 'yaml';
import { ts } from '../../compiler.cjs';
import { onDemand } from '../../base/on-demand.js';
import { isMarker, mayHaveMarker } from '../../facts/markers.js';
import { parseJson, stringsIn } from '../../project/json.js';
import { staticName, unwrap } from '../../syntax/nodes.js';
import { nodesIn } from '../../syntax/walk.js';

type Range = readonly [start: number, end: number];

export interface MessageEntry {
  readonly name: string;
  readonly range: Range;
  /** When the editor of code can take it out. */
  readonly node?: ts.Node;
  /** When its value is an object. */
  readonly inner?: MessageList;
  /** The strings of any other value. */
  readonly text: string;
  /** It cannot go: it has a marker or an anchor, or is more than data. */
  readonly fixed: boolean;
}

export interface MessageList {
  readonly entries: readonly MessageEntry[];
  /** What lies between its braces. Without it, the entries are lines of YAML. */
  readonly within?: Range;
  /** It has more than its entries, such as a spread. */
  readonly partial?: boolean;
}

const yaml = onDemand<typeof Yaml>('yaml');

function isData(value: ts.Expression): boolean {
  const node = unwrap(value);
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(isData);
  if (ts.isObjectLiteralExpression(node))
    return node.properties.every(
      (each) => ts.isPropertyAssignment(each) && staticName(each.name) !== undefined && isData(each.initializer),
    );
  if (ts.isBinaryExpression(node)) return isData(node.left) && isData(node.right);
  return ts.isLiteralExpression(node) || node.kind === ts.SyntaxKind.NullKeyword;
}

/** `isMarked` is for a data file, whose markers are no facts. */
export function objectEntries(object: ts.ObjectLiteralExpression, isMarked?: (range: Range) => boolean): MessageList {
  const tree = object.getSourceFile();
  const entries = object.properties.flatMap((node): MessageEntry | [] => {
    const name = staticName(node.name);
    if (name === undefined) return [];
    const range = [node.getStart(tree), node.end] as const;
    const value = ts.isPropertyAssignment(node) ? unwrap(node.initializer) : undefined;
    const entry = { name, range, node, text: '', fixed: isMarked?.(range) ?? false };
    if (value && ts.isObjectLiteralExpression(value)) return { ...entry, inner: objectEntries(value, isMarked) };
    if (!value || !isData(value)) return { ...entry, fixed: true };
    const strings = nodesIn(value).filter(ts.isStringLiteralLike);
    return { ...entry, text: strings.map(({ text }) => text).join('\n') };
  });
  return { entries, partial: entries.length < object.properties.length };
}

/** A marker in a comment on the line above, or at the end of the entry's first line. */
function markersOf(text: string): (range: Range) => boolean {
  if (!mayHaveMarker(text)) return () => false;
  return ([start]) => {
    const [lineStart, lineEnd] = [text.lastIndexOf('\n', start) + 1, text.indexOf('\n', start)];
    const above = /(?:^[ \t]*(?:#|\/[/*]).*\r?\n)*(?![^])/m.exec(text.slice(Math.max(0, lineStart - 500), lineStart));
    return isMarker(
      `${above?.[0] ?? ''}${text.slice(lineStart, lineEnd < 0 ? undefined : lineEnd)}`.replaceAll('#', '//'),
    );
  };
}

/** A key with its value when that is a string, a number or a word; a key before a bracket; a bracket; or a string in a list. */
const JSON_TOKEN =
  /("[^"\\]*(?:\\.[^"\\]*)*")(?:\s*:\s*("[^"\\]*(?:\\.[^"\\]*)*"|[^\s,}]))?(?:(?<![[{"])[\w.+-]*)?|[[\]{}]/g;

const textOf = (token: string): string => (token.includes('\\') ? String(JSON.parse(token)) : token.slice(1, -1));

/** For a text that is known to be valid. An app may have megabytes of messages, and a tree of them would take too long. */
function jsonEntries(text: string): MessageList {
  const tokens = new RegExp(JSON_TOKEN);
  const listFrom = (start: number): string => {
    for (let depth = 1; depth > 0;) {
      const [token = ']', , value = token] = tokens.exec(text) ?? [];
      depth += value === '[' || value === '{' ? 1 : value === ']' || value === '}' ? -1 : 0;
    }
    return stringsIn(JSON.parse(text.slice(start, tokens.lastIndex))).join('\n');
  };
  const object = (): MessageList => {
    const [entries, start]: [MessageEntry[], number] = [[], tokens.lastIndex];
    for (let match = tokens.exec(text); match?.[1] !== undefined; match = tokens.exec(text)) {
      const value = match[2] ?? '';
      const inner = value === '{' ? object() : undefined;
      const message = value === '[' ? listFrom(tokens.lastIndex - 1) : value.startsWith('"') ? textOf(value) : '';
      entries.push({
        name: textOf(match[1]),
        range: [match.index, tokens.lastIndex],
        inner,
        text: message,
        fixed: false,
      });
    }
    return { entries, within: [start, tokens.lastIndex - 1] };
  };
  return tokens.exec(text)?.[0] === '{' ? object() : { entries: [] };
}

/** JSON with comments, or JSON5, is code enough for the editor of code, which knows what to do with a comment. */
function looseJson(path: string, text: string): MessageList | string {
  const tree = ts.parseJsonText(path, text);
  for (const node of nodesIn(tree)) ts.forEachChild(node, (inner) => void Object.assign(inner, { parent: node }));
  const object = tree.statements[0]?.expression;
  const { parseDiagnostics: errors } = tree as { parseDiagnostics?: readonly ts.Diagnostic[] };
  const isObject = object !== undefined && ts.isObjectLiteralExpression(object) && !errors?.length;
  return isObject ? objectEntries(object, markersOf(text)) : 'it does not hold an object';
}

function yamlEntries(map: Yaml.YAMLMap, text: string, isMarked: (range: Range) => boolean): MessageList {
  const { isMap, isNode, isScalar, visit } = yaml();
  const entries = map.items.flatMap(({ key, value }): MessageEntry | [] => {
    if (!isScalar(key) || !key.range || key.source === '<<' || !isNode(value) || !value.range) return [];
    const start = key.range[0];
    const inner = isMap(value) ? yamlEntries(value, text, isMarked) : undefined;
    // The range of a block takes in the comments after it, which are about the next entry.
    const last = inner && !inner.within && !inner.partial ? inner.entries.at(-1)?.range[1] : undefined;
    const written = text.slice(start, last ?? value.range[1]).trimEnd();
    const range = [start, start + written.length] as const;
    const strings: unknown[] = [];
    let isShared = key.anchor !== undefined || key.tag !== undefined || value.anchor !== undefined;
    if (!inner)
      visit(value, (_, node) => {
        if (isScalar(node)) strings.push(node.value);
        isShared ||= isNode(node) && node.anchor !== undefined;
      });
    return {
      name: key.source ?? '',
      range,
      inner,
      text: stringsIn(strings).join('\n'),
      fixed: isShared || isMarked(range),
    };
  });
  const [start = 0, end = 0] = map.range ?? [];
  return { entries, partial: entries.length < map.items.length, within: map.flow ? [start + 1, end - 1] : undefined };
}

/** The entries of a data file, or what is wrong with it. */
export function fileEntries(path: string, text: string): MessageList | string {
  if (/\.ya?ml$/.test(path)) {
    const { contents, errors } = yaml().parseDocument(text, { uniqueKeys: false });
    if (errors[0]) return errors[0].message.replace(/:?\n.*/s, '');
    return yaml().isMap(contents) ? yamlEntries(contents, text, markersOf(text)) : { entries: [] };
  }
  if (/^\s*\[/.test(text) || text.trim() === '') return { entries: [] };
  try {
    JSON.parse(text);
    return jsonEntries(text);
  } catch {
    return (path.endsWith('.json5') ? undefined : parseJson(text).error) ?? looseJson(path, text);
  }
}

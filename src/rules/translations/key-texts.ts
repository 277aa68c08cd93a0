// The keys that an expression may give a translator.
import { ts } from '../../compiler.cjs';
import { unique } from '../../base/lists.js';
import { isObject, parseJson, parseYaml, stringsIn } from '../../project/json.js';
import { HOLE, isConcatenation } from '../../syntax/constant-text.js';
import type { Path } from '../../syntax/keys-read.js';
import { isAccess, staticName, unwrap } from '../../syntax/nodes.js';
import { returnedBy } from '../../syntax/walk.js';
import type { Context } from '../rule.js';
import type { ValueOrigin } from './call-results.js';
import { ANY, keyOfAccess } from './given-values.js';
import { valueOrigins } from './value-origins.js';

/** Ends `key = key + '.x'`. */
const DEEPEST = 4;

/** Of a template, a chain of `+`, or `[a, b].join('.')`. */
function partsOf(expression: ts.Expression): (string | ts.Expression)[] {
  const node = unwrap(expression);
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (isConcatenation(node)) return [...partsOf(node.left), ...partsOf(node.right)];
  if (ts.isTemplateExpression(node))
    return [node.head.text, ...node.templateSpans.flatMap((span) => [span.expression, span.literal.text])];
  const list = ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression) && node.expression;
  if (!list || list.name.text !== 'join' || !ts.isArrayLiteralExpression(list.expression)) return [node];
  const separator = node.arguments[0] && ts.isStringLiteralLike(node.arguments[0]) ? node.arguments[0].text : HOLE;
  return list.expression.elements.flatMap((item, index) => [index > 0 ? separator : '', ...partsOf(item)]);
}

/** `cart.title` for the selector `($) => $.cart.title`. */
function selectedBy(expression: ts.Expression | undefined): string {
  const keys: string[] = [];
  let node = expression && unwrap(expression);
  for (; node && isAccess(node); node = unwrap(node.expression)) keys.unshift(keyOfAccess(node).replace(ANY, HOLE));
  return node && ts.isIdentifier(node) && keys.length > 0 ? keys.join('.') : HOLE;
}

function valuesAt(value: unknown, [key, ...rest]: Path): unknown[] {
  if (key === undefined) return [value];
  const entries = isObject(value) || Array.isArray(value) ? Object.entries(value) : [];
  return entries.flatMap(([name, inner]) => (key === ANY || key === name ? valuesAt(inner, rest) : []));
}

export class KeyTexts {
  /** `fields` hold the key when the value is an object. */
  constructor(
    private readonly context: Context,
    private readonly fields: readonly string[],
  ) {}

  /** With holes for what varies. One that is only a hole may be any key. Empty when the path leads to nothing. */
  at(value: ts.Node, path: Path, depth = 0): string[] {
    if (depth > DEEPEST) return [HOLE];
    const { found, open } = valueOrigins(value, path, this.context, { stopsWhenOpen: true });
    if (open) return [HOLE];
    const nodes = found.filter((origin) => 'kind' in origin);
    const objects = nodes.filter(ts.isObjectLiteralExpression);
    const hasKey = ({ properties }: ts.ObjectLiteralExpression) =>
      properties.some(({ name }) => !name || this.fields.includes(staticName(name) ?? ''));
    const inner = [
      ...(nodes.some(ts.isArrayLiteralExpression) ? [ANY] : []),
      ...(objects.length > 0 ? this.fields : []),
    ];
    return unique([
      // Without an id, a compiler makes one from the message.
      ...(!objects.every(hasKey) ? [HOLE] : []),
      ...found.flatMap((origin) => this.written(origin, depth)),
      ...inner.flatMap((key) => this.at(value, [...path, key], depth + 1)),
    ]);
  }

  /** As `at`, where a value that has no origin is one that was not followed. */
  of(value: ts.Node, path: Path = [], depth = 0): string[] {
    const texts = this.at(value, path, depth);
    return texts.length > 0 ? texts : [HOLE];
  }

  private written(origin: ValueOrigin, depth: number): string[] {
    if (!('kind' in origin)) {
      const text = this.context.current.textOf(origin.file) ?? '';
      const { value, error } = origin.file.endsWith('ml')
        ? parseYaml(`data:\n${text.replace(/^---/m, '').replace(/^/gm, ' ')}`)
        : parseJson(`{"data":${text}\n}`);
      return error === undefined ? stringsIn(valuesAt(value['data'], origin.path)) : [HOLE];
    }
    if (ts.isObjectLiteralExpression(origin) || ts.isArrayLiteralExpression(origin)) return [];
    if (ts.isFunctionLike(origin)) return returnedBy(origin).map(selectedBy);
    const name = staticName(origin);
    if (name !== undefined || !ts.isExpression(origin)) return [name ?? HOLE];
    const [first, ...rest] = partsOf(origin).filter((part) => part !== '');
    const end = rest.map((part) => (typeof part === 'string' ? part : HOLE)).join('');
    // Only the start is followed: a template keeps all that starts as it does.
    const starts = typeof first === 'object' ? this.of(first, [], depth + 1) : [first ?? ''];
    // `1 + 2` does not start with `1`.
    const mayBeSum = (start: string) => typeof first === 'object' && isConcatenation(origin) && /^\d+$/.test(start);
    return starts.map((start) => (mayBeSum(start) ? HOLE : start + end));
  }
}

// Works out the string or the path that an expression gives, as far as that can be known without running it.
import { ts } from '../compiler.cjs';
import { child, isAbsolute, parentOf, resolvePath } from '../base/paths.js';
import { alternativesOf, MAX_DEPTH } from './constant-values.js';
import { unwrap } from './nodes.js';

/** Stands for a part that is only known at run time. */
export const HOLE = '\0';

const MAX_TEXTS = 16;
const JOINS = new Set(['join', 'resolve']);
const CONVERTS = new Set(['fileURLToPath', 'pathToFileURL', 'normalize', 'slash', 'String', 'toString']);

/** `join` for both `join(…)` and `path.join(…)`. */
export function calleeName(call: ts.CallExpression | ts.NewExpression): string {
  const callee = unwrap(call.expression);
  if (ts.isIdentifier(callee)) return callee.text;
  return ts.isPropertyAccessExpression(callee) ? callee.name.text : '';
}

export function isConcatenation(node: ts.Node): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken;
}

/** `path.join(…)`, `resolve(…)` or `new URL(…, base)`. */
export function buildsPath(node: ts.Node): node is ts.CallExpression | ts.NewExpression {
  if (ts.isNewExpression(node)) return calleeName(node) === 'URL' && node.arguments?.length === 2;
  // VS Code's `Uri.joinPath(base, 'media', 'view.js')`.
  if (ts.isCallExpression(node) && calleeName(node) === 'joinPath') return node.arguments.length > 0;
  if (!ts.isCallExpression(node) || !JOINS.has(calleeName(node)) || node.arguments.length === 0) return false;
  if (!ts.isPropertyAccessExpression(node.expression)) return true;
  // Not `names.join('/')` or `Promise.resolve(value)`.
  const owner = node.expression.expression;
  if (ts.isIdentifier(owner)) return /path\w?\d*$|^(?:posix|require)$/i.test(owner.text);
  if (ts.isPropertyAccessExpression(owner)) return /^(?:path|posix)$/.test(owner.name.text);
  return ts.isMetaProperty(owner) || (ts.isCallExpression(owner) && calleeName(owner) === 'require');
}

/** Each text that an expression in the file at `path` may have. It is absolute when it starts from the file's own place. */
export const textsOf = (node: ts.Expression, path: string): readonly string[] => evaluate(node, path, false, 0);

/** The paths that a value in a config may be. Any call is taken to join its arguments, as its own `fromRoot('src')` does. */
export function configPathsOf(node: ts.Expression, path: string): string[] {
  return evaluate(node, path, true, 0).filter((text) => !text.includes(HOLE));
}

function evaluate(expression: ts.Expression, path: string, callsJoin: boolean, depth: number): readonly string[] {
  const node = unwrap(expression);
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (depth > MAX_DEPTH) return [HOLE];
  const inner = (part: ts.Expression) => evaluate(part, path, callsJoin, depth + 1);

  if (ts.isIdentifier(node) && node.text === '__dirname') return [parentOf(path)];
  if (ts.isIdentifier(node) && node.text === '__filename') return [path];
  if (ts.isTemplateExpression(node)) {
    const parts = node.templateSpans.flatMap((span) => [inner(span.expression), [span.literal.text]]);
    return combine([[node.head.text], ...parts], (left, right) => left + right);
  }
  if (isConcatenation(node)) return combine([inner(node.left), inner(node.right)], (left, right) => left + right);
  if (ts.isPropertyAccessExpression(node)) {
    const { text } = node.name;
    if (!ts.isMetaProperty(node.expression)) return /^(?:href|pathname)$/.test(text) ? inner(node.expression) : [HOLE];
    return /^dir(?:name)?$/.test(text) ? [parentOf(path)] : /^(?:url|filename|path)$/.test(text) ? [path] : [HOLE];
  }
  if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return alternativesOf(node)?.flatMap(inner) ?? [HOLE];

  const name = calleeName(node);
  const [first, second] = node.arguments ?? [];
  if (name === 'dirname' && first) return inner(first).map((text) => (text.includes(HOLE) ? HOLE : parentOf(text)));
  if (name === 'extname' && first) return inner(first).map((text) => /\.\w+$/.exec(text)?.[0] ?? HOLE);
  if (CONVERTS.has(name)) {
    const subject = first ?? (ts.isPropertyAccessExpression(node.expression) ? node.expression.expression : undefined);
    return subject ? inner(subject) : [HOLE];
  }
  if (!callsJoin && !buildsPath(node)) return [HOLE];
  // A config is run in its own folder, so that is what `process.cwd()` gives.
  if (!first) return ['.'];
  if (ts.isNewExpression(node) && second) {
    return combine([inner(second), inner(first)], (base, url) =>
      isAbsolute(base) && !url.startsWith('/') ? `${base.replace(/[^/]*$/, '')}${url}` : url,
    ).map(tidy);
  }
  return combine((node.arguments ?? []).map(inner), (left, right) =>
    name === 'resolve' && isAbsolute(right) ? right : `${left}/${right}`,
  ).map(tidy);
}

function tidy(text: string): string {
  if (!isAbsolute(text) || text.includes(HOLE)) return text;
  // As the base of a URL, `a/b/` and `a/b` differ.
  return /\/\.{0,2}$/.test(text) ? child(resolvePath(text, '.'), '') : resolvePath(text, '.');
}

function combine(parts: readonly (readonly string[])[], join: (left: string, right: string) => string) {
  return parts.reduce((lefts, rights) =>
    lefts.flatMap((left) =>
      (lefts.length * rights.length > MAX_TEXTS ? [HOLE] : rights).map((right) => join(left, right)),
    ),
  );
}

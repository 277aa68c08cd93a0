// Code that may load a file without a plain import. It is asked about every string and call, so "no" comes first.
import { ts } from '../compiler.cjs';
import { BUNDLER_CALLS, UNBUNDLED, type BundlerCall } from '../knowledge/bundler-calls.js';
import { CODE_EXTENSION, listsFiles } from '../project/mentions/finder.js';
import type { LoadSite } from '../project/model.js';
import { buildsPath, calleeName, HOLE, isConcatenation, textsOf } from '../syntax/constant-text.js';
import { choicesOf } from '../syntax/constant-values.js';
import { dottedName, staticName, unwrap } from '../syntax/nodes.js';
import { mockAt, type ModuleMock } from './mocks.js';
import { pathsInPragmas } from './pragmas.js';
import type { ModuleReads } from './module-reads.js';

type Call = ts.CallExpression | ts.NewExpression;

/** Nearly every string fails this: it has a slash, a star, or the extension of code. */
const PATH_LIKE = /[/*]|\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|html|handler)\b/;
const LINK = /^(?:href|redirect(?:To)?)$/;
const VISITS = /^(?:fetch|navigate|redirect)$/;
const SITE = /(?:api|server|backend|site)_?(?:base_?)?ur[li]$|(?:^|[._])(?:api|origin|endpoint|host)$|api_?base$/i;
const MAX_LENGTH = 500;
/** A program that makes a file URL, or starts from the working folder, is loading its user's file. */
const FROM_OUTSIDE = /pathToFileURL|file:\/\/|cwd|\bresolve\w*\(|config|package\.?json/i;
/** Further from the import, as in a constant or a caller, it takes more to say so. */
const PLAINLY_OUTSIDE = /\bprocess\.(?:cwd\(\)|argv\b)|\bcreateObjectURL\(/;
/** `${folder}/${name}.js` says no more than `name` does. */
const OPAQUE = /^\/?\0[\0/.]*(?:index)?(?:\.[cm]?[jt]sx?)?$/;

/** `path` is that of the node's file. An `import()` or a `require()` of a literal is a request, and does not come here. */
export function loadSiteAt(node: ts.Node, path: string, reads: ModuleReads): LoadSite | undefined {
  if (ts.isSourceFile(node)) {
    const texts = pathsInPragmas(node.text);
    return texts.length > 0 ? { kind: 'pragma', texts } : undefined;
  }
  if (ts.isStringLiteralLike(node)) {
    const isPathLike = node.text.length < MAX_LENGTH && (PATH_LIKE.test(node.text) || isHandler(node));
    return isPathLike ? inText(node, path) : undefined;
  }
  if (!ts.isTemplateExpression(node)) return inCall(node as Call, path, reads);
  const isPathLike =
    PATH_LIKE.test(node.head.text) || node.templateSpans.some(({ literal }) => PATH_LIKE.test(literal.text));
  return isPathLike && node.end - node.pos < MAX_LENGTH ? inText(node, path) : undefined;
}

function inText(node: ts.Expression, path: string): LoadSite | undefined {
  let whole = node;
  while (isConcatenation(whole.parent) || ts.isParenthesizedExpression(whole.parent)) whole = whole.parent;
  if (isPartOfAnother(whole)) return undefined;
  const texts = textsOf(whole, path).filter(
    (text) => CODE_EXTENSION.test(text.split('?')[0] ?? '') || !isAddress(whole),
  );
  return texts.length > 0 ? { kind: 'path', texts } : undefined;
}

/** `${apiUrl}/tasks` and `<a href="./settings">` are not the folders tasks and settings. */
function isAddress(node: ts.Expression): boolean {
  const { parent } = node;
  const key = ts.isJsxAttribute(parent) || ts.isPropertyAssignment(parent) ? staticName(parent.name) : undefined;
  if (LINK.test(key ?? '') || (key === 'to' && ts.isJsxAttribute(parent))) return true;
  if (ts.isCallExpression(parent) && parent.arguments[0] === node && VISITS.test(calleeName(parent))) return true;
  let start = node;
  while (isConcatenation(start)) start = start.left;
  const base = ts.isTemplateExpression(start) && !start.head.text ? start.templateSpans[0]?.expression : start;
  const name = base && dottedName(base);
  return name !== undefined && SITE.test(name) && !/file|dir|folder|root/i.test(name);
}

function inCall(call: Call, path: string, reads: ModuleReads): LoadSite | undefined {
  const first = call.arguments?.[0];
  if (!first) return undefined;
  if (isImport(call)) return computedImport(first, path);
  const mock = mockAt(call);
  if (mock) {
    const usesExports = !mock.replaces && !fillsOwnMock(call, mock, reads);
    return { kind: 'mock', texts: textsOf(mock.specifier, path), callee: calleeName(call), usesExports };
  }
  const loads = bundlerCallAt(call)?.loads ?? (listsFiles(call) ? 'listing' : undefined);
  if (!loads) return buildsPath(call) ? inText(call, path) : undefined;
  const texts = (ts.isArrayLiteralExpression(first) ? first.elements : [first]).flatMap((item) => textsOf(item, path));
  if (loads === 'context') {
    const [, second, third] = call.arguments ?? [];
    const deep = (optionOf(call, 'recursive') ?? second)?.kind !== ts.SyntaxKind.FalseKeyword;
    const filter = optionOf(call, 'regExp') ?? third;
    return {
      kind: loads,
      texts,
      deep,
      filter: filter && ts.isRegularExpressionLiteral(filter) ? filter.text : undefined,
    };
  }
  const start = optionOf(call, loads === 'glob' ? 'base' : 'cwd');
  return { kind: loads, texts, starts: start ? textsOf(start, path).map((folder) => `${folder}/`) : [''] };
}

function computedImport(argument: ts.Expression, path: string): LoadSite {
  const specifiersOf = (node: ts.Expression) =>
    textsOf(node, path).map((text) => text.replace(/^file:\/\/|\?.*/gs, ''));
  const isOpaque = (text: string): boolean => text.includes(HOLE) && OPAQUE.test(text);
  const choices = choicesOf(argument);
  const unknown =
    choices.some((choice) => specifiersOf(choice).some(isOpaque) && !PLAINLY_OUTSIDE.test(choice.getText())) &&
    !FROM_OUTSIDE.test(argument.getText()) &&
    !UNBUNDLED.test(argument.getFullText());
  return { kind: 'import', texts: choices.flatMap(specifiersOf).filter((text) => !isOpaque(text)), unknown };
}

/** `vi.mock('./a', async () => ({ ...(await vi.importActual('./a')), b: vi.fn() }))` only hands the exports on. */
function fillsOwnMock(call: Call, { specifier }: ModuleMock, reads: ModuleReads): boolean {
  const factory = ts.findAncestor(call, ts.isFunctionLike);
  const mock = factory && mockAt(factory.parent);
  if (!mock?.replaces || mock.specifier.getText() !== specifier.getText()) return false;
  return !!factory && reads.ofOriginal(ts.isAwaitExpression(call.parent) ? call.parent : call, factory).length === 0;
}

function optionOf(call: Call, name: string): ts.Expression | undefined {
  const options = call.arguments?.[1];
  if (!options || !ts.isObjectLiteralExpression(options)) return undefined;
  return options.properties.filter(ts.isPropertyAssignment).find((option) => staticName(option.name) === name)
    ?.initializer;
}

/** `handler: 'resize.run'` */
function isHandler({ text, parent }: ts.StringLiteralLike): boolean {
  return text.includes('.') && ts.isPropertyAssignment(parent) && staticName(parent.name) === 'handler';
}

function isImport({ expression }: Call): boolean {
  return (
    expression.kind === ts.SyntaxKind.ImportKeyword || (ts.isIdentifier(expression) && expression.text === 'require')
  );
}

const BUNDLER_METHODS = new Set(BUNDLER_CALLS.map(({ callee }) => callee.split('.').at(-1)));

/** Also in `(import.meta as any).glob(…)`. */
function bundlerCallAt({ expression }: Call): BundlerCall | undefined {
  if (!ts.isPropertyAccessExpression(expression) || !BUNDLER_METHODS.has(expression.name.text)) return undefined;
  const written = `${unwrap(expression.expression).getText()}.${expression.name.text}`;
  return BUNDLER_CALLS.find(({ callee }) => callee === written);
}

/** Whether the text is an import's own, or gets its meaning from what holds it. */
function isPartOfAnother({ parent }: ts.Node): boolean {
  if (buildsPath(parent)) return true;
  const holder = ts.isArrayLiteralExpression(parent) ? parent.parent : parent;
  if (ts.isPropertyAssignment(holder)) return /^(?:ignore|exclude)/.test(staticName(holder.name) ?? '');
  return ts.isCallExpression(holder) && (isImport(holder) || !!bundlerCallAt(holder) || !!mockAt(holder));
}

// Which members of a module object or a namespace a use can read. An empty path is the whole object.
import { ts } from '../compiler.cjs';
import { isPassedOn } from '../facts/mocks.js';
import { valueNamed } from '../facts/scopes.js';
import { AS_TYPE, NO_MEMBERS, type Paths, type Request, type Summary, type Use } from '../facts/summary.js';
import { Meaning } from '../syntax/scopes.js';
import { accessedName, dottedName, indexedBy, isAccess, isWrapper, staticName } from '../syntax/nodes.js';

const WHOLE: Paths = [[]];
const DEEPEST_ALIAS = 4;
/** They take a function that loads a module, and read its default export alone. */
const LAZY_LOADERS = /^(React\.)?lazy$|^defineAsyncComponent$/;
const LAZY_PACKAGES = new Set(['react', 'preact/compat', 'solid-js', 'vue']);

/** They take an object and the name of the one member to replace. */
const SPIES = /^(?:jest|vi)\.spyOn$|^sinon\.(?:stub|spy)$/;

const under = (name: string, paths: Paths): Paths => paths.map((path) => [name, ...path]);

function outermost(node: ts.Node): ts.Node {
  let outer = node;
  while (isWrapper(outer.parent) && outer.parent.expression === outer && !ts.isHeritageClause(outer.parent.parent)) {
    outer = outer.parent;
  }
  return outer;
}

function boundTo(name: ts.BindingName, summary: Summary, depth: number): Paths {
  if (ts.isArrayBindingPattern(name)) return WHOLE;
  if (ts.isObjectBindingPattern(name)) {
    return name.elements.flatMap((element) => {
      const key = element.dotDotDotToken ? undefined : staticName(element.propertyName ?? element.name);
      if (key === undefined) return WHOLE;
      const inner = boundTo(element.name, summary, depth);
      return inner.length > 0 ? under(key, inner) : [[key, NO_MEMBERS]];
    });
  }
  const alias = valueNamed(summary, name.text, name);
  const followed = alias?.node === name.parent && !alias.exported && !alias.owner && !alias.written;
  // A global, a template or `eval` may use the alias where no use is recorded.
  const hidden = summary.evaluates || !/\.[cm]?[jt]sx?$/.test(summary.tree.fileName);
  const global =
    summary.scope.names?.get(name.text) === alias && !ts.isExternalModule(summary.tree) && !summary.commonJs;
  // Only a module may await at its top level.
  const initializer = ts.isVariableDeclaration(name.parent) ? name.parent.initializer : undefined;
  const awaits = initializer !== undefined && ts.isAwaitExpression(initializer);
  if (!followed || hidden || (global && !awaits) || depth >= DEEPEST_ALIAS) return WHOLE;
  return alias.uses.flatMap((use) => use.paths ?? readFrom(use.node, summary, depth + 1));
}

function readFrom(value: ts.Node, summary: Summary, depth: number): Paths {
  const node = outermost(value);
  const { parent } = node;
  if (isAccess(parent) && parent.expression === node) {
    const name = accessedName(parent);
    if (name === undefined) return WHOLE;
    const inner = readFrom(parent, summary, depth);
    return inner.length > 0 ? under(name, inner) : [[name, NO_MEMBERS]];
  }
  if (ts.isCallExpression(parent) && SPIES.test(dottedName(parent.expression) ?? '')) {
    const [, member] = parent.arguments;
    return member && ts.isStringLiteralLike(member) ? [[member.text]] : WHOLE;
  }
  if (ts.isQualifiedName(parent) && parent.left === node)
    return under(parent.right.text, readFrom(parent, summary, depth));
  if (ts.isTypeQueryNode(parent)) return [indexedBy(parent)];
  if (ts.isTypeReferenceNode(parent)) return [[NO_MEMBERS]];
  if (ts.isExpressionWithTypeArguments(parent) && ts.isInterfaceDeclaration(parent.parent.parent))
    return [[NO_MEMBERS]];
  // An annotation may ask for members that no use reads.
  if (ts.isVariableDeclaration(parent) && parent.initializer === node && !parent.type && node === value) {
    return boundTo(parent.name, summary, depth);
  }
  return ts.isExpressionStatement(parent) || ts.isVoidExpression(parent) ? [] : WHOLE;
}

export function pathsOfUse(use: Use): Paths {
  const paths = use.paths ?? readFrom(use.node, use.part.summary, 0);
  if (!use.runtime && (use.meaning === Meaning.Type || use.meaning === Meaning.Namespace))
    return paths.map((path) => path.map((name) => (name === NO_MEMBERS ? AS_TYPE : name)));
  return paths.length > 0 ? paths : [[NO_MEMBERS]];
}

function isLazyLoader(call: ts.Node, summary: Summary): boolean {
  const name = ts.isCallExpression(call) ? dottedName(call.expression) : undefined;
  if (name === undefined) return false;
  const specifier = valueNamed(summary, name.split('.')[0] ?? '', call)?.binding?.from.specifier ?? '';
  return specifier === 'next/dynamic' || (LAZY_LOADERS.test(name) && LAZY_PACKAGES.has(specifier));
}

/** The name that takes this item in `const [a, b] = await Promise.all([…])`. */
function receiverOf(item: ts.Node, list: ts.ArrayLiteralExpression): ts.BindingName | undefined {
  const call = list.parent;
  if (!ts.isCallExpression(call) || dottedName(call.expression) !== 'Promise.all') return undefined;
  const owner = ts.isAwaitExpression(call.parent) ? call.parent.parent : undefined;
  if (!owner || !ts.isVariableDeclaration(owner) || owner.type || !ts.isArrayBindingPattern(owner.name))
    return undefined;
  if (list.elements.some(ts.isSpreadElement)) return undefined;
  const element = owner.name.elements[list.elements.findIndex((each) => each === item)];
  return element && ts.isBindingElement(element) && !element.dotDotDotToken ? element.name : undefined;
}

function readFromPromise(promise: ts.Node, summary: Summary): Paths {
  const { parent } = promise;
  if (ts.isParenthesizedExpression(parent)) return readFromPromise(parent, summary);
  if (ts.isAwaitExpression(parent)) return readFrom(parent, summary, 0);
  if (ts.isExpressionStatement(parent) || ts.isVoidExpression(parent)) return [];
  const receiver = ts.isArrayLiteralExpression(parent) ? receiverOf(promise, parent) : undefined;
  if (receiver) return boundTo(receiver, summary, 0);
  if (ts.isArrowFunction(parent) && isLazyLoader(parent.parent, summary)) return [['default']];
  if (!ts.isPropertyAccessExpression(parent) || parent.name.text !== 'then' || !ts.isCallExpression(parent.parent))
    return WHOLE;
  const [callback] = parent.parent.arguments;
  if (!callback || !ts.isArrowFunction(callback)) return WHOLE;
  const [parameter] = callback.parameters;
  if (!parameter) return [];
  return parameter.dotDotDotToken || parameter.type ? WHOLE : boundTo(parameter.name, summary, 0);
}

/** What a mock's factory reads of the real module. */
function readFromOriginal({ name, parent: factory }: ts.ParameterDeclaration, summary: Summary): Paths {
  const usesOf = (id: ts.Node) => (ts.isIdentifier(id) ? valueNamed(summary, id.text, id)?.uses : undefined);
  const read = (value: ts.Node): Paths => (isPassedOn(outermost(value), factory) ? [] : readFrom(value, summary, 0));
  const paths = usesOf(name)?.flatMap(({ node }) => {
    const awaited = node.parent.parent;
    if (!ts.isCallExpression(node.parent) || node.parent.expression !== node || !ts.isAwaitExpression(awaited))
      return WHOLE;
    const { parent } = outermost(awaited);
    const uses = ts.isVariableDeclaration(parent) ? usesOf(parent.name) : undefined;
    return uses ? uses.flatMap((use) => use.paths ?? read(use.node)) : read(awaited);
  });
  return paths ?? WHOLE;
}

export function pathsOfRequest({ node, paths }: Request, summary: Summary): Paths {
  if (paths) return paths;
  if (ts.isParameter(node)) return readFromOriginal(node, summary);
  const promised = ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
  // Awaiting a module calls its export `then`, if it has one.
  return promised ? [...readFromPromise(node, summary), ['then', NO_MEMBERS]] : readFrom(node, summary, 0);
}

/** Only at the start of a line, where it is hardly part of a string. With a brace it may be markup, or a type. */
const PLAIN_COMMENT = /^[ \t]*(?:<!--[^{]*?-->|\/\/[^{\n]*$|\/\*[^{\n]*?\*\/)/gm;

/** In a component, the markup uses imports too. Any mention of the name but the import's own counts. */
export function pathsInMarkup(name: string, text: string): Paths {
  const mentions = text
    .replace(PLAIN_COMMENT, '')
    .matchAll(new RegExp(String.raw`(?<![\w$/])${name.replaceAll('$', '\\$')}(?![\w$])((?:\.[\w$]+)*)`, 'g'));
  const paths = Array.from(mentions, ([, members = '']) => members.split('.').slice(1));
  const members = paths.filter((path) => path.length > 0);
  return members.length > 0 && paths.length - members.length <= 1 ? members : WHOLE;
}

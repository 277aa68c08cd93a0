// Which members of a module object or a namespace a use or a request can read.
import { ts } from '../compiler.cjs';
import { LAZY_LOADERS, SPIES } from '../knowledge/module-readers.js';
import { isExported, keysRead, keysReadOnceResolved, keysReadThrough, NO_MEMBERS, WHOLE } from '../syntax/keys-read.js';
import type { Following, Paths } from '../syntax/keys-read.js';
import { isCallOf } from '../syntax/library-names.js';
import { wrapped } from '../syntax/nodes.js';
import { bindingOf, Meaning, referencesTo, type Binding } from '../syntax/scopes.js';
import { isPassedOn } from './mocks.js';
import { valueNamed } from './scopes.js';
import { AS_TYPE, type Request, type Summary, type Use } from './summary.js';

/** Other scripts see a top-level name. Only a module may await at its top level. */
function isGlobal({ scope, declarations: [node] }: Binding, { commonJs }: Summary): boolean {
  const awaits = ts.isVariableDeclaration(node) && node.initializer && ts.isAwaitExpression(node.initializer);
  return ts.isSourceFile(scope) && !ts.isExternalModule(scope) && !commonJs && !awaits;
}

const inFile = (summary: Summary, factory?: ts.Node): Following => ({
  unlisted(binding) {
    const hasMarkup = !/\.[cm]?[jt]sx?$/.test(summary.tree.fileName);
    if (summary.evaluates || hasMarkup || isGlobal(binding, summary) || isExported(binding)) return WHOLE;
    // JSX and JSDoc use a name with no identifier in the tree.
    return valueNamed(summary, binding.name, binding.declarations[0])?.uses.flatMap(({ paths }) => paths ?? []) ?? [];
  },
  special(value) {
    if (factory && isPassedOn(value, factory)) return [];
    const [object, key] = ts.isCallExpression(value.parent) ? value.parent.arguments : [];
    const isSpied = object === value && key && ts.isStringLiteralLike(key) && isCallOf(value.parent, SPIES);
    return isSpied ? [[key.text]] : undefined;
  },
});

export function pathsOfUse(use: Use): Paths {
  const paths = use.paths ?? keysRead(use.node, inFile(use.part.summary));
  if (!use.runtime && (use.meaning === Meaning.Type || use.meaning === Meaning.Namespace))
    return paths.map((path) => path.map((name) => (name === NO_MEMBERS ? AS_TYPE : name)));
  return paths.length > 0 ? paths : [[NO_MEMBERS]];
}

/** What a mock's factory reads of the real module, which it gets by calling its parameter. */
function readFromOriginal({ name, parent: factory }: ts.ParameterDeclaration, summary: Summary): Paths {
  const loader = ts.isIdentifier(name) ? bindingOf(name) : undefined;
  if (!loader) return WHOLE;
  const following = inFile(summary, factory);
  return referencesTo(loader).flatMap((reference) => {
    const { parent: call } = reference;
    if (!ts.isCallExpression(call) || call.expression !== reference || !ts.isAwaitExpression(call.parent)) return WHOLE;
    // A cast or an annotation here only gives the module its own type back.
    const { parent } = wrapped(call.parent);
    return ts.isVariableDeclaration(parent)
      ? keysReadThrough(parent.name, following)
      : keysRead(call.parent, following);
  });
}

export function pathsOfRequest({ node, paths }: Request, summary: Summary): Paths {
  if (paths) return paths;
  if (ts.isParameter(node)) return readFromOriginal(node, summary);
  if (!ts.isCallExpression(node) || node.expression.kind !== ts.SyntaxKind.ImportKeyword)
    return keysRead(node, inFile(summary));
  const loader = ts.findAncestor(node.parent, (above) => !ts.isParenthesizedExpression(above));
  const isLazy = loader && ts.isArrowFunction(loader) && isCallOf(loader.parent, LAZY_LOADERS);
  // Awaiting a module calls its export `then`, if it has one.
  return [...(isLazy ? [['default']] : keysReadOnceResolved(node, inFile(summary))), ['then', NO_MEMBERS]];
}

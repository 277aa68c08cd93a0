// Which members of a module object or a namespace a use or a request can read.
import { ts } from '../compiler.cjs';
import { LAZY_LOADERS, SPIES } from '../knowledge/module-readers.js';
import { isExported, keysRead, keysReadOnceResolved, keysReadThrough, NO_MEMBERS, WHOLE } from '../syntax/keys-read.js';
import type { Following, Paths } from '../syntax/keys-read.js';
import { isCallOf } from '../syntax/library-names.js';
import { wrapped } from '../syntax/nodes.js';
import { bindingOf, Meaning, referencesTo, type Binding } from '../syntax/scopes.js';
import { AS_TYPE, UseFlag } from './facts.js';
import { isPassedOn } from './mocks.js';
import type { Declared, FoundUse, Walker } from './walker.js';

/** An import, a namespace, or a name for both a type and a value. Any use of another name needs all of it. */
const mayHaveMembers = ({ facts, parts }: Declared): boolean =>
  facts.binding !== undefined || facts.kind === 'namespace' || parts.length > 1;

/** It is made once the walk has ended, since an `eval` further down may read any alias. */
export class ModuleReads {
  private readonly following: Following;
  /** JSX and JSDoc use a name with no identifier in the tree. */
  private readonly implied: FoundUse[];

  constructor(private readonly walker: Walker) {
    this.implied = walker.uses.filter(({ paths, declared }) => paths && declared);
    this.following = { unlisted: (binding) => this.unlisted(binding), special: readBySpy };
  }

  ofUse({ declared, node, paths: given, flags }: FoundUse): Paths {
    if (!declared || !mayHaveMembers(declared)) return WHOLE;
    const paths = given ?? keysRead(node, this.following);
    const meaning = flags & Meaning.Any;
    if (!(flags & UseFlag.Runtime) && (meaning === Meaning.Type || meaning === Meaning.Namespace))
      return paths.map((path) => path.map((name) => (name === NO_MEMBERS ? AS_TYPE : name)));
    return paths.length > 0 ? paths : [[NO_MEMBERS]];
  }

  ofRequest(node: ts.Node): Paths {
    if (ts.isParameter(node)) return this.ofLoader(node);
    if (!ts.isCallExpression(node) || node.expression.kind !== ts.SyntaxKind.ImportKeyword)
      return keysRead(node, this.following);
    const loader = ts.findAncestor(node.parent, (above) => !ts.isParenthesizedExpression(above));
    const isLazy = loader && ts.isArrowFunction(loader) && isCallOf(loader.parent, LAZY_LOADERS);
    // Awaiting a module calls its export `then`, if it has one.
    return [...(isLazy ? [['default']] : keysReadOnceResolved(node, this.following)), ['then', NO_MEMBERS]];
  }

  /** What a mock's factory reads of the real module, apart from handing its exports on. */
  ofOriginal(module: ts.Node, factory: ts.Node): Paths {
    const special = (value: ts.Node) => (isPassedOn(value, factory) ? [] : readBySpy(value));
    const following = { ...this.following, special };
    // A cast or an annotation here only gives the module its own type back.
    const { parent } = wrapped(module);
    return ts.isVariableDeclaration(parent) ? keysReadThrough(parent.name, following) : keysRead(module, following);
  }

  /** The parameter that a mock's factory calls to get the real module. */
  private ofLoader({ name, parent: factory }: ts.ParameterDeclaration): Paths {
    const loader = ts.isIdentifier(name) ? bindingOf(name) : undefined;
    if (!loader) return WHOLE;
    return referencesTo(loader).flatMap((reference) => {
      const { parent: call } = reference;
      const isAwaited = ts.isCallExpression(call) && call.expression === reference && ts.isAwaitExpression(call.parent);
      return isAwaited ? this.ofOriginal(call.parent, factory) : WHOLE;
    });
  }

  private unlisted(binding: Binding): Paths {
    const { tree, file } = this.walker;
    const [node] = binding.declarations;
    const hasMarkup = !/\.[cm]?[jt]sx?$/.test(tree.fileName);
    // Other scripts see a top-level name. Only a module may await at its top level.
    const awaits = ts.isVariableDeclaration(node) && node.initializer && ts.isAwaitExpression(node.initializer);
    const isGlobal = binding.scope === tree && !ts.isExternalModule(tree) && !file.commonJs && !awaits;
    if (file.evaluates || hasMarkup || isGlobal || isExported(binding)) return WHOLE;
    return this.implied.flatMap(({ name, paths = [] }) => (name === binding.name ? paths : []));
  }
}

function readBySpy(value: ts.Node): Paths | undefined {
  const [object, key] = ts.isCallExpression(value.parent) ? value.parent.arguments : [];
  const isSpied = object === value && key && ts.isStringLiteralLike(key) && isCallOf(value.parent, SPIES);
  return isSpied ? [[key.text]] : undefined;
}

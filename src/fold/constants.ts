// The expression that a name always stands for, across files.
import { ts } from '../compiler.cjs';
import type { Declaration } from '../facts/summary.js';
import { isGlobalScript, type Modules } from '../graph/modules.js';
import type { References } from '../graph/references.js';
import { isReassigned, isWritten } from '../syntax/assignments.js';
import { keyAfter, keysPicked } from '../syntax/keys-read.js';
import { refersTo } from '../syntax/library-names.js';
import { accessedName, isAccess, isAmbient, staticName, unwrap, wrapped } from '../syntax/nodes.js';
import { bindingOf } from '../syntax/scopes.js';

type Code = ts.FunctionDeclaration | ts.FunctionExpression | ts.ArrowFunction;

const FREEZE = [{ global: true, names: ['Object.freeze'] }];

function propertyOf(object: ts.Expression, key: string): ts.Expression | undefined {
  if (!ts.isObjectLiteralExpression(object)) return undefined;
  // A spread or a computed key may replace it, and a getter may assign it through `this`.
  if (object.properties.some((each) => staticName(each.name) === undefined || ts.isAccessor(each))) return undefined;
  const property = object.properties.findLast(({ name }) => staticName(name) === key);
  if (!property || key === '__proto__') return undefined;
  if (ts.isShorthandPropertyAssignment(property)) return property.name;
  return ts.isPropertyAssignment(property) ? property.initializer : undefined;
}

function memberOf({ members }: ts.EnumDeclaration, key: string): ts.Expression | number | undefined {
  const index = members.findIndex(({ name }) => staticName(name) === key);
  const isCounted = index >= 0 && members.slice(0, index).every(({ initializer }) => !initializer);
  return members[index]?.initializer ?? (isCounted ? index : undefined);
}

/** Whether this use of an object cannot change what `keys` lead to. */
function leavesAlone(reference: ts.Node, keys: readonly string[]): boolean {
  const node = wrapped(reference);
  const { parent } = node;
  if (keys.length === 0) return !isWritten(node);
  if (ts.isTypeQueryNode(parent) || ts.isTypeReferenceNode(parent) || ts.isQualifiedName(parent)) return true;
  const key = keyAfter(node);
  if (key === undefined) return keys.length === 1 && keysPicked(node) !== undefined;
  // `flags.reset()` may assign through `this`.
  const user = wrapped(parent).parent;
  const isCalled = (ts.isCallExpression(user) && user.expression === wrapped(parent)) || 'tag' in user;
  return !isCalled && (key !== keys[0] || leavesAlone(parent, keys.slice(1)));
}

export class Constants {
  /** `isFixed` says whether the value written in a declaration is the one that the program will run with. */
  constructor(
    private readonly modules: Modules,
    private readonly references: () => Pick<References, 'escapes' | 'isOpen' | 'to'>,
    private readonly isFixed: (declaration: Declaration, value: ts.Node) => boolean,
  ) {}

  /** For `a` or `a.b.c`. A number is that of an enum's member. `orLet` takes in a `let` that is never assigned. */
  valueOf(expression: ts.Expression, orLet = false, keys: readonly string[] = []): ts.Expression | number | undefined {
    const node = unwrap(expression);
    const declaration = this.declarationOf(node);
    if (!declaration) {
      const key = isAccess(node) ? accessedName(node) : undefined;
      return isAccess(node) && key !== undefined ? this.valueOf(node.expression, orLet, [key, ...keys]) : undefined;
    }
    const value = this.declaredValue(declaration, keys, orLet);
    const written = typeof value === 'number' ? declaration.node : value;
    return written && this.isFixed(declaration, written) ? value : undefined;
  }

  functionOf(callee: ts.Expression): Code | undefined {
    const declaration = this.declarationOf(unwrap(callee));
    if (!declaration) return undefined;
    const { node, summary } = declaration;
    if (ts.isFunctionDeclaration(node)) {
      const mayBeReplaced = summary.evaluates || isGlobalScript(this.modules.of(summary));
      return !mayBeReplaced && this.isFixed(declaration, node) ? node : undefined;
    }
    const value = this.valueOf(callee);
    const code = typeof value === 'object' ? unwrap(value) : undefined;
    return code && (ts.isArrowFunction(code) || ts.isFunctionExpression(code)) ? code : undefined;
  }

  /** The one declaration that `a` or `module.a` is sure to name, and that nothing assigns. */
  private declarationOf(node: ts.Expression): Declaration | undefined {
    const { modules } = this;
    const named = this.named(node);
    if (!named || named.binding || named.parts.length > 1 || named.owner || isAmbient(named.node)) return undefined;
    const { summary } = named;
    const name = (named.node as ts.NamedDeclaration).name;
    const binding = name && ts.isIdentifier(name) ? bindingOf(name) : undefined;
    if (binding && (isReassigned(binding) || binding.declarations.length > 1)) return undefined;
    if (summary.path === node.getSourceFile().fileName) return named;
    // A test may put another value in its place, and so may any file that requires it.
    const mayBeReplaced = summary.commonJs || modules.of(summary).source.component || this.references().escapes(named);
    return mayBeReplaced ? undefined : named;
  }

  /** What `a` or `module.a` names, at the end of its imports as far as they are certain. */
  named(node: ts.Expression): Declaration | undefined {
    const { modules } = this;
    if (ts.isIdentifier(node)) {
      const binding = bindingOf(node);
      const summary = modules.summaryAt(node);
      return binding && summary && modules.origin(summary.declarationOf(binding));
    }
    const key = isAccess(node) ? accessedName(node) : undefined;
    const owner = isAccess(node) && key !== undefined ? this.named(unwrap(node.expression))?.binding : undefined;
    const module = owner?.name === '*' ? modules.soleTarget(owner.from) : undefined;
    const exported = module && key !== undefined ? modules.exported(module, key) : undefined;
    return exported && modules.origin(exported);
  }

  private declaredValue(
    declaration: Declaration,
    keys: readonly string[],
    orLet: boolean,
  ): ts.Expression | number | undefined {
    const { node, summary } = declaration;
    const [key] = keys;
    if (ts.isEnumDeclaration(node))
      return key !== undefined && keys.length === 1 && !declaration.written ? memberOf(node, key) : undefined;
    const flags = ts.getCombinedNodeFlags(node) & ts.NodeFlags.BlockScoped;
    // Markup, and the parent of a component, may assign a `let`.
    const isLet =
      orLet && flags === ts.NodeFlags.Let && !summary.evaluates && !this.modules.of(summary).source.component;
    if (flags !== ts.NodeFlags.Const && !isLet && !ts.isExportAssignment(node)) return undefined;
    if (ts.isBindingElement(node)) return keys.length === 0 ? this.pickedBy(node) : undefined;
    let value = ts.isVariableDeclaration(node) ? node.initializer : (node as ts.ExportAssignment).expression;
    let isFrozen = true;
    for (const each of keys) {
      const object = value && unwrap(value);
      const frozen =
        object && ts.isCallExpression(object) && refersTo(object.expression, FREEZE) && object.arguments[0];
      isFrozen &&= Boolean(frozen);
      value = object && propertyOf(unwrap(frozen || object), each);
    }
    return value && (isFrozen || this.isOnlyRead(declaration, keys)) ? value : undefined;
  }

  /** `const { beta } = flags`. */
  private pickedBy(element: ts.BindingElement): ts.Expression | number | undefined {
    const holder = element.parent.parent;
    const key = staticName(element.propertyName ?? element.name);
    const isPlain = ts.isObjectBindingPattern(element.parent) && !element.initializer && !element.dotDotDotToken;
    const source = isPlain && ts.isVariableDeclaration(holder) ? holder.initializer : undefined;
    return source && key !== undefined ? this.valueOf(source, false, [key]) : undefined;
  }

  private isOnlyRead(declaration: Declaration, keys: readonly string[]): boolean {
    const references = this.references();
    if (references.isOpen(declaration) || declaration.summary.commonJs) return false;
    if (this.modules.of(declaration.summary).source.component) return false;
    const isExport = ({ parent }: ts.Node) => ts.isExportSpecifier(parent);
    return references.to(declaration).every(({ node }) => isExport(node) || leavesAlone(node, keys));
  }
}

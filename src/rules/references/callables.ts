// The functions, constructors and methods of the live code, each with its calls.
import { ts } from '../../compiler.cjs';
import { COMPONENT_LABEL } from '../../knowledge/component-names.js';
import { selvesIn } from '../../syntax/this-values.js';
import { perPass } from '../../members/code.js';
import { qualifiedName } from '../../facts/declared-names.js';
import { type Declaration } from '../../facts/summary.js';
import { Meaning } from '../../syntax/scopes.js';
import { hasModifier, isComparison } from '../../syntax/nodes.js';
import { lazy } from '../../base/memo.js';
import type { Context } from '../rule.js';
import { callOf, type Call, type Callable, type Calls } from './call.js';
import { keyAfter } from '../../syntax/keys-read.js';
import { methodsOf } from './methods.js';
import { nodesIn } from '../../syntax/walk.js';
import { mayChange } from '../component-code.js';
import { placesNaming } from './member-names.js';

const K = ts.SyntaxKind;

export const callablesOf: (context: Context) => readonly Callable[] = perPass((context: Context) => [
  ...declaredIn(context),
  ...methodsOf(context),
]);

function* declaredIn(context: Context): Iterable<Callable> {
  for (const file of context.files.values()) {
    if (!file.editableScripts) continue;
    for (const declaration of file.summary.declarations.filter((each) => mayChange(file, each, context))) {
      const nodes = declaration.parts.flatMap(({ role, node }) => (role === 'declares' ? signaturesOf(node) : []));
      if (declaration.written || !nodes.some((node) => node.body)) continue;
      const name = qualifiedName(declaration);
      const isClass = declaration.kind === 'class';
      yield {
        signatures: nodes.map((node) => ({ node, file, name: isClass ? `${name}.constructor` : name })),
        calls: lazy(() => (isClass ? constructions : callsOf)(declaration, context)),
      };
    }
  }
}

function signaturesOf(node: ts.Node): ts.FunctionLikeDeclaration[] {
  if (ts.isFunctionDeclaration(node)) return [node];
  if (ts.isClassDeclaration(node)) return node.members.filter(ts.isConstructorDeclaration);
  // With `const f: Handler = …` the type decides what `f` takes.
  if (ts.isVariableDeclaration(node) && !node.type) return functionIn(node.initializer);
  return ts.isExportAssignment(node) ? functionIn(node.expression) : [];
}

/** A named function expression can call itself by a name that no other code sees. */
function functionIn(value: ts.Expression | undefined): ts.FunctionLikeDeclaration[] {
  return value && (ts.isArrowFunction(value) || (ts.isFunctionExpression(value) && !value.name)) ? [value] : [];
}

function callsOf(declaration: Declaration, { references }: Context): Calls {
  if (references.hasUnlisted(declaration)) return { kind: 'open-function' };
  const calls: Call[] = [];
  for (const { node, use } of references.to(declaration)) {
    const call = callOf(node);
    if (call) calls.push(call);
    else if (use.meaning !== Meaning.Type && keyAfter(node) !== COMPONENT_LABEL) return { kind: 'function-as-value' };
  }
  return calls;
}

/** `new C()`, `super()` in its subclasses, and `new Sub()` of those that inherit its constructor. */
function constructions(declaration: Declaration, context: Context): Calls {
  if (readsConstructors(context)) return { kind: 'constructor-read' };
  const { references } = context;
  const calls: Call[] = [];
  const heirs = new Set([declaration]);
  for (const heir of heirs) {
    if (references.isOpen(heir) || heir.parts.some(({ node }) => handsItselfOn(node))) return { kind: 'open-function' };
    for (const { node, use } of references.to(heir)) {
      const call = callOf(node);
      const subclass = ts.isExpressionWithTypeArguments(node.parent) && use.runtime ? node.parent.parent.parent : node;
      if (call && ts.isNewExpression(call.node)) calls.push(call);
      else if (ts.isClassDeclaration(subclass)) {
        const own = subclass.members.filter(ts.isConstructorDeclaration);
        const named = subclass.name && references.declaredBy(subclass);
        if (own.length > 0) calls.push(...own.flatMap(superCalls));
        else if (named) heirs.add(named);
        else return { kind: 'unnamed-heir' };
      } else if (!isHarmless(node, use.meaning)) return { kind: 'class-as-value' };
    }
  }
  return calls;
}

function superCalls(constructor: ts.ConstructorDeclaration): Call[] {
  return nodesIn(constructor, (node) => !ts.isClassLike(node))
    .filter(({ kind }) => kind === K.SuperKeyword)
    .flatMap((node) => callOf(node) ?? []);
}

/** A type, `C.member` or `x instanceof C`. */
function isHarmless(node: ts.Node, meaning: number): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) return parent.operatorToken.kind === K.InstanceOfKeyword;
  return meaning !== Meaning.Value || !/^(?:|call|apply|bind|length)$/.test(keyAfter(node) ?? '');
}

/** A decorator gets the class, and so does whatever gets `new.target` or the `this` of a static member. */
function handsItselfOn(owner: ts.Node): boolean {
  if (!ts.isClassDeclaration(owner)) return false;
  const isWhole = (node: ts.Node) => ts.isMetaProperty(node) || !keyAfter(node);
  return hasModifier(owner, K.Decorator) || selvesIn(owner).some(([node, isStatic]) => isStatic && isWhole(node));
}

function readsConstructors(context: Context): boolean {
  return placesNaming(context, 'constructor').some(
    (node) => ts.isPropertyAccessExpression(node) && keyAfter(node) !== 'name' && !isComparison(node.parent),
  );
}

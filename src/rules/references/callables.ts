// The functions, constructors and methods of the live code, each with its calls.
import { ts } from '../../compiler.cjs';
import { perPass } from '../../members/code.js';
import { qualifiedName } from '../../facts/scopes.js';
import { type Declaration } from '../../facts/summary.js';
import { Meaning } from '../../syntax/scopes.js';
import { hasModifier, isComparison } from '../../syntax/nodes.js';
import { lazy } from '../../base/memo.js';
import type { Context } from '../rule.js';
import { callOf, type Call, type Callable, type Calls } from './call.js';
import { keyAfter } from '../../syntax/keys-read.js';
import { methodsOf } from './methods.js';
import { nodesIn } from '../../syntax/walk.js';
import { spellingsOf } from './spellings.js';

const K = ts.SyntaxKind;

export const callablesOf: (context: Context) => readonly Callable[] = perPass((context: Context) => [
  ...declaredIn(context),
  ...methodsOf(context),
]);

function* declaredIn(context: Context): Iterable<Callable> {
  for (const file of context.files.values()) {
    if (!file.editable) continue;
    for (const declaration of file.summary.declarations) {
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

function callsOf(declaration: Declaration, context: Context): Calls {
  const { references } = context;
  const seen: Call[] = [];
  let unseen = references.isOpen(declaration) ? 'code that prune cannot see may call it' : undefined;
  for (const { node, use } of references.to(declaration)) {
    const call = callOf(node);
    if (call) seen.push(call);
    else if (use.meaning !== Meaning.Type && keyAfter(node) !== 'displayName') unseen ??= 'it is used as a value';
  }
  return { seen, unseen };
}

/** `new C()`, `super()` in its subclasses, and `new Sub()` of those that inherit its constructor. */
function constructions(declaration: Declaration, context: Context): Calls {
  const { references } = context;
  const seen: Call[] = [];
  let unseen = readsConstructors(context) ? '`.constructor` may call it' : undefined;
  const heirs = new Set([declaration]);
  for (const heir of heirs) {
    if (references.isOpen(heir) || makesItself(heir)) unseen ??= 'code that prune cannot see may call it';
    for (const { node, use } of references.to(heir)) {
      const call = callOf(node);
      const subclass = ts.isExpressionWithTypeArguments(node.parent) && use.runtime ? node.parent.parent.parent : node;
      if (call && ts.isNewExpression(call.node)) seen.push(call);
      else if (ts.isClassDeclaration(subclass)) {
        const own = subclass.members.filter(ts.isConstructorDeclaration);
        const named = subclass.name && references.declaredBy(subclass);
        if (own.length > 0) seen.push(...own.flatMap(superCalls));
        else if (named) heirs.add(named);
        else unseen ??= 'an unnamed class inherits it';
      } else if (!isHarmless(node, use.meaning)) unseen ??= 'its class is used as a value';
    }
  }
  return { seen, unseen };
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

/** A decorator gets the class, and so does a static method that hands on `this`. */
function makesItself({ parts }: Declaration): boolean {
  return parts.some(
    ({ node }) =>
      ts.isClassDeclaration(node) &&
      (hasModifier(node, K.Decorator) ||
        node.getText().includes('new.target') ||
        node.members
          .filter((member) => hasModifier(member, K.StaticKeyword) || ts.isClassStaticBlockDeclaration(member))
          .some((member) => /\bthis\b(?!\.)/.test(member.getText()))),
  );
}

function readsConstructors(context: Context): boolean {
  return spellingsOf(context, 'constructor').some(
    ({ node }) => ts.isPropertyAccessExpression(node) && keyAfter(node) !== 'name' && !isComparison(node.parent),
  );
}

// What `this`, `super` and `new.target` stand for.
import { ts } from '../compiler.cjs';
import { keysPicked } from './keys-read.js';
import { hasModifier, wrapped } from './nodes.js';
import { nodesIn } from './walk.js';

const K = ts.SyntaxKind;

interface Self {
  readonly owner: ts.ClassLikeDeclaration;
  /** It is the class itself, and not an instance. */
  readonly isStatic: boolean;
}

const isNewTarget = (node: ts.Node): boolean => ts.isMetaProperty(node) && node.keywordToken === K.NewKeyword;

/** The member or function whose `this` is meant at a node. In `{ [this.key]() {} }` that is not the method. */
function binderOf(node: ts.Node): ts.Node | undefined {
  for (let inner = node, above = node.parent; above; inner = above, above = above.parent) {
    const binds = ts.isClassElement(above) || (ts.isFunctionLike(above) && !ts.isArrowFunction(above));
    if (binds && !ts.isComputedPropertyName(inner) && !ts.isDecorator(inner)) return above;
  }
  return undefined;
}

export function selfAt(node: ts.Node): Self | undefined {
  const member = binderOf(node);
  if (!member || !ts.isClassLike(member.parent)) return undefined;
  const isStatic = ts.isClassStaticBlockDeclaration(member) || hasModifier(member, K.StaticKeyword);
  return { owner: member.parent, isStatic: isStatic || isNewTarget(node) };
}

/** Undefined unless the node is the `this` of a class. */
export const classOfThis = (node: ts.Node): Self | undefined =>
  node.kind === K.ThisKeyword ? selfAt(node) : undefined;

/** The `this`, `super` and `new.target` of a class, each with whether it stands for the class and not an instance. */
export function selvesIn(owner: ts.Node): [node: ts.Node, isStatic: boolean][] {
  return nodesIn(owner).flatMap((node) => {
    const self =
      node.kind === K.ThisKeyword || node.kind === K.SuperKeyword || isNewTarget(node) ? selfAt(node) : undefined;
    return self?.owner === owner ? [[node, self.isStatic]] : [];
  });
}

/** Each `this` that a function binds, which an arrow function does not. */
export const thisesOf = (code: ts.Node): ts.Node[] =>
  ts.isFunctionLike(code) ? nodesIn(code).filter((node) => node.kind === K.ThisKeyword && binderOf(node) === code) : [];

/** Whether a plain function does more with its `this` than pick members by name: `function () { save(this); }`. */
export function handsOnThis(code: ts.Node | undefined): boolean {
  return code !== undefined && hasLooseThis(code) && thisesOf(code).some(isHandedOn);
}

const hasLooseThis = (code: ts.Node): boolean =>
  ts.isFunctionDeclaration(code) ||
  ts.isFunctionExpression(code) ||
  (ts.isMethodDeclaration(code) && ts.isObjectLiteralExpression(code.parent));

/** Whether this `this` makes its function such a one. */
export function isHandedOn(node: ts.Node): boolean {
  const binder = binderOf(node);
  return binder !== undefined && hasLooseThis(binder) && !keysPicked(wrapped(node));
}

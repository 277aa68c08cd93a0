// A step of `whereValuesGo`: a class whose values are only ever asked for a member by name goes nowhere.
//
//   const cart = new Cart();     // or exported, and imported elsewhere
//   cart.add(1);
import { ts } from '../compiler.cjs';
import { append } from '../base/lists.js';
import { memo } from '../base/memo.js';
import { keysPicked } from '../syntax/keys-read.js';
import { type Word } from '../syntax/member-access.js';
import { selvesIn } from '../syntax/this-values.js';
import { assignmentTo, isCallee, unwrap, wrapped } from '../syntax/nodes.js';
import { nodesIn } from '../syntax/walk.js';
import { type LiveCode, perPass } from './code.js';
import type { Owner } from './members.js';
import { fileOf } from './names.js';

const K = ts.SyntaxKind;
/** They give the class or its prototype, and with them every member. */
const REFLECTS = new Set(['constructor', 'prototype', '__proto__']);

export interface Picked {
  readonly word: Word;
  readonly isStatic: boolean;
}

/** Undefined unless they are all listed, and all in code that has no template. */
export function everyReferenceTo(code: LiveCode, node: ts.Node): ts.Node[] | undefined {
  const declaration = code.references.declaredBy(node);
  if (!declaration || declaration.parts.length > 1 || code.references.isOpen(declaration) || declaration.written)
    return undefined;
  return fileOf(code, node)?.source.component
    ? undefined
    : code.references.to(declaration).map((reference) => reference.node);
}

/** `this.save.bind(this)` gives a method the object that it always had. */
function isBoundMethod(owner: Owner, call: ts.Node): boolean {
  if (!ts.isCallExpression(call) || call.arguments.length !== 1 || call.arguments[0]?.kind !== K.ThisKeyword)
    return false;
  const { expression: callee } = call;
  const method = ts.isPropertyAccessExpression(callee) && callee.name.text === 'bind' && callee.expression;
  if (!method || !ts.isPropertyAccessExpression(method) || method.expression.kind !== K.ThisKeyword) return false;
  return owner.named(method.name.text)?.kind === 'method';
}

const anyHandsOnThis = perPass(({ files }) => [...files.values()].some(({ summary }) => summary.members.handsOnThis));

/** A function in a property gets the object as its `this`, and may hand it on. So may one that replaces a method. */
function mayLendThis(code: LiveCode, owner: Owner, { word, isStatic }: Picked): boolean {
  const access = wrapped(word.parent);
  const member = owner.named(word.text, isStatic);
  const { initializer, type } = (member?.node ?? {}) as Partial<ts.PropertyDeclaration>;
  const hasOwnCode = member?.kind === 'method' || (initializer !== undefined && ts.isArrowFunction(initializer));
  const given = assignmentTo(access)?.right;
  if (given) return hasOwnCode && !ts.isArrowFunction(unwrap(given)) && !isBoundMethod(owner, given);
  if (!isCallee(access) || hasOwnCode) return false;
  const isPlain = initializer === undefined && type && ts.isFunctionTypeNode(type) && !/\bthis\b/.test(type.getText());
  return !isPlain || anyHandsOnThis(code);
}

/** Every name that is picked from the values of a class, or undefined if anything else is done with one. */
export const namesPickedFrom = perPass((code) =>
  memo((owner: Owner): ReadonlyMap<string, readonly Picked[]> | undefined => {
    const references =
      owner.facts.syntax === K.ClassDeclaration && !owner.facts.above && everyReferenceTo(code, owner.node);
    if (!references) return undefined;
    const values = new Map(references.map((node) => [node, true]));
    // `keyof this`, `typeof this.size` and `run(this: Sized)` use it as a type.
    const isType = (node: ts.Node) => node.kind === K.ThisType || (ts.isIdentifier(node) && node.text === 'this');
    if (nodesIn(owner.node).some(isType)) return undefined;
    for (const [node, isStatic] of selvesIn(owner.node))
      if (!isBoundMethod(owner, node.parent)) values.set(node, isStatic);

    const picked = new Map<string, Picked[]>();
    for (const [value, isStatic] of values) {
      const { parent } = value;
      const words = ts.isVariableDeclaration(parent) && parent.type ? undefined : keysPicked(value);
      if (words) {
        for (const each of words.map((word) => ({ word, isStatic }))) {
          if (REFLECTS.has(each.word.text) || mayLendThis(code, owner, each)) return undefined;
          append(picked, each.word.text, each);
        }
      } else if (ts.isParenthesizedExpression(parent) || ts.isNonNullExpression(parent)) values.set(parent, isStatic);
      else if (isStatic && ts.isNewExpression(parent) && parent.expression === value) values.set(parent, false);
      else if (
        ts.isVariableDeclaration(parent) ? !parent.type : ts.isExportAssignment(parent) && !parent.isExportEquals
      ) {
        const uses = everyReferenceTo(code, parent);
        if (!uses) return undefined;
        for (const use of uses) values.set(use, isStatic);
      } else if (!ts.isExpressionStatement(parent)) return undefined;
    }
    return picked;
  }),
);

// What a function takes from the object that it is given.
//   ({ title, ...rest }) => …        (props) => props.title        const { title } = props;
import { ts } from '../../compiler.cjs';
import { append } from '../../base/lists.js';
import { weakMemo } from '../../base/memo.js';
import { isWritten } from '../../syntax/assignments.js';
import { keyAfter } from '../../syntax/keys-read.js';
import { isAccess, staticName } from '../../syntax/nodes.js';
import { referencesOf } from '../../syntax/scopes.js';
import { isTested } from '../references/value-places.js';

/** An element of a pattern, or the access `props.title`. */
export type Taking = ts.BindingElement | ts.AccessExpression;

export class Taken {
  readonly byKey = new Map<string, Taking[]>();
  readonly patterns: ts.ObjectBindingPattern[] = [];
  readonly rests: ts.BindingElement[] = [];
  /** Where the object is used in any other way. */
  readonly wholes: ts.Node[] = [];

  addPattern(pattern: ts.BindingName): this {
    if (!ts.isObjectBindingPattern(pattern)) return (this.wholes.push(pattern), this);
    this.patterns.push(pattern);
    for (const element of pattern.elements) {
      const key = staticName(element.propertyName ?? element.name);
      if (element.dotDotDotToken) this.rests.push(element);
      else if (key === undefined) this.wholes.push(element);
      else append(this.byKey, key, element);
    }
    return this;
  }

  addReferences(references: readonly ts.Node[]): this {
    for (const reference of references) {
      const { parent } = withFallback(reference);
      const key = keyAfter(reference);
      if (key !== undefined && isAccess(parent) && !isWritten(parent) && !(key in Object.prototype))
        append(this.byKey, key, parent);
      else if (ts.isVariableDeclaration(parent) && !parent.type && ts.isObjectBindingPattern(parent.name))
        this.addPattern(parent.name);
      else if (!isTested(reference)) this.wholes.push(reference);
    }
    return this;
  }
}

/** `options ?? {}` has the keys of `options`. */
function withFallback(reference: ts.Node): ts.Node {
  const { parent } = reference;
  const fallsBack = ts.isBinaryExpression(parent) && /^(?:\?\?|\|\|)$/.test(parent.operatorToken.getText());
  return fallsBack && parent.right.getText() === '{}' ? parent : reference;
}

/** The expressions that give what was taken. For `{ size: { width } }` there are none, though it is read. */
export const valuesOfTaking = (taking: Taking): readonly ts.Node[] =>
  ts.isBindingElement(taking) ? referencesOf(taking) : [taking];

export const takenBy = weakMemo((parameter: ts.ParameterDeclaration): Taken => {
  const taken = new Taken();
  if (parameter.dotDotDotToken || parameter.modifiers) return (taken.wholes.push(parameter), taken);
  return ts.isIdentifier(parameter.name)
    ? taken.addReferences(referencesOf(parameter))
    : taken.addPattern(parameter.name);
});

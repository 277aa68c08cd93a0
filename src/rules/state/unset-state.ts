// const [sizes] = useState(['S', 'M']);    →    const sizes = ['S', 'M'];
import { ts } from '../../compiler.cjs';
import { isDependency } from '../../effects/hook-dependencies.js';
import { type Edit, removal } from '../../edit/edit.js';
import type { Reason } from '../../reasons/reason.js';
import { isWritten } from '../../syntax/assignments.js';
import { keyAfter } from '../../syntax/keys-read.js';
import { staticName, unwrap, wrapped } from '../../syntax/nodes.js';
import { bindingOf, referencesOf } from '../../syntax/scopes.js';
import { literalOf } from '../folding.js';
import { Rewrite } from '../passing/rewrite.js';
import { callOf } from '../references/call.js';
import { declaredValueOf, isTested } from '../references/value-places.js';
import type { Context } from '../rule.js';
import { firstValueOf, type State } from './declared-state.js';

/** They give their callback each item, and give back none themselves. */
const VISITS = /^(?:map|flatMap|forEach|some|every|findIndex)$/;
/** They neither change a list nor give it away, which is all that matters when its items are primitives. */
const READS = /^(?:includes|indexOf|join|filter|find|slice|at|concat)$/;

/** The values in a list or an object that is written out. Undefined for any other value. */
function partsOf(value: ts.Expression): [key: string, value: ts.Expression][] | undefined {
  if (ts.isArrayLiteralExpression(value)) return value.elements.map((item) => ['', unwrap(item)]);
  if (!ts.isObjectLiteralExpression(value)) return undefined;
  const plain = value.properties.filter(ts.isPropertyAssignment).filter(({ name }) => staticName(name));
  return plain.length === value.properties.length
    ? plain.map(({ name, initializer }) => [staticName(name) ?? '', unwrap(initializer)])
    : undefined;
}

/** A constant of the file is the same in each render. A function would be called. */
function isShared(value: ts.Expression, context: Context): boolean {
  const binding = ts.isIdentifier(value) ? bindingOf(value) : undefined;
  const declared = binding && ts.isSourceFile(binding.scope) ? declaredValueOf(value, context) : undefined;
  return declared !== undefined && (ts.isArrayLiteralExpression(declared) || ts.isObjectLiteralExpression(declared));
}

function isData(value: ts.Expression, context: Context): boolean {
  return (
    partsOf(value)?.every(([, part]) => isData(part, context)) ??
    (literalOf(context, value) !== undefined || isShared(value, context))
  );
}

/** Whether the code only ever gets at primitives in one of these values, and changes none. */
function onlyLooksAt(use: ts.Node, values: readonly ts.Expression[]): boolean {
  const node = wrapped(use);
  const made = values.filter((value) => partsOf(value));
  if (isWritten(node)) return false;
  if (made.length === 0 || (isTested(node) && !ts.isBinaryExpression(node.parent))) return true;
  const key = keyAfter(node);
  const parts = made.flatMap((value) => partsOf(value) ?? []);
  const inner = parts.filter(([name]) => name === key || (name === '' && key !== 'length')).map(([, part]) => part);
  const call = key === undefined ? undefined : callOf(node.parent);
  if (!call)
    return (
      (key !== undefined || (ts.isElementAccessExpression(node.parent) && node.parent.expression === node)) &&
      onlyLooksAt(node.parent, key === undefined ? parts.map(([, part]) => part) : inner)
    );
  const [callback] = call.arguments;
  // The third parameter of a callback is the list itself.
  if (
    !made.every(ts.isArrayLiteralExpression) ||
    (callback && ts.isFunctionLike(callback) && callback.parameters.length > 2)
  )
    return false;
  if (READS.test(key ?? '')) return !inner.some((item) => partsOf(item));
  if (!VISITS.test(key ?? '') || !callback || !ts.isArrowFunction(callback)) return false;
  const [item] = callback.parameters;
  if (!item || !inner.some((each) => partsOf(each))) return !item?.dotDotDotToken;
  return (
    ts.isIdentifier(item.name) && !item.dotDotDotToken && referencesOf(item).every((each) => onlyLooksAt(each, inner))
  );
}

/** The `calls` of its setter give it the value that it has. */
export function withoutUnset(state: State, calls: readonly ts.CallExpression[], context: Context): Edit[] | Reason {
  const { declaration, call, value: element, setter } = state;
  const first = firstValueOf(state);
  const value = first && ts.isExpression(first) ? first : undefined;
  if (!element || first !== value || (value && !isData(unwrap(value), context))) return { kind: 'state-keeps-first' };
  const isMade = value && partsOf(unwrap(value));
  if (isMade && !referencesOf(element).every((use) => onlyLooksAt(use, [unwrap(value)])))
    return { kind: 'state-has-identity' };

  const rewrite = new Rewrite(context, 'state');
  const path = declaration.getSourceFile().fileName;
  const type = call.typeArguments?.[0];
  // The value stays where it is written, with its lines and comments.
  const declare = (): Edit[] | undefined => {
    const head = `${element.name.getText()}${type && isMade ? `: ${type.getText()}` : ''} = `;
    return (
      value && [
        { kind: 'replace', path, start: declaration.getStart(), end: value.getStart(), text: head },
        { kind: 'replace', path, start: value.end, end: declaration.end, text: '' },
      ]
    );
  };
  const stays = rewrite.addName({ declaration: element, value, type, declare });
  rewrite.addValue(setter ? referencesOf(setter).filter(isDependency) : [], undefined);
  rewrite.addIdleCalls(calls);
  const edits = rewrite.finish();
  return Array.isArray(edits) && !stays ? [...edits, removal(declaration)] : edits;
}

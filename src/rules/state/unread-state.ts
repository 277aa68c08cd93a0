// const [, setBusy] = useState(false);
// const submit = async () => { setBusy(true); await save(); };    →    const submit = async () => { await save(); };
import { ts } from '../../compiler.cjs';
import { isDependency } from '../../effects/hook-dependencies.js';
import type { Edit } from '../../edit/edit.js';
import type { Reason } from '../../reasons/reason.js';
import { unwrap } from '../../syntax/nodes.js';
import { referencesOf } from '../../syntax/scopes.js';
import { isInside } from '../../syntax/walk.js';
import { Rewrite } from '../passing/rewrite.js';
import { declaredValueOf } from '../references/value-places.js';
import type { Context } from '../rule.js';
import { firstValueOf, setsFirstValue, type State } from './declared-state.js';
import { mayForceRender } from './forced-render.js';

/** A function is called, to give the first value or the next. */
function isInert(value: ts.Node | undefined, context: Context): boolean {
  const code = value && ts.isExpression(value) ? (declaredValueOf(unwrap(value), context) ?? unwrap(value)) : value;
  if (!code || !ts.isFunctionLike(code)) return !value || (ts.isExpression(value) && context.pure(value));
  const { body } = code as ts.FunctionLikeDeclaration;
  const [only, other] = body && ts.isBlock(body) ? body.statements : [];
  const result = only && !other && ts.isReturnStatement(only) ? only.expression : body;
  return result !== undefined && ts.isExpression(result) && context.pure(result);
}

export function withoutUnread(state: State, context: Context): Edit[] | Reason {
  const { declaration, setter, value } = state;
  const uses = setter ? referencesOf(setter) : [];
  const calls = uses.flatMap((use) =>
    ts.isCallExpression(use.parent) && use.parent.expression === use ? use.parent : [],
  );
  if (calls.length + uses.filter(isDependency).length < uses.length) return { kind: 'state-setter-handed-on' };
  const own = value ? referencesOf(value) : [];
  const changes = calls.some((call) => !setsFirstValue(state, call, context));
  if (changes && mayForceRender(state, calls, own, context)) return { kind: 'state-forces-render' };
  if (!isInert(state.call.arguments[0], context) && !isInert(firstValueOf(state), context))
    return { kind: 'state-has-effects' };

  const rewrite = new Rewrite(context, 'state');
  const path = declaration.getSourceFile().fileName;
  const stripped: Edit[] = [];
  for (const call of calls) {
    const [argument, other] = call.arguments;
    if (!other && isInert(argument, context)) rewrite.addIdleCalls([call]);
    else if (argument && !other && isAction(argument, [...own, ...uses]) && ts.isExpressionStatement(call.parent))
      stripped.push(
        { kind: 'replace', path, start: call.getStart(), end: argument.getStart(), text: '' },
        { kind: 'replace', path, start: argument.end, end: call.end, text: '' },
      );
    else return { kind: 'state-has-effects' };
  }
  for (const node of [declaration, ...uses.filter(isDependency)]) rewrite.drop(node);
  const edits = rewrite.finish();
  if (Array.isArray(edits)) return [...edits, ...stripped];
  return edits.kind === 'value-awkward' ? { kind: 'state-leaves-empty-block' } : edits;
}

/** `load()` or `await load()`, which can be a statement as it stands. */
function isAction(argument: ts.Expression, stateNames: readonly ts.Node[]): boolean {
  const isCall = ts.isAwaitExpression(argument) || (ts.isCallExpression(argument) && /^[\w$]/.test(argument.getText()));
  return (
    isCall && !/^(?:async|function)\b/.test(argument.getText()) && !stateNames.some((name) => isInside(name, argument))
  );
}

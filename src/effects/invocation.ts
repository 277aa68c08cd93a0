// Calls of the project's own functions.
import { ts } from '../compiler.cjs';
import { weakMemo } from '../base/memo.js';
import { hasModifier, parametersOf } from '../syntax/nodes.js';
import type { Evaluation } from './evaluation.js';
import { callExternal } from './external-calls.js';
import { resolveWith } from './hidden-reads.js';
import type { Arguments, Frame, Scope, Value } from './values.js';
import { argumentAt, isNullish, join, UNDEFINED, UNKNOWN } from './values.js';
import { bind } from './variables.js';

const DEEPEST_CALL = 40;

const promisesNoEffects = weakMemo((code: ts.Node): boolean => {
  const statement = ts.isVariableDeclaration(code.parent) ? code.parent.parent.parent : code;
  const { text } = code.getSourceFile();
  return [statement, code].some((node) => /[@#]__NO_SIDE_EFFECTS__/.test(text.slice(node.pos, node.getStart())));
});

export function enter(state: Evaluation, code: ts.FunctionLikeDeclaration, outer: Scope, frame: Frame): Value {
  const recursions = state.running.filter((each) => each.code === code && each.outer === outer).length;
  if (state.running.length > DEEPEST_CALL || recursions > 2) state.fail(code);
  const receiver = ts.isArrowFunction(code) ? outer.receiver : frame;
  const scope: Scope = { parent: outer, summary: outer.summary, variables: new Map(), frame, receiver };
  const { branching } = state;
  state.running.push({ code, outer });
  parametersOf(code).forEach((parameter, index) => {
    const value = parameter.dotDotDotToken ? state.arrayOf(frame.args, index) : argumentAt(frame.args, index);
    bind(state, parameter, value, scope);
  });
  const { body } = code;
  if (!body) state.fail(code);
  frame.begin?.(scope);
  if (code.asteriskToken) frame.result = UNKNOWN;
  else if (!ts.isBlock(body)) frame.result = state.evaluate(body, scope);
  else if (state.executeAll(body.statements, scope)) frame.result = join(frame.result, UNDEFINED);
  const isAsync = hasModifier(code, ts.SyntaxKind.AsyncKeyword) && !code.asteriskToken;
  if (isAsync) resolveWith(state, frame.result ?? UNDEFINED, code);
  state.running.pop();
  state.branching = branching;
  return isAsync ? state.opaque() : (frame.result ?? UNDEFINED);
}

export function invoke(state: Evaluation, callee: Value, self: Value, args: Arguments, node: ts.Node): Value {
  if (callee.kind === 'union') {
    const callees = callee.values.filter((each) => !isNullish(each));
    if (callees.length < callee.values.length) state.mayThrow(node);
    return state.either(callees, (each) => invoke(state, each, self, args, node));
  }
  if (callee.kind === 'external') return callExternal(state, callee.path, args, node);
  if (callee.kind !== 'object' || !callee.code || !callee.scope || ts.isClassLike(callee.code)) state.fail(node);
  const { code } = callee;
  if (promisesNoEffects(code)) return state.unseen();
  return enter(state, code, callee.scope, { self, args, inClass: callee.inClass, jumps: 0 });
}

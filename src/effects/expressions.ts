// Evaluates an expression to what is known of its value, or stops at the first thing that may be observable.
import { isBuiltin } from 'node:module';
import { ts } from '../compiler.cjs';
import { valueNamed } from '../facts/declared-names.js';
import { libraryName } from '../syntax/library-names.js';
import { type Call, dottedName, firstCallee, isAccess, isWrapper, requiredSpecifier, unwrap } from '../syntax/nodes.js';
import { bindingOf } from '../syntax/scopes.js';
import { construct, defineClass } from './classes.js';
import { type Evaluation, within } from './evaluation.js';
import { convert } from './hidden-reads.js';
import { evaluateList, jsx, keyOfAccess, objectLiteral } from './literals.js';
import { callMethod } from './method-calls.js';
import { binary, deletion, typeOf, unary } from './operators.js';
import { read } from './properties.js';
import type { Arguments, Scope, Value } from './values.js';
import { constant, external, isNullish, join, PRIMITIVE, PROXY, truthOf, UNDEFINED, UNKNOWN } from './values.js';
import { readName } from './variables.js';

const K = ts.SyntaxKind;

/** By a `__PURE__` comment, or by the user's `pure` list. */
function isVouchedFor(state: Evaluation, node: Call, scope: Scope): boolean {
  const { text } = scope.summary.tree;
  let outer: ts.Node = node;
  while (ts.isParenthesizedExpression(outer.parent)) outer = outer.parent;
  const start = node.getStart(scope.summary.tree);
  // Before `a().b()`, the comment is about the last call, and `a()` must be pure by itself.
  const last =
    outer.parent.pos !== outer.pos ||
    !(isAccess(outer.parent) || ts.isCallExpression(outer.parent)) ||
    !continuesToCall(outer);
  if (start - outer.pos >= 13 && last && /[@#]__PURE__\s*\*\/[\s(]*$/.test(text.slice(outer.pos, start))) return true;
  const { pure } = state.program;
  if (pure.size === 0) return false;
  const callee = firstCallee(node);
  const { from, name } = libraryName(callee) ?? {};
  return pure.has(dottedName(callee) ?? '') || pure.has(`${from}#${name}`);
}

function continuesToCall(node: ts.Node): boolean {
  let outer = node.parent;
  while (isAccess(outer) && outer.parent.pos === node.pos) outer = outer.parent;
  return ts.isCallExpression(outer);
}

function argumentsOf(state: Evaluation, node: Call, scope: Scope, shaped = false): Arguments {
  if (!ts.isTaggedTemplateExpression(node)) return evaluateList(state, node.arguments ?? [], scope, shaped);
  const spans = ts.isTemplateExpression(node.template) ? node.template.templateSpans : [];
  return [state.array(PRIMITIVE), ...spans.map(({ expression }) => evaluate(state, expression, scope))];
}

function superOf(state: Evaluation, node: ts.Node, scope: Scope): Value {
  const { inClass, self } = scope.receiver;
  if (!inClass) state.fail(node);
  const holder = self.kind === 'object' && self.code ? inClass : inClass.props.get('prototype');
  return (holder?.kind === 'object' ? holder.prototype : undefined) ?? state.fail(node);
}

function call(state: Evaluation, node: Call, scope: Scope): Value {
  const target = unwrap(ts.isTaggedTemplateExpression(node) ? node.tag : node.expression);
  if (target.kind === K.SuperKeyword) {
    (scope.receiver.callSuper ?? state.fail(node))(argumentsOf(state, node, scope), scope);
    return scope.receiver.self;
  }
  const required = requiredSpecifier(node);
  if (required !== undefined && isBuiltin(required) && ts.isIdentifier(target) && !bindingOf(target)) {
    // `try { require('inspector') }` asks whether this build of Node has it.
    state.mayThrow(node);
    return external(`${required.replace(/^node:/, '')}#`);
  }
  const method = isAccess(target) && !ts.isNewExpression(node) ? target : undefined;
  const inherited = method?.expression.kind === K.SuperKeyword;
  const subject = inherited
    ? superOf(state, node, scope)
    : method
      ? state.evaluateShaped(method.expression, scope)
      : evaluate(state, target, scope);
  const key = method && keyOfAccess(state, method, scope);
  if (ts.isOptionalChain(node) && isNullish(subject)) return UNDEFINED;
  const isBuiltIn = subject.kind !== 'module' && (subject.kind !== 'object' || subject.type !== undefined);
  const args = argumentsOf(state, node, scope, isBuiltIn);
  if (isVouchedFor(state, node, scope)) return state.unseen();

  state.calls.push(node);
  let result: Value;
  if (ts.isNewExpression(node)) result = construct(state, subject, args, node);
  else if (inherited) result = state.invoke(read(state, subject, key, node), scope.receiver.self, args, node);
  else result = method ? callMethod(state, subject, key, args, node) : state.invoke(subject, UNDEFINED, args, node);
  state.calls.pop();
  return result;
}

function access(state: Evaluation, node: ts.AccessExpression, scope: Scope): Value {
  const inherited = node.expression.kind === K.SuperKeyword;
  const object = inherited ? superOf(state, node, scope) : evaluate(state, node.expression, scope);
  if (ts.isOptionalChain(node) && isNullish(object)) return UNDEFINED;
  const receiver = inherited ? scope.receiver.self : object;
  const value = read(state, object, keyOfAccess(state, node, scope), node, receiver);
  return ts.isOptionalChain(node) && object.kind === 'union' ? join(value, UNDEFINED) : value;
}

function conditional(state: Evaluation, node: ts.ConditionalExpression, scope: Scope): Value {
  const truth = truthOf(evaluate(state, node.condition, scope));
  if (truth !== undefined) return evaluate(state, truth ? node.whenTrue : node.whenFalse, scope);
  return state.either([node.whenTrue, node.whenFalse], (branch) => evaluate(state, branch, scope));
}

function functionExpression(state: Evaluation, code: ts.FunctionExpression | ts.ArrowFunction, outer: Scope): Value {
  const own = code.name && valueNamed(outer.summary, code.name.text, code);
  const scope = own?.node === code ? within(outer) : outer;
  const made = state.object({ code, scope });
  if (own?.node === code) scope.variables.set(own, state.variable(made));
  return made;
}

function template(state: Evaluation, node: ts.TemplateExpression, scope: Scope): Value {
  let text: string | undefined = node.head.text;
  for (const { expression, literal } of node.templateSpans) {
    const value = state.evaluateShaped(expression, scope);
    convert(state, value, expression);
    if (text === undefined || text.length >= 200 || value.kind !== 'constant') text = undefined;
    else text += String(value.value) + literal.text;
  }
  return text === undefined ? PRIMITIVE : constant(text);
}

type Evaluator = (state: Evaluation, node: never, scope: Scope) => Value;
const text: Evaluator = (_state, node: ts.StringLiteral) => constant(node.text);

const EVALUATORS: Partial<Record<ts.SyntaxKind, Evaluator>> = {
  [K.StringLiteral]: text,
  [K.NoSubstitutionTemplateLiteral]: text,
  [K.NumericLiteral]: (_state, node: ts.NumericLiteral) => constant(Number(node.text)),
  [K.BigIntLiteral]: () => PRIMITIVE,
  [K.TrueKeyword]: () => constant(true),
  [K.FalseKeyword]: () => constant(false),
  [K.NullKeyword]: () => constant(null),
  [K.RegularExpressionLiteral]: (state, { text }: ts.RegularExpressionLiteral) =>
    state.object({ type: 'RegExp', stateless: !/[gy]\w*$/.test(text) }),
  [K.ThisKeyword]: (_state, _node, scope) => scope.receiver.self,
  [K.MetaProperty]: (_state, node: ts.MetaProperty) =>
    node.keywordToken === K.ImportKeyword ? external('import.meta') : UNKNOWN,
  [K.VoidExpression]: (state, node: ts.VoidExpression, scope) => (evaluate(state, node.expression, scope), UNDEFINED),
  [K.Identifier]: readName,
  [K.TemplateExpression]: template,
  [K.ObjectLiteralExpression]: objectLiteral,
  [K.ArrayLiteralExpression]: (state, node: ts.ArrayLiteralExpression, scope) =>
    state.arrayOf(evaluateList(state, node.elements, scope)),
  [K.FunctionExpression]: functionExpression,
  [K.ArrowFunction]: functionExpression,
  [K.ClassExpression]: defineClass,
  [K.PropertyAccessExpression]: access,
  [K.ElementAccessExpression]: access,
  [K.CallExpression]: call,
  [K.NewExpression]: call,
  [K.TaggedTemplateExpression]: call,
  [K.ConditionalExpression]: conditional,
  [K.BinaryExpression]: binary,
  [K.PrefixUnaryExpression]: unary,
  [K.PostfixUnaryExpression]: unary,
  [K.TypeOfExpression]: typeOf,
  [K.DeleteExpression]: deletion,
  [K.JsxElement]: jsx,
  [K.JsxSelfClosingElement]: jsx,
  [K.JsxFragment]: jsx,
};

export function evaluate(state: Evaluation, expression: ts.Expression, scope: Scope): Value {
  const node = isWrapper(expression) ? unwrap(expression) : expression;
  state.step(node);
  // What is not listed, such as `await`, `yield` and `import()`, is an effect.
  const value = (EVALUATORS[node.kind] ?? state.fail(node))(state, node as never, scope);
  return value.kind === 'unknown' && state.program.mayBeProxy(node, scope.summary) ? PROXY : value;
}

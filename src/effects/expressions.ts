// Evaluates an expression to what is known of its value, or stops at the first thing that may be observable.
import { ts } from '../compiler.cjs';
import { valueNamed } from '../facts/scopes.js';
import { accessedName, dottedName, isAccess, isWrapper, unwrap } from '../syntax/nodes.js';
import { type Arguments, construct, invoke } from './invocation.js';
import { defineClass } from './classes.js';
import { arrayLiteral, evaluateList, jsx, objectLiteral } from './literals.js';
import { callMethod } from './method-calls.js';
import { binary, deletion, typeOf, unary } from './operators.js';
import { readName } from './variables.js';
import { convert, read } from './properties.js';
import { type Run, within } from './evaluation.js';
import {
  constant,
  type Environment,
  foreign,
  isNullish,
  join,
  type Key,
  keyOf,
  PRIMITIVE,
  PROXY,
  truthOf,
  UNDEFINED,
  UNKNOWN,
  type Value,
} from './values.js';

const K = ts.SyntaxKind;
type Call = ts.CallExpression | ts.NewExpression | ts.TaggedTemplateExpression;

export function keyOfAccess(run: Run, access: ts.AccessExpression, environment: Environment): Key | undefined {
  if (ts.isPropertyAccessExpression(access)) return accessedName(access);
  const value = evaluate(run, access.argumentExpression, environment);
  convert(run, value, access);
  return keyOf(value);
}

/** The name under which the user's `pure` list would have this call. */
export function calleeName(call: Call): string | undefined {
  let callee = unwrap(ts.isTaggedTemplateExpression(call) ? call.tag : call.expression);
  while (ts.isCallExpression(callee)) callee = unwrap(callee.expression);
  return dottedName(callee);
}

function isVouchedFor(run: Run, node: Call, environment: Environment): boolean {
  const { text } = environment.summary.tree;
  let outer: ts.Node = node;
  while (ts.isParenthesizedExpression(outer.parent)) outer = outer.parent;
  const start = node.getStart(environment.summary.tree);
  // Before `a().b()`, the comment is about the last call, and `a()` must be pure by itself.
  const last =
    outer.parent.pos !== outer.pos ||
    !(isAccess(outer.parent) || ts.isCallExpression(outer.parent)) ||
    !continuesToCall(outer);
  if (start - outer.pos >= 13 && last && /[@#]__PURE__\s*\*\/[\s(]*$/.test(text.slice(outer.pos, start))) return true;
  const name = run.world.pure.size > 0 ? calleeName(node) : undefined;
  if (name === undefined) return false;
  const [first = '', ...rest] = name.split('.');
  const binding = valueNamed(environment.summary, first, node)?.binding;
  const exported = binding && [...(binding.name === '*' ? [] : [binding.name]), ...rest].join('.');
  return run.world.pure.has(name) || run.world.pure.has(`${binding?.from.specifier}#${exported}`);
}

function continuesToCall(node: ts.Node): boolean {
  let outer = node.parent;
  while (isAccess(outer) && outer.parent.pos === node.pos) outer = outer.parent;
  return ts.isCallExpression(outer);
}

function argumentsOf(run: Run, node: Call, environment: Environment): Arguments {
  if (!ts.isTaggedTemplateExpression(node)) return evaluateList(run, node.arguments ?? [], environment);
  const spans = ts.isTemplateExpression(node.template) ? node.template.templateSpans : [];
  return [run.array(PRIMITIVE), ...spans.map(({ expression }) => evaluate(run, expression, environment))];
}

function superOf(run: Run, node: ts.Node, environment: Environment): Value {
  const { home, self } = environment.receiver;
  if (!home) run.fail(node);
  const holder = self.kind === 'thing' && self.code ? home : home.props.get('prototype');
  return (holder?.kind === 'thing' ? holder.prototype : undefined) ?? run.fail(node);
}

function call(run: Run, node: Call, environment: Environment): Value {
  const target = unwrap(ts.isTaggedTemplateExpression(node) ? node.tag : node.expression);
  if (target.kind === K.SuperKeyword) {
    (environment.receiver.callSuper ?? run.fail(node))(argumentsOf(run, node, environment), environment);
    return environment.receiver.self;
  }
  const method = isAccess(target) && !ts.isNewExpression(node) ? target : undefined;
  const inherited = method?.expression.kind === K.SuperKeyword;
  const subject = inherited
    ? superOf(run, node, environment)
    : evaluate(run, method?.expression ?? target, environment);
  const key = method && keyOfAccess(run, method, environment);
  if (ts.isOptionalChain(node) && isNullish(subject)) return UNDEFINED;
  const args = argumentsOf(run, node, environment);
  if (isVouchedFor(run, node, environment)) return run.unseen();

  run.calls.push(node);
  let result: Value;
  if (ts.isNewExpression(node)) result = construct(run, subject, args, node);
  else if (inherited) result = invoke(run, read(run, subject, key, node), environment.receiver.self, args, node);
  else result = method ? callMethod(run, subject, key, args, node) : invoke(run, subject, UNDEFINED, args, node);
  run.calls.pop();
  return result;
}

function access(run: Run, node: ts.AccessExpression, environment: Environment): Value {
  const inherited = node.expression.kind === K.SuperKeyword;
  const object = inherited ? superOf(run, node, environment) : evaluate(run, node.expression, environment);
  if (ts.isOptionalChain(node) && isNullish(object)) return UNDEFINED;
  const value = read(
    run,
    object,
    keyOfAccess(run, node, environment),
    node,
    inherited ? environment.receiver.self : object,
  );
  return ts.isOptionalChain(node) && object.kind === 'union' ? join(value, UNDEFINED) : value;
}

function conditional(run: Run, node: ts.ConditionalExpression, environment: Environment): Value {
  const truth = truthOf(evaluate(run, node.condition, environment));
  if (truth !== undefined) return evaluate(run, truth ? node.whenTrue : node.whenFalse, environment);
  run.branching++;
  const value = join(evaluate(run, node.whenTrue, environment), evaluate(run, node.whenFalse, environment));
  run.branching--;
  return value;
}

function functionExpression(run: Run, code: ts.FunctionExpression | ts.ArrowFunction, outer: Environment): Value {
  const own = code.name && valueNamed(outer.summary, code.name.text, code);
  const environment = own?.node === code ? within(outer) : outer;
  const made = run.thing({ code, environment });
  if (own?.node === code) environment.cells.set(own, run.cell(made));
  return made;
}

function template(run: Run, node: ts.TemplateExpression, environment: Environment): Value {
  let text: string | undefined = node.head.text;
  for (const { expression, literal } of node.templateSpans) {
    const value = evaluate(run, expression, environment);
    convert(run, value, expression);
    text =
      text !== undefined && text.length < 200 && value.kind === 'constant'
        ? text + String(value.value) + literal.text
        : undefined;
  }
  return text === undefined ? PRIMITIVE : constant(text);
}

type Evaluator = (run: Run, node: never, environment: Environment) => Value;
const text: Evaluator = (_run, node: ts.StringLiteral) => constant(node.text);

let evaluators: Partial<Record<ts.SyntaxKind, Evaluator>> | undefined;

/** Made on first use, since the files that it names import this one. */
const createEvaluators = (): Partial<Record<ts.SyntaxKind, Evaluator>> => ({
  [K.StringLiteral]: text,
  [K.NoSubstitutionTemplateLiteral]: text,
  [K.NumericLiteral]: (_run, node: ts.NumericLiteral) => constant(Number(node.text)),
  [K.BigIntLiteral]: () => PRIMITIVE,
  [K.TrueKeyword]: () => constant(true),
  [K.FalseKeyword]: () => constant(false),
  [K.NullKeyword]: () => constant(null),
  [K.RegularExpressionLiteral]: (run) => run.thing({ type: 'RegExp' }),
  [K.ThisKeyword]: (_run, _node, environment) => environment.receiver.self,
  [K.MetaProperty]: (_run, node: ts.MetaProperty) =>
    node.keywordToken === K.ImportKeyword ? foreign('import.meta') : UNKNOWN,
  [K.VoidExpression]: (run, node: ts.VoidExpression, environment) => (
    evaluate(run, node.expression, environment),
    UNDEFINED
  ),
  [K.Identifier]: readName,
  [K.TemplateExpression]: template,
  [K.ObjectLiteralExpression]: objectLiteral,
  [K.ArrayLiteralExpression]: arrayLiteral,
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
});

export function evaluate(run: Run, expression: ts.Expression, environment: Environment): Value {
  const node = isWrapper(expression) ? unwrap(expression) : expression;
  run.step(node);
  // What is not listed, such as `await`, `yield` and `import()`, is an effect.
  const value = ((evaluators ??= createEvaluators())[node.kind] ?? run.fail(node))(run, node as never, environment);
  return value.kind === 'unknown' && run.world.mayBeProxy(node, environment.summary) ? PROXY : value;
}

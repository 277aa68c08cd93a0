// Defining a class, and constructing one.
import { ts } from '../compiler.cjs';
import { valueNamed } from '../facts/declared-names.js';
import { PLAIN_BASE_CLASSES } from '../knowledge/calls/special-calls.js';
import { DESCRIBING_DECORATORS } from '../knowledge/view-classes.js';
import { decoratorsIn } from '../syntax/decorators.js';
import { isCallOf } from '../syntax/library-names.js';
import { hasModifier, isDecorated } from '../syntax/nodes.js';
import { type Evaluation, within } from './evaluation.js';
import { callExternal } from './external-calls.js';
import { enter } from './invocation.js';
import { defineMethod, keyOfName } from './literals.js';
import { define, read, write } from './properties.js';
import { isPathOf } from './pure-calls.js';
import type { Arguments, Frame, Key, ObjectValue, Scope, Value } from './values.js';
import { isPrimitive, join, optionsOf, UNDEFINED, variableOf } from './values.js';

const K = ts.SyntaxKind;
const PLAIN_BUILT_IN = /^(Object|\w*Error)$/;
/** Computed names are evaluated once, when the class is defined. */
const fieldKeys = new WeakMap<ObjectValue, Map<ts.Node, Key | undefined>>();

function asMember(outer: Scope, self: Value, inClass: ObjectValue): Scope {
  const frame: Frame = { self, args: [], inClass, jumps: 0 };
  return { ...within(outer), frame, receiver: frame };
}

const isErased = (member: ts.ClassElement): boolean =>
  hasModifier(member, K.DeclareKeyword) || hasModifier(member, K.AbstractKeyword);

export function defineClass(state: Evaluation, code: ts.ClassLikeDeclaration, outer: Scope): ObjectValue {
  for (const call of isDecorated(code) || code.members.some(isDecorated) ? decoratorsIn(code) : []) {
    if (isCallOf(call, DESCRIBING_DECORATORS)) for (const given of call.arguments) state.evaluate(given, outer);
    else state.fail(code);
  }
  const heritage = code.heritageClauses?.find(({ token }) => token === K.ExtendsKeyword)?.types[0];
  const base = heritage && state.evaluate(heritage.expression, outer);
  if (base && base.kind !== 'object') state.mayThrow(code);
  const scope = within(outer);
  const made = state.object({ code, scope, prototype: base });
  const builtIn = base?.kind === 'external' && PLAIN_BUILT_IN.test(base.path);
  const inherited = builtIn ? state.opaque() : base?.kind === 'object' ? read(state, base, 'prototype', code) : base;
  const prototype = state.object({ prototype: inherited });
  made.props.set('prototype', prototype);
  prototype.props.set('constructor', made);
  const own = code.name && valueNamed(outer.summary, code.name.text, code);
  if (own) scope.variables.set(own, state.variable(made));

  const keys = new Map<ts.Node, Key | undefined>();
  for (const member of code.members)
    if (member.name && !isErased(member)) keys.set(member, keyOfName(state, member.name, outer));
  fieldKeys.set(made, keys);
  for (const member of code.members) {
    if (!(ts.isMethodDeclaration(member) || ts.isAccessor(member)) || !member.body) continue;
    const holder = hasModifier(member, K.StaticKeyword) ? made : prototype;
    defineMethod(state, holder, keys.get(member), member, scope, made);
  }
  for (const member of code.members) {
    if (ts.isClassStaticBlockDeclaration(member)) state.executeAll(member.body.statements, asMember(scope, made, made));
    else if (ts.isPropertyDeclaration(member) && member.initializer && hasModifier(member, K.StaticKeyword)) {
      define(state, made, keys.get(member), state.evaluate(member.initializer, asMember(scope, made, made)), member);
    }
  }
  return made;
}

function hasAccessor(object: Value | undefined, key: Key | undefined): boolean {
  if (object?.kind !== 'object' || key === undefined) return false;
  return object.props.get(key)?.kind === 'accessor' || hasAccessor(object.prototype, key);
}

function constructClass(state: Evaluation, made: ObjectValue, self: ObjectValue, args: Arguments): Value {
  const { code, scope, prototype: base } = made;
  if (!code || !ts.isClassLike(code) || !scope) state.fail();
  const constructor = code.members.find(
    (member): member is ts.ConstructorDeclaration => ts.isConstructorDeclaration(member) && !!member.body,
  );

  const setFields = (inner?: Scope): void => {
    for (const parameter of constructor?.parameters ?? []) {
      if (!inner || !parameter.modifiers?.length || !ts.isIdentifier(parameter.name)) continue;
      const declaration = valueNamed(inner.summary, parameter.name.text, parameter);
      const variable = (declaration && variableOf(declaration, inner)) ?? state.fail(parameter);
      define(state, self, parameter.name.text, variable.value, parameter);
    }
    for (const member of code.members) {
      if (!ts.isPropertyDeclaration(member) || !member.initializer || hasModifier(member, K.StaticKeyword)) continue;
      const value = state.evaluate(member.initializer, asMember(scope, self, made));
      const key = fieldKeys.get(made)?.get(member);
      // Unless the compiler defines fields, it assigns them, which runs a setter of the base class.
      (base && hasAccessor(self, key) ? write : define)(state, self, key, value, member);
    }
  };
  const callSuper = (passed: Arguments, inner?: Scope): void => {
    if (base && initialize(state, base, self, passed, code) !== self) state.fail(code);
    setFields(inner);
  };
  const start = base ? { callSuper } : { begin: setFields };
  if (constructor) return enter(state, constructor, scope, { self, args, inClass: made, jumps: 0, ...start });
  // With no constructor to enter, a field that makes its own class would have no end.
  if (state.running.some((each) => each.code === code && each.outer === scope)) state.fail(code);
  state.running.push({ code, outer: scope });
  callSuper(args);
  state.running.pop();
  return UNDEFINED;
}

/** Runs a constructor on `self`. A constructor may give another object instead. */
function initialize(state: Evaluation, callee: Value, self: ObjectValue, args: Arguments, node: ts.Node): Value {
  if (callee.kind === 'external') {
    if (!PLAIN_BUILT_IN.test(callee.path) && !isPathOf(callee.path, PLAIN_BASE_CLASSES))
      callExternal(state, `new ${callee.path}`, args, node);
    return self;
  }
  if (callee.kind !== 'object' || !callee.code) state.fail(node);
  const result = ts.isClassLike(callee.code)
    ? constructClass(state, callee, self, args)
    : state.invoke(callee, self, args, node);
  return join(...optionsOf(result).map((each) => (isPrimitive(each) ? self : each)));
}

export function construct(state: Evaluation, callee: Value, args: Arguments, node: ts.Node): Value {
  if (callee.kind === 'external') return callExternal(state, `new ${callee.path}`, args, node);
  if (callee.kind !== 'object') state.fail(node);
  return initialize(state, callee, state.object({ prototype: read(state, callee, 'prototype', node) }), args, node);
}

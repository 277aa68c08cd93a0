// Defining a class, and constructing one.
import { ts } from '../compiler.cjs';
import { valueNamed } from '../facts/scopes.js';
import { hasModifier, isDecorated } from '../syntax/nodes.js';
import { type Arguments, enter, initialize } from './invocation.js';
import { evaluate } from './expressions.js';
import { defineMethod, keyOfName } from './literals.js';
import { define, read } from './properties.js';
import { type Run, within } from './evaluation.js';
import { executeAll } from './control-flow.js';
import { type Environment, type Frame, type Key, type Thing, UNDEFINED, type Value } from './values.js';

const K = ts.SyntaxKind;
/** Computed names are evaluated once, when the class is defined. */
const fieldKeys = new WeakMap<Thing, Map<ts.Node, Key | undefined>>();

function asMember(outer: Environment, self: Value, home: Thing): Environment {
  const frame: Frame = { self, args: [], home, jumps: 0 };
  return { ...within(outer), frame, receiver: frame };
}

const isErased = (member: ts.ClassElement): boolean =>
  hasModifier(member, K.DeclareKeyword) || hasModifier(member, K.AbstractKeyword);

export function defineClass(run: Run, code: ts.ClassLikeDeclaration, outer: Environment): Thing {
  if (isDecorated(code) || code.members.some(isDecorated)) run.fail(code);
  const heritage = code.heritageClauses?.find(({ token }) => token === K.ExtendsKeyword)?.types[0];
  const base = heritage && evaluate(run, heritage.expression, outer);
  const environment = within(outer);
  const made = run.thing({ code, environment, prototype: base });
  const builtIn = base?.kind === 'foreign' && /^(Object|\w*Error)$/.test(base.path);
  const inherited = builtIn ? run.opaque() : base?.kind === 'thing' ? read(run, base, 'prototype', code) : base;
  const prototype = run.thing({ prototype: inherited });
  made.props.set('prototype', prototype);
  prototype.props.set('constructor', made);
  const own = code.name && valueNamed(outer.summary, code.name.text, code);
  if (own) environment.cells.set(own, run.cell(made));

  const keys = new Map(
    code.members.map((member) => [
      member,
      member.name && !isErased(member) ? keyOfName(run, member.name, outer) : undefined,
    ]),
  );
  fieldKeys.set(made, keys);
  for (const member of code.members) {
    if (!(ts.isMethodDeclaration(member) || ts.isAccessor(member)) || !member.body) continue;
    defineMethod(
      run,
      hasModifier(member, K.StaticKeyword) ? made : prototype,
      keys.get(member),
      member,
      environment,
      made,
    );
  }
  for (const member of code.members) {
    if (ts.isClassStaticBlockDeclaration(member))
      executeAll(run, member.body.statements, asMember(environment, made, made));
    else if (ts.isPropertyDeclaration(member) && member.initializer && hasModifier(member, K.StaticKeyword)) {
      define(run, made, keys.get(member), evaluate(run, member.initializer, asMember(environment, made, made)), member);
    }
  }
  return made;
}

export function constructClass(run: Run, made: Thing, self: Thing, args: Arguments, node: ts.Node): Value {
  const { code, environment, prototype: base } = made;
  if (!code || !ts.isClassLike(code) || !environment) run.fail(node);
  const constructor = code.members.find(
    (member): member is ts.ConstructorDeclaration => ts.isConstructorDeclaration(member) && !!member.body,
  );

  const setFields = (inner?: Environment): void => {
    for (const parameter of constructor?.parameters ?? []) {
      if (!inner || !parameter.modifiers?.length || !ts.isIdentifier(parameter.name)) continue;
      const declaration = valueNamed(inner.summary, parameter.name.text, parameter);
      let scope: Environment | undefined = inner;
      while (scope && declaration && !scope.cells.has(declaration)) scope = scope.parent;
      define(
        run,
        self,
        parameter.name.text,
        (declaration && scope?.cells.get(declaration)?.value) ?? run.fail(node),
        parameter,
      );
    }
    for (const member of code.members) {
      if (!ts.isPropertyDeclaration(member) || !member.initializer || hasModifier(member, K.StaticKeyword)) continue;
      define(
        run,
        self,
        fieldKeys.get(made)?.get(member),
        evaluate(run, member.initializer, asMember(environment, self, made)),
        member,
      );
    }
  };
  const callSuper = (passed: Arguments, inner?: Environment): void => {
    if (base && initialize(run, base, self, passed, node) !== self) run.fail(node);
    setFields(inner);
  };
  if (constructor) {
    return enter(run, constructor, environment, {
      self,
      args,
      home: made,
      jumps: 0,
      ...(base ? { callSuper } : { begin: setFields }),
    });
  }
  // With no constructor to enter, a field that makes its own class would have no end.
  if (run.running.some((each) => each.code === code && each.outer === environment)) run.fail(node);
  run.running.push({ code, outer: environment });
  callSuper(args);
  run.running.pop();
  return UNDEFINED;
}

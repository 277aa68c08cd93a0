// Calls and constructions of the project's own functions and classes.
import { ts } from '../compiler.cjs';
import { hasModifier } from '../syntax/nodes.js';
import { callForeign } from './built-ins.js';
import { constructClass } from './classes.js';
import { evaluate } from './expressions.js';
import { bind } from './variables.js';
import { read } from './properties.js';
import type { Run } from './evaluation.js';
import { executeAll } from './control-flow.js';
import {
  type Environment,
  type Frame,
  isNullish,
  isPrimitive,
  join,
  joinAll,
  optionsOf,
  type Thing,
  UNDEFINED,
  UNKNOWN,
  type Value,
} from './values.js';

const DEEPEST_CALL = 40;

/** Arguments from here on came from a spread, so their number is not known. */
export interface Arguments extends ReadonlyArray<Value> {
  readonly more?: Value;
}

export const argumentAt = (args: Arguments, index: number): Value =>
  args[index] ?? (args.more ? join(args.more, UNDEFINED) : UNDEFINED);

export function arrayOf(run: Run, args: Arguments, from = 0): Thing {
  const items = args.slice(from);
  const all = args.more ? [...items, args.more] : items;
  return run.array(all.length > 0 ? joinAll(all) : undefined, args.more ? undefined : items);
}

export const unknownArguments = (more: Value = UNKNOWN): Arguments => Object.assign([], { more });

function promisesNoEffects(code: ts.Node): boolean {
  const statement = ts.isVariableDeclaration(code.parent) ? code.parent.parent.parent : code;
  const { text } = code.getSourceFile();
  return [statement, code].some((node) => /[@#]__NO_SIDE_EFFECTS__/.test(text.slice(node.pos, node.getStart())));
}

const promises = new WeakMap<ts.Node, boolean>();

export function enter(run: Run, code: ts.FunctionLikeDeclaration, outer: Environment, frame: Frame): Value {
  if (
    run.running.length > DEEPEST_CALL ||
    run.running.filter((each) => each.code === code && each.outer === outer).length > 2
  )
    run.fail(code);
  const receiver = ts.isArrowFunction(code) ? outer.receiver : frame;
  const environment: Environment = { parent: outer, summary: outer.summary, cells: new Map(), frame, receiver };
  const { branching } = run;
  run.running.push({ code, outer });
  const parameters = code.parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== 'this');
  parameters.forEach((parameter, index) => {
    bind(
      run,
      parameter,
      parameter.dotDotDotToken ? arrayOf(run, frame.args, index) : argumentAt(frame.args, index),
      environment,
    );
  });
  const { body } = code;
  if (!body) run.fail(code);
  frame.begin?.(environment);
  if (code.asteriskToken) frame.result = UNKNOWN;
  else if (!ts.isBlock(body)) frame.result = evaluate(run, body, environment);
  else if (executeAll(run, body.statements, environment)) frame.result = join(frame.result, UNDEFINED);
  run.running.pop();
  run.branching = branching;
  return hasModifier(code, ts.SyntaxKind.AsyncKeyword) ? UNKNOWN : (frame.result ?? UNDEFINED);
}

export function invoke(run: Run, callee: Value, self: Value, args: Arguments, node: ts.Node): Value {
  if (callee.kind === 'union') {
    run.branching++;
    const results = callee.values.filter((each) => !isNullish(each)).map((each) => invoke(run, each, self, args, node));
    run.branching--;
    return joinAll(results);
  }
  if (callee.kind === 'foreign') return callForeign(run, callee.path, args, node);
  if (callee.kind !== 'thing' || !callee.code || !callee.environment || ts.isClassLike(callee.code)) run.fail(node);
  const { code } = callee;
  if (!promises.has(code)) promises.set(code, promisesNoEffects(code));
  if (promises.get(code)) return run.unseen();
  return enter(run, code, callee.environment, { self, args, home: callee.home, jumps: 0 });
}

/** Runs a constructor on `self`. A constructor may give another object instead. */
export function initialize(run: Run, callee: Value, self: Thing, args: Arguments, node: ts.Node): Value {
  if (callee.kind === 'foreign') {
    if (!/^(Object|\w*Error|(react|preact)#(Pure)?Component)$/.test(callee.path))
      callForeign(run, `new ${callee.path}`, args, node);
    return self;
  }
  if (callee.kind !== 'thing' || !callee.code) run.fail(node);
  const result = ts.isClassLike(callee.code)
    ? constructClass(run, callee, self, args, node)
    : invoke(run, callee, self, args, node);
  return joinAll(optionsOf(result).map((each) => (isPrimitive(each) ? self : each)));
}

export function construct(run: Run, callee: Value, args: Arguments, node: ts.Node): Value {
  if (callee.kind === 'foreign') return callForeign(run, `new ${callee.path}`, args, node);
  if (callee.kind !== 'thing') run.fail(node);
  return initialize(run, callee, run.thing({ prototype: read(run, callee, 'prototype', node) }), args, node);
}

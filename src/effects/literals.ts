// Object, array and JSX literals, and lists of arguments.
import { ts } from '../compiler.cjs';
import { type Arguments, arrayOf } from './invocation.js';
import { evaluate } from './expressions.js';
import { convert, copyInto, define, itemOf } from './properties.js';
import type { Run } from './evaluation.js';
import { type Environment, join, type Key, keyOf, type Thing, UNDEFINED, type Value } from './values.js';

export function keyOfName(run: Run, name: ts.PropertyName, environment: Environment): Key | undefined {
  if (!ts.isComputedPropertyName(name)) return name.text;
  const value = evaluate(run, name.expression, environment);
  convert(run, value, name);
  return keyOf(value);
}

export function defineMethod(
  run: Run,
  target: Thing,
  key: Key | undefined,
  code: ts.MethodDeclaration | ts.AccessorDeclaration,
  environment: Environment,
  home?: Thing,
): void {
  const method = run.thing({ code, environment, home });
  if (ts.isMethodDeclaration(code)) return define(run, target, key, method, code);
  // An accessor under a key that is not known could be behind any read.
  if (key === undefined) return void (target.prototype = run.unseen());
  const other = target.props.get(key);
  target.props.set(key, {
    ...(other?.kind === 'accessor' ? other : {}),
    kind: 'accessor',
    [ts.isGetAccessor(code) ? 'get' : 'set']: method,
  });
}

export function objectLiteral(run: Run, node: ts.ObjectLiteralExpression, environment: Environment): Value {
  const made = run.thing();
  for (const property of node.properties) {
    if (ts.isSpreadAssignment(property)) {
      copyInto(run, made, evaluate(run, property.expression, environment), property);
      continue;
    }
    const key = keyOfName(run, property.name, environment);
    // A later property replaces an earlier one for certain.
    if (key !== undefined && !ts.isAccessor(property)) made.props.delete(key);
    if (ts.isMethodDeclaration(property) || ts.isAccessor(property)) {
      defineMethod(run, made, key, property, environment);
      continue;
    }
    const value = evaluate(run, ts.isPropertyAssignment(property) ? property.initializer : property.name, environment);
    if (key === '__proto__') made.prototype = value;
    else define(run, made, key, value, property);
  }
  return made;
}

export function evaluateList(run: Run, nodes: readonly ts.Expression[], environment: Environment): Arguments {
  const values: Value[] = [];
  let more: Value | undefined;
  for (const node of nodes) {
    let added: readonly Value[] = [UNDEFINED];
    if (ts.isSpreadElement(node)) {
      const spread = evaluate(run, node.expression, environment);
      const items = spread.kind === 'thing' && spread.owner === run ? spread.items : undefined;
      if (!items) more = join(more, itemOf(run, spread, node));
      added = items ?? [];
    } else if (!ts.isOmittedExpression(node)) added = [evaluate(run, node, environment)];
    for (const value of added) {
      if (more) more = join(more, value);
      else values.push(value);
    }
  }
  return Object.assign(values, { more });
}

export function arrayLiteral(run: Run, node: ts.ArrayLiteralExpression, environment: Environment): Value {
  return arrayOf(run, evaluateList(run, node.elements, environment));
}

/** React and its kin only describe an element. Solid, and a factory of the project's own, run code to make one. */
export function jsx(run: Run, node: ts.Node, environment: Environment): Value {
  const { jsxImportSource = 'react', jsxFactory = 'h' } =
    run.world.modules.of(environment.summary).source.tsconfig?.options ?? {};
  const ownFactory = environment.summary.topLevel.get(jsxFactory);
  const imported = ownFactory?.binding && run.world.modules.targetsOf(ownFactory.binding.from).kind === 'package';
  if (!/react|vue/.test(jsxImportSource) || (ownFactory && !imported)) run.fail(node);
  const visit = (child: ts.Node): undefined => {
    if (ts.isJsxSpreadAttribute(child)) copyInto(run, run.thing(), evaluate(run, child.expression, environment), child);
    else if (ts.isJsxExpression(child)) void (child.expression && evaluate(run, child.expression, environment));
    else if (ts.isJsxOpeningLikeElement(child)) {
      if (!ts.isJsxNamespacedName(child.tagName) && !/^[a-z][\w-]*$/.test(child.tagName.getText()))
        evaluate(run, child.tagName, environment);
      visit(child.attributes);
    } else ts.forEachChild(child, visit);
  };
  visit(node);
  return run.opaque();
}

// Statements. Each gives whether the code after it can run.
import { ts } from '../compiler.cjs';
import { hasModifier } from '../syntax/nodes.js';
import { defineClass } from './classes.js';
import { evaluate } from './expressions.js';
import { bind, declareName } from './variables.js';
import { itemOf } from './properties.js';
import { demandsProvider } from './providers.js';
import { type Run, within } from './evaluation.js';
import { constant, type Environment, join, PRIMITIVE, truthOf, UNDEFINED, UNKNOWN, type Value } from './values.js';

const K = ts.SyntaxKind;
const MOST_TURNS = 10;
const INERT = new Set([K.FunctionDeclaration, K.InterfaceDeclaration, K.TypeAliasDeclaration, K.EmptyStatement]);

/** Repeats a turn until it changes nothing that is older than itself. */
export function repeat(run: Run, node: ts.Node, turn: () => void): void {
  let oldest = run.oldestChanged;
  run.branching++;
  for (let turns = 0, settled = false; !settled; turns++) {
    if (turns === MOST_TURNS) run.fail(node);
    const { serial } = run;
    run.oldestChanged = Infinity;
    turn();
    settled = run.oldestChanged >= serial;
    oldest = Math.min(oldest, run.oldestChanged);
  }
  run.branching--;
  run.oldestChanged = oldest;
}

function declareAll(run: Run, list: ts.VariableDeclarationList, environment: Environment, item?: Value): void {
  if (list.flags & ts.NodeFlags.Using) run.fail(list);
  for (const declaration of list.declarations) {
    bind(
      run,
      declaration,
      item ?? (declaration.initializer ? evaluate(run, declaration.initializer, environment) : UNDEFINED),
      environment,
    );
  }
}

function loop(run: Run, node: ts.IterationStatement, outer: Environment): void {
  const environment = within(outer);
  if (ts.isForOfStatement(node) || ts.isForInStatement(node)) {
    const { initializer } = node;
    if (!ts.isVariableDeclarationList(initializer) || (ts.isForOfStatement(node) && node.awaitModifier)) run.fail(node);
    const subject = evaluate(run, node.expression, outer);
    if (subject.kind !== 'thing' || subject.owner !== run) run.reads = true;
    return repeat(run, node, () => {
      const inner = within(environment);
      declareAll(run, initializer, inner, ts.isForOfStatement(node) ? itemOf(run, subject, node) : PRIMITIVE);
      execute(run, node.statement, inner);
    });
  }
  const counted = ts.isForStatement(node) ? node : undefined;
  const condition = counted ? counted.condition : (node as ts.WhileStatement).expression;
  if (counted?.initializer) {
    if (ts.isVariableDeclarationList(counted.initializer)) declareAll(run, counted.initializer, environment);
    else evaluate(run, counted.initializer, environment);
  }
  repeat(run, node, () => {
    if (condition) evaluate(run, condition, environment);
    execute(run, node.statement, environment);
    if (counted?.incrementor) evaluate(run, counted.incrementor, environment);
  });
}

function choose(run: Run, node: ts.SwitchStatement, outer: Environment): boolean {
  const subject = evaluate(run, node.expression, outer);
  const { clauses } = node.caseBlock;
  const environment = within(outer);
  const labels = clauses.map((clause) =>
    ts.isCaseClause(clause) ? evaluate(run, clause.expression, environment) : undefined,
  );
  const { jumps } = outer.frame;
  if (subject.kind === 'constant' && labels.every((label) => !label || label.kind === 'constant')) {
    const match = labels.findIndex((label) => label?.kind === 'constant' && label.value === subject.value);
    const first = match >= 0 ? match : labels.indexOf(undefined);
    return (
      first < 0 ||
      executeAll(
        run,
        clauses.slice(first).flatMap(({ statements }) => [...statements]),
        environment,
      ) ||
      outer.frame.jumps > jumps
    );
  }
  run.branching++;
  const ends = clauses.map(({ statements }) => executeAll(run, statements, environment));
  return !labels.includes(undefined) || ends.at(-1) !== false || outer.frame.jumps > jumps;
}

function branch(run: Run, node: ts.IfStatement, environment: Environment): boolean {
  if (demandsProvider(run, node, environment)) return true;
  const truth = truthOf(evaluate(run, node.expression, environment));
  // It is not counted down again: what follows an early return is a branch too.
  if (truth === undefined) run.branching++;
  const first = truth !== false && execute(run, node.thenStatement, environment);
  const second = truth !== true && (!node.elseStatement || execute(run, node.elseStatement, environment));
  return first || second;
}

function attempt(run: Run, node: ts.TryStatement, environment: Environment): boolean {
  const { probing } = run;
  run.probing = true;
  const ends = execute(run, node.tryBlock, environment);
  run.probing = probing;
  run.branching++;
  const inner = within(environment);
  if (node.catchClause?.variableDeclaration) bind(run, node.catchClause.variableDeclaration, UNKNOWN, inner);
  const recovers = node.catchClause !== undefined && execute(run, node.catchClause.block, inner);
  return (!node.finallyBlock || execute(run, node.finallyBlock, environment)) && (ends || recovers);
}

export function defineEnum(run: Run, node: ts.EnumDeclaration, environment: Environment): Value {
  const made = run.thing();
  for (const { name, initializer } of node.members) {
    const value = initializer && evaluate(run, initializer, environment);
    made.props.set(
      ts.isComputedPropertyName(name) ? '' : name.text,
      value?.kind === 'constant' ? constant(value.value) : PRIMITIVE,
    );
  }
  return made;
}

export function execute(run: Run, node: ts.Statement, environment: Environment): boolean {
  run.step(node);
  if (INERT.has(node.kind) || hasModifier(node, K.DeclareKeyword)) return true;
  const { frame } = environment;
  if (ts.isExpressionStatement(node)) evaluate(run, node.expression, environment);
  else if (ts.isVariableStatement(node)) declareAll(run, node.declarationList, environment);
  else if (ts.isBlock(node)) return executeAll(run, node.statements, within(environment));
  else if (ts.isIfStatement(node)) return branch(run, node, environment);
  else if (ts.isSwitchStatement(node)) return choose(run, node, environment);
  else if (ts.isTryStatement(node)) return attempt(run, node, environment);
  else if (ts.isIterationStatement(node, false)) loop(run, node, environment);
  else if (ts.isLabeledStatement(node)) execute(run, node.statement, environment);
  else if (ts.isClassDeclaration(node) && node.name)
    declareName(run, node.name, defineClass(run, node, environment), environment);
  else if (ts.isEnumDeclaration(node)) declareName(run, node.name, defineEnum(run, node, environment), environment);
  else if (ts.isReturnStatement(node)) {
    frame.result = join(frame.result, node.expression ? evaluate(run, node.expression, environment) : UNDEFINED);
    return false;
  } else if (ts.isBreakOrContinueStatement(node)) {
    frame.jumps++;
    return false;
  } else run.fail(node);
  return true;
}

export function executeAll(run: Run, statements: readonly ts.Statement[], environment: Environment): boolean {
  for (const code of statements) {
    if (ts.isFunctionDeclaration(code) && code.name && code.body)
      declareName(run, code.name, run.thing({ code, environment }), environment);
  }
  return statements.every((statement) => execute(run, statement, environment));
}

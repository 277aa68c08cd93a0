// Statements. Each gives whether the code after it can run.
import { ts } from '../compiler.cjs';
import { isInert } from '../facts/inert.js';
import { CONTEXT_READERS } from '../knowledge/calls/special-calls.js';
import { constantOf } from '../syntax/assignments.js';
import { isCallOf } from '../syntax/library-names.js';
import { unwrap } from '../syntax/nodes.js';
import { lookUp } from '../syntax/scopes.js';
import { defineClass } from './classes.js';
import { type Evaluation, within } from './evaluation.js';
import { itemOf } from './hidden-reads.js';
import { join, PRIMITIVE, type Scope, truthOf, UNDEFINED, UNKNOWN, type Value } from './values.js';
import { bind, declareName } from './variables.js';

function declareAll(state: Evaluation, list: ts.VariableDeclarationList, scope: Scope, item?: Value): void {
  if (list.flags & ts.NodeFlags.Using) state.fail(list);
  for (const declaration of list.declarations) {
    const { initializer } = declaration;
    bind(state, declaration, item ?? (initializer ? state.evaluate(initializer, scope) : UNDEFINED), scope);
  }
}

function loop(state: Evaluation, node: ts.IterationStatement, outer: Scope): void {
  const scope = within(outer);
  if (ts.isForOfStatement(node) || ts.isForInStatement(node)) {
    const { initializer } = node;
    if (!ts.isVariableDeclarationList(initializer) || (ts.isForOfStatement(node) && node.awaitModifier))
      state.fail(node);
    const subject = state.evaluateShaped(node.expression, outer);
    if (subject.kind === 'proxy') state.fail(node);
    if (subject.kind !== 'object' || subject.owner !== state) state.reads = true;
    return state.repeat(node, () => {
      const inner = within(scope);
      declareAll(state, initializer, inner, ts.isForOfStatement(node) ? itemOf(state, subject, node) : PRIMITIVE);
      execute(state, node.statement, inner);
    });
  }
  const counted = ts.isForStatement(node) ? node : undefined;
  const condition = counted ? counted.condition : (node as ts.WhileStatement).expression;
  if (counted?.initializer) {
    if (ts.isVariableDeclarationList(counted.initializer)) declareAll(state, counted.initializer, scope);
    else state.evaluate(counted.initializer, scope);
  }
  state.repeat(node, () => {
    if (condition) state.evaluate(condition, scope);
    execute(state, node.statement, scope);
    if (counted?.incrementor) state.evaluate(counted.incrementor, scope);
  });
}

function choose(state: Evaluation, node: ts.SwitchStatement, outer: Scope): boolean {
  const subject = state.evaluate(node.expression, outer);
  const { clauses } = node.caseBlock;
  const scope = within(outer);
  const labels = clauses.map((clause) =>
    ts.isCaseClause(clause) ? state.evaluate(clause.expression, scope) : undefined,
  );
  const { jumps } = outer.frame;
  if (subject.kind === 'constant' && labels.every((label) => !label || label.kind === 'constant')) {
    const match = labels.findIndex((label) => label?.kind === 'constant' && label.value === subject.value);
    const first = match >= 0 ? match : labels.indexOf(undefined);
    const statements = clauses.slice(first).flatMap((clause) => [...clause.statements]);
    return first < 0 || executeAll(state, statements, scope) || outer.frame.jumps > jumps;
  }
  state.branching++;
  const ends = clauses.map(({ statements }) => executeAll(state, statements, scope));
  return !labels.includes(undefined) || ends.at(-1) !== false || outer.frame.jumps > jumps;
}

function branch(state: Evaluation, node: ts.IfStatement, scope: Scope): boolean {
  if (demandsProvider(state, node)) return true;
  const truth = truthOf(state.evaluate(node.expression, scope));
  // It stays raised until the function ends: after `if (a) return;`, the rest may not run either.
  if (truth === undefined) state.branching++;
  const first = truth !== false && execute(state, node.thenStatement, scope);
  const second = truth !== true && (!node.elseStatement || execute(state, node.elseStatement, scope));
  return first || second;
}

function attempt(state: Evaluation, node: ts.TryStatement, scope: Scope): boolean {
  const { probing } = state;
  state.probing = true;
  const ends = execute(state, node.tryBlock, scope);
  state.probing = probing;
  state.branching++;
  const inner = within(scope);
  if (node.catchClause?.variableDeclaration) bind(state, node.catchClause.variableDeclaration, UNKNOWN, inner);
  const recovers = node.catchClause !== undefined && execute(state, node.catchClause.block, inner);
  return (!node.finallyBlock || execute(state, node.finallyBlock, scope)) && (ends || recovers);
}

export function defineEnum(state: Evaluation, node: ts.EnumDeclaration, scope: Scope): Value {
  const made = state.object();
  for (const { name, initializer } of node.members) {
    const value = initializer && state.evaluate(initializer, scope);
    made.props.set(ts.isComputedPropertyName(name) ? '' : name.text, value?.kind === 'constant' ? value : PRIMITIVE);
  }
  return made;
}

export function execute(state: Evaluation, node: ts.Statement, scope: Scope): boolean {
  state.step(node);
  if (isInert(node) || ts.isEmptyStatement(node)) return true;
  const { frame } = scope;
  if (ts.isExpressionStatement(node)) state.evaluate(node.expression, scope);
  else if (ts.isVariableStatement(node)) declareAll(state, node.declarationList, scope);
  else if (ts.isBlock(node)) return executeAll(state, node.statements, within(scope));
  else if (ts.isIfStatement(node)) return branch(state, node, scope);
  else if (ts.isSwitchStatement(node)) return choose(state, node, scope);
  else if (ts.isTryStatement(node)) return attempt(state, node, scope);
  else if (ts.isIterationStatement(node, false)) loop(state, node, scope);
  else if (ts.isLabeledStatement(node)) execute(state, node.statement, scope);
  else if (ts.isClassDeclaration(node) && node.name)
    declareName(state, node.name, defineClass(state, node, scope), scope);
  else if (ts.isEnumDeclaration(node)) declareName(state, node.name, defineEnum(state, node, scope), scope);
  else if (ts.isReturnStatement(node)) {
    frame.result = join(frame.result, node.expression ? state.evaluate(node.expression, scope) : UNDEFINED);
    return false;
  } else if (ts.isBreakOrContinueStatement(node)) {
    frame.jumps++;
    return false;
  } else state.fail(node);
  return true;
}

export function executeAll(state: Evaluation, statements: readonly ts.Statement[], scope: Scope): boolean {
  for (const code of statements) {
    if (ts.isFunctionDeclaration(code) && code.name && code.body)
      declareName(state, code.name, state.object({ code, scope }), scope);
  }
  return statements.every((statement) => execute(state, statement, scope));
}

const MISSING = /^!(?<name>[\w$]+)$|^(?<compared>[\w$]+)\s*===?\s*(undefined|null)$/;

/** `if (!context) throw …` guards the use of a context. A component that ignores the result has nothing for it to guard. */
function demandsProvider(state: Evaluation, node: ts.IfStatement): boolean {
  const [first] = ts.isBlock(node.thenStatement) ? node.thenStatement.statements : [node.thenStatement];
  if (!first || !ts.isThrowStatement(first) || node.elseStatement) return false;
  // A test may call the hook to see it throw.
  if (state.probing || state.program.modules.tests.has(state.summary.path)) return false;
  const { name, compared } = MISSING.exec(node.expression.getText())?.groups ?? {};
  const [variable] = lookUp(name ?? compared ?? '', node)?.declarations ?? [];
  const value = variable?.name && ts.isIdentifier(variable.name) ? constantOf(variable.name) : undefined;
  return value !== undefined && isCallOf(unwrap(value), CONTEXT_READERS);
}

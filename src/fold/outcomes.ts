// Which statements are left once conditions are decided, and whether control gets past them.
import { ts } from '../compiler.cjs';
import { inStatementList } from '../syntax/nodes.js';
import { nodesIn } from '../syntax/walk.js';
import type { Evaluator } from './evaluator.js';
import { causeIn } from './reduction.js';

const K = ts.SyntaxKind;
const JUMPS = new Set([K.ReturnStatement, K.ThrowStatement, K.BreakStatement, K.ContinueStatement]);

/** The `break`s without a label that leave the statement around `node`. */
export function breaksOutOf(node: ts.Node): ts.Node[] {
  const takesBreaks = (inner: ts.Node) => ts.isIterationStatement(inner, false) || ts.isSwitchStatement(inner);
  const inside = takesBreaks(node) ? [] : nodesIn(node, (inner) => !ts.isExpression(inner) && !takesBreaks(inner));
  return inside.filter((inner) => ts.isBreakStatement(inner) && !inner.label);
}

export class Outcomes {
  constructor(
    private readonly values: Evaluator,
    /** What goes whatever the values are. */
    readonly dropped: Set<ts.Node>,
  ) {}

  /** The branch that runs, if any does. Undefined when the `if` stays. */
  branchOf(node: ts.IfStatement): { readonly kept: ts.Statement | undefined } | undefined {
    const known = this.values.decided(node.expression);
    if (!known) {
      const branches = [node.thenStatement, node.elseStatement ?? []].flat();
      return branches.every((branch) => this.vanishes(branch)) ? { kept: undefined } : undefined;
    }
    const branch = known.truthy ? node.thenStatement : node.elseStatement;
    const isEmpty = branch && ts.isBlock(branch) && branch.statements.length === 0;
    const kept = branch && !isEmpty && !this.vanishes(branch) ? branch : undefined;
    // There is room for only one statement after `else`.
    return !kept || inStatementList(node) || this.values.isPure(node.expression) ? { kept } : undefined;
  }

  /** The clauses that run, less those at the start that only fall through. Undefined when that is not decided. */
  clausesOf({ expression, caseBlock: { clauses } }: ts.SwitchStatement): ts.CaseOrDefaultClause[] | undefined {
    const { values } = this;
    const subject = values.decided(expression)?.exact;
    if (!subject || !values.isPure(expression)) return undefined;
    let first = clauses.findIndex(ts.isDefaultClause);
    for (const [index, clause] of clauses.entries()) {
      if (ts.isDefaultClause(clause)) continue;
      const label = values.known(clause.expression)?.exact;
      if (!label || !values.isPure(clause.expression)) return undefined;
      if (label.value !== subject.value) continue;
      first = index;
      break;
    }
    const entered = first < 0 ? [] : clauses.slice(first);
    const last = entered.findIndex(({ statements }) => statements.some((each) => this.jumps(each)));
    return entered.slice(0, last < 0 ? undefined : last + 1).filter(({ statements }) => statements.length > 0);
  }

  /** Whether nothing at all is left of it. */
  vanishes(node: ts.Node): boolean {
    const { values } = this;
    if (this.dropped.has(node)) return true;
    if (ts.isExpressionStatement(node))
      return causeIn(node.expression, values) !== undefined && values.isPure(node.expression);
    if (ts.isBlock(node)) return node.statements.length > 0 && node.statements.every((each) => this.vanishes(each));
    if (ts.isLabeledStatement(node)) return this.vanishes(node.statement);
    if (ts.isTryStatement(node))
      return this.vanishes(node.tryBlock) && (!node.finallyBlock || this.vanishes(node.finallyBlock));
    if (ts.isIfStatement(node)) {
      const branch = this.branchOf(node);
      return branch !== undefined && !branch.kept && values.isPure(node.expression);
    }
    if (ts.isSwitchStatement(node)) {
      const isIdle = (each: ts.Statement): boolean =>
        this.vanishes(each) ||
        (ts.isBreakStatement(each) && !each.label) ||
        (ts.isBlock(each) && each.statements.every(isIdle));
      return this.clausesOf(node)?.every(({ statements }) => statements.every(isIdle)) ?? false;
    }
    const test = ts.isWhileStatement(node) ? node.expression : ts.isForStatement(node) ? node.condition : undefined;
    if (!test || values.decided(test)?.truthy !== false || !values.isPure(test)) return false;
    const start = ts.isForStatement(node) ? node.initializer : undefined;
    if (!start || !ts.isVariableDeclarationList(start)) return !start || values.isPure(start);
    const isIdle = ({ name, initializer }: ts.VariableDeclaration) =>
      ts.isIdentifier(name) && (!initializer || values.isPure(initializer));
    return (start.flags & ts.NodeFlags.Let) !== 0 && start.declarations.every(isIdle);
  }

  /** Whether control never gets to the next statement: once conditions are `folded`, or as the code stands. */
  jumps(node: ts.Statement | undefined, folded = true): boolean {
    const jumps = (inner: ts.Statement | undefined) => this.jumps(inner, folded);
    if (!node || (folded && this.dropped.has(node))) return false;
    if (ts.isBlock(node)) return node.statements.some(jumps);
    if (ts.isIfStatement(node)) {
      const branch = folded ? this.branchOf(node) : undefined;
      return branch ? jumps(branch.kept) : jumps(node.thenStatement) && jumps(node.elseStatement);
    }
    if (ts.isTryStatement(node))
      return jumps(node.finallyBlock) || (jumps(node.tryBlock) && (!node.catchClause || jumps(node.catchClause.block)));
    if (!ts.isSwitchStatement(node)) return JUMPS.has(node.kind);
    const decided = folded ? this.clausesOf(node) : undefined;
    const clauses = decided ?? node.caseBlock.clauses;
    if (!decided && !clauses.some(ts.isDefaultClause)) return false;
    // The `break` of `return a; break;` does not count.
    const reached = clauses.flatMap(({ statements }) =>
      statements.slice(0, statements.findIndex(jumps) + 1 || undefined),
    );
    return reached.every((each) => breaksOutOf(each).length === 0) && (clauses.at(-1)?.statements.some(jumps) ?? false);
  }

  /** The expression that decides what becomes of a statement, or of the first in it that changes. */
  causeOf(statement: ts.Node): ts.Node | undefined {
    const { values } = this;
    for (const node of nodesIn(statement, (inner) => !ts.isExpression(inner))) {
      const hasTest = ts.isIfStatement(node) || ts.isSwitchStatement(node) || ts.isWhileStatement(node);
      const test = hasTest ? node.expression : ts.isForStatement(node) ? node.condition : undefined;
      const cause = test
        ? values.decided(test)?.cause
        : ts.isExpressionStatement(node) && causeIn(node.expression, values);
      if (cause) return cause;
    }
    return undefined;
  }
}

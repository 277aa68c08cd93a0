// Works out values from premises and constants, and whether working them out at run time does anything.
import { ts } from '../compiler.cjs';
import { constantOf } from '../syntax/assignments.js';
import { MAX_DEPTH } from '../syntax/constant-values.js';
import { hasModifier, unwrap } from '../syntax/nodes.js';
import { bindingOf } from '../syntax/scopes.js';
import type { Constants } from './constants.js';
import {
  COMPARISONS,
  convertedToBoolean,
  exactly,
  isBooleanBySyntax,
  isNot,
  isNullish,
  isSequence,
  type Known,
  type Literal,
  type Logical,
  logicalOf,
  optionalOperands,
  writtenValue,
} from './known.js';

export interface Premises {
  /** These expressions have these values, and no effect. Without it, every literal and constant is a reason to fold. */
  readonly values?: ReadonlyMap<ts.Node, Literal>;
  readonly constants: Constants;
  /** Whether evaluating it is shown to do nothing observable. */
  pure(expression: ts.Expression): boolean;
  /** Whether this read of a property is taken to run no code, although `pure` may doubt it. */
  isPlainRead?(access: ts.PropertyAccessExpression): boolean;
}

/** What a function gives when no `return` runs. */
const FALLS_THROUGH = Symbol();

const because = (known: Known, { cause, direct, chosen }: Known): Known => ({ ...known, cause, direct, chosen });

export class Evaluator {
  private readonly values = new Map<ts.Node, Known | undefined>();
  /** Every constant counts, not only what follows from premises. */
  readonly foldsConstants: boolean;

  constructor(private readonly premises: Premises) {
    this.foldsConstants = premises.values === undefined;
  }

  isPremise(node: ts.Node): boolean {
    return this.premises.values?.has(node) ?? false;
  }

  known(node: ts.Expression): Known | undefined {
    if (this.values.has(node)) return this.values.get(node);
    // Ends `const a = b, b = a`.
    this.values.set(node, undefined);
    const known = this.evaluate(node);
    this.values.set(node, known);
    return known;
  }

  /** As `known`, where the value is a reason to fold. */
  decided(node: ts.Expression): Known | undefined {
    const known = this.known(node);
    return known?.cause && known;
  }

  /** Whether the right side runs. Undefined when that is not decided. */
  goesOn({ left, operator }: Logical): boolean | undefined {
    const known = this.decided(left);
    return known && (operator === '??' ? isNullish(known) : known.truthy === (operator === '&&'));
  }

  /** The side of `a ? b : c` that runs. */
  armOf(node: ts.ConditionalExpression): ts.Expression | undefined {
    const known = this.decided(node.condition);
    return known && (known.truthy ? node.whenTrue : node.whenFalse);
  }

  /** The operand at which `a?.b` is decided to stop. */
  chainEnd(node: ts.Node): ts.Expression | undefined {
    return optionalOperands(node).findLast((operand) => {
      const known = this.decided(operand);
      return known && isNullish(known);
    });
  }

  /** Whether it can go, counting only the parts of it that run. */
  isPure(expression: ts.Expression): boolean {
    const node = unwrap(expression);
    if (this.isPremise(expression) || this.isPremise(node) || writtenValue(node)?.exact) return true;
    const parts = this.partsRun(node);
    if (parts) return parts.every((part) => this.isPure(part));
    if (ts.isIdentifier(node) && bindingOf(node)) return true;
    if (ts.isPropertyAccessExpression(node) && this.premises.isPlainRead?.(node)) return this.isPure(node.expression);
    if (!this.known(node)?.named) return this.premises.pure(node);
    return !ts.isCallExpression(node) || node.arguments.every((argument) => this.isPure(argument));
  }

  isBoolean(expression: ts.Expression, depth = 0): boolean {
    return isBooleanBySyntax(expression, (node) => {
      if (typeof this.known(node)?.exact?.value === 'boolean') return true;
      const value = ts.isIdentifier(node) && depth < MAX_DEPTH ? constantOf(node) : undefined;
      const isConst = value && ts.getCombinedNodeFlags(value.parent) & ts.NodeFlags.Const;
      return Boolean(isConst && this.isBoolean(value, depth + 1));
    });
  }

  /** For an operator that runs no code of its own. */
  private partsRun(node: ts.Expression): ts.Expression[] | undefined {
    const logical = logicalOf(node);
    if (logical) return this.goesOn(logical) === false ? [logical.left] : [logical.left, logical.right];
    if (ts.isConditionalExpression(node)) {
      const arm = this.armOf(node);
      return [node.condition, ...(arm ? [arm] : [node.whenTrue, node.whenFalse])];
    }
    if (isNot(node)) return [node.operand];
    if (ts.isVoidExpression(node) || ts.isTypeOfExpression(node)) return [node.expression];
    // `a == b` and `a < b` may call `valueOf`, unless both are literals.
    if (ts.isBinaryExpression(node) && (this.known(node) || /^[=!]==$/.test(node.operatorToken.getText())))
      return [node.left, node.right];
    const operand = this.chainEnd(node) ?? convertedToBoolean(node);
    return operand && [operand];
  }

  private evaluate(node: ts.Expression): Known | undefined {
    if (this.isPremise(node)) return { ...exactly(this.premises.values?.get(node)), cause: node, direct: true };
    const written = writtenValue(node);
    if (written) return this.foldsConstants && written.exact ? { ...written, cause: node } : written;
    if (unwrap(node) !== node) return this.known((node as ts.ParenthesizedExpression).expression);
    const logical = logicalOf(node);
    if (logical) return this.ofLogical(logical);
    if (ts.isConditionalExpression(node)) {
      const arm = this.armOf(node);
      return arm && this.chosenBy(node.condition, arm);
    }
    if (isSequence(node)) return this.known(node.right);
    if (ts.isBinaryExpression(node)) return this.ofComparison(node);
    const end = this.chainEnd(node);
    if (end) return this.derived(end, () => exactly(undefined));
    if (isNot(node)) return this.derived(node.operand, ({ truthy }) => exactly(!truthy));
    if (ts.isTypeOfExpression(node))
      return this.derived(node.expression, ({ exact }) => exact && exactly(typeof exact.value));
    const converted = convertedToBoolean(node);
    return converted ? this.derived(converted, ({ truthy }) => exactly(truthy)) : this.ofName(node);
  }

  private derived(operand: ts.Expression, derive: (known: Known) => Known | undefined): Known | undefined {
    const known = this.known(operand);
    const result = known && derive(known);
    return result && { ...because(result, known), named: known.named };
  }

  /** With premises, `isOn() && DEBUG` is as open as `DEBUG` was before. */
  private chosenBy(condition: ts.Expression, result: ts.Expression): Known | undefined {
    const [test, known] = [this.known(condition), this.known(result)];
    if (!test || !known || (known.named && !known.cause)) return undefined;
    return { ...because(known, known.direct ? known : test), chosen: true };
  }

  private ofLogical(logical: Logical): Known | undefined {
    const { left, right, operator } = logical;
    const goesOn = this.goesOn(logical);
    if (goesOn !== undefined) return this.chosenBy(left, goesOn ? right : left);
    const known = this.decided(right);
    if (!known || operator === '??' || known.truthy !== (operator === '||')) return undefined;
    // `count && false` is falsy, and may be 0.
    const isExact = typeof known.exact?.value === 'boolean' && this.isBoolean(left);
    return { ...known, exact: isExact ? known.exact : undefined, chosen: true };
  }

  private ofComparison({ left, right, operatorToken }: ts.BinaryExpression): Known | undefined {
    const compare = COMPARISONS[operatorToken.kind];
    const a = compare && this.known(left);
    const b = a?.exact && this.known(right);
    if (!compare || !a?.exact || !b?.exact) return undefined;
    const source = [a, b].find(({ direct }) => direct) ?? [a, b].find(({ named, cause }) => named && cause);
    const result = because(exactly(compare(a.exact.value, b.exact.value)), source ?? (a.cause ? a : b));
    return { ...result, named: a.named || b.named, chosen: a.chosen || b.chosen };
  }

  private ofName(node: ts.Expression): Known | undefined {
    const known = ts.isCallExpression(node) ? this.ofCall(node) : this.ofConstant(node);
    // Two names for one object are no constant that the project fixes.
    if (!known || (!known.exact && !known.cause)) return undefined;
    return { ...known, cause: known.cause && node, direct: false, named: true };
  }

  private ofConstant(node: ts.Expression): Known | undefined {
    const value = this.premises.constants.valueOf(node, !this.foldsConstants);
    if (typeof value !== 'number') return value && this.known(value);
    return { ...exactly(value), cause: this.foldsConstants ? node : undefined };
  }

  private ofCall(call: ts.CallExpression): Known | undefined {
    const code = this.premises.constants.functionOf(call.expression);
    if (!code?.body || code.asteriskToken || hasModifier(code, ts.SyntaxKind.AsyncKeyword)) return undefined;
    // `canEdit(user) { return true; }` is a decision that is yet to be written, not a setting.
    if (this.foldsConstants && code.parameters.length > 0) return undefined;
    if (code.parameters.some(({ name, initializer }) => initializer || !ts.isIdentifier(name))) return undefined;
    const known = ts.isBlock(code.body) ? this.returnedBy(code.body) : this.ofResult(code.body);
    return known === FALLS_THROUGH ? undefined : known;
  }

  private ofResult(result: ts.Expression): Known | undefined {
    return this.known(result) && this.isPure(result) ? this.known(result) : undefined;
  }

  /** Undefined when the statement does more than return a known value. */
  private returnedBy(statement: ts.Statement, test?: Known): Known | undefined | typeof FALLS_THROUGH {
    if (ts.isReturnStatement(statement)) {
      const known = statement.expression && this.ofResult(statement.expression);
      return known && test && !known.named ? { ...because(known, test), chosen: true } : known;
    }
    if (ts.isVariableStatement(statement)) {
      const isIdle = ({ name, initializer }: ts.VariableDeclaration) =>
        ts.isIdentifier(name) && initializer && this.ofResult(initializer);
      return statement.declarationList.declarations.every(isIdle) ? FALLS_THROUGH : undefined;
    }
    if (ts.isIfStatement(statement)) {
      const known = this.decided(statement.expression);
      if (!known || !this.isPure(statement.expression)) return undefined;
      const branch = known.truthy ? statement.thenStatement : statement.elseStatement;
      return branch ? this.returnedBy(branch, known) : FALLS_THROUGH;
    }
    if (!ts.isBlock(statement)) return undefined;
    let last = test;
    for (const inner of statement.statements) {
      const known = this.returnedBy(inner, last);
      if (known !== FALLS_THROUGH) return known;
      if (ts.isIfStatement(inner)) last = this.decided(inner.expression);
    }
    return FALLS_THROUGH;
  }
}

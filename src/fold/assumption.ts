// `isOn('new-cart')=true`, as the user wrote it.
import { Refusal } from '../base/refusal.js';
import { ts } from '../compiler.cjs';
import { isAccess, unwrap } from '../syntax/nodes.js';
import { parseScript, syntaxErrorIn } from '../syntax/parse.js';
import { type Literal, writtenValue } from './known.js';

export interface Assumption {
  readonly text: string;
  readonly expression: ts.Expression;
  readonly value: Literal;
}

const EXAMPLE = `Write expression=value, such as --assume "isOn('new-cart')=true".`;

function expressionIn(code: string): ts.Expression | undefined {
  const tree = parseScript('assumption.ts', `(${code}\n)`);
  const [statement, other] = tree.statements;
  const isWhole = statement && !other && ts.isExpressionStatement(statement) && !syntaxErrorIn(tree);
  return isWhole && ts.isParenthesizedExpression(statement.expression) ? unwrap(statement.expression) : undefined;
}

function parseAssumption(text: string): Assumption {
  // A string on either side may hold a `=` too.
  const splits = Array.from(text.matchAll(/(?<![=!<>])=(?![=>])/g), ({ index }) => ({
    expression: expressionIn(text.slice(0, index)),
    written: text.slice(index + 1).trim(),
  }));
  const { expression, written = '' } = splits.find((split) => split.expression) ?? {};
  if (!expression || written === '')
    throw new Refusal(`Cannot read the assumption ${JSON.stringify(text)}.\n${EXAMPLE}`);
  if (
    !(ts.isIdentifier(expression) || isAccess(expression) || ts.isCallExpression(expression)) ||
    writtenValue(expression)
  )
    throw new Refusal(`The assumption "${text}" is not about a name, a property or a call.\n${EXAMPLE}`);
  const literal = expressionIn(written);
  const exact = literal && writtenValue(literal)?.exact;
  if (exact) return { text, expression, value: exact.value };
  throw new Refusal(
    `The value in the assumption "${text}" is not a literal.\n` +
      `Give true, false, null, undefined, a number, or a string in quotes: --assume "${expression.getText()}='${written}'".`,
  );
}

export const parseAssumptions = (texts: readonly string[]): Assumption[] => [...new Set(texts)].map(parseAssumption);

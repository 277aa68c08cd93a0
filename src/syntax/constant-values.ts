// The expressions that a value comes from, as far as its own file lists them.
import { ts } from '../compiler.cjs';
import { constantOf, isReassigned, isWritten } from './assignments.js';
import { hasExportKeyword, isShortCircuit, staticName, unwrap } from './nodes.js';
import { bindingOf, referencesTo, type Binding } from './scopes.js';

/** Ends `const a = b, b = a`. */
export const MAX_DEPTH = 12;
const VISITS_ITEMS = /^(?:map|flatMap|forEach|find|some|every|filter)$/;

/** The sides of `a ? b : c`, `a ?? b`, `a || b` and `a && b` that may be its value, or the value of a constant. */
export function alternativesOf(node: ts.Expression): readonly ts.Expression[] | undefined {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isBinaryExpression(node) && isShortCircuit(node))
    return node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken ? [node.right] : [node.left, node.right];
  const constant = ts.isIdentifier(node) && constantOf(node);
  return constant ? [constant] : undefined;
}

function expand(
  expression: ts.Expression,
  step: (node: ts.Expression) => readonly ts.Expression[] | undefined,
  followed: readonly ts.Node[] = [],
): ts.Expression[] {
  const node = unwrap(expression);
  const next = followed.length < MAX_DEPTH && !followed.includes(node) ? step(node) : undefined;
  return next?.length ? next.flatMap((inner) => expand(inner, step, [...followed, node])) : [node];
}

/** What an expression may be, past constants and conditions. */
export const valuesOf = (expression: ts.Expression): ts.Expression[] => expand(expression, alternativesOf);

/** The items that an array is written with, at any depth. Any other value is its own one item. */
export function itemsOf(expression: ts.Expression): ts.Expression[] {
  return expand(expression, (node) =>
    ts.isArrayLiteralExpression(node)
      ? node.elements
      : ts.isSpreadElement(node)
        ? [node.expression]
        : alternativesOf(node),
  );
}

/** The keys and values that an object is written with, spreads included. A computed key is empty. */
export function propertiesOf(expression: ts.Expression, depth = 0): [string, ts.Expression][] {
  const objects = depth < MAX_DEPTH ? valuesOf(expression).filter(ts.isObjectLiteralExpression) : [];
  return objects
    .flatMap(({ properties }) => properties)
    .flatMap((property): [string, ts.Expression][] => {
      if (ts.isSpreadAssignment(property)) return propertiesOf(property.expression, depth + 1);
      if (ts.isShorthandPropertyAssignment(property)) return [[property.name.text, property.name]];
      return ts.isPropertyAssignment(property) ? [[staticName(property.name) ?? '', property.initializer]] : [];
    });
}

/**
 * As `valuesOf`, but also through a loop, a table or a function of which the file shows every use:
 *   for (const name of ['a', 'b']) …      DRIVERS[kind]      const optional = (name) => …; optional('a')
 */
export function choicesOf(expression: ts.Expression): ts.Expression[] {
  return expand(expression, (node) => {
    if (ts.isElementAccessExpression(node)) return fixedItemsOf(node.expression);
    return alternativesOf(node) ?? (ts.isIdentifier(node) ? givenTo(bindingOf(node)) : undefined);
  });
}

function givenTo(binding: Binding | undefined): readonly ts.Expression[] | undefined {
  if (!binding || isReassigned(binding)) return undefined;
  const [declaration] = binding.declarations;
  if (ts.isParameter(declaration)) return argumentsFor(declaration);
  const loop = ts.isVariableDeclaration(declaration) && declaration.parent.parent;
  return loop && ts.isForOfStatement(loop) ? fixedItemsOf(loop.expression) : undefined;
}

function argumentsFor(parameter: ts.ParameterDeclaration): readonly ts.Expression[] | undefined {
  if (parameter.dotDotDotToken || parameter.initializer) return undefined;
  const { parent: code } = parameter;
  const index = code.parameters.indexOf(parameter);
  if (ts.isCallExpression(code.parent)) {
    const callee = code.parent.expression;
    return index === 0 && visitsItems(callee) ? fixedItemsOf(callee.expression) : undefined;
  }
  const declaration = ts.isVariableDeclaration(code.parent) ? code.parent : code;
  if (!ts.isVariableDeclaration(declaration) && !ts.isFunctionDeclaration(declaration)) return undefined;
  const given = usesOf(declaration)?.map((use) => {
    const { parent: call } = use;
    const isPlainCall =
      ts.isCallExpression(call) && call.expression === use && !call.arguments.some(ts.isSpreadElement);
    return isPlainCall ? call.arguments[index] : undefined;
  });
  return given?.every((argument) => argument !== undefined) ? given : undefined;
}

/** The items of a list, or the values of a table, that nothing can add to. */
function fixedItemsOf(expression: ts.Expression): readonly ts.Expression[] | undefined {
  const node = unwrap(expression);
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (ts.isObjectLiteralExpression(node)) {
    const plain = node.properties.filter(ts.isPropertyAssignment);
    return plain.length === node.properties.length ? plain.map(({ initializer }) => initializer) : undefined;
  }
  const constant = ts.isIdentifier(node) ? constantOf(node) : undefined;
  if (!constant || ts.isIdentifier(unwrap(constant)) || !ts.isVariableDeclaration(constant.parent)) return undefined;
  return usesOf(constant.parent)?.every(onlyReads) ? fixedItemsOf(constant) : undefined;
}

/** Undefined when other files may use it too. */
function usesOf(declaration: ts.VariableDeclaration | ts.FunctionDeclaration): readonly ts.Identifier[] | undefined {
  const { name } = declaration;
  const binding = name && ts.isIdentifier(name) && !hasExportKeyword(declaration) ? bindingOf(name) : undefined;
  return binding && referencesTo(binding);
}

function onlyReads({ parent }: ts.Identifier): boolean {
  if (ts.isElementAccessExpression(parent)) return !isWritten(parent);
  return ts.isForOfStatement(parent) || ts.isTypeQueryNode(parent) || visitsItems(parent);
}

function visitsItems(node: ts.Node): node is ts.PropertyAccessExpression {
  return ts.isPropertyAccessExpression(node) && VISITS_ITEMS.test(node.name.text);
}

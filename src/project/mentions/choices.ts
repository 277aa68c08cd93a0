// The few values that `name` can have in `import(name)`, when its own file lists them all:
//   for (const name of ['sharp', 'jimp']) …      DRIVERS[kind]      const optional = (name) => …; optional('sharp')
import { ts } from '../../compiler.cjs';
import { bindingOf, mentionsOf } from './bindings.js';
import { constantOf } from '../../syntax/assignments.js';

const MAX_DEPTH = 4;
const VISITS_ITEMS = /^(?:map|flatMap|forEach|find|some|every|filter)$/;

/** The expressions that `node` gets its value from. It is itself when they are not all known. */
export function choicesOf(node: ts.Expression, depth = 0): readonly ts.Expression[] {
  const choices = depth < MAX_DEPTH ? sourcesOf(bare(node)) : undefined;
  return choices?.length ? choices.flatMap((choice) => choicesOf(choice, depth + 1)) : [node];
}

function sourcesOf(node: ts.Expression): readonly ts.Expression[] | undefined {
  if (ts.isElementAccessExpression(node)) return itemsOf(node.expression);
  if (!ts.isIdentifier(node)) return undefined;
  const constant = constantOf(node);
  if (constant) return [constant];

  const binding = bindingOf(node);
  if (!binding || !ts.isIdentifier(binding.name) || mentionsOf(binding.name).some(isAssigned)) return undefined;
  if (ts.isParameter(binding)) return argumentsFor(binding);
  const loop = binding.parent.parent;
  return ts.isForOfStatement(loop) ? itemsOf(loop.expression) : undefined;
}

function argumentsFor(parameter: ts.ParameterDeclaration): readonly ts.Expression[] | undefined {
  if (parameter.dotDotDotToken || parameter.initializer) return undefined;
  const { parent: code } = parameter;
  const index = code.parameters.indexOf(parameter);
  if (ts.isCallExpression(code.parent))
    return index === 0 && visitsItems(code.parent.expression) ? itemsOf(code.parent.expression.expression) : undefined;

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
function itemsOf(written: ts.Expression): readonly ts.Expression[] | undefined {
  const node = bare(written);
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (ts.isObjectLiteralExpression(node)) {
    const plain = node.properties.filter(ts.isPropertyAssignment);
    return plain.length === node.properties.length ? plain.map(({ initializer }) => initializer) : undefined;
  }
  const constant = ts.isIdentifier(node) ? constantOf(node) : undefined;
  if (!constant || ts.isIdentifier(bare(constant)) || !ts.isVariableDeclaration(constant.parent)) return undefined;
  return usesOf(constant.parent)?.every(onlyReads) ? itemsOf(constant) : undefined;
}

/** Undefined when other files may use it too. */
function usesOf(declaration: ts.VariableDeclaration | ts.FunctionDeclaration): ts.Identifier[] | undefined {
  const { name } = declaration;
  const isExported = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export;
  return name && ts.isIdentifier(name) && !isExported ? mentionsOf(name) : undefined;
}

function onlyReads(use: ts.Identifier): boolean {
  const { parent } = use;
  if (ts.isElementAccessExpression(parent)) return !isAssigned(parent);
  return ts.isForOfStatement(parent) || ts.isTypeQueryNode(parent) || visitsItems(parent);
}

function visitsItems(node: ts.Node): node is ts.PropertyAccessExpression {
  return ts.isPropertyAccessExpression(node) && VISITS_ITEMS.test(node.name.text);
}

/** In `[name] = pair` and `({ name } = options)`, it stands in a literal. */
function isAssigned(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    return parent.left === node && kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
  }
  const isPattern =
    ts.isArrayLiteralExpression(parent) || ts.isObjectLiteralExpression(parent) || ts.isObjectLiteralElement(parent);
  return isPattern && isAssigned(parent);
}

function bare(node: ts.Expression): ts.Expression {
  const isWrapped =
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node);
  return isWrapped ? bare(node.expression) : node;
}

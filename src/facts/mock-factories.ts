// vi.mock('./api', async (importOriginal) => ({ ...(await importOriginal()), send: vi.fn() }))
import { ts } from '../compiler.cjs';
import { dottedName, isWrapper } from '../syntax/nodes.js';

const MOCKS = /^(?:vi|vitest)\.(?:mock|doMock)$/;

function factoryOf(node: ts.Node): ts.ArrowFunction | ts.FunctionExpression | undefined {
  const factory = ts.isCallExpression(node) ? node.arguments[1] : undefined;
  if (!factory || !(ts.isArrowFunction(factory) || ts.isFunctionExpression(factory))) return undefined;
  return MOCKS.test(dottedName((node as ts.CallExpression).expression) ?? '') ? factory : undefined;
}

/** The parameter through which a mock's factory loads the module that it replaces. */
export const originalLoaderOf = (call: ts.Node): ts.ParameterDeclaration | undefined => factoryOf(call)?.parameters[0];

/** `importOriginal<typeof import('./api')>()` only gives the call its type. */
export function typesTheOriginal({ parent }: ts.ImportTypeNode): boolean {
  if (!ts.isCallExpression(parent)) return false;
  const factory = ts.findAncestor(parent, ts.isFunctionLike);
  const name = factory && originalLoaderOf(factory.parent)?.name;
  return name !== undefined && ts.isIdentifier(name) && name.text === dottedName(parent.expression);
}

/** Whether the value is spread into what the factory returns, so that only the module's importers read it. */
export function isPassedOn(value: ts.Node, factory: ts.Node): boolean {
  if (!ts.isSpreadAssignment(value.parent)) return false;
  let holder = value.parent.parent.parent;
  while (isWrapper(holder)) holder = holder.parent;
  return holder === factory || (ts.isReturnStatement(holder) && ts.findAncestor(holder, ts.isFunctionLike) === factory);
}

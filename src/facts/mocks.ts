// The modules that a test names to its runner:
//   vi.mock('./api', async (importOriginal) => ({ ...(await importOriginal()), send: vi.fn() }))
import { ts } from '../compiler.cjs';
import { MOCK_RUNNERS } from '../knowledge/module-mocks.js';
import { libraryName } from '../syntax/library-names.js';
import { dottedName, isWrapper, unwrap } from '../syntax/nodes.js';

export interface ModuleMock {
  /** What gives the specifier. In `vi.mock(import('./api'))` it is the string. */
  readonly specifier: ts.Expression;
  /** False when it only loads the module for the test. */
  readonly replaces: boolean;
  /** The parameter through which its factory loads the module that it replaces. */
  readonly loader?: ts.ParameterDeclaration;
}

const LOADS = new Set(MOCK_RUNNERS.flatMap(({ load }) => load));
const REPLACES = new Set(MOCK_RUNNERS.flatMap(({ replace }) => replace));

/** As it is written, and as it is imported. `jest.mock('a').mock('b')` are both calls on `jest`. */
function namesOfObject(expression: ts.Expression): (string | undefined)[] {
  const object = unwrap(expression);
  if (ts.isCallExpression(object) && ts.isPropertyAccessExpression(object.expression))
    return namesOfObject(object.expression.expression);
  return [dottedName(object), libraryName(object)?.name].map((name) => name?.split('.').at(-1));
}

export function mockAt(call: ts.Node): ModuleMock | undefined {
  if (!ts.isCallExpression(call)) return undefined;
  const { expression: callee, arguments: list } = call;
  const [first, factory] = list;
  const name = ts.isPropertyAccessExpression(callee) ? callee.name : callee;
  if (!first || !ts.isIdentifier(name)) return undefined;
  const isImport = ts.isCallExpression(first) && first.expression.kind === ts.SyntaxKind.ImportKeyword;
  const specifier = (isImport && first.arguments[0]) || first;
  if (LOADS.has(name.text)) return { specifier, replaces: false };
  if (!REPLACES.has(name.text) || !ts.isPropertyAccessExpression(callee)) return undefined;
  const names = namesOfObject(callee.expression);
  const runner = MOCK_RUNNERS.find(
    ({ objects, replace }) => replace.includes(name.text) && objects.some((object) => names.includes(object)),
  );
  const loader = runner?.passesOriginal && factory && ts.isFunctionLike(factory) ? factory.parameters[0] : undefined;
  return runner && { specifier, replaces: true, loader };
}

/** `importOriginal<typeof import('./api')>()` only gives the call its type. */
export function typesTheOriginal({ parent }: ts.ImportTypeNode): boolean {
  if (!ts.isCallExpression(parent)) return false;
  const factory = ts.findAncestor(parent, ts.isFunctionLike);
  const name = factory && mockAt(factory.parent)?.loader?.name;
  return name !== undefined && ts.isIdentifier(name) && name.text === dottedName(parent.expression);
}

/** Whether the value is spread into what the factory returns, so that only the module's importers read it. */
export function isPassedOn(value: ts.Node, factory: ts.Node): boolean {
  if (!ts.isSpreadAssignment(value.parent)) return false;
  let holder = value.parent.parent.parent;
  while (isWrapper(holder)) holder = holder.parent;
  return holder === factory || (ts.isReturnStatement(holder) && ts.findAncestor(holder, ts.isFunctionLike) === factory);
}

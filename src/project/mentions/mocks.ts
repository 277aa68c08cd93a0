// The modules that a test names to its runner: `jest.mock('./api')`, `vi.importActual('./api')`.
import { ts } from '../../compiler.cjs';
import type { Load, Source } from '../model.js';
import { bindingOf, referencesTo } from '../../syntax/scopes.js';
import type { Layout } from '../layout.js';
import { calleeName, textsOf } from '../../syntax/constant-text.js';

type Call = ts.CallExpression | ts.NewExpression;

const MOCKS = /^(?:mock|doMock|unmock|doUnmock|dontMock|setMock|unstable_mockModule)$/;
const IMPORTS = /^(?:(?:require|import)(?:Actual|Mock)|createMockFromModule)$/;

export function isMock(call: Call): boolean {
  return IMPORTS.test(calleeName(call)) || replacesModule(call);
}

export function mockLoad(from: Source, call: Call, layout: Layout): Load | undefined {
  const { isImported } = layout;
  const [first] = call.arguments ?? [];
  const paths = (first ? textsOf(first, from.path) : []).flatMap((specifier) => layout.resolve(from, specifier).paths);
  if (paths.length === 0) return undefined;
  // A mocked file must exist, but only those who import it use its exports.
  const exports = (replacesModule(call) || fillsOwnMock(call)) && paths.every(isImported) ? [] : undefined;
  return { paths, exports, reason: { kind: 'given-to', callee: calleeName(call), file: layout.relative(from.path) } };
}

function replacesModule(call: Call): boolean {
  return MOCKS.test(calleeName(call)) && /^(?:jest|vi|vitest|rs)\b/.test(call.expression.getText());
}

/** `vi.mock('./a', async () => ({ ...(await vi.importActual('./a')), b: vi.fn() }))` only hands the exports on. */
function fillsOwnMock(call: Call): boolean {
  const factory = ts.findAncestor(call, ts.isFunctionLike);
  const mock = factory?.parent;
  if (!mock || !ts.isCallExpression(mock) || !replacesModule(mock)) return false;
  if (mock.arguments[0]?.getText() !== call.arguments?.[0]?.getText()) return false;

  const holder = holderOf(call);
  if (!ts.isVariableDeclaration(holder) || !ts.isIdentifier(holder.name)) return isReturnedSpread(holder, factory);
  const binding = bindingOf(holder.name);
  return !!binding && referencesTo(binding).every((use) => isReturnedSpread(holderOf(use), factory));
}

function isReturnedSpread(node: ts.Node, factory: ts.Node): boolean {
  if (!ts.isSpreadAssignment(node) || ts.findAncestor(node, ts.isFunctionLike) !== factory) return false;
  const holder = holderOf(node.parent);
  return holder === factory || ts.isReturnStatement(holder);
}

/** What gets the value, past `await`, brackets and casts. */
function holderOf({ parent }: ts.Node): ts.Node {
  return ts.isAwaitExpression(parent) || ts.isParenthesizedExpression(parent) || ts.isAsExpression(parent)
    ? holderOf(parent)
    : parent;
}

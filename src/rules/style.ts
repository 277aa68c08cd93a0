// Before: const sum = a + b; return sum;    const done = log();    function each(visit: (index?: number) => void)
// After:  the same. Each is reported: a needless binding, a binding of nothing, a needless `?`.
import { ts } from '../compiler.cjs';
import { classOfThis } from '../syntax/this-values.js';
import { qualifiedName, valueNamed } from '../facts/declared-names.js';
import type { Declaration } from '../facts/summary.js';
import { refersTo } from '../syntax/library-names.js';
import { hasModifier, staticName, unwrap } from '../syntax/nodes.js';
import { nodesIn } from '../syntax/walk.js';
import { isInScript } from './component-code.js';
import type { CodeFile, Context, Draft, Rule } from './rule.js';

const K = ts.SyntaxKind;
/** Only these and the project's own functions are known to return nothing. What a package returns is not looked up. */
const CONSOLE = [{ global: true, names: ['log', 'info', 'warn', 'error', 'debug'].map((name) => `console.${name}`) }];

export const style: Rule = {
  name: 'style',
  last: true,
  *find(context) {
    for (const file of context.files.values()) {
      if (!file.editableScripts) continue;
      for (const declaration of file.summary.declarations) {
        const { node } = declaration;
        const message = ts.isVariableDeclaration(node) ? complaintAbout(node, declaration, context) : undefined;
        if (message === undefined || !isInScript(file, node)) continue;
        yield { path: file.source.path, kind: 'variable', name: qualifiedName(declaration), node, edits: [], message };
      }
      for (const draft of optionalsOfCallbacks(file)) if (draft.node && isInScript(file, draft.node)) yield draft;
    }
  },
};

function complaintAbout(node: ts.VariableDeclaration, declaration: Declaration, context: Context): string | undefined {
  if (!node.initializer || declaration.written) return undefined;
  if (isVoid(node.initializer, context)) return 'binds the result of a call that returns nothing';
  // A type makes the binding a check, and a function takes its name from it.
  if (node.type || ts.isFunctionLike(node.initializer) || declaration.uses.length !== 1) return undefined;
  const statement = node.parent.parent;
  const returned = declaration.uses[0]?.node.parent;
  if (!returned || !ts.isReturnStatement(returned) || returned.parent !== statement.parent) return undefined;
  const isAlone = ts.isVariableDeclarationList(node.parent) && node.parent.declarations.length === 1;
  return isAlone && returned.pos === statement.end ? 'only returned on the next line' : undefined;
}

function isVoid(value: ts.Expression, { references }: Context): boolean {
  const outer = unwrap(value);
  const awaited = ts.isAwaitExpression(outer);
  const call = awaited ? unwrap(outer.expression) : outer;
  if (!ts.isCallExpression(call)) return false;
  const callee = call.expression;
  if (refersTo(callee, CONSOLE)) return true;

  const owner = ts.isPropertyAccessExpression(callee) ? classOfThis(callee.expression)?.owner : undefined;
  const declarations = owner
    ? owner.members.filter(({ name }) => staticName(name) === (callee as ts.PropertyAccessExpression).name.text)
    : references
        .namedBy(callee)
        .flatMap(({ written, parts }) => (written ? [] : parts.filter(({ role }) => role === 'declares')))
        .map(({ node }) => node);
  return declarations.length > 0 && declarations.every((node) => returnsNothing(node, awaited));
}

function returnsNothing(declared: ts.Node, awaited: boolean): boolean {
  const isHolder = ts.isVariableDeclaration(declared) || ts.isPropertyDeclaration(declared);
  const node = isHolder && !declared.type ? declared.initializer : declared;
  if (!node || !ts.isFunctionLike(node) || ts.isAccessor(node)) return false;
  if (node.type) return node.type.kind === K.VoidKeyword || (awaited && node.type.getText() === 'Promise<void>');
  const { body, asteriskToken } = node as ts.FunctionLikeDeclaration;
  if (!body || !ts.isBlock(body) || asteriskToken || (hasModifier(node, K.AsyncKeyword) && !awaited)) return false;
  return !nodesIn(body, (inner) => !ts.isFunctionLike(inner)).some(
    (inner) =>
      (ts.isReturnStatement(inner) && inner.expression) || (ts.isThrowStatement(inner) && inner.parent === body),
  );
}

/** A callback may always take fewer parameters, so `?` is only right when the function calls it without one. */
function* optionalsOfCallbacks({ tree, text, source, summary }: CodeFile): Iterable<Draft> {
  if (!text.includes('?:')) return;
  for (const type of nodesIn(tree).filter(ts.isFunctionTypeNode)) {
    let holder = type.parent;
    while (ts.isParenthesizedTypeNode(holder) || ts.isUnionTypeNode(holder)) holder = holder.parent;
    if (!ts.isParameter(holder) || !ts.isIdentifier(holder.name)) continue;
    const callback = holder.name.text;
    const calls = (valueNamed(summary, callback, holder)?.uses ?? []).flatMap(({ node }) =>
      ts.isCallExpression(node.parent) && node.parent.expression === node ? [node.parent] : [],
    );
    const { parent: owner } = holder;
    const ownerName = staticName(owner.name ?? (owner.parent as ts.NamedDeclaration).name);
    for (const [index, node] of type.parameters.entries()) {
      if (!node.questionToken || calls.some((call) => call.arguments.length <= index)) continue;
      const name = [ownerName, callback, node.name.getText()].filter(Boolean).join('.');
      const message = 'optional in the type of a callback, which may ignore it anyway';
      yield { path: source.path, kind: 'parameter', name, node, edits: [], message };
    }
  }
}

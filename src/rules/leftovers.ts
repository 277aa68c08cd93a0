// rows.map((row, index) => <Row row={row} />)    →    rows.map((row) => <Row row={row} />)
// catch (error) { retry(); }                          catch { retry(); }
// let cache = {};                                     const cache = {};
//
// What an edit leaves that a linter would reject: the parameter of a callback or the dependency of a hook that has lost
// its last use, an effect with nothing left in it, and a `let` that has lost its last assignment.
import { ts } from '../compiler.cjs';
import { isDependency } from '../effects/hook-dependencies.js';
import { weakMemo } from '../base/memo.js';
import { type Edit, removal } from '../edit/edit.js';
import { MEMO_HOOKS } from '../knowledge/calls/special-calls.js';
import { CALLBACK_HOOKS, EFFECT_HOOKS } from '../knowledge/view-calls.js';
import { isLinted } from '../project/linted.js';
import { calleeName } from '../syntax/constant-text.js';
import { isCallOf, refersTo } from '../syntax/library-names.js';
import { dottedName, hasModifier, rootOf } from '../syntax/nodes.js';
import { isReference, referencesOf } from '../syntax/scopes.js';
import { nodesIn } from '../syntax/walk.js';
import { mayEditAt } from './component-code.js';
import { constantIn } from './readonly.js';
import type { CodeFile, Context, Draft } from './rule.js';
import { parameterRemoval } from './passing/parameter-edits.js';

/** The rules whose edits can leave one. The first that is on removes them. */
const TAKERS = ['props', 'state', 'object-keys', 'branches', 'assume'];
/** They do not ask how many parameters their callback has, as a server or a test runner may. */
const CALLS_BACK = /^(?:map|flatMap|forEach|filter|find|findIndex|some|every|reduce|from|then|catch|addEventListener)$/;

type Named = ts.ParameterDeclaration | ts.BindingElement | ts.VariableDeclaration;

function isCallback(code: ts.Node): boolean {
  const { parent } = code;
  if (isCallOf(parent, CALLBACK_HOOKS)) return isCallback(parent);
  if (ts.isVariableDeclaration(parent)) {
    const isLocal = !parent.type && !ts.isSourceFile(parent.parent.parent.parent);
    return (
      isLocal &&
      referencesOf(parent).every(
        (use) => isDependency(use) || (!ts.isVariableDeclaration(use.parent) && isCallback(use)),
      )
    );
  }
  return (
    ts.isJsxExpression(parent) ||
    (ts.isCallExpression(parent) && parent.expression !== code && CALLS_BACK.test(calleeName(parent)))
  );
}

/** A method that only its base class calls. */
function isHook(method: ts.MethodDeclaration): boolean {
  const { parent, name, body } = method;
  const isOwn = (node: ts.Node) => ts.isPropertyAccessExpression(node) && node.name.text === name.getText();
  const overrides =
    ts.isClassLike(parent) && parent.heritageClauses && hasModifier(method, ts.SyntaxKind.ProtectedKeyword);
  return !!overrides && !!body && !/\barguments\b|@/.test(method.getText()) && !nodesIn(parent).some(isOwn);
}

const isUnused = (node: Named): boolean =>
  ts.isIdentifier(node.name) && !node.initializer && referencesOf(node).length === 0;

const unusedIn = weakMemo((tree: ts.SourceFile): Named[] =>
  nodesIn(tree).flatMap((node): Named[] => {
    if (ts.isCatchClause(node))
      return node.variableDeclaration && isUnused(node.variableDeclaration) ? [node.variableDeclaration] : [];
    if (
      !(ts.isArrowFunction(node) || ts.isMethodDeclaration(node)) ||
      node.parameters.length === 0 ||
      node.typeParameters
    )
      return [];
    if (!(ts.isArrowFunction(node) ? isCallback(node) : isHook(node))) return [];
    const last = node.parameters.findLastIndex((parameter) => !isUnused(parameter));
    const elements = node.parameters.flatMap(({ name }) => {
      const isOpen = ts.isObjectBindingPattern(name) && !name.elements.some(({ dotDotDotToken }) => dotDotDotToken);
      return isOpen && !name.elements.every(isUnused) ? name.elements.filter(isUnused) : [];
    });
    return [...node.parameters.slice(last + 1).slice(-1), ...elements];
  }),
);

function removalOf(node: Named, file: CodeFile): Edit {
  const { path } = file.source;
  const { parent } = node;
  if (ts.isCatchClause(parent))
    return { kind: 'replace', path, start: parent.getStart() + 'catch'.length, end: parent.block.pos, text: '' };
  return ts.isParameter(node)
    ? parameterRemoval(node, { node: parent as ts.ArrowFunction, file, name: '' })
    : removal(node);
}

function* lostParameters(file: CodeFile, context: Context): Iterable<Draft> {
  const { path } = file.source;
  const unused = unusedIn(file.tree).filter((node) => mayEditAt(file, node));
  const original = unused.length > 0 ? context.original.summaryOf(path) : undefined;
  // One that was unused from the start is its author's business, and so are its namesakes.
  const spare = new Set(original && unusedIn(original.tree).map(({ name }) => name.getText()));
  for (const node of unused.filter(({ name }) => !spare.has(name.getText()) && !name.getText().startsWith('_')))
    yield {
      path,
      kind: 'parameter',
      name: node.name.getText(),
      node,
      edits: [removalOf(node, file)],
      message: 'its last use has gone',
    };
}

/** The dependencies of a `useMemo` or a `useCallback` that its function does not name. An effect may be meant to run again. */
const idleDependenciesIn = weakMemo((tree: ts.SourceFile): ts.Expression[] =>
  nodesIn(tree).flatMap((node) => {
    const [code, list] = ts.isCallExpression(node) ? node.arguments : [];
    if (
      !code ||
      !list ||
      !ts.isArrowFunction(code) ||
      !ts.isArrayLiteralExpression(list) ||
      !isCallOf(node, [...MEMO_HOOKS, ...CALLBACK_HOOKS])
    )
      return [];
    const named = new Set(
      nodesIn(code)
        .filter(ts.isIdentifier)
        .filter(isReference)
        .map(({ text }) => text),
    );
    return list.elements.filter((item) => dottedName(item) !== undefined && !named.has(rootOf(item).getText()));
  }),
);

function* lostDependencies(file: CodeFile, context: Context): Iterable<Draft> {
  const { path } = file.source;
  const idle = idleDependenciesIn(file.tree);
  const original = idle.length > 0 ? context.original.summaryOf(path) : undefined;
  const spare = new Set(original && idleDependenciesIn(original.tree).map((item) => item.getText()));
  for (const node of idle.filter((item) => !spare.has(item.getText()))) {
    const call = node.parent.parent as ts.CallExpression;
    // What is computed from a ref or the time would go stale.
    if (
      refersTo(call.expression, MEMO_HOOKS) &&
      context.rendersOtherChanges((call.arguments[0] as ts.ArrowFunction).body)
    )
      continue;
    yield {
      path,
      kind: 'list item',
      name: node.getText(),
      node,
      edits: [removal(node)],
      message: 'its hook no longer uses it',
    };
  }
}

/** `useEffect(() => {}, [items]);` */
const emptyEffectsIn = weakMemo((tree: ts.SourceFile): ts.Node[] =>
  nodesIn(tree).filter((node) => {
    if (!ts.isExpressionStatement(node) || !ts.isBlock(node.parent) || !isCallOf(node.expression, EFFECT_HOOKS))
      return false;
    const [code, list] = node.expression.arguments;
    const isEmpty = code !== undefined && ts.isArrowFunction(code) && /^\{\s*\}$/.test(code.body.getText());
    // Reading `store.items` may subscribe the component to it.
    return isEmpty && (!list || (ts.isArrayLiteralExpression(list) && list.elements.every(ts.isIdentifier)));
  }),
);

function* lostEffects(file: CodeFile, context: Context): Iterable<Draft> {
  const { path } = file.source;
  const empty = emptyEffectsIn(file.tree);
  const original = empty.length > 0 ? context.original.summaryOf(path) : undefined;
  if (!original || emptyEffectsIn(original.tree).length > 0) return;
  for (const node of empty)
    yield { path, kind: 'statement', name: 'effect', node, edits: [removal(node)], message: 'nothing is left in it' };
}

function* lostAssignments(file: CodeFile, context: Context): Iterable<Draft> {
  const before = context.original.summaryOf(file.source.path)?.declarations ?? [];
  const assigned = new Set(before.flatMap(({ name, written }) => (written ? name : [])));
  for (const declaration of file.summary.declarations) {
    const list = !declaration.written && assigned.has(declaration.name) && declaration.node.parent;
    if (list && ts.isVariableDeclarationList(list) && list.declarations[0] === declaration.node)
      yield* constantIn(list, file, context);
  }
}

export function* leftovers(context: Context, rule: string): Iterable<Draft> {
  if (TAKERS.find((each) => context.options.rules.has(each)) !== rule) return;
  for (const file of context.files.values()) {
    if (!file.editableScripts || file.text === file.source.text || file.summary.evaluates) continue;
    yield* lostParameters(file, context);
    yield* lostDependencies(file, context);
    yield* lostEffects(file, context);
    if (isLinted(context.project)) yield* lostAssignments(file, context);
  }
}

// Before: let total = sum();    class A { private step = 1; }
// After:  const total = sum();  class A { private readonly step = 1; }
import { ts } from '../compiler.cjs';
import { classOfThis } from '../syntax/this-values.js';
import { qualifiedName, valueNamed } from '../facts/declared-names.js';
import type { Declaration } from '../facts/summary.js';
import {
  hasModifier,
  isAccess,
  isComparison,
  isJavaScript,
  isPrivate,
  namesBoundBy,
  staticName,
  unwrap,
  wrapped,
} from '../syntax/nodes.js';
import { formattingIn, type Formatting } from '../project/formatter.js';
import { nodesIn } from '../syntax/walk.js';
import { isWritten } from '../syntax/assignments.js';
import { computedOnThis, placesNaming } from './references/member-names.js';
import { COMPILED_VALUE } from '../knowledge/component-names.js';
import { mayChange, mayEditAt } from './component-code.js';
import type { CodeFile, Context, Draft, Rule } from './rule.js';

const K = ts.SyntaxKind;
const NOT_PLAIN = [K.ReadonlyKeyword, K.Decorator, K.AccessorKeyword, K.DeclareKeyword];
const SETS_ANY_FIELD = /\b(?:Object\.(?:assign|definePropert\w+)|Reflect\.set)\(\s*this\b/;

export const readonly: Rule = {
  name: 'readonly',
  last: true,
  *find(context) {
    for (const file of context.files.values()) {
      if (!file.editableScripts || file.summary.evaluates || !/\blet\b|\bprivate\b|#\w/.test(file.text)) continue;
      for (const node of nodesIn(file.tree)) {
        if (ts.isVariableDeclarationList(node)) yield* constantIn(node, file, context);
        else if (ts.isClassLike(node) && hasTypes(file) && mayEditAt(file, node))
          yield* fixedFieldsOf(node, file, context);
      }
    }
  },
};

const hasTypes = ({ source: { component }, tree }: CodeFile): boolean =>
  component ? component.language !== undefined : !isJavaScript(tree);

/** `let { size } = $props()` changes with no assignment in sight. */
const isCompiled = ({ initializer }: ts.VariableDeclaration): boolean =>
  initializer !== undefined && COMPILED_VALUE.test(initializer.getText());

export function constantIn(list: ts.VariableDeclarationList, file: CodeFile, context: Context): Draft[] {
  if ((list.flags & ts.NodeFlags.BlockScoped) !== ts.NodeFlags.Let) return [];
  // `for (const day = start; day < end; day.setDate(…))` would read as a mistake.
  if (ts.isForStatement(list.parent)) return [];
  if (file.source.component && list.declarations.some(isCompiled)) return [];
  const isLoopVariable = ts.isForOfStatement(list.parent) || ts.isForInStatement(list.parent);
  const declarations: Declaration[] = [];
  // One keyword covers them all: `let i = 0, end = 9` stays as it is if `i` changes.
  for (const variable of list.declarations) {
    if (!variable.initializer && !isLoopVariable) return [];
    for (const name of namesBoundBy(variable.name)) {
      const declaration = valueNamed(file.summary, name, list);
      // Another file may assign a global, or the member of a namespace.
      if (!declaration || declaration.owner || context.references.isOpen(declaration)) return [];
      if (!mayChange(file, declaration, context)) return [];
      const uses = context.references.to(declaration).map(({ node }) => node);
      if (uses.some(isWritten) || (narrows(variable) && uses.some(needsWideType))) return [];
      declarations.push(declaration);
    }
  }
  const [first] = declarations;
  if (!first) return [];
  const { path } = file.source;
  const start = list.getStart();
  const edits = [{ kind: 'replace', path, start, end: start + 'let'.length, text: 'const' } as const];
  const name = qualifiedName(first);
  return [{ path, kind: 'variable', name, node: first.node, edits, stays: true, message: 'can be const' }];
}

/** `let mode = 'a'` is a string, but `const mode = 'a'` is only ever 'a', and `mode === 'b'` is then an error. */
function narrows({ initializer }: { readonly initializer?: ts.Expression }): boolean {
  const value = initializer && unwrap(initializer);
  if (!value || ts.isCallExpression(value) || ts.isNewExpression(value) || ts.isAwaitExpression(value)) return false;
  return !ts.isObjectLiteralExpression(value) && !ts.isArrayLiteralExpression(value) && !ts.isFunctionLike(value);
}

function needsWideType(use: ts.Node): boolean {
  const { parent } = wrapped(use);
  if (isComparison(parent) || ts.isSwitchStatement(parent) || ts.isCaseClause(parent)) return true;
  const isKey = ts.isElementAccessExpression(parent) && parent.argumentExpression === use;
  return isKey || ts.isComputedPropertyName(parent) || ts.isTypeQueryNode(parent);
}

function* fixedFieldsOf(owner: ts.ClassLikeDeclaration, file: CodeFile, context: Context): Iterable<Draft> {
  const fields = [
    ...owner.members.filter(ts.isPropertyDeclaration),
    ...owner.members.filter(ts.isConstructorDeclaration).flatMap(({ parameters }) => [...parameters]),
  ].filter((field) => isPrivate(field) && !NOT_PLAIN.some((modifier) => hasModifier(field, modifier)));
  if (fields.length === 0 || SETS_ANY_FIELD.test(owner.getText()) || computedOnThis(owner).some(isWritten)) return;

  for (const field of fields) {
    const name = staticName(field.name) ?? '';
    const accesses = placesNaming(context, name).flatMap((place) => accessTo(owner, place) ?? []);
    const writes = accesses.filter(isWritten);
    const isStatic = hasModifier(field, K.StaticKeyword);
    if (!name || writes.some((write) => isStatic || !isInConstructor(write, owner))) continue;
    // With no value in sight, something that prune cannot see assigns it.
    if (ts.isPropertyDeclaration(field) && !field.initializer && writes.length === 0) continue;
    const isInferred = ts.isPropertyDeclaration(field) && !field.type && narrows(field);
    if (isInferred && (writes.length > 0 || accesses.some(needsWideType))) continue;

    const { path } = file.source;
    const start = field.name.getStart();
    const fits = !overflows(file.text, start, formattingIn(context.project)(path));
    yield {
      path,
      kind: 'property',
      name: `${owner.name?.text ?? 'default'}.${name}`,
      node: field,
      edits: fits ? [{ kind: 'replace', path, start, end: start, text: 'readonly ' }] : [],
      stays: true,
      message: fits ? 'can be readonly' : 'can be readonly, but its line would then need wrapping',
    };
  }
}

/** Whether the formatter takes the line as it is, and would not once each field on it is readonly. */
function overflows(text: string, at: number, formatting: Formatting | undefined): boolean {
  if (!formatting) return false;
  const [line = ''] = text.slice(text.lastIndexOf('\n', at) + 1).split(/\r?\n/, 1);
  const { length } = line.replaceAll('\t', ' '.repeat(formatting.tabWidth));
  const fields = line.match(/\bprivate (?!readonly )/g)?.length ?? 1;
  return length <= formatting.width && length + fields * 'readonly '.length > formatting.width;
}

/** The access at a place, if it may reach a private field of the class. Tests do, with `a['x']` or a cast. */
function accessTo(owner: ts.ClassLikeDeclaration, node: ts.Node): ts.AccessExpression | undefined {
  const access = ts.isStringLiteralLike(node) ? node.parent : node;
  if (!isAccess(access)) return undefined;
  const holder = classOfThis(access.expression)?.owner;
  return holder === undefined || holder === owner ? access : undefined;
}

function isInConstructor(write: ts.AccessExpression, owner: ts.ClassLikeDeclaration): boolean {
  const holder = ts.findAncestor(write, (node) => ts.isFunctionLike(node) || ts.isClassElement(node));
  const isOwn = holder !== undefined && ts.isConstructorDeclaration(holder) && holder.parent === owner;
  return isOwn && write.expression.kind === K.ThisKeyword && !ts.isDeleteExpression(write.parent);
}

// Which code of a component a rule may change. In a file that is all script, each answer is whether it is editable.
import { ts } from '../compiler.cjs';
import type { Declaration } from '../facts/summary.js';
import { isReadFromInstance } from '../graph/compiler-reads.js';
import { isShownByComponent } from '../members/component-flows.js';
import { statementOf } from '../syntax/nodes.js';
import { isReference } from '../syntax/scopes.js';
import { templateOf } from '../syntax/template.js';
import { nodesIn } from '../syntax/walk.js';
import type { CodeFile, Context } from './rule.js';

/** It stands in a script, and not in the code that stands for markup. */
export function isInScript(file: CodeFile, { end }: { readonly end: number }): boolean {
  const template = templateOf(file);
  return file.editableScripts && (!template || template.blockAt(end - 1) !== undefined);
}

/** The tree of a component in JavaScript lacks the doc comments that give its code types. */
function hasUnreadTypes({ source, text }: CodeFile, node: ts.Node): boolean {
  if (!source.component || source.component.language) return false;
  const { pos, end } = statementOf(node);
  return /\/\*\*(?:[^*]|\*(?!\/))*@\w/.test(text.slice(pos, end));
}

/** It is in a script, and in no statement that runs again for each name in it, as Svelte's `$:` does. */
export function mayEditAt(file: CodeFile, node: ts.Node): boolean {
  const reactive = templateOf(file)?.component.reactive ?? [];
  const isReactive = reactive.some(([start, end]) => start < node.end && node.end <= end);
  return isInScript(file, node) && !isReactive && !hasUnreadTypes(file, node);
}

/** It may be edited, and neither the compiler nor a test hands it to other code. */
export function mayChange(file: CodeFile, declaration: Declaration, { modules }: Context): boolean {
  if (!file.editableScripts || !file.source.component) return file.editableScripts;
  const { exported, owner, node } = declaration;
  return !exported && !owner && mayEditAt(file, node) && !isReadFromInstance(declaration, modules);
}

/** It may be edited, and its statement gives nothing to the compiler, to a parent or to a test. */
export const isOrdinary = (file: CodeFile, node: ts.Node, context: Context): boolean =>
  mayEditAt(file, node) && !(file.source.component && isShownByComponent(context, statementOf(node)));

const namesVariable = (code: ts.Node): boolean =>
  nodesIn(code, (node) => !ts.isFunctionLike(node) && !ts.isTypeNode(node)).some(
    (node) => ts.isIdentifier(node) && isReference(node) && node.text !== 'undefined',
  );

/**
 * Whether a value, a member or an assignment may go. In Svelte, to read a plain variable may be what makes an effect
 * run again, and to assign to `cart.size` renders what shows `cart`.
 */
export function mayDrop(file: CodeFile, node: ts.Node): boolean {
  const mayTrack = file.source.component?.hasStores && !ts.isFunctionLike(node) && !ts.isClassElement(node);
  return mayEditAt(file, node) && !(mayTrack && namesVariable(node));
}

/** For the arguments of a call, or the names that a function takes from its own. Only runes track those. */
export function mayDropArgument(file: CodeFile, node: ts.Node): boolean {
  if (file.source.component?.mode !== 'runes') return mayEditAt(file, node);
  return ts.isCallOrNewExpression(node) && mayEditAt(file, node) && !node.arguments?.some(namesVariable);
}

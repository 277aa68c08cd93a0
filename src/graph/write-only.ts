// Variables that are assigned and never read, and can go with their assignments.
import { ts } from '../compiler.cjs';
import type { Package } from '../project/model.js';
import type { Effects } from './effects/effects.js';
import { isPrimitive, optionsOf } from './effects/values.js';
import type { Declaration, Use } from './summary/summary.js';
import { writtenBy } from './syntax.js';

/** Taking the only statement out of a branch or a loop would leave it empty. */
function isLooseWrite({ node, part }: Use): boolean {
  if (part.role !== 'writes' || !ts.isExpressionStatement(part.node) || writtenBy(part.node.expression) !== node)
    return false;
  const block = part.node.parent;
  return !ts.isBlock(block) || block.statements.length > 1 || ts.isFunctionLike(block.parent);
}

/** Counters and flags need no second opinion. A variable that may hold an object goes only if `confirmed` by the compiler. */
export function isWriteOnly(variable: Declaration, effects: Effects, confirmed: boolean): boolean {
  const { exported, owner, node, uses } = variable;
  if (exported || owner || !ts.isVariableDeclaration(node) || !uses.every(isLooseWrite)) return false;
  const verdicts = uses.map(({ part }) => effects.ofPart(part));
  if (node.initializer) verdicts.push(effects.ofExpression(node.initializer, variable.summary));
  return verdicts.every(({ pure, value }) => pure && (confirmed || optionsOf(value).every(isPrimitive)));
}

/** Electron closes a tray icon or a window that no variable refers to, so apps assign them to one that they never read. */
export function holdsNativeObject({ node, uses, parts, summary }: Declaration, { manifest }: Package): boolean {
  if (!ts.isVariableDeclaration(node) || parts[0]?.parent !== summary.body) return false;
  const lists = [manifest['dependencies'], manifest['devDependencies']];
  if (!lists.some((list) => typeof list === 'object' && list !== null && 'electron' in list)) return false;
  const made =
    node.initializer !== undefined &&
    /^new\s+([\w$]+\.)?(Tray|Notification|\w*(Window|View))\b/.test(node.initializer.getText());
  return (
    made ||
    ((!node.initializer || node.initializer.kind === ts.SyntaxKind.NullKeyword) &&
      uses.length > 0 &&
      uses.every(({ part }) => part.role === 'writes'))
  );
}

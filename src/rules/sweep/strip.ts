// const result = save();   →   save();
import { ts } from '../../compiler.cjs';
import { type Edit, removal } from '../../edit/edit.js';
import { lineEndOf } from '../../edit/splice.js';
import { CONTINUES } from '../../edit/statements.js';
import type { Declaration, Part } from '../../facts/summary.js';
import { givesArray } from '../../graph/destructuring.js';
import type { Reach } from '../../graph/reach.js';
import { idleBranch, isWriteStatement } from '../../graph/write-only.js';
import { isLinted } from '../../project/linted.js';
import { assignmentTo, inStatementList } from '../../syntax/nodes.js';
import { actionsIn } from './actions.js';

/** As a statement, these would begin a block or a declaration. */
const NEEDS_PARENTHESES = /^(\{|(async\s+)?function\b|class\b|let\s*\[)/;

/** What stands between two statements, where `statement` is split. */
function breakAt(statement: ts.Statement, tree: ts.SourceFile): string {
  const start = statement.getStart(tree);
  const margin = tree.text.slice(tree.text.lastIndexOf('\n', start - 1) + 1, start);
  if (margin.trim()) return '; ';
  const lineEnd = lineEndOf(tree.text, statement.end);
  return `${tree.text[statement.end - 1] === ';' ? ';' : ''}${lineEnd}${margin}`;
}

/** Leaves only the actions of the text from `start` to `end`, between `opening` and `closing`. */
function keepOnly(
  actions: readonly ts.Expression[],
  statement: ts.Statement,
  { start, end, opening = '', closing = '' }: { start: number; end: number; opening?: string; closing?: string },
): Edit[] {
  const tree = statement.getSourceFile();
  const path = tree.fileName;
  const between = breakAt(statement, tree);
  const edits: Edit[] = [];
  let [from, text] = [start, opening];
  for (const action of actions) {
    const code = action.getText(tree);
    const wrapped = NEEDS_PARENTHESES.test(code);
    const followsOwn = from > statement.getStart(tree);
    const isEnded = followsOwn
      ? between.startsWith(';')
      : !inStatementList(statement) || /[;{]/.test(tree.text[statement.pos - 1] ?? ';');
    const guard = (wrapped || CONTINUES.test(code)) && !isEnded ? ';' : '';
    text += `${followsOwn ? between : ''}${guard}${wrapped ? '(' : ''}`;
    edits.push({ kind: 'replace', path, start: from, end: action.getStart(tree), text });
    [from, text] = [action.end, wrapped ? ')' : ''];
  }
  return [...edits, { kind: 'replace', path, start: from, end, text: text + closing }];
}

/** Whether the clean itself has left a name unused, in a project whose checks may then fail. */
function mustGo({ declaration, children, summary }: Part, reach: Reach): boolean {
  const { modules, unused } = reach;
  const { source, text } = modules.of(summary);
  if (text === source.text || !(isLinted(modules.project) || source.tsconfig?.options.noUnusedLocals)) return false;
  return declaration ? unused.keeping.lostItsUses(declaration) : children.some((child) => mustGo(child, reach));
}

function actionsOf(part: Part, reach: Reach): ts.Expression[] | undefined {
  const { node, summary } = part;
  const { effects } = reach;
  if (!ts.isVariableDeclaration(node) || !node.initializer) return undefined;
  if (ts.isArrayBindingPattern(node.name) && !givesArray(node.initializer, summary, effects)) return undefined;
  // `const { database: { port } } = boot()` may run a getter, or be there to throw.
  const elements = ts.isIdentifier(node.name) ? [] : [...node.name.elements].filter(ts.isBindingElement);
  return elements.every((each) => effects.ofElement(each, summary).pure)
    ? actionsIn(node.initializer, summary, reach, mustGo(part, reach))
    : undefined;
}

/** A list of variables is split at one place in a pass, and only once its dead ones are gone. */
function isNextToSplit(part: Part, list: ts.VariableDeclarationList, reach: Reach): boolean {
  const { marking } = reach;
  const siblings = part.parent?.children.filter(({ node }) => node.parent === list) ?? [];
  const isSpare = (each: Part): boolean =>
    each.declaration !== undefined && !marking.declarations.has(each.declaration) && !!actionsOf(each, reach);
  return siblings.every((each) => marking.parts.has(each)) && siblings.find(isSpare) === part;
}

/** Undefined when the declaration cannot become a plain statement. */
export function stripToAction(part: Part, reach: Reach): Edit[] | undefined {
  const { node, summary } = part;
  if (!ts.isVariableDeclaration(node) || !node.initializer) return undefined;
  const statement = node.parent.parent;
  if (!ts.isVariableStatement(statement) || statement.modifiers || !inStatementList(statement)) return undefined;
  const list = statement.declarationList;
  const actions = actionsOf(part, reach);
  if (!actions || (list.declarations.length > 1 && !isNextToSplit(part, list, reach))) return undefined;
  const { tree } = summary;
  const index = list.declarations.indexOf(node);
  const [before, after] = [list.declarations[index - 1], list.declarations[index + 1]];
  const span = { start: before?.end ?? statement.getStart(tree), end: after?.getStart(tree) ?? node.end };
  const around = tree.text.slice(span.start, node.getStart(tree)) + tree.text.slice(node.end, span.end);
  if (around.includes('/')) return undefined;
  // A comment between the name and the call stays above the call.
  const opening = tree.text.slice(node.initializer.pos, node.initializer.getStart(tree)).trimStart();
  const closing = after ? `${breakAt(statement, tree)}${list.getFirstToken(tree)?.getText(tree)} ` : '';
  if (opening && before) return undefined;
  return keepOnly(actions, statement, { ...span, opening, closing });
}

/** Takes `x = ` out of every write to a variable that nothing reads. Undefined when one of them must stay. */
export function stripWrites({ uses, summary, parts }: Declaration, reach: Reach): Edit[] | undefined {
  const { effects } = reach;
  const isForced = parts.some((part) => mustGo(part, reach));
  const edits: Edit[] = [];
  for (const use of uses) {
    const write = assignmentTo(use.node);
    const statement = isWriteStatement(use) ? use.part.node : write?.parent;
    if (!statement || !ts.isExpressionStatement(statement)) return undefined;
    const start = statement.getStart(summary.tree);
    if ((write ? effects.ofExpression(write.right, summary) : effects.ofPart(use.part)).pure) {
      const branch = idleBranch(statement, summary, effects);
      if (branch) {
        edits.push(removal(branch));
        continue;
      }
      // Without its body, an `if` would take the next statement for one.
      const emptied: Edit = { kind: 'replace', path: summary.tree.fileName, start, end: statement.end, text: '{}' };
      edits.push(inStatementList(statement) ? removal(statement) : emptied);
      continue;
    }
    const actions = write && actionsIn(write.right, summary, reach, isForced);
    if (!write || !actions || (actions.length > 1 && !inStatementList(statement))) return undefined;
    edits.push(...keepOnly(actions, statement, { start, end: write.end }));
  }
  return edits.length > 0 ? edits : undefined;
}

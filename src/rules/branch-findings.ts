// if (USE_OLD) old();    →    the finding `branch USE_OLD`, which is `always false`
//
// What `branches` and `--assume` share: which folds may be made, and what each is called.
import { lineBreaksIn } from '../base/splitting.js';
import { ts } from '../compiler.cjs';
import type { Edit } from '../edit/edit.js';
import { splicesFor } from '../edit/editor.js';
import type { Evaluator } from '../fold/evaluator.js';
import { literalText } from '../fold/fold-expression.js';
import { type Fold, foldFile, type Task } from '../fold/fold-file.js';
import { isNot } from '../fold/known.js';
import { staticName } from '../syntax/nodes.js';
import { mayDrop, mayEditAt } from './component-code.js';
import { complaintAbout } from './passing/complaints.js';
import { holdsPlace } from './passing/child-places.js';
import type { CodeFile, Context, Draft, Target } from './rule.js';

const LONGEST_NAME = 60;

/** Code on one line, as the name of a finding. */
export function shortText(node: ts.Node): string {
  const text = node.getText().replace(/\s+/g, ' ');
  return text.length > LONGEST_NAME ? `${text.slice(0, LONGEST_NAME - 1)}…` : text;
}

/** A branch goes by what decides it, and code that never runs by the function that it is in. */
export function targetOfFold({ node, cause }: Pick<Fold, 'node' | 'cause'>): Target {
  const path = node.getSourceFile().fileName;
  if (cause) return { path, node, kind: 'branch', name: shortText(cause) };
  const functions = (outer: ts.Node) => ts.isFunctionLike(outer) && ts.getNameOfDeclaration(outer) !== undefined;
  const name = staticName(ts.getNameOfDeclaration(ts.findAncestor(node.parent, functions) as ts.Declaration));
  return { path, node, kind: 'unreachable statement', name: name ?? shortText(node) };
}

function messageOf({ cause }: Fold, values: Evaluator): string {
  const known = cause && values.known(cause as ts.Expression);
  if (!cause || !known) return 'it comes after a return, a throw, a break or a continue';
  return `always ${known.exact ? literalText(known.exact.value, cause) : known.truthy ? 'truthy' : 'falsy'}`;
}

function findingOf(fold: Fold, values: Evaluator): Draft {
  const { edits } = fold;
  const { text } = fold.node.getSourceFile();
  const lines = (splicesFor(text, edits) ?? []).reduce(
    (sum, splice) => sum + lineBreaksIn(text.slice(splice.start, splice.end)) - lineBreaksIn(splice.text),
    0,
  );
  const message = messageOf(fold, values) + (fold.awkward ? '; what is left may be worth tidying by hand' : '');
  return { ...targetOfFold(fold), edits, lines: Math.max(0, lines), message };
}

/** In a component, only scripts are folded, and no read goes that its compiler may track. */
function mayFold({ node, cause, dropped }: Omit<Fold, 'edits'>, file: CodeFile): boolean {
  const isCause = (part: ts.Node) => part === cause || (isNot(part) && part.operand === cause);
  const mayGo = (part: ts.Node) =>
    ts.isExpression(part) && !isCause(part) ? mayDrop(file, part) : mayEditAt(file, part);
  return mayEditAt(file, node) && dropped.every(mayGo);
}

/** The findings of one file, less the places that `stays` names. What is decided and cannot go is held. */
export function foldsIn(
  file: CodeFile,
  rule: string,
  values: Evaluator,
  context: Context,
  stays: (site: Omit<Fold, 'edits'>) => boolean,
): Draft[] {
  const held = new Set<ts.Node>();
  const keeps = (site: Omit<Fold, 'edits'>) =>
    held.has(site.node) || !mayFold(site, file) || context.keeps(rule, targetOfFold(site)) || stays(site);
  const task: Task = {
    values,
    keeps,
    hasMarkup: file.source.component !== undefined,
    holdsPlace: (child, isEmptied) => holdsPlace(child, isEmptied, context),
  };
  const { folds, left } = foldFile(file.tree, task);
  for (const node of left) {
    const test = ts.isConditionalExpression(node) ? node.condition : (node as ts.IfStatement).expression;
    const target = targetOfFold({ node, cause: values.known(test)?.cause });
    if (!context.keeps(rule, target))
      context.hold(target, { kind: ts.isJsxExpression(node) ? 'holds-a-place' : 'cannot-be-folded' });
  }
  // Two folds may each take one of the last two uses of a dependency.
  const taken: Edit[] = [];
  for (const fold of complaintAbout(
    folds.flatMap(({ edits }) => edits),
    context,
  )
    ? folds
    : []) {
    const complaint = complaintAbout([...taken, ...fold.edits], context);
    if (!complaint) taken.push(...fold.edits);
    else context.hold(targetOfFold(fold), complaint);
    if (complaint) held.add(fold.node);
  }
  // What a fold hoists or makes constant depends on which others are made.
  return (held.size > 0 ? foldFile(file.tree, task).folds : folds).map((fold) => findingOf(fold, values));
}

// What the checker showed in one pass still keeps a member in the next, unless an edit has touched a statement that the
// answer rests on. Otherwise each pass would check the same code again. Nothing is ever removed on an earlier answer.
import type { ts } from '../compiler.cjs';
import { memo, weakMemo } from '../base/memo.js';
import type { Project } from '../project/model.js';
import { statementOf } from '../syntax/nodes.js';
import { findNode } from '../syntax/walk.js';
import { type LiveCode, perPass } from './code.js';
import { type Escape, type EscapeKind, nodeAt } from './flows.js';
import { fileOf } from './names.js';

/** Whether its values escape in one of these ways, or whether it is read on its own type. */
type Question = readonly EscapeKind[] | 'read';
type Read = { readonly how?: undefined; readonly site: ts.Node };
type Answer = Escape | Read;

/** By the text of the statement that declares a member or a type, and then by its file and its place in that statement. */
const answersFor = weakMemo<Project, (text: string) => Map<string, Answer>>(() => memo(() => new Map()));
const textOf = weakMemo((statement: ts.Node) => statement.getText());

function slotOf({ project }: LiveCode, node: ts.Node, question: Question): [Map<string, Answer>, string] {
  const statement = statementOf(node);
  return [
    answersFor(project)(textOf(statement)),
    `${String(question)} ${statement.end - node.end} ${node.kind} ${node.getSourceFile().fileName}`,
  ];
}

const statementsByText = weakMemo(
  ({ statements }: ts.SourceFile) => new Map(statements.map((node) => [textOf(node), node])),
);

/** The statement of this pass that has the same text, in the same file. */
const currentOf = perPass((code) =>
  memo((statement: ts.Node): ts.Node | undefined => {
    const tree = fileOf(code, statement)?.tree;
    return tree === statement.getSourceFile() ? statement : tree && statementsByText(tree).get(textOf(statement));
  }),
);

export function remember(code: LiveCode, subject: ts.Node, question: Question, answer: Answer): void {
  const [answers, key] = slotOf(code, subject, question);
  answers.set(key, answer);
}

export function recall(code: LiveCode, subject: ts.Node, question: 'read'): Read | undefined;
export function recall(code: LiveCode, subject: ts.Node, question: readonly EscapeKind[]): Escape | undefined;
export function recall(code: LiveCode, subject: ts.Node, question: Question): Answer | undefined {
  const [answers, key] = slotOf(code, subject, question);
  const answer = answers.get(key);
  if (!answer || (answer.how && answer.path?.some((statement) => !currentOf(code)(statement)))) return undefined;
  const site = nodeAt(answer.site);
  const before = statementOf(site);
  const now = currentOf(code)(before);
  if (!now || site === before) return now && { ...answer, site: now };
  // The first token of a statement starts where the one before it ends.
  const shift = now.end - before.end;
  const pos = site.pos === before.pos ? now.pos : site.pos + shift;
  return { ...answer, site: findNode(now.getSourceFile(), site.kind, { pos, end: site.end + shift }) };
}

// An escape that one pass has found holds in the next, unless an edit has touched a statement that the values can be in.
// Finding it again would cost each pass a new type checker.
import type { ts } from '../compiler.cjs';
import { statementOf } from '../syntax/nodes.js';
import { memo } from '../base/memo.js';
import type { Project } from '../project/model.js';
import { type LiveCode, perPass } from './code.js';
import type { Escape } from './flow.js';
import type { Cause, Way } from './escapes.js';
import type { Member } from './members.js';

export interface PastEscapes {
  recall(member: Member, ways: readonly Way[]): Cause | undefined;
  remember(member: Member, ways: readonly Way[], escape: Escape): void;
}

const byProject = new WeakMap<Project, Map<string, Escape>>();

export const pastEscapesOf: (code: LiveCode) => PastEscapes = perPass(({ project, files }) => {
  const known = byProject.get(project) ?? new Map<string, Escape>();
  byProject.set(project, known);

  const textsIn = memo((path: string) => new Set(files.get(path)?.tree.statements.map((node) => node.getText())));
  const isCurrent = (tree: ts.SourceFile) => files.get(tree.fileName)?.tree === tree;
  const stands = (statement: ts.Node) => {
    const tree = statement.getSourceFile();
    return isCurrent(tree) || textsIn(tree.fileName).has(statement.getText());
  };
  // The site is shown to the user, so it must be in a tree of this pass.
  const holds = memo(
    ({ escape, region }: Escape) => isCurrent(escape.site.getSourceFile()) && [...region].every(stands),
  );
  /** The same in every pass that leaves the owner's statement as it is, wherever that has moved to. */
  const placeOf = memo((owner: ts.Node) => {
    const statement = statementOf(owner);
    return `${owner.getSourceFile().fileName} ${statement.end - owner.getStart()} ${statement.getText()}`;
  });
  const keyOf = ({ owner, isStatic }: Member, ways: readonly Way[]) => `${isStatic} ${ways.join()} ${placeOf(owner)}`;

  return {
    recall(member, ways) {
      const past = known.get(keyOf(member, ways));
      return past && holds(past) ? past.escape : undefined;
    },
    remember: (member, ways, escape) => void known.set(keyOf(member, ways), escape),
  };
});

// Which code has been written or changed since a moment: what differs from the last commits before it. Unlike blame,
// that sees a line that was taken out, and takes no process for each file.
import { unique } from '../base/lists.js';
import { lazy, memo } from '../base/memo.js';
import { resolvePath } from '../base/paths.js';
import { Refusal } from '../base/refusal.js';
import { linesOf } from '../base/splitting.js';
import type { Finding } from '../plan/plan.js';
import type { Project } from '../project/model.js';
import { readOtherText } from '../project/sources.js';
import { splicesBetween } from '../base/line-diff.js';
import { earlierTree, type EarlierTree } from './earlier-tree.js';
import { commitOf, DEEPEN_IN_CI, type History } from './git-history.js';
import { renamesIn } from './renames.js';

/** Of old branches that were merged since. The code of any others counts as recent. */
const MOST_TIPS = 8;

/** Lines `start` up to `end` of today's text, from 0. Where lines were only taken out, they are equal. */
type Stretch = { readonly start: number; readonly end: number };

/** The newest commits from before the moment, one for each branch that had not been merged by then. */
function lastCommitsBefore(history: History, moment: number): string[] {
  if (!commitOf(history, 'HEAD')) return [];
  const seconds = Math.max(1, Math.floor(moment / 1000));
  const listed = history.ask('rev-list', `--max-age=${seconds}`, '--boundary', 'HEAD', '--')?.split('\n') ?? [];
  if (listed.length === 0) return ['HEAD'];
  if (listed.some((commit) => history.cutOff().has(commit))) {
    throw new Refusal(
      `This clone is shallow, and its history is too short for --older-than: all of its code would look new.\n` +
        `Run: git fetch --unshallow\n${DEEPEN_IN_CI}`,
    );
  }
  const tips = listed.flatMap((commit) => (commit.startsWith('-') ? commit.slice(1) : []));
  if (tips.length < 2) return tips;
  const independent = history.ask('merge-base', '--independent', ...tips.slice(0, 500))?.split('\n') ?? [];
  return (history.ask('rev-list', '--no-walk', ...independent, '--')?.split('\n') ?? []).slice(0, MOST_TIPS);
}

function changesSince(tree: EarlierTree, project: Project): (findings: readonly Finding[]) => Finding[] {
  const renames = lazy(() => renamesIn(tree, project));
  const pathOf = (file: string) => resolvePath(project.folder, file);
  const earlierPath = (path: string) => (!tree.differs(path) || tree.disk.kind(path) ? path : renames().get(path));
  const stretchesIn = memo((file: string): readonly Stretch[] => {
    const path = pathOf(file);
    if (!tree.differs(path)) return [];
    const old = earlierPath(path);
    const [now, before] = [project.text(path), old === undefined ? old : readOtherText(tree.disk, old)?.text];
    if (now === undefined || before === undefined) return [{ start: -1, end: Infinity }];
    const bare = (text: string) => linesOf(text).map((line) => line.trimEnd());
    return splicesBetween(bare(now), bare(before));
  });
  const isChanged = (file: string, first: number, last: number) =>
    stretchesIn(file).some(({ start, end }) => start < last && end >= first);
  const isRecent = ({ file, name, span: [first, last], lines, sites = [] }: Finding) =>
    name === file
      ? stretchesIn(file).length > 0
      : // Its comments go with it, and `lines` counts them.
        isChanged(file, Math.min(first, last - lines + 1), last) ||
        sites.some((site) => isChanged(site.file, site.line, site.line));
  return (findings) => {
    tree.expect(unique(findings.map(({ file }) => pathOf(file))));
    return findings.filter(isRecent);
  };
}

/** Picks the findings whose code is younger than `age` milliseconds. What is not committed is the youngest of all. */
export function recentCode(history: History, project: Project, age: number): (found: readonly Finding[]) => Finding[] {
  const filters = lastCommitsBefore(history, Date.now() - age).map((commit) =>
    changesSince(earlierTree(history, commit, project.folder, project.disk), project),
  );
  return (found) => filters.reduce((left, filter) => filter(left), [...found]);
}

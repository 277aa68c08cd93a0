// Which of today's findings were dead at an earlier commit too. Since then lines have moved, files have been renamed,
// and code has gone from one file to another.
import { groupBy } from '../base/lists.js';
import { memo } from '../base/memo.js';
import { resolvePath } from '../base/paths.js';
import { lastNameOf, wordsOf } from '../base/splitting.js';
import { isLink, isWholeFile } from '../plan/cause-names.js';
import type { Finding } from '../plan/plan.js';
import type { Project } from '../project/model.js';

export interface Earlier {
  readonly project: Project;
  readonly findings: readonly Finding[];
  /** The earlier path of each file that has been moved. */
  readonly renames: ReadonlyMap<string, string>;
}

interface Placed {
  readonly finding: Finding;
  /** At the earlier commit. */
  readonly path: string;
  /** Empty for a whole file, whose name is its path. */
  readonly name: string;
  /** Its lines, with this many more on each side, and without their spaces and quotes. */
  lines(around?: number): string[];
  /** Whether its file has this word in it. */
  mentions(word: string): boolean;
}

/** In characters. `const a = 1` and `const b = 1` are too short to be called the same code under another name. */
const TELLING = 40;

function placer(project: Project, renames?: Earlier['renames']): (finding: Finding) => Placed {
  const linesAt = memo((path: string) => (project.text(path) ?? '').replace(/[ \t\r'"`;,]/g, '').split('\n'));
  const wordsAt = memo((path: string) => new Set(wordsOf(project.text(path) ?? '')));
  return (finding) => {
    const path = resolvePath(project.folder, finding.file);
    const [first, last] = finding.span;
    return {
      finding,
      path: renames?.get(path) ?? path,
      name: isWholeFile(finding) ? '' : finding.name,
      lines: (around = 0) => linesAt(path).slice(Math.max(0, first - 1 - around), last + around),
      mentions: (word) => wordsAt(path).has(word),
    };
  };
}

const codeOf = (one: Placed, around = 0): string => one.lines(around).join('');

function withoutName(one: Placed): string | undefined {
  const code = one.name && !isLink(one.finding) ? codeOf(one).replaceAll(lastNameOf(one.name), '') : '';
  return code.length >= TELLING ? code : undefined;
}

/** Ways to tell that two findings are about the same code, the surest first. The first three tell namesakes apart. */
const LIKENESSES: readonly ((one: Placed) => readonly (string | number | boolean | undefined)[])[] = [
  (one) => [one.path, one.name, one.name && codeOf(one, 3)],
  (one) => [one.path, one.name, one.name && codeOf(one, 1)],
  (one) => [one.path, one.name, one.name && codeOf(one)],
  ({ path, name, finding }) => [path, name, finding.kind],
  ({ path, name, finding }) => [path, name, isLink(finding)],
  // The class or function around it has been renamed.
  (one) => [one.path, lastNameOf(one.name), one.name && codeOf(one)],
  // Moved to another file. A package may be unused in two manifests, and an import in two files, for two reasons.
  (one) => [one.name && !isLink(one.finding) ? one.name : undefined, codeOf(one).replace(/^export/, '')],
];

/** An export that was needless says nothing about its code, which may have died since. */
const covers = (old: Finding, now: Finding): boolean =>
  old.action === 'remove' || (old.rule === now.rule && now.action !== 'remove') || old.kind === 'dependency';

/** Whether dead code held it: a file that is used now may still have exports that never were. */
function liesIn(now: Placed, old: Placed): boolean {
  const name = lastNameOf(now.name);
  if (old.finding.action !== 'remove' || !now.name) return false;
  if (!old.name) return wordsOf(name).every(old.mentions);
  if (now.name.startsWith(`${old.name}.`)) return codeOf(old).includes(name);
  const [own = '', inner] = [now.lines()[now.finding.line - now.finding.span[0]], old.lines().slice(1, -1)];
  return own.includes(name) && inner.includes(own) && !isLink(now.finding);
}

/** Each earlier finding excuses one of today's: a second dead namesake is new. */
export function deadBefore(findings: readonly Finding[], project: Project, earlier: Earlier): Set<Finding> {
  const olds = earlier.findings.map(placer(earlier.project));
  const [unmatched, fresh] = [new Set(olds), new Set(findings.map(placer(project, earlier.renames)))];
  const pair = (likeness: (typeof LIKENESSES)[number], fits: (old: Placed, now: Placed) => boolean = () => true) => {
    const keyOf = (one: Placed) => {
      const parts = likeness(one);
      return parts.includes(undefined) ? undefined : parts.join('\0');
    };
    const byKey = groupBy(fresh.size > 0 ? unmatched : [], keyOf);
    byKey.delete(undefined);
    for (const now of fresh) {
      const alike = byKey.get(keyOf(now)) ?? [];
      const old = alike.find((each) => unmatched.has(each) && covers(each.finding, now.finding) && fits(each, now));
      if (old && unmatched.delete(old)) fresh.delete(now);
    }
  };
  // Most findings are in files that have not changed.
  const isUnchanged = memo(
    (path: string) => earlier.project.sources.get(path)?.text === project.sources.get(path)?.text,
  );
  pair(({ path, name, finding }) => [
    project.sources.has(path) && isUnchanged(path) ? path : undefined,
    name,
    finding.line,
    finding.column,
  ]);
  for (const likeness of LIKENESSES) pair(likeness);
  // Renamed, if the one name has gone and the other is new.
  pair(
    (one) => [one.path, one.finding.kind, withoutName(one)],
    (old, now) => !now.mentions(lastNameOf(old.name)) && !old.mentions(lastNameOf(now.name)),
  );

  const around = groupBy(unmatched, ({ path }) => path);
  for (const now of fresh) if (around.get(now.path)?.some((old) => liesIn(now, old))) fresh.delete(now);
  const left = new Set(Array.from(fresh, ({ finding }) => finding));
  return new Set(findings.filter((finding) => !left.has(finding)));
}

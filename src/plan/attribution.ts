// Sorts the findings into causes: what was dead to begin with, and what goes because that does.
import { cyclesOf } from '../base/cycles.js';
import { append, groupBy } from '../base/lists.js';
import { memo } from '../base/memo.js';
import { child } from '../base/paths.js';
import type { Project } from '../project/model.js';
import { folderOf, isLink, isWholeFile, SPREAD } from './cause-names.js';
import type { Attribution, Finding } from './plan.js';

type Edges = ReadonlyMap<Finding, readonly Finding[]>;

/** A link, or an item of `export { a }`. A file that an unused import still names is the news, and not that import. */
const passesOn = (one: Finding): boolean => isLink(one) || (one.kind === 'export' && one.rule !== 'unexport');

/** A folder stands for those below it when it has unused files of its own and no code in it stays. */
function folderCauses(files: readonly Finding[], project: Project): (file: string) => string {
  const dead = new Set(files.map(({ file }) => file));
  const direct = new Set(files.map(({ file }) => folderOf(file)));
  const live = new Set(['./']);
  for (const path of files.length > 0 ? project.sources.keys() : []) {
    const file = project.relative(path);
    for (let at = folderOf(file); !dead.has(file) && !live.has(at); at = folderOf(at)) live.add(at);
  }
  const topOf = memo((folder: string) => {
    let top = folder;
    for (let at = folder; !live.has(at); at = folderOf(at)) if (direct.has(at)) top = at;
    return top;
  });
  return (file) => topOf(folderOf(file));
}

/** Those that nothing else leads to. Of dead code that only uses each other, all are. */
function rootsAmong(findings: readonly Finding[], usersOf: (finding: Finding) => readonly Finding[]): Finding[] {
  return cyclesOf(findings, usersOf).flatMap((group) => {
    const members = new Set(group);
    return group.every((one) => usersOf(one).every((user) => members.has(user))) ? group : [];
  });
}

/** The links that only links lead to, and that lead to code that goes. Each maps to that code. */
function idleLinks(findings: readonly Finding[], users: Edges, uses: Edges): Map<Finding, Finding> {
  const inUse = new Set(findings.filter((one) => !passesOn(one)));
  for (const one of inUse) for (const used of uses.get(one) ?? []) inUse.add(used);
  const ends = new Map<Finding, Finding>();
  const reached = findings.filter((one) => !passesOn(one) && one.action === 'remove' && one.kind !== 'dependency');
  for (const one of reached) {
    for (const user of users.get(one) ?? []) {
      if (inUse.has(user) || ends.has(user)) continue;
      ends.set(user, ends.get(one) ?? one);
      reached.push(user);
    }
  }
  return ends;
}

/** Each cause takes all that it leads to and that no larger cause has taken. */
function spread(heads: ReadonlyMap<Finding, string>, uses: Edges): Map<Finding, { cause: string; by?: Finding }> {
  const taken = new Map<Finding, { cause: string; by?: Finding }>(
    Array.from(heads, ([one, cause]) => [one, { cause }]),
  );
  const causes = Array.from(
    groupBy(heads.keys(), (one) => heads.get(one) ?? ''),
    ([cause, own]) => ({ cause, own, lines: own.reduce((sum, { lines }) => sum + lines, 0) }),
  );
  for (const { cause, own } of causes.sort((a, b) => b.lines - a.lines)) {
    for (const by of own) {
      for (const used of uses.get(by) ?? []) {
        if (taken.has(used)) continue;
        taken.set(used, { cause, by });
        own.push(used);
      }
    }
  }
  return taken;
}

/** `causes` has, for a finding's id, those that it follows from. The work is linear in the two. */
export function attribute(
  findings: readonly Finding[],
  causes: ReadonlyMap<string, ReadonlySet<string>>,
  project: Project,
): Map<string, Attribution> {
  const byId = new Map(findings.map((one) => [one.id, one]));
  const users = new Map(
    findings.map((one) => [one, [...(causes.get(one.id) ?? [])].flatMap((id) => byId.get(id) ?? [])]),
  );
  const uses = new Map<Finding, Finding[]>();
  for (const [one, all] of users) for (const user of all) append(uses, user, one);

  const idle = idleLinks(findings, users, uses);
  const usersOf = memo((one: Finding) => (users.get(one) ?? []).filter((user) => !idle.has(user)));
  const files = findings.filter((one) => isWholeFile(one) && one.action !== 'report');
  const folderCauseOf = folderCauses(files, project);
  const causeOf = (one: Finding): string => {
    if (isWholeFile(one) && one.action !== 'report') return folderCauseOf(one.file);
    return one.kind === 'import' ? SPREAD.imports : one.rule === 'unexport' ? SPREAD.exports : one.file;
  };
  const others = findings.filter((one) => !idle.has(one));
  const heads = new Map(rootsAmong(others, usersOf).map((one) => [one, causeOf(one)]));

  // The unused code files of a folder stay together: as the consequences of one cause, or else as a cause.
  const folders = groupBy(
    files.filter(({ file }) => project.sources.has(child(project.folder, file))),
    causeOf,
  );
  let taken: ReturnType<typeof spread> | undefined;
  for (;;) {
    const isSplit = (own: readonly Finding[]) => new Set(own.map((one) => taken?.get(one)?.cause)).size > 1;
    const whole = [...folders].filter(([, own]) => own.some((one) => heads.has(one)) || isSplit(own));
    if (taken && whole.length === 0) break;
    for (const [folder, own] of whole) {
      for (const one of own) heads.set(one, folder);
      folders.delete(folder);
    }
    taken = spread(heads, uses);
  }

  const placed = taken;
  return new Map(
    findings.map((one): [string, Attribution] => {
      const end = idle.get(one);
      const { cause, by } = placed.get(end ?? one) ?? { cause: causeOf(one) };
      if (end) return [one.id, { cause, consequence: true }];
      if (by) return [one.id, { cause, consequence: true, follows: by.key }];
      const stranger = usersOf(one).find((user) => placed.get(user)?.cause !== cause);
      return [one.id, { cause, ...(stranger && { follows: stranger.key }) }];
    }),
  );
}

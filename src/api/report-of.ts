import { ASSUME, RULE_SUMMARIES, STALE_IGNORES } from '../config/catalog.js';
import { unique } from '../base/lists.js';
import type { Finding as PlannedFinding, Plan } from '../plan/plan.js';
import { repositoryOf } from '../project/locate.js';
import type { Project } from '../project/model.js';
import { relativePath } from '../base/paths.js';
import { cutShort } from '../base/splitting.js';
import { byPlace, compareText } from '../plan/order.js';
import type { Entry, Finding, Held, Problem, Report } from '../report/report.js';
import { withCauses } from '../report/report-causes.js';
import { rewriteDiffs } from '../report/rewrite-diff.js';
import { coversProject } from './opened.js';
import type { Session } from './session.js';
import { servedLinesOf, sizesOf, summaryOf } from './sizes.js';
import { stalePatterns } from './stale-patterns.js';
import { releasedBy } from '../rules/resources/released.js';
import { orphanNote } from '../report/orphan-note.js';
import { count } from '../report/words.js';
import { say, wordsFor } from '../report/reason-words/say.js';

/** Parts of a report that take time or room, and are left out unless asked for. */
export interface Extras {
  /** Every live export with its uses. */
  readonly census?: boolean;
  /** The census, the size of every file, and the code of every finding. */
  readonly details?: boolean;
}

/** Run in a subfolder, prune may find nothing where a run on the whole project would. */
const ONLY_A_PART = 'Only part of the project was looked at. Code outside it counts as live, with all that it uses.';
const CODE_LINES = 40;
const CODE_COLUMNS = 200;

/** The value of a config option. */
const mayBeSecret = ({ rule }: PlannedFinding): boolean => rule === 'config-options';

export function reportOf(session: Session, plan: Plan, { census, details }: Extras = {}): Report {
  const { project, options, selection, customRules, since } = session;
  const codeOf = details ? codeReader(project) : undefined;
  const [attributions, diffOf] = [plan.attribute(plan.findings), rewriteDiffs(plan.changes)];
  const stale = stalePatterns(session);
  const findings = [...plan.findings, ...(since?.onlyNew(stale) ?? stale)]
    .filter(({ rule, file }) => rule !== STALE_IGNORES || selection.isOn(rule, file))
    .map((finding) => ({
      ...graded(session, finding),
      ...attributions.get(finding.id),
      ...(finding.rewrites && !mayBeSecret(finding) && { diff: diffOf(finding) }),
      ...(codeOf && !mayBeSecret(finding) && { code: codeOf(finding) }),
    }))
    .sort(byPlace);
  const sizes = sizesOf(project, plan);
  const summary = summaryOf(plan, findings, sizes);
  // Against an earlier commit, the reader wants what is new and nothing else.
  const orphans = since ? [] : (plan.orphans?.() ?? []);
  const descriptionOf = (rule: string) =>
    (rule === ASSUME ? 'What follows from an assumption' : RULE_SUMMARIES.get(rule)) ??
    customRules.find(({ name }) => name === rule)?.description ??
    rule;
  // Under `--only exports`, `locals` still takes what those removals leave unused.
  const rules = unique([...options.rules, ...findings.map(({ rule }) => rule)]);
  return {
    version: 1,
    folder: project.folder,
    prefix: prefixOf(project),
    rules: rules.map((name) => ({ name, description: descriptionOf(name) })),
    summary,
    ...withCauses(findings),
    held: heldOf(plan),
    problems: problemsOf(project),
    entries: entriesOf(project),
    notes: [
      session.interruption ?? [],
      coversProject(session) ? [] : ONLY_A_PART,
      since ? [] : servedNote(servedLinesOf(project), summary.linesTotal),
      orphanNote(orphans),
      strayAssetFolders(session),
    ].flat(),
    ...(plan.assumptions && { assumptions: plan.assumptions() }),
    ...(since && { since: { ref: since.ref, commit: since.commit, known: since.known() } }),
    ...(orphans.length > 0 && { orphans }),
    ...((census || details) && { census: session.planner.census() }),
    ...(details && { files: sizes }),
  };
}

/** A service worker or two are not worth a word. A front end that was left out is. */
function servedNote(lines: number, total: number): string[] {
  return lines * 10 > total
    ? [
        `Not looked at: ${count(lines, 'line')} in folders such as public/. They are served as they are, and any page may use them.`,
      ]
    : [];
}

/** Not refused: the folder also goes when a clean deletes all that is in it. */
function strayAssetFolders({ project, options }: Session): string[] {
  const isStray = (folder: string) => !project.otherFiles.some(releasedBy({ assets: [folder] }));
  return (options.rules.has('assets') ? options.assets.filter(isStray) : []).map(
    (folder) => `"assets" in the config names ${project.relative(folder)}, which holds no files. Check the path.`,
  );
}

export function graded({ selection }: Session, finding: PlannedFinding): Finding {
  const reported: Finding & { id?: string } = {
    ...finding,
    severity: selection.severityOf(finding.rule, finding.file),
  };
  delete reported.id;
  return reported;
}

export function heldOf({ held }: Plan): Held[] {
  return held.map((item) => ({ ...item, ...wordsFor(item.reason) })).sort(byPlace);
}

export function prefixOf({ folder, disk }: Project): string {
  const path = relativePath(repositoryOf(folder, disk) ?? folder, folder);
  return path && `${path}/`;
}

export function problemsOf(project: Project): Problem[] {
  return project.problems
    .map(({ path, ...problem }) => ({ file: project.relative(path), ...problem }))
    .sort((a, b) => compareText(a.file, b.file) || compareText(a.message, b.message));
}

/** Tests come last: they are many, and rarely the entry that someone is looking for. */
export function entriesOf(project: Project): Entry[] {
  const roots = project.roots
    .filter(({ held }) => !held)
    .map((root) => ({ ...root, reason: say(root.reason) }))
    .sort(
      (a, b) => Number(!!a.test) - Number(!!b.test) || compareText(a.path, b.path) || compareText(a.reason, b.reason),
    );
  const reasons = new Map<string, Set<string>>();
  for (const { path, reason } of roots) reasons.set(path, (reasons.get(path) ?? new Set<string>()).add(reason));
  return [...reasons].map(([path, all]) => ({ file: project.relative(path), reason: [...all].join('; ') }));
}

function codeReader(project: Project): (finding: PlannedFinding) => string {
  let last = { file: '', lines: [''] };
  return ({ file, span: [first, end] }) => {
    if (last.file !== file)
      last = { file, lines: project.sources.get(`${project.folder}/${file}`)?.text.split(/\r?\n/) ?? [] };
    const lines = last.lines.slice(first - 1, Math.min(end, first - 1 + CODE_LINES));
    return lines.map((line) => cutShort(line, CODE_COLUMNS)).join('\n');
  };
}

// The findings that a project has accepted. They are known by file, rule and name, so their lines may move.
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { absolute } from '../config/layer.js';
import { groupBy } from '../base/lists.js';
import { realDisk } from '../project/disk.js';
import { isObject, parseJson, readText } from '../project/json.js';
import { child, parentOf } from '../base/paths.js';
import { Refusal } from '../base/refusal.js';
import { compareText } from '../plan/order.js';
import { attributedIn, withCauses } from '../report/report-causes.js';
import type { Report } from '../report/report.js';
import type { Session } from './session.js';

export interface BaselineRequest {
  /** From the current folder. */
  readonly file: string;
  readonly update: boolean;
}

interface Accepted {
  readonly file: string;
  readonly rule: string;
  readonly name: string;
}

export interface Baseline extends BaselineRequest {
  readonly path: string;
  readonly accepted: readonly Accepted[];
}

const VERSION = 1;

const idOf = ({ file, rule, name }: Accepted) => `${file}\0${rule}\0${name}`;

export function readBaseline(cwd: string, request: BaselineRequest): Baseline {
  const { file, update } = request;
  const path = realDisk.realPath(absolute(cwd, file));
  if (realDisk.kind(path) === 'folder') throw new Refusal(`The baseline ${file} is a folder. Name a file.`);
  const text = readText(realDisk, path);
  if (update && !text?.trim()) return { ...request, path, accepted: [] };
  if (text === undefined) {
    throw new Refusal(`The baseline ${file} does not exist. Add --update-baseline once, to create it.`);
  }
  const damaged = (fault: string) =>
    new Refusal(
      `${file} is not a baseline of prune's: ${fault}. Name another file, or delete it and pass --update-baseline.`,
    );
  const { value, error } = parseJson(text);
  if (error || value.tool !== 'prune') throw damaged(error ?? 'it lacks "tool": "prune"');
  if (value.version !== VERSION) {
    throw new Refusal(
      `${file} is a baseline of version ${String(value.version)}, and this prune reads version ${VERSION}. Update prune.`,
    );
  }
  const fields = (object: unknown) => {
    if (!isObject(object)) throw damaged('"findings" must hold lists of names, by file and by rule');
    return Object.entries(object);
  };
  const accepted = fields(value.findings).flatMap(([file, rules]) =>
    fields(rules).flatMap(([rule, names]) => {
      if (!Array.isArray(names)) throw damaged(`"${rule}" of ${file} is not a list`);
      return names.map((name) => ({ file, rule, name: String(name) }));
    }),
  );
  return { ...request, path, accepted };
}

/** The report without the findings that the baseline holds. Writes the baseline first when asked to. */
export function applyBaseline({ project, options }: Session, baseline: Baseline, report: Report): Report {
  // A run on one folder or one rule says nothing about the others.
  const looked = ({ file, rule }: Accepted) => {
    const path = child(project.folder, file);
    return options.rules.has(rule) && (project.editable(path) || !project.disk.kind(path));
  };
  const unmatched = groupBy(baseline.accepted, idOf);
  // Each accepted finding excuses one: a second dead namesake is new.
  const fresh = report.findings.filter((finding) => !unmatched.get(idOf(finding))?.pop());
  const left = [...unmatched.values()].flat();
  const { file, update } = baseline;
  if (update) write(baseline.path, [...report.findings, ...left.filter((one) => !looked(one))]);
  const findings = update ? [] : fresh;
  const known = report.findings.length - findings.length;
  return {
    ...report,
    ...withCauses(attributedIn({ ...report, findings })),
    baseline: { file, updated: update, known, gone: left.filter(looked).length },
  };
}

function write(path: string, accepted: readonly Accepted[]): void {
  const sorted = accepted.toSorted((a, b) => compareText(idOf(a), idOf(b)));
  const by = (items: readonly Accepted[], key: 'file' | 'rule', value: (group: Accepted[]) => unknown) =>
    Object.fromEntries([...groupBy(items, (item) => item[key])].map(([name, group]) => [name, value(group)]));
  const findings = by(sorted, 'file', (inFile) => by(inFile, 'rule', (ofRule) => ofRule.map(({ name }) => name)));
  mkdirSync(parentOf(path), { recursive: true });
  const draft = `${path}.${process.pid}.tmp`;
  writeFileSync(draft, `${JSON.stringify({ tool: 'prune', version: VERSION, findings }, null, 2)}\n`);
  renameSync(draft, path);
}

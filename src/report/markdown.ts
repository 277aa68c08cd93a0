// The description of a pull request.
import { isWholeFile } from '../plan/cause-names.js';
import { acts, byCause, gathered, type Group, membersOf } from './cause-list.js';
import { describeCause } from './cause-words.js';
import { mentionPlace } from './assumptions.js';
import { isClean, type Finding, type Place, type Report } from './report.js';
import { liveEdits } from './live-edits.js';
import { attributedIn, type Listed } from './report-causes.js';
import { count, figure, headline, printable, proof, remarkOn } from './words.js';

/** GitHub takes 65,536 characters in a description. Each table gets a share of them. */
const ROOM = 56_000;

const MOST_CAUSES = 15;

type Row = readonly string[];

const HEAD = ['Where', 'What', 'Lines', 'Note'];

/** Nothing in it is markup, an address, a mention or the number of an issue. */
const prose = (text: string) =>
  printable(text)
    .replace(/[\\`*_[\]<>~&$!]/g, '\\$&')
    .replace(/[@#]|:(?=\/\/)|(?<=www)\./g, '$&&#8203;');

/** For the summary of a fold, where Markdown is not read and mentions are. */
const inHtml = (text: string) =>
  printable(text)
    .replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/@|(?<!&)#/g, '$&&#8203;');

function code(text: string): string {
  const fence = '`'.repeat(1 + Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length)));
  const pad = fence.length > 1 ? ' ' : '';
  return `${fence}${pad}${printable(text)}${pad}${fence}`;
}

/** A sentence of prune's own, which puts a command or a name between backticks. Code is as inert as text. */
const said = (text: string) =>
  text
    .split(/(?<=^|[ (])`([^`]+)`(?=$|[ ).,:;])/)
    .map((part, index) => (index % 2 === 1 ? code(part) : prose(part)))
    .join('');

export function markdown(report: Report): string {
  const { held, prefix, maxUses, census = [] } = report;
  const clean = isClean(report) ? report : undefined;
  const at = ({ file, line }: Place) => code(`${prefix}${file}:${line}`);
  const findings = !clean || ['cleaned', 'unchanged'].includes(clean.status) ? attributedIn(report) : [];
  const rowOf = (finding: Listed): Row => [
    isWholeFile(finding) ? code(prefix + finding.file) : at(finding),
    isWholeFile(finding) ? prose(finding.kind) : `${prose(finding.kind)} ${code(finding.name)}`,
    finding.lines > 0 ? figure(finding.lines) : '',
    [said(remarkOn(finding)), finding.follows && `after ${code(prefix + finding.follows)}`].filter(Boolean).join('; '),
  ];
  const causes = gathered(
    byCause(findings).filter(({ heads }) => heads.some(acts)),
    MOST_CAUSES,
  );
  const rewrites = liveEdits(findings);

  const tables: (readonly [title: string, head: Row, rows: readonly Row[]])[] = [
    ['Left to you: a clean does not change these', HEAD, findings.filter((one) => !acts(one)).map(rowOf)],
    ...(report.assumptions ?? []).flatMap(({ assumption, applied, remaining }) => [
      [
        `Applied: ${printable(assumption)}`,
        ['Where', 'What'],
        applied.map((place) => [at(place), code(place.code)]),
      ] as const,
      [
        `Still names the flag of ${printable(assumption)}`,
        ['Where'],
        remaining.map((each) => [at(mentionPlace(report, each))]),
      ] as const,
    ]),
    [
      'Put back, because a check failed without it',
      ['Where', 'What', 'Failure'],
      (clean?.putBack ?? []).map(({ finding, reason }) => [at(finding), code(finding.name), code(reason)]),
    ],
    [
      'Held: looks unused, but cannot be shown dead',
      ['Where', 'What', 'Why'],
      held.map((item) => [at(item), code(item.name), said(item.reason)]),
    ],
    [
      `Live exports used at most ${count(maxUses ?? 0, 'time')}`,
      ['Where', 'What', 'Uses'],
      maxUses === undefined ? [] : census.map((usage) => [at(usage), code(usage.name), usage.sites.map(at).join(', ')]),
    ],
  ];
  const filled = tables.filter(([, , rows]) => rows.length > 0);
  const checked = clean && proof(clean, code);
  const tolerated =
    clean?.tolerated.length &&
    `${count(clean.tolerated.length, 'type error remains', 'type errors remain')} from before.`;
  const remarks = [clean?.failure, clean?.commitFailure, tolerated, ...report.notes].flatMap((line) =>
    line ? said(line.replace(/\s*\n\s*/g, ' ')) : [],
  );
  const share = ROOM / (filled.length + causes.length + (rewrites.length > 0 ? 4 : 0));
  const causeOf = (group: Group<Listed>) => {
    const path = (prefix + group.path).replace(/(?<=.)\.\/$/, '');
    const title = `<code>${inHtml(path)}</code>: ${inHtml(describeCause(group))}`;
    return collapsible(title, false, table(HEAD, membersOf(group).filter(acts).map(rowOf), share - title.length));
  };
  const parts = [
    clean?.status === 'cleaned' ? '## Remove dead code' : '## Dead code',
    [`**${prose(headline(report))}**`, checked].filter(Boolean).join(' '),
    ...remarks,
    ...(causes.length > 0 ? ['### Causes', ...causes.map(causeOf)] : []),
    ...(rewrites.length > 0 ? ['### Edits in live code', ...edits(rewrites, at, 4 * share)] : []),
    ...(filled.length > 0 && causes.length > 0 ? ['### What stays'] : []),
    ...filled.map(([title, head, rows]) =>
      collapsible(`${inHtml(title)} (${figure(rows.length)})`, rows.length <= 15, table(head, rows, share)),
    ),
  ];
  return `${parts.join('\n\n')}\n`;
}

const collapsible = (title: string, open: boolean, body: string): string =>
  `<details${open ? ' open' : ''}><summary>${title}</summary>\n\n${body}\n\n</details>`;

function edits(findings: readonly Finding[], at: (place: Place) => string, room: number): string[] {
  let size = 0;
  const items = findings
    .map((finding) => {
      const { kind, name, diff = [] } = finding;
      const remark = remarkOn(finding);
      // No line of the diff can close the fence: each starts with its sign.
      const lines = diff.length > 0 ? ['', '```diff', ...diff.map(printable), '```'] : [];
      return [`${at(finding)} ${prose(kind)} ${code(name)}${remark && `: ${said(remark)}`}`, ...lines].join('\n');
    })
    .filter(({ length }) => (size += length + 2) <= room);
  const rest = findings.length - items.length;
  const body = [...items, ...(rest > 0 ? [`… and ${figure(rest)} more.`] : [])].join('\n\n');
  const title = `${count(findings.length, 'edit changes', 'edits change')} a statement that stays. Read ${findings.length === 1 ? 'it' : 'them'}.`;
  return [collapsible(title, findings.length <= 10, body)];
}

function table(head: Row, rows: readonly Row[], room: number): string {
  const used = head.flatMap((_, column) => (rows.some((row) => row[column]) ? [column] : []));
  // A bar ends a cell even inside code, and only in a table does code lose the backslash.
  const line = (row: Row) => `| ${used.map((column) => row[column]?.replaceAll('|', '\\|')).join(' | ')} |`;
  let size = 0;
  const lines = rows.map(line).filter(({ length }) => (size += length + 1) <= room);
  const rest = rows.length - lines.length;
  return [
    line(head),
    line(head.map(() => '---')),
    ...lines,
    ...(rest > 0 ? [`\n… and ${figure(rest)} more.`] : []),
  ].join('\n');
}

// The description of a pull request.
import { groupBy } from '../base/lists.js';
import { isClean, type Finding, type Place, type Report } from './report.js';
import { count, figure, headline, printable, proof, remarkOn } from './words.js';

/** GitHub takes 65,536 characters in a description. Each table gets a share of them. */
const ROOM = 56_000;

type Row = readonly string[];

/** Nothing in it is markup, an address, a mention or the number of an issue. */
const prose = (text: string) =>
  printable(text)
    .replace(/[\\`*_[\]<>~&$!]/g, '\\$&')
    .replace(/[@#]|:(?=\/\/)|(?<=www)\./g, '$&&#8203;');

function code(text: string): string {
  const fence = '`'.repeat(1 + Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length)));
  const pad = fence.length > 1 ? ' ' : '';
  return `${fence}${pad}${printable(text)}${pad}${fence}`;
}

export function markdown(report: Report): string {
  const { findings, held, prefix, rules, maxUses, census = [] } = report;
  const clean = isClean(report) ? report : undefined;
  const at = ({ file, line }: Place) => code(`${prefix}${file}:${line}`);
  const fileRow = ({ file, lines }: Finding) => [code(prefix + file), figure(lines)];
  const byRule = groupBy(!clean || ['cleaned', 'unchanged'].includes(clean.status) ? findings : [], ({ rule }) => rule);

  const tables: (readonly [title: string, head: Row, rows: readonly Row[]])[] = [
    ...rules.map(({ name, description }) => {
      const found = byRule.get(name) ?? [];
      if (name === 'files') return [description, ['File', 'Lines'], found.map(fileRow)] as const;
      const rows = found.map((finding) => [
        at(finding),
        `${prose(finding.kind)} ${code(finding.name)}`,
        finding.lines > 0 ? figure(finding.lines) : '',
        prose([remarkOn(finding), finding.action === 'report' && 'left to you'].filter(Boolean).join('; ')),
      ]);
      return [description, ['Where', 'What', 'Lines', 'Note'], rows] as const;
    }),
    [
      'Put back, because a check failed without it',
      ['Where', 'What', 'Failure'],
      (clean?.putBack ?? []).map(({ finding, reason }) => [at(finding), code(finding.name), code(reason)]),
    ],
    [
      'Held: looks unused, but cannot be shown dead',
      ['Where', 'What', 'Why'],
      held.map((item) => [at(item), code(item.name), prose(item.reason)]),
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
  const remarks = [clean?.failure, tolerated, ...report.notes].flatMap((line) =>
    line ? prose(line.replace(/\s*\n\s*/g, ' ')) : [],
  );
  const parts = [
    clean?.status === 'cleaned' ? '## Remove dead code' : '## Dead code',
    [`**${prose(headline(report))}**`, checked].filter(Boolean).join(' '),
    ...remarks,
    ...filled.map(([title, head, rows]) => table(title, head, rows, ROOM / filled.length)),
  ];
  return `${parts.join('\n\n')}\n`;
}

function table(title: string, head: Row, rows: readonly Row[], room: number): string {
  const used = head.flatMap((_, column) => (rows.some((row) => row[column]) ? [column] : []));
  // A bar ends a cell even inside code, and only in a table does code lose the backslash.
  const line = (row: Row) => `| ${used.map((column) => row[column]?.replaceAll('|', '\\|')).join(' | ')} |`;
  let size = 0;
  const lines = rows.map(line).filter(({ length }) => (size += length + 1) <= room);
  const rest = rows.length - lines.length;
  return [
    `<details${rows.length <= 15 ? ' open' : ''}><summary>${title.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)} (${figure(rows.length)})</summary>\n`,
    line(head),
    line(head.map(() => '---')),
    ...lines,
    ...(rest > 0 ? [`\n… and ${figure(rest)} more.`] : []),
    '\n</details>',
  ].join('\n');
}

// What each table holds.
import type { PageData, PageFinding, PagePlace } from '../page-data.js';
import { grouped, make } from './elements.js';
import type { Column, Sheet } from './sortable.js';

const NAMED: readonly Column[] = [
  { title: 'Name', style: 'code' },
  { title: 'Kind', style: 'short' },
  { title: 'Where', style: 'code' },
];

const MOST_MEMBERS = 200;

const whereIs = ({ file, line }: PagePlace) => `${file}:${line}`;
const andMore = (more: number, what: string) =>
  more > 0 ? [make('p', {}, [`… and ${grouped(more)} more ${what}`])] : [];

function siteList(sites: readonly PagePlace[]): Node[] {
  const items = sites.map((site) => make('li', {}, [whereIs(site)]));
  return items.length > 0 ? [make('ul', { class: 'sites' }, items)] : [];
}

function codeOf({ code, first, cut, remark, sites, diff = [] }: PageFinding): Node[] {
  if (diff.length > 0) return [...(remark ? [make('p', {}, [remark])] : []), diffOf(diff)];
  const lines = code
    .split('\n')
    .map((line, index) => make('span', { 'data-line': String(first + index) }, [`${line}\n`]));
  return [
    ...(remark ? [make('p', {}, [remark])] : []),
    ...(code ? [make('pre', {}, lines)] : []),
    ...andMore(cut, 'lines'),
    ...siteList(sites),
  ];
}

function diffOf(diff: readonly string[]): Node {
  const lines = diff.map((line) => make('span', { class: { '-': 'gone', '+': 'new' }[line.charAt(0)] }, [`${line}\n`]));
  return make('pre', { class: 'diff' }, lines);
}

/** The largest first, each opening to its code. */
function members(title: string, findings: readonly PageFinding[]): Node[] {
  const items = findings
    .toSorted((a, b) => b.lines - a.lines)
    .slice(0, MOST_MEMBERS)
    .map((finding) => {
      const { kind, name, file, lines, follows } = finding;
      const facts = [
        name !== file && whereIs(finding),
        lines > 0 && `${grouped(lines)} ${lines === 1 ? 'line' : 'lines'}`,
        follows && `after ${follows}`,
      ];
      const label = [`${kind} `, make('code', {}, [name]), ' ', make('small', {}, [facts.filter(Boolean).join(' · ')])];
      const item = make('details', {}, [make('summary', {}, label)]);
      item.addEventListener('toggle', () => item.append(...codeOf(finding)), { once: true });
      return item;
    });
  return items.length > 0
    ? [make('h3', {}, [title]), ...items, ...andMore(findings.length - items.length, 'findings')]
    : [];
}

export function sheetsOf({ causes, findings, held, census, entries }: PageData): Sheet[] {
  const at = (indexes: readonly number[]) => indexes.flatMap((index) => findings[index] ?? []);
  const edits = findings.filter(({ diff }) => diff);
  const editSheet: Sheet = {
    title: 'Edits in live code',
    columns: [...NAMED, { title: 'Note', style: 'prose' }],
    order: { column: 2, descending: false },
    rows: edits.map((edit) => ({
      file: edit.file,
      cells: [edit.name, edit.kind, whereIs(edit), edit.remark],
      detail: () => codeOf(edit),
    })),
  };
  return [
    {
      title: 'Causes',
      columns: [
        { title: 'Where', style: 'code' },
        { title: 'What', style: 'prose' },
        { title: 'Lines', style: 'number' },
      ],
      order: { column: 2, descending: true },
      rows: causes.map(({ path, description, lines, heads, consequences }) => ({
        file: path,
        parts: at([...heads, ...consequences]),
        cells: [path, description.replace(/; [\d,]+ lines?(?! and|s)/, ''), lines],
        detail: () => [...members('Dead to begin with', at(heads)), ...members('Goes with it', at(consequences))],
      })),
    },
    ...(edits.length > 0 ? [editSheet] : []),
    {
      title: 'Findings',
      columns: [...NAMED, { title: 'Rule', style: 'short' }, { title: 'Lines', style: 'number' }],
      order: { column: 4, descending: true },
      rows: findings.map((finding) => {
        const { file, rule, name, kind, lines, code, remark } = finding;
        const cells = [rule === 'files' ? file.replace(/.*\//, '') : name, kind, whereIs(finding), rule, lines];
        return { file, rule, cells, detail: code || remark ? () => codeOf(finding) : undefined };
      }),
    },
    {
      title: 'Held',
      columns: [...NAMED, { title: 'Why', style: 'prose' }, { title: 'To release it', style: 'prose' }],
      order: { column: 2, descending: false },
      rows: held.map((item) => ({
        file: item.file,
        cells: [item.name, item.kind, whereIs(item), item.reason, item.remedy ?? ''],
      })),
    },
    {
      title: 'Live exports',
      columns: [...NAMED, { title: 'Uses', style: 'number' }],
      order: { column: 3, descending: false },
      rows: census.map((usage) => {
        const { file, name, kind, uses, sites } = usage;
        const detail = () => [...siteList(sites), ...andMore(uses - sites.length, 'uses')];
        return { file, cells: [name, kind, whereIs(usage), uses], detail: uses > 0 ? detail : undefined };
      }),
    },
    {
      title: 'Entries',
      columns: [
        { title: 'File', style: 'code' },
        { title: 'Why', style: 'prose' },
      ],
      order: { column: 0, descending: false },
      rows: entries.map(({ file, reason }) => ({ file, cells: [file, reason] })),
    },
  ];
}

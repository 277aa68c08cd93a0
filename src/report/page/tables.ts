// What each table holds.
import type { PageData, PageFinding, PagePlace } from '../page-data.js';
import { grouped, make } from './elements.js';
import type { Column, Sheet } from './sortable.js';

const NAMED: readonly Column[] = [
  { title: 'Name', style: 'code' },
  { title: 'Kind', style: 'short' },
  { title: 'Where', style: 'code' },
];

const whereIs = ({ file, line }: PagePlace) => `${file}:${line}`;
const andMore = (more: number, what: string) =>
  more > 0 ? [make('p', {}, [`… and ${grouped(more)} more ${what}`])] : [];

function siteList(sites: readonly PagePlace[]): Node[] {
  const items = sites.map((site) => make('li', {}, [whereIs(site)]));
  return items.length > 0 ? [make('ul', { class: 'sites' }, items)] : [];
}

function codeOf({ code, first, cut, remark, sites }: PageFinding): Node[] {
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

export function sheetsOf({ findings, held, census, entries }: PageData): Sheet[] {
  return [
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

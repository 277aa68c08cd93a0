import { GROUPS, loadsOf } from '../dist/knowledge/conventions.js';

export const PAGE = new URL('../docs/conventions.md', import.meta.url);
const MARKER = '<!-- What follows is written by `npm run conventions`. -->';

const code = (items) => items.map((item) => `\`${item.replaceAll('|', '\\|')}\``).join(', ');
const clause = (label, items) => (items?.length ? [`${label} ${code(items)}`] : []);

function loadedText({ as, files, except, in: folders, movedBy, renamedBy, containing, imported, exports }) {
  const places = [...clause('in', folders), ...clause('in what is set by', movedBy)].join(' or ');
  const parts = [
    code(files),
    ...clause('or what is named by', renamedBy),
    places,
    ...clause('except', except),
    containing ? 'when their text fits' : '',
    ...clause('for the exports', exports),
  ];
  return `${as}${imported ? ' (alive where its name is used)' : ''}: ${parts.filter(Boolean).join(' ')}`;
}

function row(convention) {
  const { tool, docs, always, packages, configs, when, selects, uses } = convention;
  const signs = [...clause('package', packages), ...clause('file', configs), ...clause('with', when && [when])];
  const roots = [...loadsOf(convention).map(loadedText), ...clause('what is selected by', selects)];
  const cells = [
    docs ? `[${tool}](${docs})` : tool,
    always ? 'always' : signs.join('<br>'),
    roots.join('<br>'),
    code(uses ?? []),
  ];
  return `| ${cells.join(' | ')} |`;
}

/** The page, with everything after its marker made from the table. */
export function withTables(page) {
  const sections = Object.entries(GROUPS).map(([heading, tools]) =>
    [
      `### ${heading}\n`,
      // Padded to their widest cell, these tables would be unreadable as text.
      '<!-- prettier-ignore -->',
      '| Tool | Known by | Loads | Packages that it uses |',
      '| --- | --- | --- | --- |',
      ...tools.map(row),
    ].join('\n'),
  );
  return `${[page.split(MARKER)[0] + MARKER, ...sections].join('\n\n')}\n`;
}

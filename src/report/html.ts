// One offline page. The project's text reaches it escaped, or as JSON that its script shows as text.
import { createHash } from 'node:crypto';
import { byCause } from './cause-list.js';
import { describeCause } from './cause-words.js';
import type { PageData } from './page-data.js';
import { isClean, type Place, type Report } from './report.js';
import { attributedIn, type Listed } from './report-causes.js';
import { figure, headline, printable, printableLines, proof, remarkOn, sentence } from './words.js';

export interface Assets {
  /** With `{{name}}` where each part goes. */
  readonly template: string;
  readonly style: string;
  readonly script: string;
}

const MOST_SITES = 200;
const LEADING_CAUSES = 5;

const escaped = (text: string) => printable(text).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
const hashOf = (text: string) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

export function html(report: Report, assets: Assets): string {
  // A browser hashes what it has parsed, and parsing drops carriage returns.
  const [style, script] = [assets.style.replaceAll('\r', ''), assets.script.replaceAll('\r', '')];
  const data = dataOf(report);
  const { linesRemoved, linesTotal, filesDeleted, declarations } = report.summary;
  const clean = isClean(report) ? report : undefined;
  const notes = [
    clean?.failure,
    clean?.commitFailure,
    clean && proof(clean),
    ...(clean?.putBack ?? []).map(({ finding, reason }) => `Put back ${finding.name} in ${finding.file}: ${reason}`),
    ...report.problems.map(({ message, remedy }) => `${sentence(message)} ${remedy ? sentence(remedy) : ''}`),
    ...report.notes,
  ];
  const figures = [
    [figure(linesRemoved), 'dead lines'],
    [figure(linesTotal - linesRemoved), 'live lines'],
    [figure(filesDeleted), 'dead files'],
    [figure(declarations), 'declarations'],
    [figure(report.held.length), 'held'],
  ];
  const parts: Record<string, string> = {
    policy: `default-src 'none'; style-src ${hashOf(style)}; script-src ${hashOf(script)}`,
    project: escaped(data.project),
    headline: escaped(headline(report)),
    figures: figures.map(([value, label]) => `<div><dt>${label}</dt><dd>${value}</dd></div>`).join(''),
    causes: data.causes
      .slice(0, LEADING_CAUSES)
      .map(({ path, description }) => `<li><code>${escaped(path)}</code>: ${escaped(description)}</li>`)
      .join(''),
    notes: notes.map((note) => (note ? `<li>${escaped(note.replace(/\s*\n\s*/g, ' '))}</li>` : '')).join(''),
    style: `<style>${style}</style>`,
    data: `<script type="application/json" id="data">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>`,
    script: `<script>${script}</script>`,
  };
  return assets.template.replace(/(?:<!-- )?\{\{(\w+)\}\}(?: -->)?/g, (_, name: string) => parts[name] ?? '');
}

function dataOf(report: Report): PageData {
  const { folder, files = [], held, census = [], entries } = report;
  const findings = attributedIn(report);
  const placeOf = ({ file, line }: Place) => ({ file: printable(file), line });
  const itemOf = (item: Place & { kind: string; name: string }) => ({
    ...placeOf(item),
    kind: item.kind,
    name: printable(item.name),
  });
  const indexes = new Map(findings.map((finding, index) => [finding, index]));
  const indexesOf = (some: readonly Listed[]) => some.flatMap((finding) => indexes.get(finding) ?? []);
  return {
    project: folder.replace(/.*\//s, ''),
    files: files.map((size) => ({ ...size, file: printable(size.file) })),
    causes: byCause(findings).map((group) => ({
      path: printable(group.path),
      description: printable(describeCause(group)),
      lines: group.lines,
      heads: indexesOf(group.heads),
      consequences: indexesOf(group.consequences),
    })),
    findings: findings.map((finding) => {
      const { rule, lines, code = '', span, sites = [] } = finding;
      const cut = code ? span[1] - span[0] + 1 - code.split('\n').length : 0;
      const shown = { code: printableLines(code), first: span[0], cut, sites: sites.slice(0, MOST_SITES).map(placeOf) };
      const follows = finding.follows && printable(finding.follows);
      const diff = finding.rewrites && (finding.diff ?? []).map(printable);
      return { ...itemOf(finding), rule, lines, remark: remarkOn(finding), follows, diff, ...shown };
    }),
    held: held.map((item) => ({
      ...itemOf(item),
      reason: sentence(item.reason),
      remedy: item.remedy && sentence(item.remedy),
    })),
    census: census.map((usage) => ({
      ...itemOf(usage),
      uses: usage.sites.length,
      sites: usage.sites.slice(0, MOST_SITES).map(placeOf),
    })),
    entries: entries.map(({ file, reason }) => ({ file: printable(file), reason })),
  };
}

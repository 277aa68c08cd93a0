import fs from 'node:fs';
import { createRequire } from 'node:module';
import Ajv from 'ajv';
import pico from 'picocolors';
import { github, markdown, text } from '../support/source.js';
import { named, project, SMALL } from './project.js';

// The project is a folder of its repository, and one name needs escaping in every format.
const ODD = 'src/a b,[c]%|.ts';
const files = { ...SMALL, [ODD]: 'export const odd = 1;\n', 'package.json': { name: 'web', private: true } };
const app = project(Object.fromEntries(Object.entries(files).map(([file, content]) => [`web/${file}`, content])));
const show = (args) => app.prune(`show ${args}`, { cwd: 'web' });

let report;
beforeAll(async () => {
  report = await app.json('show', { cwd: 'web' });
});

test('json', () => {
  expect(report).toMatchObject({
    tool: 'prune',
    version: 1,
    prefix: 'web/',
    summary: { filesDeleted: 2, declarations: 2 },
  });
  const spare = { file: 'src/lib.ts', line: 9, column: 17, rule: 'exports', kind: 'function', name: 'spare' };
  expect(report.findings[2]).toMatchObject({
    ...spare,
    action: 'remove',
    severity: 'warning',
    span: [9, 11],
    lines: 3,
  });
});

test('compact, in an order that does not follow the paths given', async () => {
  const { stdout, stderr } = await show('src/orphan.ts src/lib.ts --format compact');
  expect(stdout).toBe(`src/lib.ts:5:10: warning: Unused function under [locals]
src/lib.ts:9:17: warning: Unused function spare [exports]
src/orphan.ts:1:1: warning: Unused file src/orphan.ts [files]
`);
  expect(stderr).toContain('Can remove');
});

test('github', async () => {
  const lines = (await show('--format github --severity hint')).stdout.trimEnd().split('\n');
  expect(lines).toHaveLength(4);
  expect(lines[0]).toBe(
    '::notice file=web/src/a b%2C[c]%25|.ts,line=1,col=1,title=prune (files)::Unused file src/a b,[c]%25|.ts',
  );
});

test('markdown', async () => {
  const { stdout } = await show('--format markdown');
  expect(stdout).toContain('**Can remove 2 files and 2 declarations');
  expect(stdout).toContain('| `web/src/a b,[c]%\\|.ts` | file | 1 |');
  expect(stdout).toContain('| `web/src/lib.ts:9` | function `spare` | 3 |');
});

test('sarif is valid, html is one file, and neither keeps alive what it names', async () => {
  await show('-o out/report.sarif');
  const log = JSON.parse(app.read('web/out/report.sarif'));
  const require = createRequire(import.meta.url);
  const ajv = new Ajv({ schemaId: 'auto' }).addMetaSchema(require('ajv/lib/refs/json-schema-draft-04.json'));
  const validate = ajv.compile(require('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'));
  validate(log);
  expect(validate.errors).toBeNull();
  expect(validate({ ...log, runs: [{ results: [] }] })).toBe(false);
  const [{ results, tool }] = log.runs;
  expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id)).toEqual([
    'files',
    'locals',
    'exports',
    'files',
  ]);
  expect(log.runs[0].originalUriBaseIds).toHaveProperty(
    results[0].locations[0].physicalLocation.artifactLocation.uriBaseId,
  );
  expect(results[0].locations[0].physicalLocation.artifactLocation.uri).toBe('web/src/a%20b%2C%5Bc%5D%25%7C.ts');

  await show('-o report.html');
  expect(app.read('web/report.html')).toMatch(/^<!doctype html>[^]*function spare/);
  expect(app.read('web/report.html')).not.toMatch(/<(script|link|img)[^>]* (src|href)=/);

  app.write({ 'web/report.json': report });
  const again = await app.json('show', { cwd: 'web' });
  expect([named(again), again.entries]).toEqual([named(report), report.entries]);
});

const view = (more) => ({ cwd: report.folder, colors: pico.createColors(false), ...more });

test("the project's text cannot start a line, a command or a mention", () => {
  const name = 'x\n::error::y\x1b[2J`';
  const odd = { ...report, findings: [{ ...report.findings[2], name, message: '<b>@team</b>' }] };
  expect(github(odd).trimEnd().split('\n')).toHaveLength(1);
  expect(text(odd, view())).toContain('x\\x0a::error::y\\x1b[2J');
  expect(markdown(odd)).toContain('`` x\\x0a::error::y\\x1b[2J` `` | 3 | \\<b\\>@&#8203;team\\</b\\> |');
});

test('thousands of findings fit a few screens and a pull request, and are whole with -v', () => {
  const many = (length, item) =>
    Array.from({ length }, (_, index) => ({ ...item, file: `src/${index % 500}.ts`, name: `n${index}` }));
  const held = many(600, report.findings[2]).map((item, index) => ({ ...item, reason: `calls f${index % 90}` }));
  const large = { ...report, findings: many(5000, report.findings[2]), held };
  expect(text(large, view({ terminal: true })).split('\n').length).toBeLessThan(70);
  expect(text(large, view({ verbose: true })).match(/ n\d+ +3 lines/g)).toHaveLength(5000);
  expect(markdown(large).length).toBeLessThan(65_536);
  expect(markdown(large)).toMatch(/… and [\d,]+ more/);
});

test('a rule that is off and finishes the work of another is listed with it', async () => {
  const narrow = await app.json('show --only exports', { cwd: 'web' });
  expect(narrow.rules.map(({ name }) => name)).toEqual(['exports', 'locals']);
  expect(markdown(narrow)).toContain('function `under`');
});

test("markdown shows the commands in a note as code, and a project's backticks as text", () => {
  const notes = ['Run `npm install` in a`b`c.', 'It is in ` <b>.'];
  expect(markdown({ ...report, notes })).toContain('Run `npm install` in a\\`b\\`c.\n\nIt is in \\` \\<b\\>.');
});

test('markdown escapes a bar in a table, and nowhere else', () => {
  const clean = { status: 'cleaned', compilers: [], verified: ['a || b'], putBack: [], tolerated: [] };
  expect(markdown({ ...report, ...clean })).toMatch(/Checked with `a \|\| b`[^]*\| `web\/src\/a b,\[c\]%\\\|\.ts` \|/);
});

test('github gives ten annotations of a kind, and the rest as text in the log', () => {
  const many = (severity, length) =>
    Array.from({ length }, () => ({ ...report.findings[2], severity, file: '::a##[b].ts' }));
  const lines = github({
    ...report,
    prefix: '',
    findings: [...many('error', 12), ...many('warning', 3), ...many('hint', 10)],
  })
    .trimEnd()
    .split('\n');
  const starting = (start) => lines.filter((line) => line.startsWith(start));
  expect(['::error', '::warning', '::notice', '- '].map((start) => starting(start).length)).toEqual([10, 3, 10, 3]);
  expect(starting('::notice').at(-1)).toContain('3 more findings are in the log');
  expect(lines.at(-1)).toBe('- ::a## [b].ts:9  Unused function spare');
});

test.each([
  ['json', 'findings.json'],
  ['sarif', 'findings.sarif'],
  ['html', 'findings.html'],
  ['text', 'findings'],
  ['compact', 'findings.out'],
])('a %s report that PowerShell has saved keeps nothing alive', async (format, file) => {
  const own = project();
  const { stdout } = await own.prune(`show --format ${format}`);
  fs.writeFileSync(own.at(file), `\ufeff${stdout.replaceAll('\n', '\r\n')}`, 'utf16le');
  expect((await own.json('show')).findings.map(({ name }) => name)).toEqual(['under', 'spare', 'src/orphan.ts']);
});

// Each list is given to git too, and prune must lock the files that git says are generated.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { attributeLocks, realDisk } from '../support/source.js';

const FILES = ['a.ts', 'b.ts', 'src/a.ts', 'src/deep/c.ts', '(shop)/a.ts', 'shop/a.ts', 'my api/a.ts', '+page.ts'];

test.each([
  ['a name at any depth', { 'app/.gitattributes': 'a.ts linguist-generated' }],
  ['a leading slash', { 'app/.gitattributes': '/a.ts text linguist-generated=true\r\n' }],
  ['a folder, which marks nothing in it', { 'app/.gitattributes': 'src linguist-generated\nb.ts linguist-generated' }],
  ['brackets and a plus', { 'app/.gitattributes': '(shop)/** linguist-generated\n+*.ts linguist-generated' }],
  ['a negated class', { 'app/.gitattributes': '[!a].ts linguist-generated' }],
  ['quotes and a margin', { 'app/.gitattributes': '  "my api/*"\tlinguist-generated\n# b.ts linguist-generated' }],
  ['a pattern with no attribute', { 'app/.gitattributes': '*.ts\nb.ts linguist-generated' }],
  ['a list above the project', { '.gitattributes': 'app/src/** linguist-generated' }],
  ['a macro', { '.gitattributes': '[attr]made -diff linguist-generated', 'app/.gitattributes': 'b.ts made' }],
  [
    'lists that overrule each other',
    {
      'app/.gitattributes': '*.ts linguist-generated\nb.ts !linguist-generated',
      'app/src/.gitattributes': '*.ts -linguist-generated',
      '.git/info/attributes': 'c.ts linguist-generated',
    },
  ],
])('%s', (_, lists) => {
  const top = realDisk.realPath(fs.mkdtempSync(path.join(os.tmpdir(), 'prune-attributes-')));
  const git = (...args) => execFileSync('git', args, { cwd: top, encoding: 'utf8' });
  try {
    git('init', '--quiet');
    for (const [name, text] of Object.entries(lists)) {
      fs.mkdirSync(path.dirname(`${top}/${name}`), { recursive: true });
      fs.writeFileSync(`${top}/${name}`, text);
    }
    const states = git('check-attr', 'linguist-generated', '--', ...FILES.map((file) => `app/${file}`)).split('\n');
    const expected = FILES.filter((_, index) => /: (?:set|true)$/.test(states[index]));
    const own = Object.keys(lists).filter((name) => name.startsWith('app/'));
    const lockOf = attributeLocks(
      `${top}/app`,
      own.map((name) => `${top}/${name}`),
      realDisk,
    );
    expect(expected).not.toEqual([]);
    expect(FILES.filter((file) => lockOf(`${top}/app/${file}`))).toEqual(expected);
  } finally {
    fs.rmSync(top, { recursive: true });
  }
});

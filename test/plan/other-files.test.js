import { planned } from '../support/pruned.js';

const NOTES = '/app/notes.yaml';
const MAIN = "function old() {\n  return 'sale';\n}\nconsole.log(1);\n";

/** Takes out the line `sale: 1` once the code no longer says so. */
const notes = {
  name: 'notes',
  *find({ current, original }) {
    const start = current.textOf(NOTES).indexOf('sale');
    if (start < 0 || current.textOf('/app/src/main.ts').includes('sale')) return;
    const range = [start, start + 8];
    yield {
      ...{ path: NOTES, kind: 'key', name: 'sale', range, bytes: 8 },
      edits: [{ kind: 'replace', path: NOTES, start, end: range[1], text: '' }],
      usedAt: () => [{ path: '/app/src/main.ts', offset: original.textOf('/app/src/main.ts').indexOf('sale') }],
    };
  },
};
const planFor = (text) =>
  planned({ 'src/main.ts': MAIN, 'notes.yaml': text }, { enable: ['notes'], ruleList: [notes] });

test('a finding in a file that is no source follows from the code that used it, and is put back with it', () => {
  const plan = planFor('a: 1\nsale: 1\n');
  const [key, old] = plan.findings;
  expect(key).toMatchObject({ name: 'sale', line: 2, bytes: 8 });
  expect(plan.changes[0].after).toBe('a: 1\n');
  expect(plan.causesOf(key.id)).toEqual([old.id]);
  expect(plan.changesWithout([old.id])).toEqual([]);
});

test.each([
  ['a marker', '# prune-ignore-file\nsale: 1\n'],
  ['bytes that would not be written back', Buffer.concat([Buffer.from('\ufeffsale: 1\n', 'utf16le'), Buffer.of(0)])],
])('%s keeps such a file as it is', (_, text) => {
  expect(planFor(text).changes.map(({ file }) => file)).toEqual(['src/main.ts']);
});

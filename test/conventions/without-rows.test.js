// Safety must not depend on a tool having a row: each is turned off in turn, and its fixture is cleaned.
import { readFileSync } from 'node:fs';
import { CONVENTIONS } from '../support/source.js';
import { planned } from '../support/pruned.js';
import { PAGE } from '../../scripts/conventions-page.js';
import { ROW_FIXTURES } from './row-fixtures.js';

const ROWS = CONVENTIONS.filter(({ loads, selects }) => loads || selects);
const UNUSED_HELPER = 'src/lib/pad.ts';

/** The files that a clean changes. With no entry of its own, the package would be held whole. */
function changedIn(tool) {
  const [packages, dev, files, fields] = ROW_FIXTURES[tool];
  const manifest = {
    private: true,
    scripts: { dev, digest: 'tsx src/digest.ts' },
    dependencies: Object.fromEntries(packages.match(/\S+/g)?.map((name) => [name, '1']) ?? []),
    ...fields,
  };
  const { changes } = planned({
    'package.json': JSON.stringify(manifest),
    'src/digest.ts': "import { subject } from './lib/texts';\nconsole.log(subject);\n",
    'src/lib/texts.ts': "export const subject = 'News';\n",
    [UNUSED_HELPER]: 'export const pad = (text: string) => ` ${text} `;\n',
    ...files,
  });
  return changes.map(({ file }) => file);
}

function changedWithout(row) {
  const index = CONVENTIONS.indexOf(row);
  CONVENTIONS.splice(index, 1);
  try {
    return changedIn(row.tool);
  } finally {
    CONVENTIONS.splice(index, 0, row);
  }
}

const lost = (changed) => changed.filter((file) => file !== UNUSED_HELPER);

test('every row that loads code has a fixture', () => {
  expect(Object.keys(ROW_FIXTURES).sort()).toEqual(ROWS.map(({ tool }) => tool).sort());
});

test('with its row, no fixture loses anything', () => {
  expect(ROWS.flatMap(({ tool }) => lost(changedIn(tool)).map((file) => `${tool}: ${file}`))).toEqual([]);
});

test('without its row, at least 95% lose nothing, the unused helper still goes, and the docs give the figure', () => {
  const results = ROWS.map((row) => ({ tool: row.tool, changed: changedWithout(row) }));
  const losing = results.filter(({ changed }) => lost(changed).length > 0);
  expect(losing.map(({ tool, changed }) => `${tool}: ${lost(changed)}`)).toEqual(['svelte-package: src/lib/index.ts']);
  expect(results.filter(({ changed }) => !changed.includes(UNUSED_HELPER)).map(({ tool }) => tool)).toEqual([]);

  const safe = ROWS.length - losing.length;
  expect(safe / ROWS.length).toBeGreaterThanOrEqual(0.95);
  expect(/\d+ of \d+(?= rows)/.exec(readFileSync(PAGE, 'utf8'))?.[0]).toBe(`${safe} of ${ROWS.length}`);
});

import { cleans } from '../support/marked.js';
import { loaded } from '../support/pruned.js';
import { createPlanner, factsOf, Reader, workDone } from '../support/source.js';

const FILES = {
  'src/main.ts': `import * as shapes from './shapes/index.js';
import { Colour, unusedImport } from './colours.js';
import legacy from './legacy.cjs';
const { secret, ...safe } = shapes.Units;
const result = console.log(shapes.area(2), Colour.Red, safe, legacy.used);
let count = 0;
count++;
new Worker(new URL('./worker.ts', import.meta.url));
for (const name of ['en']) await import(\`./locales/\${name}.ts\`);
`,
  'src/shapes/index.ts':
    "export * from './area.js';\nexport * as Units from './units.js';\nexport * from './old.js';\n",
  'src/shapes/area.ts': `export const area = (side: number) => side * side;
// prune-ignore
export function kept() {}
export namespace Spare {
  export const inner = 1;
}
`,
  'src/shapes/units.ts': 'export const secret = 1;\nexport const metre = 2;\n',
  'src/shapes/old.ts': 'export class Old {}\n',
  'src/colours.ts': 'export enum Colour {\n  Red,\n  Blue,\n}\nexport const unusedImport = setTimeout(() => {});\n',
  'src/legacy.cjs':
    "/** @param {import('./types.js').Size} size */\nexports.used = (size) => size;\nexports.spare = 1;\n",
  'src/types.ts': 'export type Size = number;\nexport type Other = string;\n',
  'src/worker.ts': 'postMessage(1);\n',
  'src/locales/en.ts': "export default 'en';\n",
  'src/broken.ts': "import './worker.js';\nconst = 1;\n",
};

/** With `copy`, the facts of the original texts come from elsewhere, and no tree comes with them. */
function planWith({ copy, frugal, files = FILES, ...settings } = {}) {
  const { project, options } = loaded(files, { unparsable: ['src/broken.ts'], ...settings });
  const known = new Map([...project.sources].map(([path, source]) => [path + source.text, copy?.(factsOf(source))]));
  const reader = new Reader(project, { get: ({ path, text }) => known.get(path + text), set() {} }, frugal);
  const before = workDone().parses;
  const { findings, held, changes } = createPlanner(project, options, undefined, reader).plan();
  return { plan: { findings, held, changes }, parses: workDone().parses - before };
}

describe('the facts of a file', () => {
  const { plan } = planWith();

  test('the sample has something of everything to find', () => {
    expect([...new Set(plan.findings.map(({ rule }) => rule))].sort()).toEqual([
      'enum-members',
      'exports',
      'files',
      'locals',
    ]);
    expect(plan.held.map(({ reason }) => reason.kind).sort()).toEqual(['calls', 'syntax-error', 'used-whole']);
  });

  test.each([
    ['JSON', (facts) => JSON.parse(JSON.stringify(facts))],
    ['structuredClone', structuredClone],
  ])('give the same plan after %s', (_, copy) => {
    expect(planWith({ copy }).plan).toEqual(plan);
  });

  test('give the same plan when the trees of edited files are released', () => {
    expect(planWith({ frugal: true }).plan).toEqual(plan);
  });

  test('are enough to mark live code, with no tree', () => {
    const files = {
      'src/main.ts': "import * as all from './index.js';\nall.run(import('./late.js'), './worker.ts');\n",
      'src/index.ts': "export * from './run.js';\n",
      'src/run.ts': 'export function run(...given: unknown[]) {\n  const size = given.length;\n  return size;\n}\n',
      'src/late.ts': 'export default 1;\n',
      'src/worker.ts': 'postMessage(1);\n',
    };
    const { plan, parses } = planWith({ copy: structuredClone, files, only: ['files', 'exports', 'unexport'] });
    expect(plan.findings).toEqual([]);
    expect(parses).toBe(0);
  });

  test('spare the trees of modules that keep their place when an import goes', () => {
    const kept = Object.fromEntries([1, 2, 3, 4].map((n) => [`src/m${n}.ts`, `export const m${n} = start(${n});\n`]));
    const files = {
      'src/main.ts': "import './app.js';\n",
      'src/app.ts': `${[1, 2, 3, 4].map((n) => `import { m${n} } from './m${n}.js';\n`).join('')}import { old } from './old.js';
export function spare() {
  return old;
}
console.log(m1, m2, m3, m4);
`,
      'src/old.ts': 'export const old = { sizes: [1, 2] };\n',
      ...kept,
    };
    const { plan, parses } = planWith({ copy: structuredClone, files, only: ['files', 'exports'] });
    expect(plan.changes.map(({ file }) => file)).toEqual(['src/app.ts', 'src/old.ts']);
    // At most those two, and app.ts again after its edit.
    expect(parses).toBeLessThanOrEqual(3);
  });
});

cleans(
  'a var that is named like a catch parameter writes it',
  `
  // src/main.js
  try {
    JSON.parse('{');
  } catch (error) {
    var error = 'bad input';
-   var spare = 1;
    console.log(error);
  }
  try {
    JSON.parse('{');
  } catch ({ message }) {
    console.log(message);
  }
`,
);

cleans(
  'a parameter does not hide an import from the JSDoc of its function',
  `
  // src/main.js
  import { size } from './sizes.js';
  /** @param {typeof size} size */
  function log(size) {
    console.log(size);
  }
  log(1);
  // src/sizes.js
  export const size = 1;
`,
);

cleans(
  'a parameter that JSX compiles to is used',
  `
  // src/main.tsx
- function render(h: unknown, spare: number) {
+ function render(h: unknown) {
    return <a />;
  }
- console.log(render(1, 2));
+ console.log(render(1));
`,
  { enable: ['params'], compilerOptions: { jsx: 'react', jsxFactory: 'h' } },
);

for (const [imports, mock] of [
  ["import { vitest } from 'vitest';", 'vitest.mock'],
  ["import { vi as runner } from 'vitest';", 'runner.doMock'],
  ["import { mock } from 'bun:test';", 'mock.module'],
  ['// The runner is a global.', "jest.unmock('fs').mock"],
]) {
  cleans(
    `${mock}() takes the calls of what it replaces`,
    `
  // src/main.ts
  import { notify } from './notify';
  notify('ada', 'welcome');
  // src/notify.ts
  export const notify = (user: string, topic: string) => user;
- export const spare = 1;
  // src/main.test.ts
  ${imports}
  ${mock}('./notify', () => ({ notify: (user: string, topic: string) => topic }));
`,
    { enable: ['params'] },
  );
}

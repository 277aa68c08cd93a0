// What `--interactive` does with an answer, without the terminal.
import { Review, analyze, clean } from '../support/source.js';
import { named, project } from './project.js';

/** Keeps the findings that `kept` matches, with a marker where `marked`, and removes the others. */
async function reviewed(files, kept, { marked = true, ...settings } = {}) {
  const app = project(files, { compiler: 'fake' });
  const asked = [];
  await clean({ cwd: app.folder, ...settings }, async (session, plan) => {
    const review = new Review(session, plan);
    for (let step = review.next(); step; step = review.next()) {
      asked.push(step.finding.name);
      if (kept.test(step.finding.name)) review.keep(step, marked);
      else review.remove(step);
    }
    return review.answer();
  });
  return { app, asked, left: named(await analyze({ cwd: app.folder, ...settings })) };
}

const OLD = {
  'src/main.ts': 'console.log(1);\n',
  'src/old.ts': "import { base } from './base';\r\nexport const old = base;\r\n",
  'src/base.ts': 'export const base = 1;\n',
};

test('a kept file stays whole, with what it imports', async () => {
  const { app, asked } = await reviewed(OLD, /old\.ts/, { marked: false });
  expect([asked, app.changes()]).toEqual([['src/old.ts'], '']);
});

test('the marker of a file has its line ends', async () => {
  const { app, left } = await reviewed(OLD, /old\.ts/);
  expect(app.read('src/old.ts')).toBe(`// prune-ignore-file\r\n${OLD['src/old.ts']}`);
  expect(left).toEqual([]);
});

test('markers keep members, parameters and re-exports next time', async () => {
  const files = {
    'src/main.ts': "import { Box, area } from './shapes';\nconsole.log(new Box().size(), area(1, 2));\n",
    'src/shapes.ts': "export { Box, area, keptName } from './box';\n",
    'src/box.ts': `export class Box {
  size() {
    return 1;
  }

  gone() {}

  /** For later. */
  keptMethod() {}
}

export function area(
  side: number,
  keptUnit: number,
) {
  return side;
}

export const keptName = 1;
`,
  };
  const { app, left } = await reviewed(files, /kept/, { enable: ['params'] });
  expect(app.read('src/box.ts')).toBe(
    files['src/box.ts'].replace('  gone() {}\n\n', '').replace(/^ {2}kept/gm, '  // prune-ignore\n$&'),
  );
  expect(left).toEqual([]);
});

test('no marker is written among JSX children, where it would be text', async () => {
  const main = 'console.log(\n  <ul>\n    {[1].map(() => { const kept = 1; return 2; })}\n  </ul>,\n);\n';
  const { app, asked } = await reviewed({ 'src/main.tsx': main }, /kept/);
  expect([asked.length, app.changes()]).toEqual([1, '']);
});

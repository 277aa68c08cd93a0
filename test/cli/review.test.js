// What `--interactive` does with an answer, without the terminal.
import { Review, analyze, clean } from '../support/source.js';
import { named, project } from './project.js';

/** Opens each cause. Keeps the findings that `kept` matches, with a marker where `marked`, and removes the others. */
async function reviewed(files, kept, { marked = true, ...settings } = {}) {
  const app = project(files, { compiler: 'fake' });
  const asked = [];
  await clean({ cwd: app.folder, ...settings }, async (session, plan) => {
    const review = new Review(session, plan);
    for (let step = review.next(); step; step = review.next()) {
      if (step.group.heads.length + step.group.consequences.length > 1) {
        review.open(step);
        continue;
      }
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

describe('one question for each cause', () => {
  const files = {
    'src/main.ts': "import { round } from './numbers';\nconsole.log(round);\n",
    'src/numbers.ts': 'export const round = 1;\nexport const percent = 2;\nexport const pad = 3;\n',
    'src/coupons/apply.ts': "import { percent } from '../numbers';\nexport const apply = percent;\n",
    'src/coupons/codes.ts': 'export const codes = [\n  1,\n];\n',
    'src/calendar/month.ts': "import { pad, percent } from '../numbers';\nexport const month = pad + percent;\n",
  };

  async function answered(answer) {
    const app = project(files, { compiler: 'fake' });
    const asked = [];
    await clean({ cwd: app.folder }, async (session, plan) => {
      const review = new Review(session, plan);
      for (let step = review.next(); step; step = review.next()) {
        asked.push(`${step.number}/${step.total} ${step.group.path}`);
        answer(review, step);
      }
      return review.answer();
    });
    return { app, asked };
  }

  test('keeping the second takes back what it shares with the first', async () => {
    const { app, asked } = await answered((review, step) =>
      step.number === 1 ? review.remove(step) : review.keep(step, false),
    );
    expect(asked).toEqual(['1/2 src/coupons/', '2/2 src/calendar/month.ts']);
    expect(app.changes()).toBe(' D src/coupons/apply.ts\n D src/coupons/codes.ts');
  });

  test('a marker is written for each head, and for no consequence', async () => {
    const { app } = await answered((review, step) => review.keep(step, true));
    expect(app.changes()).toBe(' M src/calendar/month.ts\n M src/coupons/apply.ts\n M src/coupons/codes.ts');
  });

  test('the rest of an open cause goes with one answer', async () => {
    const { asked } = await answered((review, step) => {
      if (step.isInside) review.close();
      else if (step.number === 1) review.open(step);
      else review.remove(step);
    });
    expect(asked).toEqual([
      '1/2 src/coupons/',
      expect.stringMatching(/^1\/3 src\/coupons\/\w/),
      '2/2 src/calendar/month.ts',
    ]);
  });
});

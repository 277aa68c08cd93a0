import { opted } from './opted.js';

/** Each step of the builder leads to every other, with a type argument that was not seen before. */
function builder(steps) {
  const each = (make) => Array.from({ length: steps }, (_, index) => make(index)).join(' ');
  return each((step) => `type Step${step}<T> = { ${each((next) => `to${next}(): Step${next}<[T, ${step}]>;`)} };`);
}

const TOGETHER = 'const both = { start, row }; send(both.start, both.row.id);';

const run = (steps, body = TOGETHER) =>
  opted('fields', {
    'src/main.ts': `${builder(steps)}
      declare const start: Step0<1>;
      interface Row { id: number; spare: number }
      function show(row: Row) { ${body} }
      show({ id: 1, spare: 2 });`,
  });

test('a field is followed past a few generic types', () => expect(run(1).names).toEqual(['Row.spare']));

test('types that unfold without end keep the fields that are in question', () => {
  const { names, held } = run(6);
  expect(names).toEqual([]);
  expect(held).toContainEqual(expect.stringMatching(/^Row\.spare: .*more types than prune follows/));
});

test('they keep no field of a value that does not go with them', () =>
  expect(run(6, 'send(start, row.id);').names).toEqual(['Row.spare']));

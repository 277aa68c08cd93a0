import { format } from 'prettier';
import { pruned } from '../support/pruned.js';

const OPTIONS = { printWidth: 40, singleQuote: true };
const CONFIG = { '.prettierrc': JSON.stringify(OPTIONS) };
const formatted = (code) => format(code, { ...OPTIONS, parser: 'typescript' });
const cleaned = (code, files = CONFIG, settings) =>
  pruned({ ...files, 'src/main.ts': "import './a';\n", 'src/a.tsx': code }, settings)['src/a.tsx'];

test.each([
  "import { one, two, aLongNameThatGoes } from 'x'; one(two);",
  "import { aVeryLongNameThatStaysOnItsOwn, two } from 'x'; aVeryLongNameThatStaysOnItsOwn();",
  "import { aLongNameThatStays, anotherThatStays, gone } from 'x'; aLongNameThatStays(anotherThatStays);",
  'const { one, two, aLongNameThatGoes } = f(); g(one, two);',
  'export function add(first: A, second: B) { return first + second; } f(add);',
  "export type Size = 'small' | 'medium' | 1; f(1 as Size);",
  'export const total = firstPart + secondPart; f(total);',
  "export const sizes = ['small', 'medium', 1]; f(sizes);",
  'export const total = add(firstPart, second); f(total);',
  'export const point = { across: 1, down: 22 }; f(point);',
])('Prettier has no complaint after a clean of %s', async (code) => {
  const before = await formatted(code);
  const after = cleaned(before);
  expect(after).not.toBe(before);
  expect(after).toBe(await formatted(after));
});

test.each([
  'function View() { return <Box kept={1} goneAway={2} />; }',
  'function View() { return <Box kept={1} goneAway={22222222222222222222} />; }',
  'function View() { return <Box kept={111111111111111111} goneAway={2} />; }',
  'function View() { return <Box kept={1} goneAway={2}>{a}</Box>; }',
  'function View() { return <Box kept={1} goneAway={22222222222222222222}>two words</Box>; }',
  'function View() { return <Box kept={1} goneAway={22222222222222222222}><b /></Box>; }',
  'function View() { return <Box kept={1} goneAway={2}>{a}{b}</Box>; }',
  'function View() { return <p><Box kept={1} goneAway={2}>{a}</Box></p>; }',
  'function View() { return <p>{a.map((b) => <Box kept={1} goneAway={2} />)}</p>; }',
  'const View = () => <Box kept={1} goneAway={2} />;',
  'function View() { return add(1, 22222222222222222222) + more; }',
])('Prettier has no complaint after a prop or an argument goes from %s', async (code) => {
  const before = await format(
    `function Box(props: { kept: number; goneAway?: number; children?: unknown }) { return [props.kept, props.children]; }
    function add(a: number, b: number) { return a; }
    ${code} console.log(<View />);`,
    { ...OPTIONS, filepath: 'a.tsx' },
  );
  const after = cleaned(before, CONFIG, { enable: ['fields', 'params'] });
  expect(after).not.toMatch(/goneAway|222/);
  expect(after).toBe(await format(after, { ...OPTIONS, filepath: 'a.tsx' }));
});

const LIST = "import {\n  one,\n  two,\n  aLongNameThatGoes,\n} from 'x';\none(two);\n";
const OPEN = LIST.replace('  aLongNameThatGoes,\n', '');

test('a list stays open where no formatter is used', () => expect(cleaned(LIST, {})).toBe(OPEN));

test('a list that was open by choice stays open', () => expect(cleaned(LIST, { '.prettierrc': '{}' })).toBe(OPEN));

test('a list with a comment stays open', () =>
  expect(cleaned(LIST.replace('one,', 'one, // 1'))).toBe(OPEN.replace('one,', 'one, // 1')));

test("Biome's settings count", () =>
  expect(cleaned(LIST, { 'biome.json': '{ "formatter": { "lineWidth": 40, "bracketSpacing": false } }' })).toBe(
    "import {one, two} from 'x';\none(two);\n",
  ));

test('Oxfmt fills 100 columns unless it is told otherwise', () => {
  const [one, two] = ['a'.repeat(35), 'b'.repeat(35)];
  const code = LIST.replaceAll('one', one).replaceAll('two', two);
  expect(cleaned(code, { '.oxfmtrc.json': '{}' })).toContain(`import { ${one}, ${two} } from`);
  expect(cleaned(code, { '.prettierrc': '{}' })).toContain('import {\n');
});

test('a pattern that was open because of its type closes when the type does', () =>
  expect(
    cleaned(
      'function f({\n  a,\n  b,\n}: A & {\n  b?: 1;\n}) {\n  return a;\n}\ntype A = { a: 1 };\ng(f({ a: 1 }));\n',
      CONFIG,
      { enable: ['fields', 'params'], deep: true },
    ),
  ).toContain('function f({ a }: A) {'));

test('the last field of a one-line type takes the separator before it', () =>
  expect(
    cleaned(
      'const read = (from: { id: 1; name?: 2 }) => from.id;\nconsole.log(read({ id: 1 }));\n',
      {},
      { enable: ['fields'] },
    ),
  ).toContain('(from: { id: 1 }) =>'));

describe.each([{}, { trailingComma: 'es5', semi: false, useTabs: true, bracketSpacing: false, endOfLine: 'crlf' }])(
  'with %j, Prettier has no complaint at several widths about',
  (style) => {
    test.each([
      'function View() { const { rows, more, goneAway } = useRows(place || other); return [rows, more]; }',
      'function View() { const { rows, more, goneAway } = useRows(place, other); return [rows, more]; }',
      'function View() { const { data: rows = [], more, goneAway } = useRows(place); return [rows, more]; }',
      'async function View() { const { rows, more, goneAway } = await api.rows(); return [rows, more]; }',
      'function View({ goneAway }) { return <p><i />{open && !goneAway && <b id="a">text</b>}</p>; }',
      'function View({ goneAway }) { return <p>{open && !goneAway && <b id="a">text</b>}</p>; }',
      'function View({ goneAway }) { return <p><i />{open && !goneAway ? <b id="a" /> : <i />}</p>; }',
      'function View({ a, goneAway }: { a: A; goneAway?: 1 }) { return [a, goneAway ?? 1]; }',
      'function View(props: { a: A; b: B; goneAway?: 1 }) { return [props.a, props.b]; }',
    ])('%s', async (code) => {
      for (const printWidth of [44, 48, 52]) {
        const options = { ...style, printWidth, filepath: 'a.tsx' };
        const before = await format(
          `${code} root.render(<View ${code.includes('a: A') ? 'a="" b=""' : ''} />);`,
          options,
        );
        const after = cleaned(before, { '.prettierrc': JSON.stringify(options) }, { enable: ['props'] });
        expect(after).not.toContain('goneAway');
        expect(after).toBe(await format(after, options));
      }
    });
  },
);

// A prop or a parameter that is never passed goes only when what is left reads well.
import { opted } from './opted.js';

const FIELD = 'const Field = ({ disabled = false, open = true, hint }) => <i title={hint}>{disabled}{open}</i>;';
const HEAD = `import { Button } from 'kit';\n${FIELD}\nshow(Button, <Field disabled open={x} hint="a" />);\n`;

test.each([
  ['<input disabled={off} />', '<input />'],
  ['<input disabled={off && busy} {...more} />', '<input {...more} />'],
  ['<Field disabled={off} />', '<Field />'],
  ['<Field hint={off ? text : undefined} />', '<Field />'],
  ['<input checked={off} />', '<input checked={false} />'],
  ['<Field open={off} />', '<Field open={false} />'],
  ['off ? <Button disabled={off} /> : <b />', '<b />'],
  ['<input {...more} disabled={off} />', undefined],
  ['<Button disabled={off} />', undefined],
  ['<Button size={off ? 1 : undefined} />', undefined],
])('%s', (view, left) => {
  const code = (parameter, body) => `${HEAD}const Form = (${parameter}) => ${body};\nshow(<p><Form /></p>);\n`;
  const { after, held } = opted('props', { 'src/main.jsx': code('{ off = false }', view) });
  expect(after['src/main.jsx']).toBe(left ? code('', left) : code('{ off = false }', view));
  expect(held).toEqual(left ? [] : [expect.stringMatching('would not read well')]);
});

const CALLEES = `function load(id: number, mode?: string, depth?: number) { return [id, mode, depth]; }
function must(id: number, mode: string | undefined) { return [id, mode]; }
function open({ mode }: { mode?: string }) { return mode; }
show(load(1, 'a', 2), must(1, 'a'), open({ mode: 'a' }));
`;

test.each([
  ['mode?: string', 'return load(1, mode);', 'return load(1);'],
  ['depth?: number', 'return load(1, undefined, depth);', 'return load(1);'],
  ['mode?: string', 'return load(1, mode, 2);', 'return load(1, undefined, 2);'],
  ['mode?: string', 'return open({ mode: mode });', 'return open({});'],
  ['gap = 0', 'return top + gap;', 'const gap = 0;\n  return top + gap;'],
  ['most = 120', 'return most - 1;', 'const most = 120;\n  return most - 1;'],
  ['mode?: string', 'return must(1, mode);', undefined],
  ['mode?: string', 'return parse(1, mode);', undefined],
  ['mode?: string', 'return parse({ options: mode });', undefined],
  ['mode?: string', "return ['items', mode];", undefined],
  ['wide = true', 'return { wide: top && wide };', undefined],
  ['at?: Point', 'const grab = at ?? null;\n  return [grab];', undefined],
])('run(%s) { %s }', (parameter, body, left) => {
  const code = (parameters, inside) => `${CALLEES}function run(${parameters}) {\n  ${inside}\n}\nshow(run());\n`;
  expect(opted('params', code(parameter, body), { deep: true }).after).toBe(
    left ? code('', left) : code(parameter, body),
  );
});

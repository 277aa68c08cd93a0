import { opted } from './opted.js';

const inClass = (members) => `class A { ${members} }\nlog(new A());`;

test.each([
  'const a = make();\na[0] = 1; a.b = 2; log(a);',
  'const { a, b: [c] } = make();\nlog(a, c);',
  'for (const a of list) log(a);',
  'const a = 1;\n{ let a = 2; a++; log(a); }\nlog(a);',
])('%j is what its let becomes', (after) => {
  expect(opted('readonly', after.replace('const', 'let')).after).toBe(after);
});

test.each([
  'private readonly a = 1; f() { return this.a; }',
  'private static readonly a = []; f() { A.a.push(1); }',
  'readonly #a: number; constructor() { this.#a = 1; } f() { return this.#a; }',
  'constructor(private readonly a: number) {} f() { return this.a; }',
])('%j gets its readonly', (members) => {
  expect(opted('readonly', inClass(members.replace('readonly ', ''))).after).toBe(inClass(members));
});

test.each([
  'let a = 1;\n[a] = list; log(a);',
  'let a = 1;\n({ b: a = 2 } = o); log(a);',
  'let a = 1;\n(a as any)++; log(a);',
  'let a = 1;\nfor (a of list) log(a);',
  'let a;\nlog(a);',
  'let i = 0, end = 9; log(i++, end);',
  'for (let day = new Date(); log(day); day.setDate(1));',
  "let mode = 'a';\nlog(mode === 'b');",
  "let a = 1;\nlog(a, eval('a = 2'));",
  'namespace N { export let a = 1; }\nN.a = 2; log(N);',
  inClass('a = 1; f() { return this.a; }'),
  inClass('private a = 1; f() { return this.a++; }'),
  inClass('private a = 1; f() { return this.a === 2; }'),
  inClass('private a = 1; constructor() { later(() => (this.a = 2)); } f() { return this.a; }'),
  inClass('private a = 1; f(other: A) { other.a = 2; return this.a; }'),
  inClass('private a = 1; f() { Object.assign(this, o); return this.a; }'),
  inClass('private a!: number; f() { return this.a; }'),
  inClass('@Input() private a = 1; f() { return this.a; }'),
  `${inClass('private a = 1; f() { return this.a; }')}\nnew A()['a'] = 2;`,
])('%j stays', (code) => {
  expect(opted('readonly', code).names).toEqual([]);
});

test('a field whose line the formatter would then wrap is only reported', () => {
  const code =
    'class A {\n  private a = [1];\n  private long = [1, 2, 3];\n  f = () => [this.a, this.long];\n}\nnew A().f();\n';
  const { names, after } = opted('readonly', { '.prettierrc': '{ "printWidth": 32 }', 'src/main.ts': code });
  expect(names).toEqual(['A.a', 'A.long']);
  expect(after['src/main.ts']).toBe(code.replace('private a', 'private readonly a'));
});

import { found } from './found.js';

const JOB = 'interface Job { id: number; spare: number }\nconst job: Job = { id: 1, spare: 2 };\njob.id;\n';

describe('fields', () => {
  const dead = (code) => found(code, ['fields']);

  test.each([
    ['a field that is only written', `${JOB} job.spare = 3;`, ['Job.spare']],
    [
      'a field of an object type',
      'const run = (job: { id: number; spare?: number }) => job.id; run({ id: 1 });',
      ['job.spare'],
    ],
    ['a nested field', 'type A = { b: { c: number; d: number } }; const a: A = { b: { c: 1, d: 2 } }; a.b.c;', ['b.d']],
    [
      'an inherited field',
      'interface A { a: number } interface B extends A { b: number } const all: B[] = [{ a: 1, b: 2 }]; all[0].b;',
      ['A.a'],
    ],
    ['a field whose namesake is read', `${JOB} const other = { spare: 1 }; other.spare;`, ['Job.spare']],
    [
      'a field of a class that implements it',
      'interface A { a: number; b: number } class B implements A { a = 1; b = 2; } const x: A = new B(); x.a;',
      ['A.b'],
    ],
    [
      'a field whose own type has no live field',
      'type A = { a: 1; b?: { c: 1 } }; const x: A = { a: 1 }; x.a;',
      ['A.b'],
    ],
    ['a field of parsed data', 'interface A { a: number; b: number } (JSON.parse("") as A).a;', ['A.b']],
  ])('finds %s', (_, code, expected) => expect(dead(code)).toEqual(expected));

  test.each([
    ['added by a cast', 'interface A { a: number } (JSON.parse("") as A & { b: 1 }).a;'],
    ['serialized', `${JOB} JSON.stringify(job);`],
    ['spread', `${JOB} const copy = { ...job };`],
    ['listed', `${JOB} Object.values(job);`],
    ['named by keyof', `${JOB} type Key = keyof Job;`],
    ['picked', `${JOB} type Part = Pick<Job, 'spare'>;`],
    ['tested with in', `${JOB} 'spare' in job;`],
    ['read through another type', `${JOB} const other: { spare: number } = job; other.spare;`],
    ['read through a mapped type', `${JOB} const other: Partial<Job> = job; other.spare; ({ spare: 1 }).spare;`],
    ['read from the literal', 'interface A { a: number } const made = { a: 1 }; const x: A = made; made.a;'],
    [
      'serialized as the literal',
      'interface A { a: number } const made = { a: 1 }; const x: A = made; JSON.stringify(made);',
    ],
    ['written with an effect', 'interface A { a: unknown } const x: A = { a: console.log(1) };'],
    ['set on a foreign object', 'interface A { a: number } const x: A = JSON.parse(""); x.a = 1;'],
    ['a type argument of a package', `${JOB} http.get<Job>();`],
    [
      'set through the `this` of a call',
      'function add(this: { all: { a: number }[] }) { this.all.push({ a: 1 }); } const own = { all: [] as { a: number }[] }; add.call(own); own.all[0].a;',
    ],
    ['part of the public API', `${JOB} export const get = () => job;`],
    ['a test in a conditional type', 'type Has<T> = T extends { a: 1 } ? 1 : 0; const x: Has<number> = 0;'],
    ['made by a package that is not installed', 'interface A { a: 1; b: 1 } make<A>(() => ({ a: 1, b: 1 })).a;'],
    [
      'added to a type of a package that is not installed',
      'const run = ({ a }: Omit<Missing & { a: 1 }, "b">) => a; const other = { a: 1 }; console.log(other, run);',
    ],
    ['a brand', 'type Id = string & { kind: "id" }; const id = "" as Id;'],
  ])('keeps a field that is %s', (_, code) => expect(dead(code)).toEqual([]));

  test('passes over a type inside a test, and one that is given to a conditional type', () => {
    const inner = 'console.log(() => { type Input = { a: 1; b?: 1 }; const x: Input = { a: 1 }; return x.a; });';
    expect(dead({ 'src/main.ts': inner })).toEqual(['Input.b']);
    expect(dead({ 'src/main.ts': '', 'src/main.test.ts': inner })).toEqual([]);
    expect(dead('type IsText<T> = [T] extends [string] ? 1 : 0; const x: IsText<{ a: 1 }> = 0;')).toEqual([]);
  });

  test('leaves no type empty where a linter would reject it', () => {
    const files = {
      'src/main.ts':
        'interface A { a?: 1; b?: 1 } interface B { c?: 1; d?: { e: 1 } } const x: A = {}, y: B = {}; y.c;',
    };
    expect(dead(files)).toEqual(['A.a', 'A.b', 'B.d']);
    expect(dead({ ...files, 'package.json': '{ "devDependencies": { "eslint": "9" } }' })).toEqual(['B.d']);
  });

  const card = (body) => ({
    'src/main.tsx': `interface Props { title: string; tone?: string }\n${body}\nconst page = <Card title="a" tone="b" />; export {};`,
  });

  test('finds a prop that the component never reads', () => {
    expect(dead(card('const Card = ({ title }: Props) => <h1>{title}</h1>;'))).toEqual(['Props.tone']);
  });

  test('finds a prop of a component whose tag is a string in a variable', () => {
    const body = 'const Card = ({ title }: Props) => { const Tag = title ? "h1" : "p"; return <Tag />; };';
    expect(dead(card(body))).toEqual(['Props.tone']);
  });

  test('keeps the props that a component passes on', () => {
    expect(dead(card('const Card = ({ title, ...rest }: Props) => <h1 {...rest}>{title}</h1>;'))).toEqual([]);
  });
});

describe('callbacks', () => {
  const dead = (code) => found(code, ['callbacks']);
  const STORE =
    'interface Store { read(): void; flush(): void } class Disk implements Store { read() {} flush() {} }\nconst store: Store = new Disk(); store.read();\n';

  test.each([
    ['an interface method', STORE, ['Store.flush']],
    ['an abstract method', 'abstract class A { abstract a(): void } class B extends A { a() {} } new B();', ['A.a']],
    [
      'a method that only its implementations call',
      'interface A { a(): void } class B implements A { constructor(public next: A) {} a() { this.next.a(); } } new B({ a() {} });',
      ['A.a'],
    ],
  ])('finds %s', (_, code, expected) => expect(dead(code)).toEqual(expected));

  test.each([
    ['called', `${STORE} store.flush();`],
    ['called on an implementation', `${STORE} new Disk().flush();`],
    ['on an object that escapes', `${STORE} const x: any = store;`],
    ['on an implementation that escapes', `${STORE} const x: any = new Disk();`],
  ])('keeps a method that is %s', (_, code) => expect(dead(code)).toEqual([]));
});

describe('variants', () => {
  const dead = (code) => found(code, ['variants']);
  const MODE = 'type Mode = "fast" | "slow"; const run = (mode: Mode) => mode === "slow"; run("fast");\n';
  const SHAPE =
    'interface Dot { kind: "dot" } type Shape = Dot | { kind: "line" }; const shape: Shape = { kind: "line" };\n';

  test.each([
    ['a string', MODE, ['Mode.slow']],
    ['an object', `${SHAPE} switch ((shape as Shape).kind) { case "dot": }`, ['Shape.dot']],
    [
      'an object with an enum for a tag',
      'enum K { A, B } type U = { k: K.A } | { k: K.B }; const u: U = { k: K.A };',
      ['U.B'],
    ],
  ])('reports %s that is never made', (_, code, expected) => expect(dead(code)).toEqual(expected));

  test.each([
    ['constructed', `${MODE} run("slow");`],
    ['cast from a string', `${MODE} run(String(1) as Mode);`],
    [
      'let in by a guard',
      `${MODE} const is = (text: string): text is Mode => !text; const text = String(1); if (is(text)) run(text);`,
    ],
    ['parsed', `${SHAPE} const other: Shape = JSON.parse("");`],
    ['a key', `${MODE} const table: Record<Mode, number> = { fast: 1, slow: 2 };`],
    ['open to callers', `${MODE} export const start = (mode: Mode) => run(mode);`],
  ])('passes over one that is %s', (_, code) => expect(dead(code)).toEqual([]));
});

describe('enum-members', () => {
  const dead = (code) => found(code, ['enum-members']);
  const LEVEL = 'enum Level { Low, High } console.log(Level.Low);\n';

  test.each([
    ['a member that is never named', LEVEL, ['Level.High']],
    [
      'one of an enum that is also a type',
      `${LEVEL} const show = (level: Level) => JSON.stringify({ level }); show(Level.Low);`,
      ['Level.High'],
    ],
    [
      'one that only a dead member names',
      'enum F { A = 1, B = 2, C = A | B, D = 4, E = D } F.E;',
      ['F.A', 'F.B', 'F.C'],
    ],
    ['one whose namesake is used', `${LEVEL} enum Other { High } Other.High;`, ['Level.High']],
    [
      'one of an enum that is renamed',
      {
        'src/a.ts': 'export enum A { B, C, D }',
        'src/main.ts': 'import { A as Z } from "./a"; import * as a from "./a"; Z.B; a.A["C"];',
      },
      ['A.D'],
    ],
  ])('finds %s', (_, code, expected) => expect(dead(code)).toEqual(expected));

  test.each([
    ['listed', 'Object.values(Level);'],
    ['indexed', 'Level[1];'],
    ['destructured', 'const { High } = Level;'],
    ['named in a type', 'let high: Level.High;'],
    ['used for its keys', 'type Name = keyof typeof Level;'],
    ['used in a template type', 'type Text = `${Level}`;'],
    ['merged with a namespace', 'namespace Level { export const top = 1; }'],
    ['cast to', 'const level = Number("1") as Level;'],
    ['counted', 'let level: Level = Level.Low; level++; console.log(level);'],
    ['given a number', 'const level: Level = 1;'],
    ['compared with a number', 'const is = (level: Level) => level === 1;'],
    ['parsed', 'interface Row { level: Level } const rows: Row[] = JSON.parse("");'],
    ['fetched', 'const get = async <T>(): Promise<T> => JSON.parse(""); get<{ level: Level }>();'],
    ['fetched by a package', 'http.get<{ level: Level }>();'],
    ['taken by the public API', 'export function set(level: Level) {}'],
  ])('keeps an enum that is %s', (_, code) => expect(dead(LEVEL + code)).toEqual([]));

  test('keeps a member whose value is passed as text', () => {
    expect(dead('enum C { R = "r", G = "g" } const is = (c: string) => c === C.R; is("g");')).toEqual([]);
  });

  test('keeps a member whose value is a key', () => {
    expect(dead('enum C { R = "r", G = "g" } const names: Record<C, number> = { r: 1, g: 2 }; names[C.R];')).toEqual(
      [],
    );
  });
});

// Bounds on what the member rules ask of the type checker.
import { analyze, workDone } from '../support/source.js';
import { sandbox, temporaryFolder } from '../support/sandbox.js';
import { planned } from '../support/pruned.js';

function measured(files, settings) {
  const before = workDone();
  const { findings, held } = planned(typeof files === 'string' ? { 'src/main.ts': files } : files, settings);
  const after = workDone();
  return {
    names: findings.map(({ name }) => name),
    held,
    checkers: after.checkers - before.checkers,
    calls: after.checkerCalls - before.checkerCalls,
  };
}

test('ten times the subclasses cost ten times the questions', () => {
  const steps = (count) => `class Step { run() { return 0; } describe() { return 'step'; } }
    const steps: Step[] = [];
    ${Array.from(
      { length: count },
      (_, n) => `class Step${n} extends Step {
      run() { return ${n}; } describe() { return this.preview(); } preview() { return 'a'; } legacy${n}() {}
    }
    steps.push(new Step${n}());`,
    ).join('\n')}
    for (const step of steps) console.log(step.run());`;
  const [few, many] = [measured(steps(15)), measured(steps(150))];
  expect(many.names).toHaveLength(3 * 150 + 1);
  expect(few.calls).toBeGreaterThan(0);
  expect(many.calls).toBeLessThanOrEqual(10 * few.calls);
});

describe('no checker is made', () => {
  const CART = 'export class Cart { add() {} }\n';
  const OTHER = 'class Other { add() {} } new Other().add();\n';

  test.each([
    ['a parameter', 'const run = (cart: Cart | undefined) => cart?.add();'],
    ['a field', 'class Shop { cart = new Cart(); } const run = () => new Shop().cart.add();'],
    ['a result', 'function make() { return new Cart(); } const run = () => make().add();'],
    ['a promise', 'const run = async (make: () => Promise<Cart>) => (await make()).add();'],
    ['a loop', 'const run = (all: readonly Cart[]) => { for (const cart of all) cart.add(); };'],
    ['a callback', 'const run = (all: Cart[]) => all.filter(Boolean).forEach((cart) => cart.add());'],
    ['a map', 'const all = new Map<string, Cart>(); const run = () => all.get("a")?.add();'],
    ['a pattern', 'const run = ({ cart }: { cart: Cart }) => cart.add();'],
    ['an alias', 'type Basket = Readonly<Cart>; const run = (cart: Basket) => cart.add();'],
    ['a cast', 'const run = (value: object) => (value as Cart).add();'],
  ])('for a read through %s', (_, code) => {
    const files = {
      'src/cart.ts': CART,
      'src/main.ts': `import { Cart } from './cart';\n${OTHER}${code} console.log(run);`,
    };
    expect(measured(files)).toMatchObject({ names: [], checkers: 0 });
  });

  test.each([
    ['in a variable', 'const cart = new Cart(); cart.add();', 'import "./cart";'],
    ['exported', 'export const cart = new Cart();', 'import * as shop from "./cart"; shop.cart.add();'],
    ['exported by default', 'export default new Cart();', 'import cart from "./cart"; cart.add();'],
  ])('for a dead member of an object that is only asked by name, %s', (_, cart, main) => {
    const files = {
      'src/cart.ts': `class Cart { n = 0; add() { this.n = 1; return 1; } clear() {} }\n${cart}`,
      'src/main.ts': `${main} new Set().clear();`,
    };
    expect(measured(files)).toMatchObject({ names: ['Cart.n', 'Cart.clear'], checkers: 0 });
  });

  test('for the public API', () => {
    expect(measured('class Cart { add() {} } export const make = (): Cart[] => [new Cart()];')).toMatchObject({
      names: [],
      checkers: 0,
    });
  });

  test('for an interface that too much code holds, which is listed as held', () => {
    const code = `interface Job { id: 1; spare?: 1 } function run([job]: Job[]) { console.log(job?.id, '${'a'.repeat(150_000)}'); } run([{ id: 1 }]);`;
    expect(measured(code, { enable: ['fields'] })).toMatchObject({
      names: [],
      checkers: 0,
      held: [{ name: 'Job.spare', reason: 'its object is held by more code than prune follows' }],
    });
  });
});

describe('an object type whose values are written at the calls', () => {
  const fields = (code, file = 'src/main.ts') =>
    measured({ [file]: code }, { enable: ['fields'], compilerOptions: { jsx: 'preserve' } });
  const JOB = 'interface Job { id: number; spare: number }';
  const CALL = 'run({ id: 1, spare: 2 });';

  test.each([
    ['a named parameter', `${JOB} function run(job: Job) { console.log(job.id); } ${CALL}`],
    ['a pattern', `type Job = { id: number; spare: number }; const run = ({ id }: Job) => console.log(id); ${CALL}`],
    ['an element', `${JOB} function Card({ id }: Job) { return id; } console.log(<Card id={1} spare={2}></Card>);`],
  ])('needs no checker for %s', (_, code) => {
    expect(fields(code, 'src/main.tsx')).toMatchObject({ names: ['Job.spare'], checkers: 0 });
  });

  test.each([
    ['is handed on', 'function run(job: Job) { console.log(job.id, job); }'],
    ['has a rest', 'function run({ id, ...rest }: Job) { console.log(id, rest); }'],
    ['is read through `arguments`', 'function run(job: Job) { console.log(job.id, arguments[0]); }'],
    ['is read by a computed key', 'function run(job: Job) { console.log(job.id, job[String(1) as "id"]); }'],
    [
      'is read in a second function',
      'const run = (job: Job) => job.id; const all = (job: Job) => job.spare; console.log(all);',
    ],
    [
      'is seen as another type',
      'function run(job: Job) { const { spare }: { spare: number } = job; console.log(job.id, spare); }',
    ],
    ['goes to exported code', 'export function run(job: Job) { console.log(job.id); }'],
  ])('keeps its fields when it %s', (_, code) => {
    expect(fields(`${JOB} ${code} ${CALL}`).names).toEqual([]);
  });

  test('keeps a field that a function in the object reads through `this`', () => {
    const code = `interface Job { go: () => void; spare: number } function run(job: Job) { job.go(); }
      function go(this: unknown) { console.log(this); } run({ go, spare: 2 });`;
    expect(fields(code).names).toEqual([]);
  });
});

test('a value that is given to a program of types is held, and no checker is made', () => {
  const code = (loops) => {
    const names = Array.from({ length: loops }, (_, n) => `Last${n}`);
    return `${names.map((name) => `type ${name}<T> = T extends [unknown, ...infer Rest] ? ${name}<Rest> : 1;`).join('')}
      function count<T>(all: T[]): [${names.map((name) => `${name}<[]>`).join()}] | number { return all.length; }
      interface Job { id: 1; spare?: 1 } const job: Job = { id: 1 }; count([job]); console.log(job.id);`;
  };
  expect(measured(code(2), { enable: ['fields'] }).names).toEqual(['Job.spare']);
  expect(measured(code(9), { enable: ['fields'] })).toMatchObject({
    names: [],
    checkers: 0,
    held: [{ name: 'Job.spare' }],
  });
});

test('the checker stops early in a long statement, at the first escape', () => {
  const calls = (lines) =>
    measured(`class Cart { spare() {} } function main() { const all: unknown[] = [new Cart()];
      ${'console.log(all.concat([Math.max(1, 2)]));'.repeat(lines)} } main();`).calls;
  expect(calls(400)).toBeGreaterThan(0);
  expect(calls(400)).toBe(calls(200));
});

test.each([
  ['an element', (rest) => `function Page() { ${rest} return <Card cart={[new Cart()]} />; } Page();`],
  [
    'a method',
    (rest) => `class Page { a() { ${rest} } b() { Card({ cart: [new Cart()] }); } } new Page().a(); new Page().b();`,
  ],
])('the code around %s that holds a value is not shown to the checker', (_, page) => {
  const work = (lines) =>
    measured(
      {
        'src/main.tsx': `class Cart { spare() {} } const Card = ({ cart }: { cart: Cart[] }) => <p>{cart.length}</p>;
        ${page('console.log(Math.max(1, 2));'.repeat(lines))}`,
      },
      { compilerOptions: { jsx: 'preserve' } },
    );
  expect(work(1).names).toEqual(['Cart.spare']);
  expect(work(20).calls).toBe(work(1).calls);
});

test.each([
  [
    'a constructor',
    'class Shop { cart; constructor() { this.cart = new Cart(); } run() { send(this.cart); } } new Shop().run();',
  ],
  [
    'a callback that fills a list',
    'function f() { const all = []; [1].forEach(() => { all.push(new Cart()); }); send(all); } f();',
  ],
  [
    'a callback that sets a variable',
    'function f() { let one; [1].forEach(() => { one = new Cart(); }); send(one); } f();',
  ],
  ['a callback that tests', 'function f(all: object[]) { send(all.filter((one) => one instanceof Cart)); } f([]);'],
])('a value is followed out of %s', (_, code) => {
  const send = 'class Cart { spare() {} } const send = (value: unknown) => console.log(value);';
  expect(measured(send + code).names).toEqual([]);
});

test('the users of a component that only returns markup are not shown to the checker', () => {
  const calls = (pages) =>
    measured(
      {
        'src/main.tsx': `class Cart { spare() {} } const make = (): Cart => new Cart();
        const Card = () => { console.log([make()].length); return <p />; };
        ${'console.log(<Card />, String(1));'.repeat(pages)}`,
      },
      { compilerOptions: { jsx: 'preserve' } },
    );
  expect(calls(1).names).toEqual(['Cart.spare']);
  expect(calls(20).calls).toBe(calls(1).calls);
});

test('a later pass does not ask again what an edit has not touched', () => {
  const code = `import { rate } from './rate';
    class Tax { spare() { return rate; } } new Tax();
    class Box { open() {} } const send = (value: unknown) => console.log(value); send([new Box()]);
    class Lid { open() {} close() {} } [[new Lid()]].flat()[0].close(); new Lid().open(); console.log({ close: 1 });`;
  const { names, held, checkers } = measured({ 'src/main.ts': code, 'src/rate.ts': 'export const rate = 1;' });
  expect(names).toContain('Tax.spare');
  expect(held).toEqual([]);
  expect(checkers).toBe(1);
});

test('a read in a long statement that can hold the object keeps a field without a checker', () => {
  const code = (size) => `interface Job { id: 1; size?: 1 } const job: Job = { id: 1 };
    console.log(job.id, new Set().size, '${'a'.repeat(size)}');`;
  expect(measured(code(1), { enable: ['fields'] }).names).toEqual(['Job.size']);
  expect(measured(code(2000), { enable: ['fields'] })).toMatchObject({ names: [], checkers: 0 });
});

test('a checker opens no file that its questions do not lead to', async () => {
  process.env.XDG_CACHE_HOME = temporaryFolder();
  const workFor = async (count) => {
    const numbers = Array.from({ length: count }, (_, n) => n);
    const { folder } = sandbox(
      {
        'src/main.ts': `${numbers.map((n) => `import { n${n} } from './n${n}';\nconsole.log(n${n});\n`).join('')}import './old';\n`,
        'src/old.ts': 'class Old {\n  run() { console.log(1); }\n  spare() {}\n}\n[new Old()][0]?.run();\nexport {};\n',
        ...Object.fromEntries(numbers.map((n) => [`src/n${n}.ts`, `export const n${n} = ${n};\n`])),
      },
      { git: false },
    );
    await analyze({ cwd: folder });
    const before = workDone();
    expect((await analyze({ cwd: folder })).findings.map(({ name }) => name)).toEqual(['Old.spare']);
    return { parses: workDone().parses - before.parses, checkers: workDone().checkers - before.checkers };
  };
  expect(await workFor(20)).toEqual({ ...(await workFor(2)), checkers: 1 });
});

test('a warm run parses only the file of the member that goes, however many classes and enums there are', async () => {
  process.env.XDG_CACHE_HOME = temporaryFolder();
  const parsesFor = async (count) => {
    const numbers = Array.from({ length: count }, (_, n) => n);
    const { folder } = sandbox(
      {
        'src/main.ts':
          numbers.map((n) => `import { Part${n} } from './part${n}';\nconsole.log(new Part${n}().size());`).join('\n') +
          "\nimport './old';\n",
        'src/old.ts': 'class Old {\n  run() { console.log(1); }\n  spare() {}\n}\nnew Old().run();\nexport {};\n',
        ...Object.fromEntries(
          numbers.map((n) => [
            `src/part${n}.ts`,
            `enum Size { Small }\nexport class Part${n} { size() { return Size.Small; } }\n`,
          ]),
        ),
      },
      { git: false },
    );
    await analyze({ cwd: folder });
    const before = workDone().parses;
    expect((await analyze({ cwd: folder })).findings.map(({ name }) => name)).toEqual(['Old.spare']);
    return workDone().parses - before;
  };
  expect(await parsesFor(20)).toBe(await parsesFor(2));
});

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
    const code = `interface Job { id: 1; spare?: 1 } function run(job: Job) { console.log(job.id, '${'a'.repeat(150_000)}'); } run({ id: 1 });`;
    expect(measured(code, { enable: ['fields'] })).toMatchObject({
      names: [],
      checkers: 0,
      held: [{ name: 'Job.spare', reason: 'its object is held by more code than prune follows' }],
    });
  });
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

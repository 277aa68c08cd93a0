// An object can leave prune's sight as the `this` of code that its type does not show.
import { pruned } from '../support/pruned.js';

const DUMP = 'function dump(this: any) { console.log(JSON.stringify(this)); }\n';
const keepsSize = (text) => pruned({ 'src/main.ts': text })['src/main.ts'].includes('size = 1');
const job = (members, use) => `class Job { size = 1; ${members} }\n${use}\n`;
const TAKES = 'constructor(public run: () => void) {}';

it.each([
  [
    'a wrapper',
    `${DUMP}const wrap = (f: () => void): (() => void) => f;\n${job('run = wrap(dump);', 'new Job().run();')}`,
  ],
  [
    'the function that a wrapper makes',
    `function make(): () => void { return function (this: any) { alert(this); }; }\n${job('run = make();', 'new Job().run();')}`,
  ],
  ["a package's wrapper", `import { once } from 'x';\n${DUMP}${job('run = once(dump);', 'new Job().run();')}`],
  ["a constructor's parameter", DUMP + job(TAKES, 'new Job(dump).run();')],
  ['a factory', DUMP + job(TAKES, 'const make = (f: () => void) => new Job(f);\nmake(dump).run();')],
  [
    'a setter',
    DUMP +
      job('run?: () => void; use(f: () => void) { this.run = f; }', 'const j = new Job(); j.use(dump); j.run?.();'),
  ],
  [
    'an options object',
    job(
      'run: () => void; constructor(o: { f(): void }) { this.run = o.f; }',
      'new Job({ f() { alert(this); } }).run();',
    ),
  ],
  [
    'a call of super',
    `${DUMP}class Base { ${TAKES} }\nclass Job extends Base { size = 1; constructor() { super(dump); } }\nnew Job().run();\n`,
  ],
  [
    "an inner class's computed name",
    job('make() { return class { [JSON.stringify(this)]() {} }; }', 'console.log(new Job().make());'),
  ],
  [
    'super in a class with no base',
    job('has(key: string) { return super.hasOwnProperty(key); }', 'console.log(new Job().has(process.argv[2]));'),
  ],
  ['valueOf', job('', 'console.log(new Job().valueOf());')],
])('keeps the members of an object that is handed on through %s', (_, text) => {
  expect(keepsSize(text)).toBe(true);
});

it('still removes them when that function is given to no such object', () => {
  expect(keepsSize(DUMP + job(TAKES, 'dump.call({});\nnew Job(() => {}).run();'))).toBe(false);
});

// The declarations that programs are made of. Each is written around `value`, an expression that holds its uses, and
// `use` gives a number that shows whether it still works. A line that ends in `;` may lose it, and a tab indents.
//
//   eager     `value` is evaluated when the module loads; otherwise at each use
//   effect    evaluating the declaration is observable
//   noisy     a use is observable, or not known to be pure
//   spreads   it copies an object, which is not known to be pure in a program that has a getter
//   hasGetter it declares one
//   castsDoubt  it has code that any read or conversion of an unknown value may run
//   typed, loose  it needs TypeScript, or a compiler that is not strict
//   jsx       it needs .tsx files
//   escapes   a use hands it to code that may read any part of it
//   spare     parts that nothing uses, by the rule that must remove them; `#` stands for the declaration's number
import { DEEP_KINDS } from './deep-kinds.js';
import { HIDDEN_EFFECTS } from './hidden-effects.js';

const effect = (wrap) => ({
  eager: true,
  effect: true,
  lines: (name, value, n) => [`const ${name} = ${wrap(`log('load ${n}', ${value})`)};`],
  use: (name) => name,
});

const statement = (wrap) => ({
  eager: true,
  effect: true,
  statement: true,
  lines: (_, value, n) => wrap(`log('run ${n}', ${value})`, n),
});

const call = (name) => `${name}()`;

export const KINDS = {
  constant: { eager: true, lines: (name, value) => [`const ${name} = ${value};`], use: (name) => name },
  function: {
    canBeDefault: true,
    lines: (name, value) => [`function ${name}(): number {`, `\treturn ${value};`, '}'],
    use: call,
  },
  arrow: { lines: (name, value) => [`const ${name} = (): number => ${value};`], use: call },
  // Read too early in an import cycle, it is undefined rather than an error.
  hoisted: { eager: true, lines: (name, value) => [`var ${name} = ${value};`], use: (name) => name },
  declarators: {
    eager: true,
    spare: { exports: ['first#', 'last#'] },
    lines: (name, value, n) => [`const first${n} = 1, ${name} = ${value},`, `\tlast${n} = [2];`],
    use: (name) => name,
  },
  destructured: {
    eager: true,
    spreads: true,
    noisy: true,
    lines: (name, value, n) => [`const { other${n}, ...${name} } = { other${n}: 1, kept: ${value} };`],
    use: (name) => `(${name}.kept + Object.keys(${name}).length)`,
  },
  overloaded: {
    typed: true,
    lines: (name, value) => [
      `function ${name}(): number;`,
      `@export function ${name}(extra: number): number;`,
      `@export function ${name}(extra = 0): number {`,
      `\treturn extra + ${value};`,
      '}',
    ],
    use: call,
  },
  locals: {
    noisy: true,
    spare: { locals: ['unread#', 'inner#', 'result#'] },
    lines: (name, value, n) => [
      `function ${name}(): number {`,
      `\tconst unread${n} = [${n}];`,
      `\tconst result${n} = [1].forEach((item) => log('call ${n}', item));`,
      `\tfunction inner${n}() {`,
      `\t\treturn unread${n};`,
      '\t}',
      `\treturn ${value};`,
      '}',
    ],
    use: call,
  },
  writeOnly: {
    revealed: true,
    noisy: true,
    lines: (name, value, n) => [
      `function ${name}(): number {`,
      `\tlet written${n};`,
      `\twritten${n} = 1;`,
      `\tif (!never) written${n} = log('write ${n}', 2);`,
      `\treturn ${value};`,
      '}',
    ],
    use: call,
  },
  logger: {
    noisy: true,
    canBeDefault: true,
    lines: (name, value, n) => [
      `function ${name}(given = log('call ${n}', 1)): number {`,
      `\treturn given + ${value};`,
      '}',
    ],
    use: call,
  },
  getter: {
    noisy: true,
    hasGetter: true,
    lines: (name, value, n) => [
      `const ${name} = {`,
      '\tget amount(): number {',
      `\t\treturn log('get ${n}', ${value});`,
      '\t},',
      '};',
    ],
    use: (name, pick) => [`${name}.amount`, `({ ...${name} }).amount`, `(({ amount }) => amount)(${name})`][pick % 3],
  },
  // A parameter may be any object, so only the getter's name tells that these unused reads are observable.
  getterOfArgument: {
    noisy: true,
    hasGetter: true,
    before: (n) => [
      `const gauge${n} = {`,
      `\tget level${n}(): number {`,
      `\t\treturn log('level ${n}', 1);`,
      '\t},',
      '};',
    ],
    lines: (name, value, n) => [
      `function ${name}(given = gauge${n}): number {`,
      `\tconst read${n} = given.level${n};`,
      `\tconst copy${n} = { ...given };`,
      `\tconst after${n} = (log('before ${n}', 1), given).level${n};`,
      `\treturn ${value};`,
      '}',
    ],
    use: call,
  },
  proxy: {
    noisy: true,
    before: (n) => [
      `function connect${n}() {`,
      `\tlog('connect ${n}', 1);`,
      `\treturn new Proxy({ size: 1 }, { get: () => log('trap ${n}', 1) });`,
      '}',
    ],
    lines: (name, value, n) => [
      `function ${name}(): number {`,
      `\tconst trapped${n} = connect${n}().size;`,
      `\treturn ${value};`,
      '}',
    ],
    use: call,
  },
  // What a read gives depends on which modules have run before it.
  state: {
    eager: true,
    lines: (name, value) => [`const ${name} = { count: ${value} };`],
    use: (name, pick) => (pick % 2 ? `(${name}.count = ${name}.count * 2 + ${pick})` : `${name}.count`),
    noisy: (pick) => pick % 2 === 1,
  },
  counter: {
    noisy: true,
    before: (n) => [`let calls${n} = 0;`],
    lines: (name, value, n) => [`const ${name} = (): number => ++calls${n} + ${value};`],
    use: call,
  },
  class: {
    noisy: true,
    canBeDefault: true,
    spare: { 'class-members': ['method#', 'make#'], locals: ['secret#'] },
    lines: (name, value, n) => [
      `class ${name} {`,
      `\tprivate secret${n} = 1;`,
      `\tprivate logged${n} = log('field ${n}', 1);`,
      `\tbase = ${n};`,
      `\tstatic make${n}(): number {`,
      '\t\treturn 1;',
      '\t}',
      `\tmethod${n}(): number {`,
      '\t\treturn this.base;',
      '\t}',
      '\tsize(): number {',
      `\t\treturn this.base + ${value};`,
      '\t}',
      '\ttoString(): string {',
      `\t\treturn 'class ${n}';`,
      '\t}',
      '}',
    ],
    use: (name, pick) =>
      [
        `new ${name}().size()`,
        `((sized: { size(): number }) => sized.size())(new ${name}())`,
        `(String(new ${name}()).length + new ${name}().size())`,
      ][pick % 3],
    escapes: (pick) => pick % 3 > 0,
  },
  subclass: {
    noisy: true,
    before: (n) => [
      `class Base${n} {`,
      `\tconstructor() {`,
      `\t\tlog('new ${n}', 1);`,
      '\t}',
      '\tstep(): number {',
      '\t\treturn 1;',
      '\t}',
      '\trun(): number {',
      '\t\treturn this.step();',
      '\t}',
      '}',
    ],
    lines: (name, value, n) => [
      `class ${name} extends Base${n} {`,
      '\tstep(): number {',
      `\t\treturn ${value};`,
      '\t}',
      '}',
    ],
    use: (name) => `new ${name}().run()`,
  },
  staticField: {
    eager: true,
    effect: true,
    lines: (name, value, n) => [
      `class ${name} {`,
      `\tstatic size = log('static ${n}', ${value});`,
      '\tstatic other = 2;',
      '}',
    ],
    use: (name, pick) => `${name}.${pick % 2 ? 'other' : 'size'}`,
  },
  staticBlock: {
    eager: true,
    effect: true,
    lines: (name, value, n) => [
      `class ${name} {`,
      '\tstatic size = 1;',
      '\tstatic {',
      `\t\tlog('block ${n}', ${value});`,
      '\t}',
      '}',
    ],
    use: (name) => `${name}.size`,
  },
  enum: {
    typed: true,
    leaf: true,
    spare: { 'enum-members': ['Last#'] },
    lines: (name, _, n) => [`enum ${name} {`, `\tFirst${n},`, '\tSecond,', '\tThird,', `\tLast${n},`, '}'],
    use: (name, pick) =>
      [`${name}.Second`, `${name}.Third`, `Object.keys(${name}).length`, `${name}[0].length`][pick % 4],
    noisy: (pick) => pick % 4 > 1,
    escapes: (pick) => pick % 4 > 1,
  },
  namespace: {
    typed: true,
    noisy: true,
    lines: (name, value, n) => [
      `namespace ${name} {`,
      `\tconst hidden = ${n};`,
      `\texport const shown${n} = 1;`,
      `\texport const size = (): number => hidden + ${value};`,
      '}',
    ],
    use: (name) => `${name}.size()`,
  },
  interface: {
    typed: true,
    leaf: true,
    type: true,
    lines: (name) => [`interface ${name} {`, '\tsize: number;', '}'],
    use: (name) => `({ size: 1 } as ${name}).size`,
  },
  alias: {
    typed: true,
    leaf: true,
    type: true,
    lines: (name) => [`type ${name} = number;`],
    use: (name) => `(2 as ${name})`,
  },
  fields: {
    typed: true,
    noisy: true,
    spare: { fields: ['field#'] },
    before: (n) => [`interface Shape${n} {`, `\tfield${n}: number;`, `\tlogged${n}: number;`, '\tsize: number;', '}'],
    lines: (name, value, n) => [
      `function ${name}(): Shape${n} {`,
      `\treturn { field${n}: 1, logged${n}: log('shape ${n}', 1), size: ${value} };`,
      '}',
    ],
    use: (name, pick) => (pick % 3 === 2 ? `JSON.stringify(${name}()).length` : `${name}().size`),
    escapes: (pick) => pick % 3 === 2,
  },
  parameters: {
    spare: { params: ['parameter#'] },
    lines: (name, value, n) => [
      `function ${name}(a: number, parameter${n}: number, b: number): number {`,
      `\treturn a - b + ${value};`,
      '}',
    ],
    use: (name, pick) =>
      [`${name}(5, 7, 2)`, `${name}(5, log('argument', 7), 2)`, `[4, 6].reduce(${name}, 1)`][pick % 3],
    noisy: (pick) => pick % 3 > 0,
    escapes: (pick) => pick % 3 > 0,
  },
  logged: effect((log) => log),
  loggedInCallback: effect((log) => `[1].map(() => ${log})[0]`),
  loggedAtOnce: effect((log) => `(() => ${log})()`),
  loggedInBranch: effect((log) => `never ? 0 : ${log}`),
  loggedInTemplate: effect((log) => `\`\${${log}}\`.length`),
  loggedInKey: effect((log) => `{ [${log}]: 1, size: 2 }.size`),
  run: statement((log) => [`${log};`]),
  runInBrackets: statement((log) => [`[1].forEach(() => ${log});`]),
  runInMode: statement((log) => [`log('mode', (function (this: unknown) { return this ? 0 : 1; })() + ${log});`]),
  ...HIDDEN_EFFECTS,
  ...DEEP_KINDS,
  runInBlock: statement((log, n) => ['if (!never) {', `\tconst idle${n} = 1;`, `\t${log};`, '}']),
};

// Declarations with dead code inside them, which `--deep` removes. See kinds.js for the traits.
import { Branching } from './branching.js';

const OPEN = ['never', 'zero', 'word'];
const call = (name) => `${name}()`;

export const DEEP_KINDS = {
  flag: {
    leaf: true,
    eager: true,
    noisy: true,
    lines: (name, value, n, form) => [`const ${name} = ${form % 2 === 0};`],
    use: (name, pick) => [`(${name} ? 1 : log('off', 2))`, `(!${name} && log('off', 3) ? 4 : 5)`][pick % 2],
  },
  branching: {
    // A variable may lose its last read, and only the compiler knows that it holds no object.
    revealed: true,
    noisy: true,
    spare: { branches: ['retired#'] },
    before: (n) => [
      `const on${n}: any = true, off${n}: any = false, none${n}: any = null, retired${n} = false;`,
      `const settings${n}: any = { mode: 'a', size: 0 };`,
      `const isOff${n} = (): any => !on${n};`,
    ],
    lines(name, value, n, form, tape) {
      const known = [`on${n}`, `off${n}`, `none${n}`, `settings${n}.mode`, `settings${n}.size`, `isOff${n}()`];
      const start = [`\tlog('start', ${value});`, `\tif (retired${n}) return -1;`];
      return [`function ${name}(): number {`, ...start, ...new Branching(tape, known, OPEN).body(), '}'];
    },
    use: call,
  },
  options: {
    revealed: true,
    noisy: true,
    escapes: (pick) => pick % 4 === 3,
    lines: (name, value, n, form, tape) => [
      `function ${name}({ given = 0, fast = true, slow = false, mode = 'a', absent }: any = {}, last: any = null): number {`,
      `\tlog('start', given + ${value});`,
      ...new Branching(tape, ['fast', 'slow', 'mode', 'absent', 'last'], OPEN).body(),
      '}',
    ],
    use: (name, pick) =>
      [
        call(name),
        `${name}({ given: 2 })`,
        `${name}({ slow: trace(0, 1), unread: trace(1, 1) })`,
        `[{ fast: 0 }].map(${name})[0]`,
      ][pick % 4],
  },
  component: {
    typed: true,
    jsx: true,
    noisy: true,
    spare: { props: ['unpassed#'] },
    before(n, form, tape) {
      const code = new Branching(tape, ['wide', 'quiet', 'label', 'count'], OPEN);
      return [
        `interface Props${n} {`,
        ...['wide', 'quiet', 'label', 'count', 'unread', `unpassed${n}`].map((prop) => `\t${prop}?: any;`),
        '}',
        `function View${n}({ wide = true, quiet, label = 'a', count = 0, unpassed${n} }: Props${n}) {`,
        `\tif (unpassed${n}) return null;`,
        ...['\treturn (', '\t\t<div>', ...code.children(1).map((line) => `\t\t\t${line}`), '\t\t</div>', '\t);'],
        '}',
      ];
    },
    lines(name, value, n, form) {
      const props = ['', 'wide={zero}', 'quiet unread={1}', `unread={trace(0, 1)} count={2}`, `label='b'`][form % 5];
      return [`const ${name} = (): number => render(<View${n} ${props} />) + ${value};`];
    },
    use: call,
  },
  keys: {
    noisy: true,
    spareReadsKeys: true,
    escapes: (pick) => pick % 4 >= 2,
    lines: (name, value, n) => [
      `function ${name}() {`,
      `\tconst base: number = ${value};`,
      '\treturn {',
      '\t\tbase,',
      `\t\tspareKey${n}: () => log('spare', 1),`,
      `\t\tloggedKey: log('key ${n}', 1),`,
      `\t\tinner: { size: 2, spareInner${n}: 3 },`,
      '\t\ttotal(): number {',
      '\t\t\treturn this.base + 1;',
      '\t\t},',
      '\t};',
      '}',
    ],
    use: (name, pick) =>
      [
        `${name}().total()`,
        `${name}().inner.size`,
        `Object.keys(${name}().inner).length`,
        `JSON.stringify(${name}()).length`,
      ][pick % 4],
  },
};

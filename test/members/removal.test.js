import { cleans } from '../support/marked.js';
import { planned, plannerFor, worded } from '../support/pruned.js';

describe('the members of an enum keep their values', () => {
  cleans(
    'after a gap',
    `
    - enum E { A, B, C, D, F }
    + enum E { B = 1, C, F = 4 }
      console.log(E.B, E.C, E.F);
  `,
  );
  cleans(
    'counting from a removed member',
    `
    - enum E { A = 10, B, C = -5, D }
    + enum E { B = 11, D = -4 }
      console.log(E.B, E.D);
  `,
  );
  cleans(
    'when they are computed from others',
    `
    - enum E { A = 1, B = A << 1, C = B << 1 }
    + enum E { A = 1, B = A << 1 }
      console.log(E.B);
  `,
  );
});

describe('a dead member goes', () => {
  cleans(
    'with its overloads, its comment, and the file that only it used',
    `
      // src/main.ts
    - import { round } from './round';
      class Cart {
        total() {}
    -   /** To a whole number. */
    -   rounded(): number;
    -   rounded(digits?: number) { return round(digits); }
      }
      new Cart().total();
    - // src/round.ts
    - export const round = (digits = 0) => digits;
  `,
  );
  cleans(
    'with the assignments to it',
    `
      class Cart {
    -   private touched = false;
        add() {
    -     this.touched = true;
          console.log('added');
        }
      }
      new Cart().add();
  `,
  );
  cleans(
    'and a parameter property becomes a parameter',
    `
      class Cart {
    -   constructor(private readonly size: number) { console.log(size); }
    +   constructor(size: number) { console.log(size); }
      }
      new Cart(1);
  `,
  );
  cleans(
    'with what implements it in object literals',
    `
    - interface Store { read(): number; flush(): void }
    - const stores: Store[] = [{ read: () => 1, flush() {} }, { flush: () => {}, read: () => 2 }];
    + interface Store { read(): number }
    + const stores: Store[] = [{ read: () => 1 }, { read: () => 2 }];
      console.log(stores.map((store) => store.read()));
  `,
    { enable: ['callbacks'] },
  );
  cleans(
    'one layer at a time when asked',
    `
      class Cart {
    -   rounded() { return this.tax(); }
        tax() { return 1; }
      }
      console.log(new Cart());
  `,
    { stepWise: true },
  );
});

describe('with React', () => {
  const react = {
    'node_modules/@types/react/index.d.ts': `
      export interface FC<P> { (props: P): JSX.Element }
      export function useRef<T>(value: T): { current: T };
      declare global { namespace JSX { interface Element {} interface IntrinsicAttributes { key?: string } interface IntrinsicElements { p: {} } } }`,
  };
  const settings = { enable: ['fields'], compilerOptions: { jsx: 'preserve' } };
  const after = (main) => planned({ ...react, 'src/main.tsx': main }, settings).changes[0]?.after;

  test('an unread prop goes with its attributes', () => {
    const page = (field, first, second) => `import type { FC } from 'react';
const Card: FC<{ title: string${field} }> = ({ title }) => <p>{title}</p>;
console.log(<Card${first} title="a" />, <Card title="b"${second} />);
`;
    expect(after(page('; tone?: number', ' tone={1}', ' tone={2}'))).toBe(page('', '', ''));
  });

  test('a value is followed through a hook', () => {
    const page = (method) => `import { useRef } from 'react';
class Timer { start() {}${method} }
useRef(new Timer()).current.start();
`;
    expect(after(page(' stop() {}'))).toBe(page(''));
  });
});

describe('what stays says why', () => {
  const files = {
    'src/main.ts': `class Cart { total() {} spare() {} }\nconst cart = new Cart();\ncart.total();\nreportError(cart);\n`,
  };

  test('a member that only an escape keeps is held', () => {
    expect(planned(files).held).toMatchObject([
      { name: 'Cart.spare', reason: 'its object is passed to code that prune cannot see' },
    ]);
  });

  test('a member that is used shows the use', () => {
    const [explanation] = plannerFor(files).why('Cart.total').map(worded);
    expect(explanation).toMatchObject({ verdict: 'alive', reason: 'it is used' });
    expect(explanation.chain).toContainEqual(expect.objectContaining({ line: 3 }));
  });
});

describe('unrelated code changes no finding', () => {
  const CLASSES = 'class A { close() {} } class B { close() {} } console.log(new B());\n';
  const FIELDS =
    'interface A { id: 1; n: 1 } interface B { id: 1; n: 1 } const b: B = { id: 1, n: 1 }; console.log(b.n);';
  const UNRELATED = {
    '20,000 words': Array.from({ length: 5000 }, (_, n) => `const v${n} = [${n}].length; console.log(v${n});`).join(
      '\n',
    ),
    'types without end': `type Deep<T> = { [K in 'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h']: (x: Deep<[T, K]>) => Deep<K[] | T> };
      class Tree { spare() {} deep?: Deep<Tree> } const tree: any = [new Tree()][0].deep; console.log(tree);`,
  };
  const names = (code, unrelated) =>
    planned(
      { 'src/main.ts': "import './a'; import './b';", 'src/a.ts': unrelated, 'src/b.ts': code },
      { enable: ['fields'] },
    )
      .findings.filter(({ file }) => file === 'src/b.ts')
      .map(({ name }) => name);

  test.each([
    ['a namesake whose type is written out', `${CLASSES} new A().close();`, ['B.close']],
    ['a namesake whose type is inferred', `${CLASSES} [new A()].map((a) => a.close());`, ['B.close']],
    ['a value that flows into the type of a namesake', `${CLASSES} const a: A = new B(); a.close();`, []],
    [
      'a namesake of a field',
      `${FIELDS} const all: A[] = []; console.log(all.map((a) => a.id + a.n + b.n));`,
      ['B.id'],
    ],
  ])('%s', (_, code, expected) => {
    for (const unrelated of ['console.log(1);', ...Object.values(UNRELATED)])
      expect(names(code, unrelated)).toEqual(expected);
  });
});

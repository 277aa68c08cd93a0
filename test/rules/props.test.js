import { cleans } from '../support/marked.js';
import { plannerFor, worded } from '../support/pruned.js';
import { opted } from './opted.js';

const PROPS = { enable: ['props'], compilerOptions: { jsx: 'react-jsx' } };
const IMPORTS = `import { Children, cloneElement, Component, createElement, forwardRef, memo, Suspense, useRef, type FC } from 'react';
import * as Tabs from '@radix-ui/react-tabs';
import { Tooltip } from 'some-ui';
import { render } from '@testing-library/react';\n`;
const run = (code, more = {}) =>
  opted('props', { 'src/main.tsx': IMPORTS + code, ...more }, { compilerOptions: { jsx: 'react-jsx' } });
const CARD =
  'const Card = ({ title, wide }: { title: string; wide?: boolean; id?: number }) => <p>{wide ? null : title}</p>;\n';

cleans(
  'a prop goes with its type, its default, its branches and what they use',
  `
    // src/main.tsx
    import { Card } from './card';
  - const id = 1;
  - export const App = () => <Card title="a" id={id} />;
  + export const App = () => <Card title="a" />;
    // src/card.tsx
    import clsx from 'clsx';
  - import { Spinner } from './spinner';
    interface Props {
      title: string;
  -   id: number;
  -   /** Shows a spinner. */
  -   loading?: boolean;
  -   size?: number;
  -   className?: string;
  -   onOpen?: () => void;
    }
  - export function Card({ title, loading = false, size = 16, className, onOpen }: Props) {
  -   if (loading) return <Spinner />;
  -   onOpen?.();
  -   return <hr title={title} tabIndex={size} className={clsx('card', loading && 'busy', className)} />;
  + export function Card({ title }: Props) {
  +   return <hr title={title} tabIndex={16} className={clsx('card')} />;
    }
  - // src/spinner.tsx
  - export const Spinner = () => <i />;
  `,
  PROPS,
);

cleans(
  'a style that is never given leaves no undefined behind',
  `
    // src/main.tsx
    import { View } from 'react-native';
  - function Row({ box, inner, off }: { box?: object; inner?: object; off?: boolean }) {
  -   return <View style={[{ flex: 1 }, off && { opacity: 0 }, box]}><View style={inner} /></View>;
  + function Row() {
  +   return <View style={[{ flex: 1 }]}><View /></View>;
    }
    export const App = () => <Row />;
  `,
  PROPS,
);

cleans(
  'a default that is no plain value, or is used often, becomes a constant',
  `
    // src/main.tsx
  - function List({ name, items = [], gap = 4 }: { name: string; items?: string[]; gap?: number }) {
  + function List({ name }: { name: string }) {
  +   const items: string[] = [];
  +   const gap = 4;
      return <ul title={name} style={{ gap, margin: gap, padding: gap }}>{items}</ul>;
    }
    export const App = () => <List name="a" />;
  `,
  PROPS,
);

cleans(
  'the last prop takes the parameter and the type along, and a prop that is only passed on follows',
  `
    // src/main.tsx
    import type { FC } from 'react';
  - interface Props {
  -   note?: string;
  - }
  - const Inner = (props: { note?: string }) => <p>{props.note ?? 'none'}</p>;
  - const Outer: FC<Props> = ({ note }) => <Inner note={note} />;
  + const Inner = () => <p>none</p>;
  + const Outer: FC = () => <Inner />;
    export const App = () => <Outer />;
  `,
  PROPS,
);

cleans(
  'in JavaScript the prop types go too, and so does the parameter of a callback that only served the prop',
  `
    // src/main.jsx
    import types from 'prop-types';
    function Row(props) {
  -   const { name, bold } = props;
  -   return bold ? <b>{name}</b> : <i>{name}</i>;
  +   const { name } = props;
  +   return <i>{name}</i>;
    }
  - Row.propTypes = { name: types.string, bold: types.bool, index: types.number };
  - export const App = ({ names }) => names.map((name, index) => <Row key={name} name={name} index={index} />);
  + Row.propTypes = { name: types.string };
  + export const App = ({ names }) => names.map((name) => <Row key={name} name={name} />);
  `,
  PROPS,
);

cleans(
  'a type that loses its last own member becomes its base, and a handler with nothing to call goes',
  `
    // src/main.tsx
    import type { Base } from 'some-ui';
  - interface Props extends Base {
  -   inset?: boolean;
  - }
  - const Item = ({ inset, ...rest }: Props) => <li hidden={inset} {...rest} />;
  - const Row = ({ onPick, id }: Base & { onPick?: () => void }) => <p id={id} onClick={() => onPick?.()} />;
  + type Props = Base;
  + const Item = ({ ...rest }: Props) => <li {...rest} />;
  + const Row = ({ id }: Base) => <p id={id} />;
    export const App = () => <ul><Item /><Row id="a" /></ul>;
  `,
  PROPS,
);

test('with a linter, a `let` that loses its last assignment becomes a constant', () => {
  const { after } = run(
    'let seen = {};\nconst Card = ({ id, reset }) => (reset && (seen = {}), (<p>{seen[id]}</p>));\nrender(<Card id="a" />);',
    {
      'package.json': '{ "private": true, "devDependencies": { "eslint": "^9" } }',
    },
  );
  expect(after['src/main.tsx']).toContain('const seen = {};');
});

test.each([
  'render(<Card title="a" id={1} />);',
  'render(createElement(Card, { title: "a", id: 1 }));',
  'const Same = memo(Card); Same.displayName = "Card"; render(<Same title="a" />);',
  'const common = { title: "a" }; render(<Card {...common} />);',
  'render(<Suspense><div>{[1].map(() => <Card title="a" />)}</div></Suspense>);',
  'const Box = ({ children }) => <div>{children}</div>; render(<Box><Card title="a" /></Box>);',
  'const Box = (props) => <Tabs.Content {...props} />; render(<Box><Card title="a" /></Box>);',
  'class Box extends Component { render() { return this.props.children; } } render(<Box><Card title="a" /></Box>);',
  'const Box = ({ children }) => cloneElement(children, { title: "b" }); render(<Box><Card title="a" /></Box>);',
  'const Box = ({ children, ...rest }) => <Tabs.Content {...rest}>{children}</Tabs.Content>; render(<Box><Card title="a" /></Box>);',
  'const Box = ({ ...rest }) => <Card {...rest} />; render(<Box title="a" />);',
  'render(<Tooltip><div><Card title="a" /></div></Tooltip>);',
  'const card = () => <Card title="a" />; let shown; shown = card(); render(<p>{shown}</p>);',
])('both props go with %s', (use) => expect(run(CARD + use).names.sort()).toEqual(['Card.id', 'Card.wide']));

test.each([
  'render(<Card {...log()} />);',
  'const common = { title: "a" }; log(common); render(<Card {...common} />);',
  'render(createElement(Card, log()));',
  'render(<Card title="a" />); log(Card);',
  'render(<Card title="a" />); export { Card };',
  'render(<Card title="a" />); log<Parameters<typeof Card>>();',
  'const Same = memo(Card, log); render(<Same title="a" id={1} />);',
  'const Box = (props) => <Card {...props} />; render(<Box title="a" wide id={1} />);',
  'const Box = (props) => <Card {...props} />; render(<Tooltip><Box title="a" /></Tooltip>);',
  'log(<Card title="a" />);',
  'log({ element: <Card title="a" /> });',
  'render(<Tooltip><Card title="a" /></Tooltip>);',
  'render(<Tooltip><>{log() && <Card title="a" />}</></Tooltip>);',
  'render(<Tooltip icon={<Card title="a" />} />);',
  'render(<Tabs.Trigger asChild><Card title="a" /></Tabs.Trigger>);',
  'const Box = ({ ...rest }) => <Tabs.Trigger {...rest} />; render(<Box asChild><Card title="a" /></Box>);',
  'const Box = ({ children }) => <Tooltip>{children}</Tooltip>; render(<Box><Card title="a" /></Box>);',
  'const Box = ({ children }) => Children.map(children, (child) => cloneElement(child, log())); render(<Box><Card title="a" /></Box>);',
  'const Box = ({ children }) => cloneElement(children, { wide: children.props.id }); render(<Box><Card title="a" id={1} /></Box>);',
  'const Box = ({ children }) => cloneElement(children.props.children, log()); render(<Box><div><Card title="a" /></div></Box>);',
  'const Page = () => <Card title="a" />; render(cloneElement(Page(), log()));',
  'Card.defaultProps = { wide: true }; render(<Card title="a" id={log()} />);',
])('both props stay with %s', (use) => expect(run(CARD + use).names).toEqual([]));

test.each([
  [
    'const Card = memo(forwardRef<HTMLElement, { a: 1; b?: 1 }>(({ a, b }, ref) => <p ref={ref}>{a}{b}</p>));',
    ['Card.b'],
  ],
  ['const Card = ({ a, b, ...rest }: { a: 1; b?: 1; c?: 1 }) => <p {...rest}>{a}{b}</p>;', ['Card.b']],
  ['const Card = (props: { a: 1; b?: 1 }) => <p {...props}>{props.b}</p>;', []],
  ['const Card = ({ a, b }: { a: 1; b?: 1 }) => ((b ??= 1), (<p>{a}{b}</p>));', []],
  ['const Card = ({ a, b = log() }: { a: 1; b?: 1 }) => { return <p>{a}{b}</p>; };', []],
  ['const Card = ({ a, id }: { a: 1 } & Tabs.TabsProps) => <p id={id}>{a}</p>;', []],
  ['type P = { a: 1; b?: 1 }; log<P>(); const Card = ({ a, b }: P) => <p>{a}{b}</p>;', []],
  [
    'type P = { a: 1; b?: 1 }; const Card = ({ a, b }: P) => <p>{a}{b}</p>; const Twin = ({ a }: P) => a; render(<Twin a={1} />);',
    ['Card.b'],
  ],
  [
    'type P = { a: 1; b?: 1 }; const Card = ({ a, b }: P) => <p>{a}{b}</p>; const Twin = ({ a, b }: P) => a + b; render(<Twin a={1} b={1} />);',
    [],
  ],
  ['const Card = ({ a, b }: {\n  a: 1;\n  // prune-ignore\n  b?: 1;\n}) => <p>{a}{b}</p>;', []],
])('%s loses %j', (card, dead) => expect(run(`${card}\nrender(<Card a={1} />);`).names).toEqual(dead));

test.each([
  ['const Card = ({ a, Icon }) => <p>{a}{Icon && <Icon />}</p>;', 'const Card = ({ a }) => <p>{a}</p>;'],
  [
    "const Card = ({ a, Tag = 'p' }) => { return <Tag>{a}</Tag>; };",
    "const Card = ({ a }) => { const Tag = 'p'; return <Tag>{a}</Tag>; };",
  ],
  ['const Card = ({ a, b = 40 }) => <p>{`${a} ${b}%`}</p>;', 'const Card = ({ a }) => <p>{`${a} 40%`}</p>;'],
  ['const Card = ({ a, b }) => <p>{a}{b && `${b}!`}</p>;', 'const Card = ({ a }) => <p>{a}</p>;'],
  [
    'const Card = ({ a, rows = [] }) => <p>{a}{rows.length > 0 && <hr />}{rows.map((row) => <i />)}</p>;',
    'const Card = ({ a }) => <p>{a}</p>;',
  ],
  ['const Card = ({ a, more = {} }) => <p id={more.id} {...more}>{a}</p>;', 'const Card = ({ a }) => <p>{a}</p>;'],
  ['const Card = ({ a, b }) => (b ? null : <Card a={a - 1} b={b} />);', 'const Card = ({ a }) => <Card a={a - 1} />;'],
  ['const Card = ({ a, b = 0 }) => <Card a={a + b} b={b + 1} />;'],
  ['const Card = ({ a, Icon }) => <Icon>{a}</Icon>;'],
  ['const Card = (props) => <props.Icon>{props.a}</props.Icon>;'],
  ['const Card = ({ a, b }) => <p>{a}{`${b}!`}</p>;'],
  ['const Card = ({ a, b }) => {\n  // prune-ignore\n  if (b) return null;\n  return a;\n};'],
])('what is left of %s', (card, left = card) =>
  expect(run(`${card}\nrender(<Card a={1} />);`).after['src/main.tsx']).toContain(left),
);

test('a prop that is never read stays where it is what renders a memoized component again', () => {
  const code = (shown) => `const Clock = memo(({ zone }: { zone: string; tick: number }) => <p>{zone}{${shown}}</p>);
    export const App = ({ tick }) => <Clock zone="a" tick={tick} />;`;
  expect(run(code('Date.now()')).held).toEqual([expect.stringMatching(/^Clock.tick: .*render again/)]);
  expect(run(code('1')).names).toContain('Clock.tick');
});

test('a test and a story are callers', () => {
  const files = (caller) => ({
    'src/card.tsx': `export ${CARD}`,
    'src/card.test.tsx': `import { Card } from './card';\n${IMPORTS}${caller}`,
  });
  const main = 'import { Card } from "./card"; render(<Card title="a" />);';
  expect(run(main, files('render(<Card title="a" wide />);')).names).toEqual(['Card.id']);
  const story = (args) =>
    run(main, {
      'src/card.tsx': `export ${CARD}`,
      'src/card.stories.tsx': `import { Card } from './card';
        export default { component: Card } satisfies Meta<typeof Card>;
        export const Wide = { args: ${args}, render: (args) => <Card {...args} /> };`,
    }).names;
  expect(story('{ wide: true }')).toEqual(['Card.id']);
  expect(story('log()')).toEqual([]);
});

test('why tells where an element goes', () => {
  const files = { 'src/main.tsx': `${IMPORTS}${CARD}render(<Tooltip><Card title="a" /></Tooltip>);` };
  const [answer] = plannerFor(files, PROPS).why('Card.wide').map(worded);
  expect(answer).toMatchObject({
    verdict: 'held',
    reason: expect.stringContaining('`Tooltip`'),
    chain: [{ line: 6 }, { line: 5 }],
  });
});

describe('an edit that would leave a complaint', () => {
  const LINTED = { 'package.json': '{ "devDependencies": { "eslint": "9" } }' };
  const clock = (shown) => `import { useMemo } from 'react';
const Clock = ({ zone }: { zone: string }) => <p>{${shown}}</p>;
const App = ({ zone }: { zone: string }) => useMemo(() => <Clock zone={zone} />, [zone]);
render(<App zone={location.hash} />);\n`;

  test('is held where a dependency would lose its last use and have to stay', () => {
    const { names, held } = run(clock('Date.now()'), LINTED);
    expect(names).toEqual([]);
    expect(held).toEqual([expect.stringMatching(/^Clock\.zone: .*a dependency that it does not use/)]);
  });

  test('is made where the dependency can go too', () =>
    expect(run(clock('1'), LINTED).after['src/main.tsx']).toContain('<Clock />, [])'));

  test.each([
    [
      'fields',
      clock('Date.now()')
        .replace('{ zone }: { zone: string }', 'props: { zone: string; id?: 1 }')
        .replace('<p>', '<p id={props.id}>'),
    ],
    [
      'params',
      clock('Date.now()')
        .replace('({ zone }: { zone: string }) => <p>', '(zone: string) => <p>')
        .replace('<Clock zone={zone} />', 'Clock(zone)'),
    ],
  ])('is not made by %s either', (rule, code) => {
    const files = { ...LINTED, 'src/main.tsx': `import { render } from '@testing-library/react';\n${code}` };
    const { after } = opted(rule, files, { compilerOptions: { jsx: 'react-jsx' } });
    expect(after['src/main.tsx']).toMatch(/<Clock zone=|Clock\(zone\)/);
  });

  test('is made where nothing lints', () => expect(run(clock('Date.now()')).names).toContain('Clock.zone'));

  const SORTED = { '.prettierrc': '{ "plugins": ["prettier-plugin-tailwindcss"] }' };
  const icon = (attribute, value) =>
    `const Icon = ({ extra = '${value}' }) => <i ${attribute}={\`p-2 \${extra}\`} />;\nrender(<Icon />);\n`;

  test.each(['', 'flex'])('is held where %j would join classes that the formatter sorts', (value) =>
    expect(run(icon('className', value), SORTED).held).toEqual([
      expect.stringMatching(/^Icon\.extra: .*formatter sorts/),
    ]),
  );

  test('is made in any other text, and where nothing sorts', () => {
    expect(run(icon('title', 'flex'), SORTED).names).toContain('Icon.extra');
    expect(run(icon('className', 'flex'), { '.prettierrc': '{}' }).names).toContain('Icon.extra');
  });
});

test('a default that is written into an attribute has the quotes that most attributes have', () =>
  expect(
    run(`// Styled by data-side="left".
const Pane = ({ side = 'left' }: { side?: string }) => <div id='a' role='b' data-side={side} />;
export const App = () => <Pane />;
`).after['src/main.tsx'],
  ).toContain("data-side='left' />"));

cleans(
  'an effect that only a prop gave work goes with it',
  `
  // src/main.tsx
- import { useEffect } from 'react';
- function List({ items, focus }: { items: string[]; focus?: string }) {
-   useEffect(() => {
-     if (!focus) return;
-     console.log(items.indexOf(focus));
-   }, [focus, items]);
+ function List({ items }: { items: string[] }) {
    return <p>{items}</p>;
  }
  export const App = () => <List items={[]} />;
`,
  PROPS,
);

// Code that nothing reads, and that still decides what is rendered.
import { opted } from './opted.js';

const IMPORTS =
  "import { Children, createContext, memo, useEffect, useState } from 'react';\nimport { Split } from 'panes';\n";
const run = (rule, code) => opted(rule, { 'src/main.jsx': `${IMPORTS}${code}\n` });

describe('a child that is never shown', () => {
  const left = (box) =>
    run('branches', `const ON = false;\nconst Box = ${box};\nshow(<Box>{ON && <a />}<b /></Box>);`).after[
      'src/main.jsx'
    ];

  test.each([
    '({ children }) => <p>{children[1]}</p>',
    '({ children: [first, second] }) => <p title={first}>{second}</p>',
    '(props) => <p>{props.children.filter(Boolean)}</p>',
    '({ children }) => <p>{Children.count(children)}</p>',
    '({ children }) => <Split>{children}</Split>',
    'Split',
  ])('keeps its place in %s', (box) => expect(left(box)).toContain('<Box>{ON && <a />}<b /></Box>'));

  test.each([
    '({ children }) => <p>{children}</p>',
    '(props) => (props.children ? props.children : null)',
    '({ children }) => <p>{Children.toArray(children)[0]}</p>',
  ])('goes from %s', (box) => expect(left(box)).toContain('<Box><b /></Box>'));

  test.each(['textarea', 'title'])('is part of the text of a %s', (tag) => {
    const view = `<${tag}>{ON && 'draft'}</${tag}>`;
    expect(run('branches', `const ON = false;\nshow(${view});`).held).toEqual([expect.stringMatching('may count it')]);
    expect(run('props', `const Note = ({ ON = false }) => ${view};\nshow(<Note />);`).names).toEqual([]);
  });

  test.each([
    ['if (busy) return <p><i /><input /></p>; return <p>{ON && <a />}<input /></p>;', 0],
    ['return <div>{busy ? <p><i /><input /></p> : <p>{ON && <a />}<input /></p>}</div>;', 0],
    ['if (busy) return <p><i /><b /></p>; return <p>{ON && <a />}<b /></p>;', 1],
    ['if (busy) return <p><input /></p>; return <p><input />{ON && <a />}</p>;', 1],
    ['return <div><p><i /><input /></p><p>{ON && <a />}<input /></p></div>;', 1],
  ])('stays only where a later sibling keeps its state by it: %s', (body, count) => {
    expect(run('branches', `const ON = false;\nshow((busy) => { ${body} });`).names).toHaveLength(count);
  });
});

test('a prop that is never read stays where it makes a memoized component show an object again', () => {
  const list = (shown) => `const List = memo(({ rows }) => <p>{${shown}}</p>);
on((rows, version) => <div><List rows={rows} version={version} /></div>);`;
  expect(run('props', list('rows.length')).held).toEqual([expect.stringMatching(/^List.version: .*render again/)]);
  expect(run('props', list('rows')).names).toEqual(['List.version']);
});

test("a counter that is never read stays where its render runs a child's effect again", () => {
  const app = (query) => `function List({ query }) { useEffect(() => { console.log(query); }, [query]); return null; }
function App() { const [, tick] = useState(0); return <p onClick={() => tick((n) => n + 1)}><List query={${query}} /></p>; }
show(<App />);`;
  expect(run('state', app('{ page: 1 }')).held).toEqual([expect.stringMatching('renders again')]);
  expect(run('state', app('1')).after['src/main.jsx']).not.toContain('tick');
});

test.each(["({ children = 'none' }) => <p>{children}</p>", '({ children }) => children && <p>{children}</p>'])(
  'the last children stay in %s',
  (box) => {
    const code = `const ON = false;\nconst Box = ${box};\nshow(<Box>{ON && <a />}{ON && <b />}</Box>);`;
    expect(run('branches', code).after['src/main.jsx']).toContain('<Box>{ON && <a />}{ON && <b />}</Box>');
  },
);

test('a counter that is never read stays where its render gives a provider a new value', () => {
  const code = `const Store = createContext();
function Root({ children }) {
  const [, tick] = useState(0);
  return <Store.Provider value={{ refresh: () => tick((n) => n + 1) }}>{children}</Store.Provider>;
}\nshow(Root);`;
  expect(run('state', code).held).toEqual([expect.stringMatching('renders again')]);
});

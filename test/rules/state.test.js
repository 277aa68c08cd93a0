import { cleans } from '../support/marked.js';
import { opted } from './opted.js';

const STATE = { enable: ['state'], compilerOptions: { jsx: 'react-jsx' } };
const run = (body) =>
  opted('state', {
    'src/main.jsx': `import { useEffect, useRef, useState } from 'react';\nimport { List } from 'some-ui';\nexport function App({ model, label }) {\n${body}\n}`,
  });

cleans(
  'state that is never read goes with its handlers, effects, timers and listeners',
  `
    // src/main.tsx
  - import { useEffect, useState } from 'react';
    export function Row({ save }: { save(): Promise<string> }) {
  -   const [focused, setFocused] = useState(false);
  -   const [busy, setBusy] = useState(false);
  -   const [result, setResult] = useState('');
  -   const [wide, setWide] = useState(false);
  -   const blur = () => setFocused(false);
  -   useEffect(() => {
  -     const check = () => setWide(true);
  -     const timer = setTimeout(check, 10);
  -     window.addEventListener('resize', check);
  -     return () => {
  -       clearTimeout(timer);
  -       window.removeEventListener('resize', check);
  -     };
  -   }, []);
      const submit = async () => {
  -     setBusy(true);
  -     try {
  -       setResult(await save());
  -     } finally {
  -       setBusy(false);
  -     }
  +     await save();
      };
  -   return <form onFocus={() => setFocused(true)} onBlur={blur} onSubmit={submit} />;
  +   return <form onSubmit={submit} />;
    }
  `,
  STATE,
);

cleans(
  'state that is never set becomes its value',
  `
    // src/main.tsx
  - import { useEffect, useState } from 'react';
  + import { useEffect } from 'react';
    export function Sizes() {
  -   const [open, setOpen] = useState(false);
  -   const [sizes] = useState<string[]>(['S', 'M']);
  -   useEffect(() => console.log(open), [open]);
  -   if (open) return null;
  +   const sizes: string[] = ['S', 'M'];
  +   useEffect(() => console.log(false), []);
      return sizes.map((size) => <i key={size}>{size}</i>);
    }
  `,
  STATE,
);

test.each([
  'const [n, setN] = useState(0); return <p onClick={() => setN(n + 1)}>{label}</p>;',
  'const [n, setN] = useState(0); return <p onClick={() => setN((old) => old + 1)}>{label}</p>;',
  'const [n, setN] = useState(0); return <List onPick={(item) => setN(item)}>{model.name}</List>;',
  'const [n, setN] = useState(false); return <p onClick={() => setN(false)}>{n && Date.now()}</p>;',
  'const [n] = useState(() => 3); return <p>{n}</p>;',
  'const [n] = useState([{ a: 1 }]); return n.map((item) => <p>{item.a}</p>);',
])('it goes from %s', (body) => expect(run(body).names).toContain('App.n'));

test.each([
  'const [, setN] = useState(0); useEffect(() => model.watch(() => setN((n) => n + 1)), []); return <p>{model.total}</p>;',
  'const [, setN] = useState(0); return <p onClick={() => { model.load(); setN(true); }}>{model.total}</p>;',
  'const [, setN] = useState(0); return <List model={model} onChange={() => setN({})} />;',
  'const [, setN] = useState(0); useEffect(() => { model.sync(); }); return <p onClick={() => setN(1)} />;',
  'const box = useRef(); const [, setN] = useState(0); return <p onClick={() => setN(1)}>{box.current}</p>;',
  'const [, setN] = useState(0); return <List onChange={setN} />;',
  'const [, setN] = useState(() => model.start()); return <p onClick={() => setN(1)} />;',
  'const [, setN] = useState(0); return <p onClick={() => setN(() => label())} />;',
  'const [n] = useState(label); return <p>{n}</p>;',
  'const [n] = useState(() => Math.random()); return <p>{n}</p>;',
  'const [n] = useState([]); n.push(1); return <p>{n.length}</p>;',
  'const [n] = useState({ a: 1 }); return <p onClick={() => n.a++}>{n.a}</p>;',
  'const [n] = useState([]); useEffect(() => model.load(), [n]); return null;',
  'const [n] = useState([{ a: 1 }]); return n.map((item) => <List item={item} />);',
  '// prune-ignore\nconst [n] = useState(1); return <p>{n}</p>;',
])('it stays in %s', (body) => expect(run(body).names).toEqual([]));

test.each([
  '(event, id = label()) => setN(id)',
  '({ id = label() }) => setN(id)',
  '(event) => { const { id = label() } = event; setN(id); }',
])('a handler keeps the default that it runs: %s', (handler) => {
  const { after } = run(`const [, setN] = useState(0); return <p onClick={${handler}} />;`);
  expect(after['src/main.jsx']).toContain('id = label()');
});

test('state in a hook goes unless a caller shows what can change unseen', () => {
  const names = (shown) =>
    opted('state', {
      'src/main.jsx': `import { useState } from 'react';
        function useSave() { const [, setBusy] = useState(false); return () => setBusy(true); }
        export const App = () => <p onClick={useSave()}>{${shown}}</p>;`,
    }).names;
  expect(names('1')).toEqual(['useSave.busy']);
  expect(names('Date.now()')).toEqual([]);
});

test('what a hook returns matters only where a render calls it', () => {
  const names = (shown) =>
    opted('state', {
      'src/main.jsx': `import { useState } from 'react';
        let count = 0;
        function useCount() { const next = () => ++count; return { next }; }
        export function App() {
          const { next } = useCount();
          const [, setBusy] = useState(false);
          return <p onClick={() => setBusy(true)} onBlur={next}>{${shown}}</p>;
        }`,
    }).names;
  expect(names('1')).toEqual(['App.busy']);
  expect(names('next()')).toEqual([]);
});

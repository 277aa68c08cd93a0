import {
  bindingDeclaredBy,
  isReference,
  lookUp,
  Meaning,
  nodesIn,
  parseScript,
  referencesTo,
  ts,
} from '../support/source.js';

/** The identifier that follows a comment with this label. */
function marked(tree, label) {
  const comment = `/*${label}*/`;
  const start = tree.text.indexOf(comment) + comment.length;
  return nodesIn(tree).find((node) => ts.isIdentifier(node) && node.getStart() === start);
}

test.each([
  ['the nearest block wins', 'const a = 1; { const /*is*/a = 2; /*use*/a; }'],
  ['a block hides nothing after it', 'const /*is*/a = 1; { const a = 2; } /*use*/a;'],
  ['a name is seen before its declaration', 'function f() { return /*use*/a; } const /*is*/a = 1;'],
  ['var belongs to its function', 'const a = 1; function f() { if (x) { var /*is*/a; } return /*use*/a; }'],
  ['var does not leave its function', 'const /*is*/a = 1; function f() { var a; } /*use*/a;'],
  ['var does not leave a method', 'const /*is*/a = 1; class C { m() { var a; } static { var a; } } /*use*/a;'],
  ['var in a loop head', 'function f() { for (var /*is*/a of x); return /*use*/a; }'],
  ['let in a loop head', 'const /*is*/a = 1; for (let a of x); /*use*/a;'],
  ['a default value cannot see the body', 'const /*is*/a = 1; function f(b = /*use*/a) { var a; }'],
  ['a default value sees other parameters', 'const a = 1; function f(/*is*/a, b = /*use*/a) {}'],
  ['a decorator cannot see parameters', 'const /*is*/a = 1; class C { constructor(@Inject(/*use*/a) a) {} }'],
  ['nor can a function in a decorator', 'const /*is*/a = 1; class C { @On(() => /*use*/a) m(a) {} }'],
  ['nor can a computed name', 'const /*is*/a = 1; class C { [/*use*/a](a) {} }'],
  ['a function expression sees its own name', 'const a = 1; x(function /*is*/a() { /*use*/a; });'],
  ['which no other code sees', 'const /*is*/a = 1; x(function a() {}, class a {}); /*use*/a;'],
  ['the cases of a switch share a scope', 'switch (x) { case 1: let /*is*/a; case 2: /*use*/a; }'],
  ['the subject of a switch is outside it', 'let /*is*/a; switch (/*use*/a) { case 1: let a; }'],
  ['a catch parameter', 'let a; try {} catch ({ cause: [/*is*/a] }) { /*use*/a; }'],
  ['a type does not hide a value', 'const /*is*/a = 1; function f<a>() { type a = 1; return /*use*/a; }'],
  ['a value does not hide a type', 'type /*is*/a = 1; function f(a: /*use*/a) {}', Meaning.Type],
  ['an import', "import { b as /*is*/a } from 'b'; /*use*/a;"],
  ['blocks of a namespace share exports', 'let a; namespace N { export const /*is*/a = 1; } namespace N { /*use*/a; }'],
  ['and nothing else', 'let /*is*/a; namespace N { const a = 1; } namespace N { /*use*/a; }'],
  ['an ambient namespace exports all', 'let a; declare namespace N { const /*is*/a; } namespace N { /*use*/a; }'],
  [
    'a function in a block of a module',
    'export function /*is*/a() {} { function a() {} } /*use*/a;',
    Meaning.Value,
    'a.js',
  ],
  [
    'a function in a block of sloppy code',
    'function f() { { function /*is*/a() {} } /*use*/a; }',
    Meaning.Value,
    'a.js',
  ],
])('%s', (_, text, meaning = Meaning.Value, path = 'a.ts') => {
  const tree = parseScript(path, text);
  const found = lookUp('a', marked(tree, 'use'), meaning);
  expect(found?.declarations.map(({ name }) => name.pos)).toEqual([marked(tree, 'is').pos]);
});

test('a name that the file does not declare is a global', () => {
  const tree = parseScript('a.ts', "declare global { var a } declare module 'b' { var a } /*use*/a;");
  expect(lookUp('a', marked(tree, 'use'))).toBeUndefined();
});

test('a var inside a catch of the same name declares one binding and names another', () => {
  const tree = parseScript('a.js', 'try {} catch (/*caught*/a) { var /*inner*/a = 1; }');
  const name = marked(tree, 'inner');
  expect(lookUp('a', name).declarations[0].pos).toBe(marked(tree, 'caught').pos);
  expect(bindingDeclaredBy(name.parent).scope === tree).toBe(true);
});

test('keys, labels, tags and namesakes are no references', () => {
  const text =
    'let /*is*/a; a: for (;;) break a; x.a; ({ a: 1 }); (a) => a; <a />; ({ /*1*/a }); export { /*2*/a as b };';
  const tree = parseScript('a.tsx', text);
  const name = marked(tree, 'is');
  expect(isReference(name)).toBe(false);
  expect(referencesTo(lookUp('a', name)).map(({ pos }) => pos)).toEqual([marked(tree, 1).pos, marked(tree, 2).pos]);
});

test('the references are the same once a file has been asked about many names', () => {
  const names = Array.from({ length: 60 }, (_, index) => `a${index}`);
  const uses = names.map((name) => `let ${name}; { let ${name}; ${name}++; } x.${name}; f(${name}, () => ${name});`);
  const tree = parseScript('a.ts', uses.join('\n'));
  const linesOf = (binding) => referencesTo(binding).map(({ parent }) => parent.getText());
  for (const name of names) {
    const inner = nodesIn(tree).find((node) => node.getText() === `${name}++`);
    expect(linesOf(lookUp(name, tree.statements[0]))).toEqual([`f(${name}, () => ${name})`, `() => ${name}`]);
    expect(linesOf(lookUp(name, inner))).toEqual([`${name}++`]);
  }
});

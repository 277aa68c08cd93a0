import { opted } from './opted.js';

test.each([
  ['function f() { const a = act(); return a; }\nf();', ['f.a']],
  ['function f() { const a: number = act(); return a; }\nf();', []],
  ['function f() { const a = act(); act(); return a; }\nf();', []],
  ['function f() { const a = later(() => a); return a; }\nf();', []],
  ['function f(): void { act(); }\nconst a = f();\nlog(a);', ['a']],
  ['const f = async () => { act(); };\nconst a = await f(), b = f();\nlog(a, b);', ['a']],
  ['function f() { if (x) return 1; }\nconst a = f();\nlog(a);', []],
  ['const a = console.log(1);\nlog(a);', ['a']],
  ['function f(visit: (a: 1, b?: 2) => void) { visit(1, 2); }\nf(log);', ['f.visit.b']],
  ['function f(visit: (a: 1, b?: 2) => void) { visit(1); }\nf(log);', []],
])('%j', (code, names) => {
  expect(opted('style', code)).toMatchObject({ names, after: code });
});

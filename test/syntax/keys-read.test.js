import { pointedAt } from '../support/pointed.js';
import { keysRead, keysReadOnceResolved, NO_MEMBERS } from '../support/source.js';

const following = { unlisted: () => [] };
/** `a.*` is all of `a`, and `a` is none of its members. */
const written = (paths) => paths.map((path) => [...path, '*'].join('.').replace(`.${NO_MEMBERS}.*`, ''));

test.each([
  ['use(«v»)', ['*']],
  ['«v»;', []],
  ["use((«v» as V).a['b'])", ['a.b.*']],
  ['use(«v»[key])', ['*']],
  ['const { a: { b }, c } = «v»; use(b);', ['a.b.*', 'c']],
  ['const { a, ...rest } = «v»;', ['a', '*']],
  ['const w = «v»; use(w.a); function f(w) { use(w.b); }', ['a.*']],
  ['const w: W = «v»; use(w.a);', ['*']],
  ['const w = «v» as W; use(w.a);', ['*']],
  ["type A = (typeof «v»)['a'];", ['a.*']],
])('%s reads %j', (code, expected) => expect(written(keysRead(pointedAt(code), following))).toEqual(expected));

test('types read nothing when only values count', () => {
  const value = pointedAt('const w: W = «v»; use(w.a); type T = typeof w;');
  expect(written(keysRead(value, { ...following, valuesOnly: true }))).toEqual(['a.*']);
});

test.each([
  ['use((await «p»).a)', ['a.*']],
  ['«p».then(({ a }) => a())', ['a.*']],
  ['«p».then(use)', ['*']],
  ['const [, w] = await Promise.all([q, «p»]); use(w.a);', ['a.*']],
  ['const [, w] = await Promise.all([...q, «p»]); use(w.a);', ['*']],
])('%s reads %j once resolved', (code, expected) =>
  expect(written(keysReadOnceResolved(pointedAt(code), following))).toEqual(expected),
);

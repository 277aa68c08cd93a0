import { pointedAt } from '../support/pointed.js';
import { bindingOf, constantOf, isReassigned, isWritten } from '../support/source.js';

test.each([
  '«a» = 1',
  '«a» ??= 1',
  '(«a» as number)++',
  'delete «a.b»',
  '[«a»] = list',
  '[, [«a» = 1]] = list',
  '[...«a»] = list',
  '({ «a» } = object)',
  '({ «a» = 1 } = object)',
  '({ b: { c: «a» }, ...rest } = object)',
  'for («a» in object);',
  'for ({ «a» } of list);',
])('%s is a write', (code) => expect(isWritten(pointedAt(code))).toBe(true));

test.each([
  'b = «a»',
  '«a».b = 1',
  '-«a»',
  'b = [«a»]',
  'f(...«a»)',
  '[b = «a»] = list',
  '({ b = «a» } = object)',
  '({ [«a»]: b } = object)',
  'for (b of «a»);',
])('%s is a read', (code) => expect(isWritten(pointedAt(code))).toBe(false));

test.each([
  ['let a = 1; use(«a»);', false],
  ['let a = 1; use(«a»); function f(a) { a = 2; }', false],
  ['let a = 1; type a = number; use(«a»);', false],
  ['let a = 1; use(«a»); function f() { a = 2; }', true],
  ['var a = 1; use(«a»); { var a = 2; }', true],
  ['function a() {} use(«a»); a = wrap(a);', true],
])('in %s it is reassigned: %s', (code, expected) => expect(isReassigned(bindingOf(pointedAt(code)))).toBe(expected));

test.each([
  ['const a = 1; use(«a»);', '1'],
  ['const a = 1; { let a = 2; use(«a»); }', '2'],
  ['var a = 1; if (b) a = 2; use(«a»);', undefined],
  ['const { a = 1 } = b; use(«a»);', undefined],
  ['function f(a = 1) { use(«a»); }', undefined],
  ['use(«a»);', undefined],
])('in %s its constant value is %s', (code, expected) => expect(constantOf(pointedAt(code))?.getText()).toBe(expected));

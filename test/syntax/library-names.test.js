import { pointedAt } from '../support/pointed.js';
import { libraryName, refersTo } from '../support/source.js';

test.each([
  ["import { a as b } from 'p'; «b»();", 'p', 'a'],
  ["import p from 'p'; «p»();", 'p', ''],
  ["import p from 'p'; «p.a»();", 'p', 'a'],
  ["import * as p from 'node:p'; «p['a'].b»();", 'p', 'a.b'],
  ["import { default as p } from 'p'; «p»();", 'p', ''],
  ["import p = require('p'); «p.a»();", 'p', 'a'],
  ["const { a: b } = require('p'); «b»();", 'p', 'a'],
  ["const p = require('p'), b = p.a as F; «b»();", 'p', 'a'],
  ['const { log } = console; «log»();', undefined, 'console.log'],
  ["«import.meta.glob»('*');", undefined, 'import.meta.glob'],
])('%s names %s, %s', (code, from, name) => expect(libraryName(pointedAt(code))).toEqual({ from, name }));

test.each([
  "import { a } from 'p'; function f(a) { «a»(); }",
  "let a = require('p'); a = other; «a»();",
  "let { a } = require('p'); a = other; «a»();",
  "const { ...a } = require('p'); «a»();",
  "import p from 'p'; «p[key]»();",
  'const a = b, b = a; «a»();',
])('%s names nothing of a library', (code) => expect(libraryName(pointedAt(code))).toBeUndefined());

test.each([
  ["import { a } from 'p'; «a»();", { from: ['p'] }, true],
  ["import { a } from 'q'; «a»();", { from: ['p'], global: true }, false],
  ['«a»();', { from: ['p'] }, false],
  ['«a»();', { global: true }, true],
])('%s refers to the row %j: %s', (code, row, expected) =>
  expect(refersTo(pointedAt(code), [{ names: ['a'], ...row }])).toBe(expected),
);

import { extractComponent, templateOf, wordsIn } from '../support/source.js';

const fileOf = (path, text) => ({ source: { path, text, component: extractComponent(path, text) }, text });

test.each([
  ['<p>{{ box?.size.width }}</p>', 'box', [['size', 'width']]],
  ['<p :class="box" />', 'box', [[]]],
  ['<p>{$box.size}</p>', 'box', [[]]],
  ['<!-- box --><p>boxes</p>', 'box', []],
  ['<my-box />', 'MyBox', [[]]],
  ['<p v-focus.once />', 'vFocus', [[]]],
  ['<template src="./other.html" />', 'box', [[]]],
])('in Markdown, %s reads of %s: %j', (markup, name, expected) => {
  const file = fileOf('a.md', `<script setup>import ${name} from 'a'; ${name}.inScript;</script>${markup}`);
  expect(templateOf(file).keysRead(name)).toEqual(expected);
});

test.each([
  ['A.vue', '<script>shared()</script><script setup>each()</script>'],
  ['A.svelte', '<script>each()</script>\n<script module>shared()</script>'],
])('only the shared script of %s runs as it loads', (path, text) => {
  const file = fileOf(path, text);
  const runs = (code) => templateOf(file).runsAtLoad(file.text.indexOf(code));
  expect([runs('shared'), runs('each')]).toEqual([true, false]);
});

test('a dash may join a tag or subtract', () => {
  expect(wordsIn({ text: '<a-b>{größe}' })).toEqual(new Set(['a', 'b', 'a-b', 'größe']));
});

import ts from 'typescript';
import { extractComponent } from '../support/source.js';

test.each([
  [
    'A.vue',
    `<script>import 'a' // note</script><script setup lang="ts" generic="T extends B<C>">import 'b'</script>`,
    ['a', 'b'],
  ],
  [
    'A.vue',
    `<!-- <script>import 'no'</script> -->\n<script src="./a.ts" />\n<template><p :is="import('./b')" /></template>`,
    ['./a.ts', './b'],
  ],
  ['A.vue', `<script>const open = '<!--';\nimport 'a';</script><!-- note -->`, ['a']],
  [
    'A.svelte',
    `<script module>import 'a'</script>\r\n<script>import 'b'</script>{#await import('./c')}{/await}`,
    ['a', 'b', './c'],
  ],
  [
    'A.astro',
    `---\nimport 'a';\nconst tag = '<script>';\n---\n<script>import 'b'</script><script src="../c.ts"></script>`,
    ['a', 'b', '../c.ts'],
  ],
  ['A.astro', `<pre>\n---\nnot code at all\n---\n</pre><script>import 'a'</script>`, ['a']],
  [
    'a.html',
    `<SCRIPT type="application/ld+json">{"a": 1}</SCRIPT><script type=module>import './a.js'</script>`,
    ['./a.js'],
  ],
  ['a.html', `<script type="importmap">{"imports": {"a": "./lib/a.js"}}</script>`, ['./lib/a.js']],
  [
    'a.mdx',
    `import {\n  A,\n\n  B,\n} from 'a'\n\nimport duties are high.\n\n\`\`\`js\nimport 'no'\n\`\`\`\n\nexport { C } from 'b'\n\n# Title`,
    ['a', 'b'],
  ],
  [
    'a.md',
    "```mdx-code-block\nimport A from 'a';\n```\n\nUse `<script>` so:\n\n<script setup>\nimport B from 'b'\n</script>\n\n<<< @/c.ts#part",
    ['a', 'b', '@/c.ts'],
  ],
])('%s (%#) gives a script that parses and has its imports', (name, text, expected) => {
  const { script, jsx } = extractComponent(name, text);
  expect(ts.createSourceFile(jsx ? 'a.tsx' : 'a.ts', script, ts.ScriptTarget.Latest).parseDiagnostics).toHaveLength(0);
  expect(ts.preProcessFile(script).importedFiles.map(({ fileName }) => fileName)).toEqual(expected);
});

test.each([
  ['A.vue', '<template>é😀</template>\r\n<script>\r\nlet ü\r\n</script>'],
  ['A.svelte', '<p>é😀</p>\r\n<script>\r\nlet ü\r\n</script>'],
  ['A.astro', '<!-- é😀 -->\r\n---\r\nlet ü\r\n---\r\n<p />'],
  ['a.html', '<p>é😀</p>\r\n<script>\r\nlet ü\r\n</script>'],
])('the code of %s keeps its offset', (name, text) => {
  expect(extractComponent(name, text).script.indexOf('let ü')).toBe(text.indexOf('let ü'));
});

test.each([
  ['<script src="a.js" /><script src="b.js"></script>', ['./a.js', './b.js']],
  ['<template><script src="a.js"></script></template><link rel=modulepreload href=b.js>', ['./a.js', './b.js']],
  ['<!-- <script src="a.js"></script> --><textarea><script src="b.js"></script></textarea>', []],
])('the page %s loads %j', (text, links) => {
  expect(extractComponent('a.html', text).links).toEqual(links);
});

test('Markdown that only shows code is not a component', () => {
  expect(extractComponent('README.md', "# Use\n\n~~~\nimport a from 'a';\n~~~\n")).toBeUndefined();
});

test.each([
  ['A.vue', '<style>.a {}</style>', true],
  ['A.vue', '<style scoped>p {}</style>', false],
  ['A.vue', '<style scoped>@font-face {}</style>', true],
  ['A.vue', '<style module>.a { color: red }</style>', false],
  ['A.vue', '<style module>.a {}\nbody { margin: 0 }</style>', true],
  ['A.svelte', '<style>p {}</style>', false],
  ['A.svelte', '<style>:root {}</style>', true],
  ['A.svelte', '<svelte:options customElement="my-card" />', true],
  ['A.astro', '<style>.body {}</style>', false],
  ['A.astro', '<style>body {}</style>', true],
  ['A.astro', '<style is:global>p {}</style>', true],
])('importing %s with %s acts on the page: %s', (name, text, expected) => {
  expect(extractComponent(name, text).actsAtLoad).toBe(expected);
});

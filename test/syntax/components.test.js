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

test('code keeps its line', () => {
  const { script } = extractComponent('A.vue', '<template>\n</template>\n<script>\nlet a\n</script>');
  expect(script.split('\n')[3]).toBe('let a');
});

test('Markdown that only shows code is not a component', () => {
  expect(extractComponent('README.md', "# Use\n\n~~~\nimport a from 'a';\n~~~\n")).toBeUndefined();
});

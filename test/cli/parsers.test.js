import { project } from './project.js';

const PARSERS = { vue: '@vue/compiler-dom', svelte: 'svelte', astro: '@astrojs/compiler', html: 'parse5' };

async function parsersLoadedBy(files) {
  const app = project({ 'src/main.ts': 'console.log(1);\n', ...files }, { git: false, compiler: 'none' });
  const { stdout, stderr } = await app.prune('show --format json', { env: { NODE_DEBUG: 'esm,module' } });
  expect(JSON.parse(stdout).findings).toBeDefined();
  return Object.values(PARSERS).filter((name) => stderr.includes(`node_modules/${name}/`));
}

test('a project without components loads none of their parsers', async () => {
  expect(await parsersLoadedBy({ 'README.md': '# App\n', 'about.html': '<p>No script</p>\n' })).toEqual([]);
});

test.each(Object.entries(PARSERS))('a .%s file loads only %s', async (extension, name) => {
  expect(await parsersLoadedBy({ [`src/Page.${extension}`]: '<script>go()</script>\n' })).toEqual([name]);
});

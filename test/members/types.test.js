import { defaultOptions, loadProject, ts, typesOf } from '../support/source.js';
import { memoryDisk } from '../support/memory.js';

function liveCode(texts) {
  const project = loadProject(defaultOptions('/app'), memoryDisk({ 'package.json': '{}', ...texts }));
  const files = new Map();
  for (const [path, source] of project.sources) {
    files.set(path, {
      source,
      tree: ts.createSourceFile(path, source.text, ts.ScriptTarget.Latest, true),
      summary: { isModule: true, specifiers: [] },
    });
  }
  return { project, files };
}

function exportedTypes(code) {
  const { checker } = typesOf(code);
  const module = checker.getSymbolAtLocation(code.files.get('/app/src/main.ts').tree);
  return checker.getExportsOfModule(module).map((symbol) => checker.typeToString(checker.getTypeOfSymbol(symbol)));
}

const FILES = {
  'tsconfig.json': '{ "compilerOptions": { "lib": ["es2022"], "types": ["env"], "paths": { "@/*": ["./src/*"] } } }',
  'node_modules/kit/package.json': '{ "name": "kit", "types": "main.d.ts" }',
  'node_modules/kit/main.d.ts': 'export const flag: boolean;',
  'node_modules/@types/env/index.d.ts': 'declare const STAGE: "test";',
  'src/a.ts': 'export const names = ["a"];',
  'src/main.ts': `import { names } from '@/a'; import { flag } from 'kit'; import { lost } from './missing';
    export const a = names.map((name) => name.length), b = flag, c = STAGE, d = lost;`,
};

test('types come from sources, aliases, libraries, packages and global type packages', () => {
  expect(exportedTypes(liveCode(FILES))).toEqual(['number[]', 'boolean', '"test"', 'any']);
});

test('a pass has one checker, and the next pass reuses the trees of packages', () => {
  const first = liveCode(FILES);
  const second = { ...first, files: new Map(first.files) };
  const kit = (code) => typesOf(code).open('/app/node_modules/kit/main.d.ts');
  expect(typesOf(first)).toBe(typesOf({ ...first }));
  expect(typesOf(second)).not.toBe(typesOf(first));
  expect(kit(second).text).toContain('flag');
  expect(kit(second) === kit(first)).toBe(true);
  expect(exportedTypes(second)).toEqual(exportedTypes(first));
});

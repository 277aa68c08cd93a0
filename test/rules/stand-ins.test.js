import { pruned } from '../support/pruned.js';

const withTargets = (...targets) => ({
  'tsconfig.json': JSON.stringify({ compilerOptions: { strict: true, paths: { '@paid/*': targets } } }),
  'src/main.ts': `import { extend, isPaid } from '@paid/theme';
const theme = { dark: true, accent: 'red' };
if (isPaid()) console.log('paid');
extend(theme);
console.log(theme.dark);
`,
  'src/stubs/theme.ts': `export function isPaid() {
  return false;
}
export function extend(theme: object) {}
`,
});
const settings = { enable: ['branches', 'params', 'object-keys'] };

test('nothing follows from a stub whose place another build fills', () => {
  const files = withTargets('./src/paid/*', './src/stubs/*');
  expect(pruned(files, settings)).toEqual(files);
});

test('the same code is folded when it is the only version', () => {
  expect(pruned(withTargets('./src/stubs/*'), settings)['src/main.ts']).not.toContain('isPaid');
});

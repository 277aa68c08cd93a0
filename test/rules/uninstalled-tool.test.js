import { planned } from '../support/pruned.js';

test('a package with a command of unknown name is held until it is installed', () => {
  const { findings, held } = planned({
    'package.json': JSON.stringify({ scripts: { api: 'gen' }, devDependencies: { '@acme/maker': '1', spare: '1' } }),
    'pnpm-lock.yaml': "packages:\n\n  '@acme/maker@1.0.0':\n    hasBin: true\n\n  spare@1.0.0:\n    engines: {}\n",
    'src/main.ts': 'console.log(1);\n',
  });
  expect(findings.map(({ name }) => name)).toEqual(['spare']);
  expect(held.map(({ name }) => name)).toEqual(['@acme/maker']);
});

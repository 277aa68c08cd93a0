import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import noToolNames from './scripts/no-tool-names.js';

const GROUND = ['base', 'reasons', 'syntax', 'knowledge'];
const ANALYSIS = ['config', 'project', 'facts', 'graph', 'effects', 'members', 'edit', 'fold'];

/** Each layer, with the layers that it may import. */
const LAYERS = {
  base: [],
  reasons: [],
  syntax: ['base'],
  knowledge: ['base', 'reasons', 'syntax'],
  config: ['base', 'reasons'],
  project: [...GROUND, 'config'],
  facts: [...GROUND, 'project'],
  graph: [...GROUND, 'project', 'facts', 'effects'],
  effects: [...GROUND, 'project', 'facts'],
  members: [...GROUND, 'project', 'facts', 'graph'],
  edit: ['base', 'syntax', 'knowledge'],
  fold: ['base', 'syntax', 'facts', 'graph', 'edit'],
  rules: [...GROUND, ...ANALYSIS],
  plan: [...GROUND, ...ANALYSIS, 'rules'],
  cache: [...GROUND, 'project', 'facts', 'graph'],
  check: [...GROUND, 'config', 'project'],
  safety: [...GROUND, 'config', 'project'],
  clean: [...GROUND, 'config', 'project', 'plan', 'check', 'safety'],
  report: ['base', 'reasons', 'config', 'project', 'plan', 'clean'],
  history: [...GROUND, 'config', 'project', 'facts', 'graph', 'plan', 'safety', 'report'],
  api: [
    ...GROUND,
    'config',
    'project',
    'facts',
    'graph',
    'cache',
    'rules',
    'plan',
    'check',
    'safety',
    'clean',
    'report',
    'history',
  ],
  cli: ['base', 'config', 'api', 'report'],
};
const PURE = ['syntax', 'knowledge', 'facts', 'graph', 'effects', 'members', 'edit', 'fold', 'rules', 'plan', 'report'];

const layerRules = Object.entries(LAYERS).map(([layer, allowed]) => {
  const forbidden = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
      message: `src/${layer} may import only: ${allowed.join(', ') || 'itself'}.`,
      allowTypeImports: layer === 'cli' || layer === 'config',
    },
  ];
  if (PURE.includes(layer)) {
    patterns.push({
      regex: '^(node:(fs|child_process|process|os)|execa|simple-git)',
      message: `src/${layer} is pure: no disk and no process.`,
    });
  }
  return {
    files: [`src/${layer}/**`],
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': PURE.includes(layer) ? ['error', 'process'] : 'off',
    },
  };
});

export default tseslint.config(
  { ignores: ['dist', 'fixtures', 'coverage'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['test/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['src/**/*.{ts,cts}'],
    extends: [tseslint.configs.strict],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'no-console': 'error',
    },
  },
  {
    files: ['src/**/*.{ts,cts}'],
    ignores: ['src/cli/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['exit', 'exitCode', 'stdout', 'stderr'].map((property) => ({
          object: 'process',
          property,
          message: 'Only src/cli prints or exits.',
        })),
      ],
    },
  },
  {
    files: ['src/**/*.{ts,cts}'],
    ignores: ['src/knowledge/**'],
    plugins: { prune: { rules: { 'no-tool-names': noToolNames } } },
    rules: { 'prune/no-tool-names': 'error' },
  },
  layerRules,
);

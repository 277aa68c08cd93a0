// An ESLint rule: the name of a framework, library, test runner or command stands only in src/knowledge.
// The names are read from the rows there, so a new row extends the rule.
import fs from 'node:fs';
import ts from 'typescript';

const KNOWLEDGE = new URL('../src/knowledge/', import.meta.url);
/** The fields of a row that hold names of packages and commands. */
const FIELDS = new Set(['package', 'packages', 'from', 'uses', 'command', 'commands', 'program', 'programs']);
/** File formats, and the tools that prune itself is built on or runs. */
const ENGINE = [
  'vue',
  'svelte',
  'astro',
  'typescript',
  'tsc',
  'node',
  'git',
  'npm',
  'npx',
  'prune',
  'jiti',
  'zod',
  'yaml',
  'tsx',
  'graphql',
  '@types',
  '@typescript',
];
/** Names of tools that are everyday words as well. */
const WORDS = [
  ...['less', 'colors'],
  ...[
    'globals',
    'next',
    'path',
    'url',
    'util',
    'os',
    'module',
    'process',
    'buffer',
    'events',
    'crypto',
    'find',
    'run',
    'exec',
  ],
  ...['env', 'time', 'test', 'parcel', 'convex', 'sharp', 'pastel', 'egg', 'sails', 'payload', 'constructs', 'sanity'],
];

function namesInRows() {
  const names = new Set();
  const visit = (node, inField) => {
    if (inField && ts.isStringLiteral(node)) names.add(node.text.toLowerCase().replace(/[-/]?\*.*/, ''));
    const isField = ts.isPropertyAssignment(node) ? FIELDS.has(node.name.text) : inField;
    ts.forEachChild(node, (inner) => visit(inner, isField));
  };
  for (const file of fs.readdirSync(KNOWLEDGE, { recursive: true }).filter((name) => name.endsWith('.ts')))
    visit(ts.createSourceFile(file, fs.readFileSync(new URL(file, KNOWLEDGE), 'utf8'), ts.ScriptTarget.Latest), false);
  for (const name of ['', ...ENGINE, ...WORDS]) names.delete(name);
  return names;
}

const names = namesInRows();

/** `isReactHook` holds `react`, and `@nestjs/core` both itself and `@nestjs`. */
function toolIn(text) {
  const whole = text.match(/[@\w][\w@/.-]*/g) ?? [];
  const parts = text.replace(/([a-z])([A-Z])/g, '$1 $2').match(/@?[a-z\d]+/gi) ?? [];
  return [...whole, ...parts].find((word) => names.has(word.toLowerCase()));
}

export default {
  meta: {
    type: 'problem',
    schema: [],
    messages: { named: '"{{name}}" is the name of a tool. Make what the code knows of it a row in src/knowledge.' },
  },
  create(context) {
    const check = (node, text) => {
      const name = toolIn(text);
      if (name) context.report({ node, messageId: 'named', data: { name } });
    };
    return {
      ':not(ImportDeclaration, ImportExpression) > Literal': (node) =>
        check(node, node.regex?.pattern.replace(/\\[a-z]/gi, ' ').replaceAll('\\', '') ?? String(node.value)),
      TemplateElement: (node) => check(node, node.value.raw.replace(/\\[a-z]/gi, ' ')),
      Identifier: (node) => check(node, node.name),
    };
  },
};

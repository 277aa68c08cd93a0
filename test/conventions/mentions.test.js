import { expectKept, projectOf, scripts, using } from './kept.js';

test.each([
  [
    'scripts',
    scripts({
      a: 'cross-env A=1 node --import ./boot/trace.ts server/app.ts && orm --source=db/source.ts up',
      b: 'node jobs/nap',
      c: "concurrently 'tsx watch jobs/w.ts'",
    }),
    'boot/trace.ts server/app.ts db/source.ts jobs/nap.js jobs/w.ts jobs/dead.ts',
  ],
  ['build output', scripts({ start: 'node dist/worker.js' }), 'src/worker.ts src/dead.ts'],
  ['a script that changes folder', scripts({ a: 'cd tools && node gen.js' }), 'tools/gen.js src/dead/gen.js'],
  [
    'globs and folders that are only scanned',
    scripts({
      a: 'eslint parts/ "parts/**/*.ts" && prettier -w parts/*.ts && rimraf parts/x',
      b: 'echo parts/dead.ts',
    }),
    'parts/dead.ts src/dead.ts',
  ],
  ['a broad glob for an unknown tool', scripts({ a: 'unknown "src/**/*.ts"' }), 'src/dead.ts'],
  ['a file that a linter would miss', scripts({ a: 'eslint parts/a.ts' }), 'parts/a.ts'],
  [
    'what a test runner is given',
    scripts({ a: 'mocha checks --recursive', b: 'node --test "src/**/*.check.ts"' }),
    'checks/a/b.js src/a.check.ts src/dead.ts',
  ],
  ['a folder given to an unknown tool', scripts({ a: 'runner --dir ./src/steps' }), 'src/steps/a.ts src/dead.ts'],
  [
    'a CI step',
    {
      '.github/workflows/a.yml':
        'on:\n  push:\n    paths:\n      - parts/**\njobs:\n  lint:\n    steps:\n      # - run: node jobs/dead.ts\n      - run: |\n          npx tsx \\\n            jobs/a.ts\n      - run: node b.js\n        working-directory: tools\n      - run: node ${{ github.workspace }}/jobs/c.js',
    },
    'jobs/a.ts tools/b.js jobs/c.js jobs/dead.ts parts/dead.ts',
  ],
  [
    'a Dockerfile',
    { Dockerfile: 'COPY parts/ parts/\nCMD ["node", "/srv/app/dist/serve.js"]' },
    'src/serve.ts parts/dead.ts',
  ],
  [
    'a Makefile, a Procfile and a shell script',
    {
      Makefile: 'a:\n\t@node $(ROOT)/jobs/a.js',
      Procfile: 'web: node jobs/b.js',
      'bin/run.sh': 'node "$(dirname "$0")/../jobs/c.js"',
    },
    'jobs/a.js jobs/b.js jobs/c.js jobs/dead.js',
  ],
  [
    'a program in another language',
    { 'run.py': 'subprocess.run(["node", "jobs/a.js"])\nglob("jobs/*.js")' },
    'jobs/a.js jobs/dead.js',
  ],
  ['a template', { 'views/a.ejs': '<script src="/client/a.js"></script>' }, 'client/a.js client/dead.js'],
  [
    'the config of an unknown tool',
    {
      'tool.json': {
        run: ['src/a.ts'],
        tasks: 'src/tasks/*.ts',
        include: ['src/**/*.ts'],
        ignore: ['src/dead.ts'],
        description: 'Was src/dead.ts',
      },
    },
    'src/a.ts src/tasks/b.ts src/dead.ts',
  ],
  [
    'a config in code',
    {
      'tool.config.js':
        "const at = path.join(__dirname, 'src'); export default { setup: `${at}/a.ts`, route: path.resolve(at, '[id]/(x)/b') }",
    },
    'src/a.ts src/[id]/(x)/b.ts src/dead.ts',
  ],
  [
    'a SAM template',
    { 'template.yaml': 'Resources:\n  A:\n    Role: !GetAtt R.Arn\n    CodeUri: hello/\n    Handler: app.run' },
    'hello/app.ts hello/dead.ts',
  ],
  [
    'prose and listings',
    {
      'README.md': 'Run `node src/dead.ts`.',
      'notes.txt': 'src/dead.ts',
      '.prettierignore': 'src/dead.ts',
      'knip.json': { entry: ['src/dead.ts'] },
      'a.css': '/* src/dead.ts */',
    },
    'src/dead.ts',
  ],
  [
    'a Compose file',
    { 'compose.yml': 'services:\n  a:\n    command:\n      - node\n      - queue.js' },
    'backend/queue.js backend/dead.js',
  ],
  ['a handler in a folder that nothing states', { 'infra/main.tf': 'handler = "resize.value"' }, 'src/jobs/resize.ts'],
  [
    'front matter',
    {
      'src/pages/a.md': '---\nlayout: ../layouts/A.astro\ntitle: src/dead.ts\n---\nlayout: src/dead.ts',
      'src/pages/b.mdx': "---\nlayout: '@layouts/B.astro'\n---",
    },
    'src/layouts/A.astro src/layouts/B.astro src/dead.ts',
  ],
  [
    'text that is no valid pattern',
    {
      'a.json': { a: `src/${'*a'.repeat(40000)}.ts`, b: 'src/{a,[*.ts', c: '*(' },
      'jest.config.json': { testRegex: '(' },
    },
    'src/dead.ts',
  ],
  [
    'a function whose name sounds like a setting',
    {
      'serverless.yml': 'functions:\n  clearCache:\n    handler: src/a.value\n  ignoreUser:\n    handler: src/b.value',
    },
    'src/a.ts src/b.ts src/dead.ts',
  ],
  [
    'files whose names sound like listings',
    {
      'src/block.json': { viewScript: 'file:./a.js' },
      '.github/workflows/weekly-report.yml': 'run: node src/b.js',
      'prune-logs.sh': 'node src/c.js',
      'deno.lock': 'src/dead.js',
    },
    'src/a.js src/b.js src/c.js src/dead.js',
  ],
  ['a command inside another', scripts({ a: 'echo $(node src/a.js --short)' }), 'src/a.js src/dead.js'],
  ['a switch with ignore in its name', scripts({ a: 'ts-node --skipIgnore src/a.ts' }), 'src/a.ts src/dead.ts'],
  [
    'imports in a language that is not parsed',
    {
      ...using('@sveltejs/kit'),
      'src/a.svx': "import { a } from '$lib/a';",
      'src/b.coffee': "b = require 'lib/b'",
      'jsconfig.json': { compilerOptions: { baseUrl: 'src' } },
    },
    'src/lib/a.ts src/lib/b.js src/lib/dead.ts',
  ],
  [
    'entries whose names sound like settings',
    { 'webpack.config.js': "export default { entry: { excludeList: './src/a.ts', cacheWorker: './src/b' } }" },
    'src/a.ts src/b/index.ts src/dead.ts',
  ],
  [
    'entries that a bundler’s config gathers',
    { 'rollup.config.js': "const files = glob.sync('src/*.ts'); export default files.map((input) => ({ input }))" },
    'src/a.ts src/b/dead.ts',
  ],
  ['a plugin of Less', { 'src/a.less': '@plugin "./plug";\n@import "./dead";' }, 'src/plug.js src/dead.js'],
  [
    'a coverage report',
    { 'coverage/clover.xml': '<file path="src/dead.ts"/>', 'coverage/a.ts.html': "<pre>import('../src/dead')</pre>" },
    'src/dead.ts',
  ],
  ['a module shim in a page', { 'index.html': '<script type="module-shim" src="src/a.js"></script>' }, 'src/a.js'],
  ['a crontab', { crontab: '* * * * * node dist/tick.js' }, 'src/tick.ts'],
  ['pipes and quoted spaces', scripts({ a: 'node "src/my job.js"&&node src/b.js|tee log' }), 'src/b.js'],
  ['a stylesheet’s plugin', { 'src/a.css': '@plugin "./plug.ts";\n@source "./dead";' }, 'src/plug.ts src/dead/a.ts'],
  [
    'an alias for one file',
    { 'vitest.config.ts': "export default { resolve: { alias: { a: './stubs/empty', b: './src/dead' } } }" },
    'stubs/empty.ts src/dead/index.ts',
  ],
  [
    'paths from a config’s own context',
    { 'webpack.config.js': "export default { context: path.resolve(__dirname, 'client'), entry: './a' }" },
    'client/a.js client/dead.js',
  ],
  [
    "the option of a linter's rule",
    {
      '.eslintrc.json': {
        rules: {
          'texts/valid': [2, { syntax: './checks/syntax.js' }],
          'no-restricted-imports': [2, './checks/dead.js'],
        },
      },
    },
    'checks/syntax.js checks/dead.js',
  ],
  ['words that only look like files', { 'a.yml': 'name: Set up Dead.js' }, 'src/a/Dead.ts'],
  ['a config that does not parse', { 'tool.json': '{ "run": "src/a.ts", ' }, 'src/a.ts'],
])('%s', (_, files, code) => expectKept(files, code));

const rootsAt = (project, path) => project.roots.filter((root) => root.path === `/app/${path}`);

test('a handler string keeps one export, and the root says who names it', () => {
  const project = projectOf({ 'serverless.yml': 'functions:\n  a:\n    handler: jobs/resize.run' }, 'jobs/resize.ts');
  expect(rootsAt(project, 'jobs/resize.ts')).toEqual([
    { path: '/app/jobs/resize.ts', reason: { kind: 'named', file: 'serverless.yml' }, exports: ['run'] },
  ]);
});

test('building the entry of a private package does not make its exports public', () => {
  const manifest = { name: 'ui', private: true, main: 'src/index.ts', scripts: { build: 'tsup src/index.ts' } };
  const roots = rootsAt(projectOf({ 'ui/package.json': manifest }, 'ui/src/index.ts'), 'ui/src/index.ts');
  expect(roots.filter(({ exports }) => exports === 'all')).toMatchObject([{ unlessImported: true }]);
});

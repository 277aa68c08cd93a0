import { commandsIn, foldersEntered } from '../support/source.js';

const shown = (line) =>
  commandsIn(line).map(({ program, words }) => {
    const given = words.filter((word) => word.program);
    return [program, ...given.map(({ text, option }) => (option ? `${option}=${text}` : text))].join(' ');
  });

test.each([
  ['cross-env A=1 npx ./bin/tsx --import ./a.ts b.ts', ['tsx import=./a.ts b.ts']],
  ['cross-env MODE="fast" tsx b.ts', ['tsx b.ts']],
  ['tsc&&node a.js|tee log&vite', ['tsc', 'node a.js', 'tee log', 'vite']],
  ['(cd web && node a.js)', ['cd web', 'node a.js']],
  ['mocha "test/*.@(js|ts)"', ['mocha test/*.@(js|ts)']],
  ['tag v$(node version.js)', ['tag v$', 'node version.js']],
  ['node ${{ matrix.folder }}/a.js; node %ROOT%\\b.js', ['node $/a.js', 'node $/b.js']],
  ['sh -c "tsc && node a.js"', ['sh c=tsc && node a.js tsc && node a.js', 'tsc', 'node a.js']],
  ['for f in jobs/*.js; do node $f; done', ['node $', 'for f in jobs/*.js', '', 'done']],
  // Half of a statement, and another language.
  ['if [ -f a ]; then node a.js', ['if f=a ]', 'node a.js']],
  ['call(["node", "jobs/a.js"])', ['call([ node jobs/a.js ])']],
  ['node a.js; true # or b.js', ['node a.js', 'true', '# or b.js']],
])('%s', (line, expected) => expect(shown(line)).toEqual(expected));

test('lists the options of the program, not those of its launcher', () => {
  expect(commandsIn('npx --yes vite build --ssr -c=a.ts')[0].options).toEqual(['ssr', 'c']);
});

test('finds the folders that a line enters', () => {
  expect(foldersEntered('cd a && npm --prefix=b test; make -C "c"')).toEqual(['a', 'b', 'c']);
});

import fs from 'node:fs';
import { execa } from 'execa';
import { COMMANDS, FLAGS, flagsOf, parse } from '../support/source.js';
import { project, ROOT } from './project.js';

const app = project();

test('--help lists the commands, and loads no package', async () => {
  const { stdout, stderr, exitCode } = await app.prune('--help', { env: { NODE_DEBUG: 'esm,module' } });
  expect(exitCode).toBe(0);
  for (const { name } of COMMANDS) expect(stdout).toContain(`\n  ${name} `);
  expect(stderr).toContain('dist/bin/main.js');
  expect(stderr).not.toMatch(/node_modules\/|compiler\.cjs|run-command/);
});

test("a command's help lists its flags and examples", async () => {
  const { stdout } = await app.prune('clean --help');
  for (const flag of flagsOf(COMMANDS[1])) expect(stdout).toContain(`--${flag}`);
  expect(stdout).toContain('Examples:');
});

test('the help is for the first command that is named', async () => {
  expect((await app.prune('why clean --help')).stdout).toMatch(/^Usage: prune why/);
});

test('--version', async () => {
  const { version } = JSON.parse(fs.readFileSync(`${ROOT}/package.json`, 'utf8'));
  expect((await app.prune('--version')).stdout).toBe(`${version}\n`);
});

test.each([
  ['shwo', 'Did you mean "show"?'],
  ['clean --dryrun', 'Did you mean "--dry-run"?'],
  ['clean -y', 'that is `prune clean --force`'],
  ['show --force', '--force is an option of `prune clean`'],
  ['show --format jsno', 'Did you mean "json"?'],
  ['why a --format sarif', 'It takes: text, json.'],
  ['show --max-findings lots', 'a whole number'],
  ['show --threshold 5', 'from 0 to 1'],
  ['show --entry', '--entry needs a value'],
  ['clean -fs=yes', '--step-wise takes no value'],
  ['clean --force=no', '--force takes no value'],
  ['clean --force --dry-run=yes', '--dry-run takes no value'],
])('prune %s is refused', (args, message) => {
  expect(() => parse(args.split(' '))).toThrow(message);
});

test('lists take commas and repeats, and paths stay as typed', () => {
  const { words, flags } = parse('clean -fs src --exclude-dirs a,{b,c} --exclude-dirs d --verify x,y 007'.split(' '));
  expect(words).toEqual(['src', '007']);
  expect(flags).toMatchObject({ force: true, 'step-wise': true, 'exclude-dirs': ['a', '{b,c}', 'd'], verify: ['x,y'] });
});

test.each([
  ['clean', '--force'],
  ['clean -i -f', 'Pass one of them'],
  ['show --update-baseline', '--baseline'],
  ['show --max-uses 1 --format sarif', 'another format'],
  ['clean -f -o src/lib.ts', 'would overwrite code'],
  ['clean -f -o src/lib.ts/report.md', 'is not a folder'],
  ['why', 'Ask about one thing'],
  ['undo', 'nothing to undo'],
  ['completion tcsh', 'Name the shell'],
])('prune %s exits with 2 and changes nothing', async (args, message) => {
  const { stdout, stderr, exitCode } = await app.prune(args);
  expect(stderr).toContain(message);
  expect([exitCode, stdout, app.changes()]).toEqual([2, '', '']);
});

test('bash completes commands, flags and values', async () => {
  const { stdout: script } = await app.prune('completion bash');
  const complete = async (...words) => {
    const call = 'COMP_WORDS=(prune "$@"); COMP_CWORD=$#; _prune; echo "${COMPREPLY[*]}"';
    return (await execa('bash', ['-c', script + call, 'bash', ...words])).stdout;
  };
  expect(await complete('c')).toBe('clean completion');
  expect(await complete('clean', '--allow')).toBe('--allow-dirty --allow-no-vcs');
  expect(await complete('show', '--format', 's')).toBe('sarif');
  expect(await complete('show', '--only', 'files,ex')).toBe('files,exports');
  expect(await complete('show', 'sr')).toBe('');
});

test.each(['zsh', 'fish'])('the %s script names every flag', async (shell) => {
  const { stdout } = await app.prune(`completion ${shell}`);
  for (const flag of Object.keys(FLAGS)) expect(stdout).toContain(shell === 'zsh' ? `--${flag}[` : `-l ${flag} `);
});

test('docs/commands.md describes every command and flag', () => {
  const docs = fs.readFileSync(`${ROOT}/docs/commands.md`, 'utf8');
  for (const { name } of COMMANDS) expect(docs).toContain(`prune ${name}`);
  for (const flag of Object.keys(FLAGS)) expect(docs).toMatch(new RegExp(`--${flag}[ \`]`));
});

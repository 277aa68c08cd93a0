// Cleans a temporary copy of fixtures/bookshop in a commit for each cause, and shows that the app prints the same afterwards.
import { cpSync, mkdirSync, mkdtempSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execaSync } from 'execa';

const here = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), 'prune-demo-'));
const quiet = execaSync({ cwd });
const aloud = execaSync({ cwd, stdio: 'inherit' });

function runApp() {
  quiet`${process.execPath} node_modules/typescript/bin/tsc`;
  return quiet`${process.execPath} dist/main.js`.stdout;
}

cpSync(here('fixtures/bookshop'), cwd, { recursive: true });
mkdirSync(join(cwd, 'node_modules'));
symlinkSync(realpathSync(here('node_modules/typescript7')), join(cwd, 'node_modules/typescript'), 'junction');
writeFileSync(join(cwd, '.gitignore'), 'node_modules\ndist\n');
quiet`git init`;
// The copy must not need the user's identity, key or hooks.
const settings = {
  'user.name': 'demo',
  'user.email': 'demo@example.com',
  'commit.gpgsign': 'false',
  'core.hooksPath': '.git/none',
};
for (const [name, value] of Object.entries(settings)) quiet`git config ${name} ${value}`;
quiet`git add .`;
quiet`git commit -m Start`;
const start = quiet`git rev-parse HEAD`.stdout;
const before = runApp();

console.log('$ prune clean --force --commit\n');
aloud`${process.execPath} ${here('bin/prune.js')} clean --force --commit`;
const [first] = quiet`git rev-list --reverse --abbrev-commit ${start}..`.stdout.split('\n');
console.log(`\n$ git show --irreversible-delete ${first}\n`);
aloud`git --no-pager show --irreversible-delete ${first}`;

const same = runApp() === before;
console.log(`\n${quiet`git diff --shortstat ${start}`.stdout.trim()}`);
console.log(`Built and run again, the app prints ${same ? 'the same' : 'something else'}. The copy is in ${cwd}`);
process.exitCode = same ? 0 : 1;

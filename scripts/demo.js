// Cleans a temporary copy of fixtures/bookshop, and shows that the app prints the same afterwards.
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
quiet`git add .`;
quiet`git -c user.name=demo -c user.email=demo@example.com -c commit.gpgsign=false commit --no-verify -m Start`;
const before = runApp();

console.log('$ prune clean --force\n');
aloud`${process.execPath} ${here('bin/prune.js')} clean --force`;
console.log('\n$ git diff --diff-filter=M\n');
aloud`git --no-pager diff --diff-filter=M`;

const same = runApp() === before;
console.log(`\n${quiet`git diff --shortstat`.stdout.trim()}`);
console.log(`Built and run again, the app prints ${same ? 'the same' : 'something else'}. The copy is in ${cwd}`);
process.exitCode = same ? 0 : 1;

import fs from 'node:fs';
import module from 'node:module';
import path from 'node:path';
import { temporaryFolder } from '../support/sandbox.js';
import { project } from './project.js';

const app = project();
const show = async (cache) => (await app.prune('show', { env: { XDG_CACHE_HOME: cache } })).stdout;
// From Node 22, the cache is Node's own.
const onNode20 = module.enableCompileCache ? test.skip : test;

onNode20(
  "a damaged cache of the compiler's bytecode is replaced, and one that cannot be written is no error",
  async () => {
    const cache = temporaryFolder();
    const expected = await show(cache);
    expect(expected).toContain('spare');
    const folder = path.join(cache, 'prune-dead-code-bytecode');
    const file = path.join(folder, fs.readdirSync(folder)[0]);
    const damaged = fs.readFileSync(file).fill(7, 5000, 900_000);
    fs.writeFileSync(file, damaged);
    expect(await show(cache)).toBe(expected);
    expect(fs.readFileSync(file).equals(damaged)).toBe(false);
    expect(await show(file)).toBe(expected);
  },
);

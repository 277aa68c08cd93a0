// Compiling the compiler's 9 MB takes longer than analysing a small project. Node 22 caches bytecode by itself; for
// Node 20 this does, for that one file.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import Module, { createRequire } from 'node:module';
import path from 'node:path';
import vm from 'node:vm';
import { cacheFolder } from '../base/cache-folder.js';

const sha1 = (data: string | Buffer): Buffer => createHash('sha1').update(data).digest();

/** V8 trusts what it is given, so the file starts with a hash of the rest. */
function read(file: string): Buffer | undefined {
  const bytes = fs.existsSync(file) ? fs.readFileSync(file) : undefined;
  return bytes?.subarray(0, 20).equals(sha1(bytes.subarray(20))) ? bytes.subarray(20) : undefined;
}

function save(file: string, bytecode: Buffer): void {
  const folder = path.dirname(file);
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  // Each upgrade of Node or prune would otherwise leave megabytes behind.
  for (const old of fs.readdirSync(folder).map((name) => path.join(folder, name))) {
    if (Date.now() - fs.statSync(old).mtimeMs > 7 * 24 * 3600 * 1000) fs.rmSync(old);
  }
  fs.writeFileSync(`${file}.${process.pid}`, Buffer.concat([sha1(bytecode), bytecode]));
  fs.renameSync(`${file}.${process.pid}`, file);
}

/** A cache is never worth an error: without it, the compiler loads as any module does. */
function attempt(work: () => void): void {
  try {
    work();
  } catch {
    return;
  }
}

export function loadCompilerFromBytecode(): void {
  if ('enableCompileCache' in Module || process.env['NODE_DISABLE_COMPILE_CACHE']) return;
  attempt(() => {
    const filename = createRequire(createRequire(import.meta.url).resolve('ts-morph')).resolve(
      '@ts-morph/common/dist/typescript.js',
    );
    const { size, mtimeMs } = fs.statSync(filename);
    const name = sha1([filename, size, mtimeMs, process.version, process.arch].join()).toString('hex');
    const file = path.join(cacheFolder(), 'prune-dead-code-bytecode', name);
    const cachedData = read(file);
    const script = new vm.Script(Module.wrap(fs.readFileSync(filename, 'utf8')), { filename, cachedData });
    const require = createRequire(filename);
    const module = Object.assign(new Module(filename), { filename, loaded: true });
    const start = script.runInThisContext() as (...args: unknown[]) => void;
    start(module.exports, require, module, filename, path.dirname(filename));
    require.cache[filename] = module;
    // At the end, when the functions that a run needs have been compiled too.
    if (!cachedData || script.cachedDataRejected)
      process.once('exit', () => attempt(() => save(file, script.createCachedData())));
  });
}

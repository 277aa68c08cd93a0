// Compiling the compiler's 9 MB takes longer than analysing a small project. Node 22 caches bytecode by itself; for
// Node 20 this does, for that one file.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import Module, { createRequire } from 'node:module';
import path from 'node:path';
import v8 from 'node:v8';
import vm from 'node:vm';
import { isMainThread } from 'node:worker_threads';
import { orNothing, readCacheFile, saveCacheFile } from './cache-file.js';
import { cacheFolder } from './cache-folder.js';

/** Each version of Node or prune, and each set of the engine's flags, has its own file of a few megabytes. */
const MOST_BYTES = 40 * 2 ** 20;

export function loadCompilerFromBytecode(): void {
  const { enableCompileCache } = Module as { enableCompileCache?: () => void };
  if (enableCompileCache || process.env['NODE_DISABLE_COMPILE_CACHE']) return enableCompileCache?.();
  // Without the cache, the compiler loads as any module does.
  orNothing(() => {
    const filename = createRequire(createRequire(import.meta.url).resolve('ts-morph')).resolve(
      '@ts-morph/common/dist/typescript.js',
    );
    const { size, mtimeMs } = fs.statSync(filename);
    const name = createHash('sha1')
      .update([filename, size, mtimeMs, process.version, process.arch, v8.cachedDataVersionTag()].join())
      .digest('hex');
    const file = path.join(cacheFolder(), 'prune-dead-code-bytecode', name);
    const cachedData = readCacheFile(file);
    const script = new vm.Script(Module.wrap(fs.readFileSync(filename, 'utf8')), { filename, cachedData });
    const require = createRequire(filename);
    const module = Object.assign(new Module(filename), { filename, loaded: true });
    const start = script.runInThisContext() as (...args: unknown[]) => void;
    start(module.exports, require, module, filename, path.dirname(filename));
    require.cache[filename] = module;
    // At the end, when the functions that a run needs have been compiled too.
    if (isMainThread && (!cachedData || script.cachedDataRejected))
      process.once('exit', () => orNothing(() => saveCacheFile(file, [script.createCachedData()], MOST_BYTES)));
  });
}

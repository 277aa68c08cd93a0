// Compiling the compiler's 9 MB and prune's own 3 takes longer than analysing a small project. Node 22 caches bytecode by
// itself; for Node 20 this does, for those two files.
import { isAscii } from 'node:buffer';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import Module, { createRequire } from 'node:module';
import path from 'node:path';
import v8 from 'node:v8';
import vm from 'node:vm';
import { isMainThread } from 'node:worker_threads';
import { orNothing, readCacheFile, saveCacheFile } from './cache-file.js';
import { cacheFolder } from './cache-folder.js';

/** Each version of Node or prune, and each set of the engine's flags, has its own files of a few megabytes. */
const MOST_BYTES = 40 * 2 ** 20;

const OPENING = '(function (exports, require, module, __filename, __dirname) { ';

function compiled(filename: string): vm.Script {
  const source = fs.readFileSync(filename);
  // The engine itself compares only the lengths of the two sources.
  const name = createHash('sha1')
    .update([process.version, process.arch, v8.cachedDataVersionTag()].join())
    .update(source)
    .digest('hex');
  const file = path.join(cacheFolder(), 'prune-dead-code-bytecode', name);
  const cachedData = readCacheFile(file);
  // Joined as bytes and read as Latin-1, the text is never copied into the heap.
  const wrapped = Buffer.concat([Buffer.from(OPENING), source, Buffer.from('\n})')]);
  const script = new vm.Script(wrapped.toString(isAscii(source) ? 'latin1' : 'utf8'), { filename, cachedData });
  // At the end, when the functions that a run needs have been compiled too.
  if (isMainThread && (!cachedData || script.cachedDataRejected))
    process.once('exit', () => orNothing(() => saveCacheFile(file, [script.createCachedData()], MOST_BYTES)));
  return script;
}

/** As `require`, for a file that has no `import()`. */
export function requireFromBytecode(filename: string): unknown {
  const require = createRequire(filename);
  const { enableCompileCache } = Module as { enableCompileCache?: () => void };
  enableCompileCache?.();
  const isOff = enableCompileCache ?? process.env['NODE_DISABLE_COMPILE_CACHE'];
  const script = isOff ? undefined : orNothing(() => compiled(filename));
  if (!script) return require(filename);
  const module = Object.assign(new Module(filename), { filename, loaded: true });
  const start = script.runInThisContext() as (...args: unknown[]) => void;
  start(module.exports, require, module, filename, path.dirname(filename));
  require.cache[filename] = module;
  return module.exports;
}

/** Where this fails, as in a program that has bundled prune, the compiler loads as any module does. */
export function loadCompilerFromBytecode(): void {
  orNothing(() => {
    const fromTsMorph = createRequire(createRequire(import.meta.url).resolve('ts-morph'));
    requireFromBytecode(fromTsMorph.resolve('@ts-morph/common/dist/typescript.js'));
  });
}

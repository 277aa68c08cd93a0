import type { Config } from '../config/config.js';
import type { Layer } from '../config/layer.js';
import { realDisk } from '../project/disk.js';
import { parseJson, readJson, readText } from '../project/json.js';
import { child, nameOf, parentOf, relativePath } from '../base/paths.js';
import { messageOf, Refusal } from '../base/refusal.js';
import { defineConfig, defineRule } from './define.js';

const NAMES = ['json', 'jsonc', 'ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].map((ending) => `prune.config.${ending}`);
const CODE = /\.[cm]?[jt]s$/;

/** The one file in this folder that holds a config, if any. */
export function findConfig(folder: string, cwd: string): string | undefined {
  const found = NAMES.map((name) => child(folder, name)).filter((path) => realDisk.kind(path) === 'file');
  const manifest = child(folder, 'package.json');
  if (readJson(realDisk, manifest).prune !== undefined) found.push(manifest);
  if (found.length < 2) return found[0];
  throw new Refusal(`There are two configs: ${found.map((path) => shown(path, cwd)).join(' and ')}. Keep one.`);
}

/** `local` is for the config of one package among several. */
export async function readConfig(path: string, cwd: string, local = false): Promise<Layer> {
  const name = shown(path, cwd);
  const text = readText(realDisk, path);
  if (text === undefined) throw new Refusal(`The config ${relativePath(cwd, path)} does not exist. Check the path.`);
  const config = CODE.test(path) ? await evaluate(path, name) : parse(path, text, name);
  const [{ validate }, schemas] = await Promise.all([import('../config/validate.js'), import('../config/schema.js')]);
  validate(local ? schemas.MEMBER_CONFIG : schemas.CONFIG, config, name);
  return { config: config as Config, folder: parentOf(path), local, origin: { path, text } };
}

function shown(path: string, cwd: string): string {
  return relativePath(cwd, path) + (nameOf(path) === 'package.json' ? ' (its "prune" key)' : '');
}

function parse(path: string, text: string, name: string): unknown {
  const { value, error } = parseJson(text);
  if (error) throw new Refusal(`Cannot read ${name}: ${error}. Mend it.`);
  return nameOf(path) === 'package.json' ? value.prune : value;
}

/** The only code of the project's that prune ever runs. */
async function evaluate(path: string, name: string): Promise<unknown> {
  const { createJiti } = await import('jiti');
  const jiti = createJiti(import.meta.url, {
    fsCache: false,
    moduleCache: false,
    interopDefault: false,
    // A global prune is not in the project's node_modules.
    virtualModules: { 'prune-dead-code': { defineConfig, defineRule, Refusal } },
  });
  let exported: { default?: unknown; __esModule?: boolean; [Symbol.toStringTag]?: string };
  try {
    exported = await jiti.import(path);
  } catch (error) {
    throw new Refusal(`Cannot load ${name}. Mend it:\n  ${messageOf(error)}`);
  }
  const isModule = exported?.__esModule || exported?.[Symbol.toStringTag] === 'Module';
  const config = isModule ? exported.default : exported;
  if (config === undefined) throw new Refusal(`${name} has no default export. Write \`export default { … }\` in it.`);
  return config;
}

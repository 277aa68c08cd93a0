// Which compiler checks a folder: the one that Node would find from there.
import { fileURLToPath } from 'node:url';
import { ts } from '../compiler.cjs';
import { readJson } from '../project/json.js';
import type { Project } from '../project/model.js';
import { ancestors, child, resolvePath } from '../base/paths.js';

export interface Compiler {
  /** `tsc` includes vue-tsc, which takes the same flags. */
  readonly kind: 'tsc' | 'svelte-check' | 'bundled';
  /** `tsc 7.0.2`. */
  readonly label: string;
  /** The script to give to Node. */
  readonly script: string;
  /** Of TypeScript, as major * 100 + minor. */
  readonly version: number;
}

function versionNumber(version: string): number {
  const [major = 0, minor = 0] = version.split('.').map((part) => parseInt(part, 10));
  return major * 100 + minor;
}

export const BUNDLED: Compiler = {
  kind: 'bundled',
  label: `bundled TypeScript ${ts.version}`,
  // By way of its folder, which also works from the bundle in dist/bin.
  script: fileURLToPath(new URL('../check/bundled-main.js', import.meta.url)),
  version: versionNumber(ts.version),
};

function installed({ disk }: Project, from: string, name: string, bin: string): Omit<Compiler, 'kind'> | undefined {
  const home = ancestors(from)
    .map((folder) => child(folder, `node_modules/${name}`))
    .find((folder) => disk.kind(child(folder, 'package.json')));
  if (home === undefined) return undefined;
  // An install with a damaged package.json is run all the same, and fails in the open.
  const manifest = readJson(disk, child(home, 'package.json'));
  const { version = '', bin: bins = {} } = manifest as { version?: string; bin?: string | Record<string, string> };
  const file = typeof bins === 'string' ? bins : (bins[bin] ?? Object.values(bins)[0] ?? `bin/${bin}`);
  const script = resolvePath(home, file);
  if (disk.kind(script) !== 'file') return undefined;
  return { label: `${bin} ${version}`.trim(), script, version: versionNumber(version) };
}

/** `components` are the paths of the component files that the check should cover. */
export function findCompiler(project: Project, folder: string, components: readonly string[]): Compiler {
  const tsc =
    installed(project, folder, 'typescript', 'tsc') ?? installed(project, folder, '@typescript/native-preview', 'tsgo');
  if (!tsc) return BUNDLED;
  const has = (extension: string): boolean => components.some((file) => file.endsWith(extension));
  const vue = has('.vue') && installed(project, folder, 'vue-tsc', 'vue-tsc');
  if (vue) return { ...vue, kind: 'tsc', version: tsc.version };
  const svelte = has('.svelte') && installed(project, folder, 'svelte-check', 'svelte-check');
  return svelte ? { ...svelte, kind: 'svelte-check', version: tsc.version } : { ...tsc, kind: 'tsc' };
}

// Which compiler checks a folder: the one that Node would find from there.
import { fileURLToPath } from 'node:url';
import { ts } from '../compiler.cjs';
import { COMPILERS, type OwnInterface, TEMPLATE_CHECKERS, type TypeChecker } from '../knowledge/type-checkers.js';
import { readJson } from '../project/json.js';
import type { Project } from '../project/model.js';
import { ancestors, child, resolvePath } from '../base/paths.js';

export interface Compiler {
  /** `tsc 7.0.2`. */
  readonly label: string;
  /** The script to give to Node. */
  readonly script: string;
  /** Of TypeScript, as major * 100 + minor. */
  readonly version: number;
  /** Unless it takes tsc's flags. */
  readonly own?: OwnInterface;
}

function versionNumber(version: string): number {
  const [major = 0, minor = 0] = version.split('.').map((part) => parseInt(part, 10));
  return major * 100 + minor;
}

export const BUNDLED: Compiler = {
  label: `bundled TypeScript ${ts.version}`,
  // By way of its folder, which also works from the bundle in dist/bin.
  script: fileURLToPath(new URL('../check/bundled-main.js', import.meta.url)),
  version: versionNumber(ts.version),
};

function installed(
  { disk }: Project,
  from: string,
  { package: name, command: bin }: TypeChecker,
): Compiler | undefined {
  const installation = ancestors(from)
    .map((folder) => child(folder, `node_modules/${name}`))
    .find((folder) => disk.kind(child(folder, 'package.json')));
  if (installation === undefined) return undefined;
  // An install with a damaged package.json is run all the same, and fails in the open.
  const manifest = readJson(disk, child(installation, 'package.json'));
  const { version = '', bin: bins = {} } = manifest as { version?: string; bin?: string | Record<string, string> };
  const file = typeof bins === 'string' ? bins : (bins[bin] ?? Object.values(bins)[0] ?? `bin/${bin}`);
  const script = resolvePath(installation, file);
  if (disk.kind(script) !== 'file') return undefined;
  return { label: `${bin} ${version}`.trim(), script, version: versionNumber(version) };
}

/** `components` are the paths of the component files that the check should cover. */
export function findCompiler(project: Project, folder: string, components: readonly string[]): Compiler {
  const [tsc] = COMPILERS.flatMap((row) => installed(project, folder, row) ?? []);
  if (!tsc) return BUNDLED;
  for (const row of TEMPLATE_CHECKERS) {
    const checker = components.some((file) => file.endsWith(row.extension)) && installed(project, folder, row);
    if (checker) return { ...checker, own: row.own, version: tsc.version };
  }
  return tsc;
}

// Which compiler checks a folder: the one that Node would find from there.
import { fileURLToPath } from 'node:url';
import { ts } from '../compiler.cjs';
import { COMPILERS, type OwnInterface, type TemplateChecker, type TypeChecker } from '../knowledge/type-checkers.js';
import { realDisk } from '../project/disk.js';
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
  /** Set when it is no plain compiler. */
  readonly templates?: TemplateChecker;
  /** The folder of the Plug'n'Play runtime that it needs. */
  readonly plugAndPlay?: string;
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
  { disk, folder: top }: Project,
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
  // Only the project's disk shows what is in an archive.
  const plugAndPlay = realDisk.kind(installation) ? undefined : top;
  const script = resolvePath(plugAndPlay ? disk.realPath(installation) : installation, file);
  if (disk.kind(script) !== 'file') return undefined;
  return { label: `${bin} ${version}`.trim(), script, version: versionNumber(version), plugAndPlay };
}

/** The one that checks the scripts, then those that run beside it. `wanted` are the checkers that have work there. */
export function findCompilers(
  project: Project,
  folder: string,
  wanted: readonly TemplateChecker[],
): [Compiler, ...Compiler[]] {
  const [tsc] = COMPILERS.flatMap((row) => installed(project, folder, row) ?? []);
  if (!tsc) return [BUNDLED];
  const checkers = wanted.flatMap((row) => {
    const checker = installed(project, folder, row);
    return checker ? { ...checker, own: row.own, templates: row, version: tsc.version } : [];
  });
  const main = checkers.find(({ templates }) => !templates.besideTsc) ?? tsc;
  return [main, ...checkers.filter(({ templates }) => templates.besideTsc)];
}

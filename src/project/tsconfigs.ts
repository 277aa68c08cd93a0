import type { Options } from '../config/options.js';
import { groupBy, unique } from '../base/lists.js';
import { Refusal } from '../base/refusal.js';
import { memo } from '../base/memo.js';
import type { Disk } from './model.js';
import { ancestors, child, isWithin, nameOf, parentOf, relativePath } from '../base/paths.js';
import type { ParsedTsconfig } from './tsconfig-parser.js';

export interface Tsconfigs {
  /** Those that an editor or `tsc -b` would pick up: each tsconfig.json and jsconfig.json, and what they refer to. */
  readonly main: readonly ParsedTsconfig[];
  /** The main ones, then the likes of tsconfig.build.json. With `--project`, only that one and what it refers to. */
  readonly used: readonly ParsedTsconfig[];
  /** Also those that `--project` leaves out: they still say how their files resolve. */
  readonly all: readonly ParsedTsconfig[];
  /** The configs that select a file, the one that governs it first. */
  selecting(path: string): readonly ParsedTsconfig[];
  /** The configs in a folder and above it, nearest first. */
  around(folder: string): readonly ParsedTsconfig[];
}

const MAIN = /^[tj]sconfig\.json$/;
const EXTRA = /^[tj]sconfig[.-].+\.json$/;

/** A config that is not the project's own, as in a submodule, serves only to resolve the imports of its files. */
export function findTsconfigs(
  files: readonly string[],
  isOwn: (path: string) => boolean,
  { tsconfig: given, cwd }: Options,
  parser: (path: string) => ParsedTsconfig,
  disk: Disk,
): Tsconfigs {
  const parse = memo(parser);
  const withReferences = (paths: readonly string[]) => {
    const reached = new Set(paths);
    for (const path of reached) for (const reference of parse(path).references) reached.add(reference);
    return [...reached].map(parse);
  };

  const found = withReferences(files.filter((file) => MAIN.test(nameOf(file))));
  const extras = files.filter((file) => EXTRA.test(nameOf(file))).map(parse);
  const bases = new Set([...found, ...extras].flatMap((config) => config.bases));
  // A base that selects nothing would, taken alone, claim every file beneath it.
  const standsAlone = (config: ParsedTsconfig) =>
    !bases.has(config.path) && (config.selects || config.bases.some((base) => MAIN.test(nameOf(base))));
  const chosen = given === undefined ? undefined : withReferences([givenPath(given, cwd, disk)]);
  const main = chosen ?? withReferences(files.filter((file) => MAIN.test(nameOf(file)) && isOwn(file)));
  const used = chosen ?? unique([...main, ...extras.filter((config) => standsAlone(config) && isOwn(config.path))]);
  const all = unique([...used, ...found, ...extras]);

  const selections = groupBy(
    unique([...used, ...found]).flatMap((config) => config.files.map((file) => ({ file, config }))),
    ({ file }) => file,
  );
  const byFolder = groupBy(all, (config) => parentOf(config.path));
  // A root config with no `include` also selects the files of a package that has its own.
  const nearness = (config: ParsedTsconfig, path: string) =>
    chosen?.includes(config)
      ? Number.MAX_SAFE_INTEGER
      : isWithin(parentOf(config.path), path)
        ? parentOf(config.path).length
        : 0;

  return {
    main,
    used,
    all,
    selecting(path) {
      const configs = (selections.get(path) ?? []).map(({ config }) => config);
      const nearest = Math.max(...configs.map((config) => nearness(config, path)));
      return configs
        .filter((config) => config.selects || chosen !== undefined || nearness(config, path) === nearest)
        .sort((a, b) => nearness(b, path) - nearness(a, path));
    },
    around: memo((folder) => ancestors(folder).flatMap((above) => byFolder.get(above) ?? [])),
  };
}

function givenPath(given: string, cwd: string, disk: Disk): string {
  const path = disk.kind(given) === 'folder' ? child(given, 'tsconfig.json') : given;
  if (disk.kind(path) === 'file') return disk.realPath(path);
  throw new Refusal(`--project names ${relativePath(cwd, path)}, which does not exist. Check the path.`);
}

// The scripts, manifests and configs in which a path means that something loads it.
import { unique } from '../../base/lists.js';
import type { Convention } from '../../knowledge/convention.js';
import { isBackup, isListing, isProse } from '../../knowledge/file-kinds.js';
import { isMedia, isScript } from '../../base/extensions.js';
import { ancestors, isWithin, nameOf, parentOf, resolvePath } from '../../base/paths.js';
import { foldersEntered } from '../command-lines.js';
import type { Layout } from '../layout.js';
import { WORKING_KEY } from '../../knowledge/setting-keys.js';

export interface NamingFile {
  readonly path: string;
  /** The tools that it is a config of. */
  readonly tools: readonly Convention[];
  /** The folders that its paths may start from. */
  readonly bases: readonly string[];
  /** Whether its globs and folders may select code. In a program of another language, only a whole path counts. */
  readonly isConfig: boolean;
}

/** A path in these is an example, or data. */
const LOADS_NOTHING = /\.(?:styl|sql|ipynb)$|\/ISSUE_TEMPLATE\//i;
/** These run things whatever they are called, as a workflow named coverage.yml and a script named prune-logs.sh do. */
const RUNS_CODE = /\/workflows\/[^/]+\.ya?ml$|\.(?:sh|bash|ps1|bat|cmd|service|mk|py|tf)$|\/CMakeLists\.txt$/;

/** Whether a path in this file, which is not code, may mean that something loads it. */
export function mayNamePaths(path: string): boolean {
  if (isBackup(path)) return false;
  return RUNS_CODE.test(path) || !(isProse(path) || isMedia(path) || isListing(path) || LOADS_NOTHING.test(path));
}

const CONFIG_FORMAT = /\.(?:json[5c]?|ya?ml|toml|ini|opts|sh|[cm]?[jt]s)$|rc$|\/\.env[^/]*$|\/[^./]+$/;

export function readNamingFile(path: string, tools: readonly Convention[], layout: Layout): NamingFile {
  const { settingsOf } = layout;
  const folder = parentOf(path);
  const isLocal = nameOf(path) === 'package.json' || isScript(path);
  // A CI step starts at the top of the repository, two folders above .github/workflows.
  const starts = isWithin(layout.folder, path)
    ? [folder, layout.packageOf(path).folder, ...(isLocal ? [] : [layout.folder])]
    : ancestors(folder).slice(0, 3);
  const entered = settingsOf(path).flatMap(({ keys, value }) =>
    WORKING_KEY.test(keys.at(-1) ?? '') ? value : foldersEntered(value),
  );
  const working = unique(starts).flatMap((start) => unique(entered).map((to) => resolvePath(start, to)));
  const bases = unique([
    ...starts,
    ...working.filter((base) => layout.disk.kind(base) === 'folder' || /dist|build/.test(base)),
  ]);
  return { path, tools, bases, isConfig: CONFIG_FORMAT.test(path) };
}

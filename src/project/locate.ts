import type { Options } from '../config/options.js';
import { unique } from '../base/lists.js';
import { Refusal } from '../base/refusal.js';
import { readJson } from './json.js';
import { startsPackage } from './manifest.js';
import type { Disk } from './model.js';
import { ancestors, child, isWithin, parentOf, relativePath } from '../base/paths.js';
import { workspaceAt } from './workspace.js';

/** The folder of the project that holds `options.paths`: the workspace's, or the package's when it stands alone. */
export function locateProject(options: Options, disk: Disk): string {
  const cwd = disk.realPath(options.cwd);
  const starts = options.paths.map((path) => {
    const kind = disk.kind(path);
    if (!kind) throw new Refusal(`${relativePath(options.cwd, path) || path} does not exist. Check the path.`);
    return kind === 'file' ? parentOf(disk.realPath(path)) : disk.realPath(path);
  });
  const projects = unique(unique(starts).map((start) => projectAround(start, cwd, disk)));
  const [first = cwd] = projects;
  const common = ancestors(first).find((folder) => projects.every((project) => isWithin(folder, project)));
  if (common && (projects.includes(common) || repositoryOf(common, disk) || isWithin(cwd, common))) return common;
  throw new Refusal(`The paths lie in separate projects (${projects.join(', ')}). Run prune once for each.`);
}

export function repositoryOf(folder: string, disk: Disk): string | undefined {
  return ancestors(folder).find((above) => disk.kind(child(above, '.git')));
}

function projectAround(start: string, cwd: string, disk: Disk): string {
  const repository = repositoryOf(start, disk);
  const folders = ancestors(start, repository);
  const has = (folder: string, name: string) => disk.kind(child(folder, name)) === 'file';
  const withManifest = folders.filter((folder) => has(folder, 'package.json'));
  const packages = withManifest.filter((folder) => startsPackage(readJson(disk, child(folder, 'package.json'))));

  let project = packages[0];
  for (const folder of folders) {
    if (project && isWithin(project, folder)) continue;
    const lists = workspaceAt(folder, disk);
    const inner = packages.filter((member) => member !== folder && isWithin(folder, member));
    if (lists && (!project || inner.some(lists))) project = folder;
  }
  return (
    project ??
    withManifest.at(-1) ??
    folders.findLast((folder) => has(folder, 'tsconfig.json') || has(folder, 'jsconfig.json')) ??
    repository ??
    (isWithin(cwd, start) ? cwd : start)
  );
}

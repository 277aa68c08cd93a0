import { createRequire } from 'node:module';
import picomatch from 'picomatch';
import { Refusal } from '../base/refusal.js';
import { fieldsOf, readJson, readText, stringsIn } from './json.js';
import type { Disk } from './model.js';
import { child, relativePath } from '../base/paths.js';

/** Tells whether the workspace at `folder` lists a package's folder. Undefined when `folder` is no workspace. */
export function workspaceAt(folder: string, disk: Disk): ((member: string) => boolean) | undefined {
  const patterns = memberPatterns(folder, disk);
  if (patterns.length === 0) return undefined;
  const matcher = (globs: string[]) =>
    picomatch(globs.map((glob) => glob.replace(/^!?(\.\/)?|\/+$/g, '')).filter(Boolean), { dot: true });
  const included = matcher(patterns.filter((glob) => !glob.startsWith('!')));
  const excluded = matcher(patterns.filter((glob) => glob.startsWith('!')));
  return (member) => included(relativePath(folder, member)) && !excluded(relativePath(folder, member));
}

function memberPatterns(folder: string, disk: Disk): string[] {
  const json = (name: string) => readJson(disk, child(folder, name));
  const has = (name: string) => disk.kind(child(folder, name)) === 'file';
  const { workspaces } = json('package.json');
  const { projects } = json('rush.json');
  return [
    ...stringsIn(Array.isArray(workspaces) ? workspaces : fieldsOf(workspaces)['packages']),
    ...pnpmPatterns(child(folder, 'pnpm-workspace.yaml'), disk),
    ...(has('lerna.json') ? stringsIn(json('lerna.json')['packages'] ?? 'packages/*') : []),
    ...(Array.isArray(projects) ? projects.flatMap((project) => stringsIn(fieldsOf(project)['projectFolder'])) : []),
    ...(has('nx.json') ? ['**'] : []),
  ];
}

function pnpmPatterns(path: string, disk: Disk): string[] {
  const text = readText(disk, path);
  if (text === undefined) return [];
  const yaml = createRequire(import.meta.url)('yaml') as typeof import('yaml');
  try {
    return stringsIn(fieldsOf(yaml.parse(text.replace(/\r\n?/g, '\n'), { logLevel: 'error' }))['packages']);
  } catch (error) {
    const cause = (error as Error).message.replace(/:?\n.*/s, '');
    throw new Refusal(`${path} is not valid YAML (${cause}). Mend it, then run prune again.`);
  }
}

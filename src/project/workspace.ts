import picomatch from 'picomatch';
import { Refusal } from '../base/refusal.js';
import { WORKSPACE_FILES, type WorkspaceFile } from '../knowledge/package-managers.js';
import { fieldsOf, parseJson, parseYaml, readText } from './json.js';
import type { Disk } from './model.js';
import { child, relativePath } from '../base/paths.js';

export const workspacePatterns = (folder: string, disk: Disk): string[] =>
  WORKSPACE_FILES.flatMap((row) => memberPatterns(row, child(folder, row.file), disk));

/** Tells whether the workspace at `folder` lists a package's folder. Undefined when `folder` is no workspace. */
export function workspaceAt(folder: string, disk: Disk): ((member: string) => boolean) | undefined {
  const patterns = workspacePatterns(folder, disk);
  if (patterns.length === 0) return undefined;
  const matcher = (globs: string[]) =>
    picomatch(globs.map((glob) => glob.replace(/^!?(\.\/)?|\/+$/g, '')).filter(Boolean), { dot: true });
  const included = matcher(patterns.filter((glob) => !glob.startsWith('!')));
  const excluded = matcher(patterns.filter((glob) => glob.startsWith('!')));
  return (member) => included(relativePath(folder, member)) && !excluded(relativePath(folder, member));
}

function memberPatterns({ keys, otherwise }: WorkspaceFile, path: string, disk: Disk): string[] {
  const text = readText(disk, path);
  if (text === undefined) return [];
  const isYaml = path.endsWith('.yaml');
  const { value, error } = isYaml ? parseYaml(text) : parseJson(text);
  if (isYaml && error) throw new Refusal(`${path} is not valid YAML (${error}). Mend it, then run prune again.`);
  const listed = keys?.reduce<unknown[]>((values, key) => values.flatMap((item) => fieldsOf(item)[key]), [value]);
  const patterns = listed?.filter((item) => typeof item === 'string') ?? [];
  return patterns.length === 0 && otherwise ? [otherwise] : patterns;
}

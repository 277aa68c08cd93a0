// The scripts that a project checks itself with, to offer in place of --verify.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ancestors, isWithin } from '../base/paths.js';
import { CHECKING_SCRIPTS, DEFAULT_MANAGER } from '../knowledge/package-managers.js';
import { fieldsOf } from '../project/json.js';
import { lockfilesFor } from '../project/lockfile.js';
import type { Session } from './session.js';

export interface OwnCheck {
  readonly name: string;
  /** `npm run build`. */
  readonly command: string;
  /** What package.json has for it. */
  readonly script: string;
}

function isOnPath(program: string): boolean {
  const endings = process.platform === 'win32' ? ['.exe', '.cmd'] : [''];
  const folders = process.env['PATH']?.split(delimiter) ?? [];
  return folders.some((folder) => endings.some((ending) => existsSync(join(folder, program + ending))));
}

/** None when the user has named commands. They come from the package in which those would run. */
export function ownChecksOf({ project, options }: Session): OwnCheck[] {
  if (options.verify.length > 0) return [];
  const cwd = isWithin(project.folder, options.cwd) ? options.cwd : project.folder;
  const [owner] = ancestors(cwd).flatMap((above) => project.packages.find(({ folder }) => folder === above) ?? []);
  if (!owner) return [];
  // Generated apps come with the lockfile of a manager that their owner may not have.
  const locked = lockfilesFor(project, owner.folder)[0]?.manager;
  const manager = locked !== undefined && isOnPath(locked) ? locked : DEFAULT_MANAGER;
  return CHECKING_SCRIPTS.names.flatMap((name) => {
    const script = fieldsOf(owner.manifest['scripts'])[name];
    if (typeof script !== 'string' || CHECKING_SCRIPTS.useless.test(script)) return [];
    return { name, command: `${manager} run ${name}`, script };
  });
}

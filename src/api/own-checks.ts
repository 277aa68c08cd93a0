// The scripts that a project checks itself with, to offer in place of --verify.
import { ancestors, isWithin } from '../base/paths.js';
import { CHECKING_SCRIPTS, DEFAULT_MANAGER } from '../knowledge/package-managers.js';
import { fieldsOf } from '../project/json.js';
import { lockfileFor } from './lockfiles.js';
import type { Session } from './session.js';

export interface OwnCheck {
  readonly name: string;
  /** `npm run build`. */
  readonly command: string;
  /** What package.json has for it. */
  readonly script: string;
}

/** None when the user has named commands. They come from the package in which those would run. */
export function ownChecksOf({ project, options }: Session): OwnCheck[] {
  if (options.verify.length > 0) return [];
  const cwd = isWithin(project.folder, options.cwd) ? options.cwd : project.folder;
  const [owner] = ancestors(cwd).flatMap((above) => project.packages.find(({ folder }) => folder === above) ?? []);
  if (!owner) return [];
  const manager = lockfileFor(project, owner.folder)?.manager ?? DEFAULT_MANAGER;
  return CHECKING_SCRIPTS.names.flatMap((name) => {
    const script = fieldsOf(owner.manifest['scripts'])[name];
    if (typeof script !== 'string' || CHECKING_SCRIPTS.useless.test(script)) return [];
    return { name, command: `${manager} run ${name}`, script };
  });
}

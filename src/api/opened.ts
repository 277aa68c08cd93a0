// A project that has been read, and not yet planned.
import { isWithin } from '../base/paths.js';
import type { Settings } from '../config/config.js';
import type { Options } from '../config/options.js';
import type { Resolved } from '../config/resolve.js';
import type { Disk, Project } from '../project/model.js';

export interface Opened extends Resolved {
  readonly settings: Settings;
  readonly project: Project;
  /** The path of the main config. */
  readonly config?: string;
  /** The same options, with ignore patterns that have matched nothing yet. */
  resolveAgain(): Resolved;
  /** The project as another disk has it. */
  loadFrom(disk: Disk, options: Options): Project;
}

export function coversProject({ options, project }: Opened): boolean {
  return options.paths.some((path) => isWithin(project.disk.realPath(path), project.folder));
}

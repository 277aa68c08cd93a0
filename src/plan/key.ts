import type { Project } from '../project/model.js';
import type { Target } from '../rules/rule.js';

/** The `key` of a finding about this code. */
export function keyOf({ path, kind, name }: Target, project: Project): string {
  return kind === 'file' ? project.relative(path) : `${project.relative(path)}#${name}`;
}

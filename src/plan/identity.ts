// The names that a piece of code goes by.
import type { Project } from '../project/model.js';
import type { Target } from '../rules/rule.js';
import type { Texts } from './texts.js';

/** The same across runs, wherever its lines move, and the same for namesakes. */
export function keyOf({ path, kind, name }: Target, project: Project): string {
  return kind === 'file' ? project.relative(path) : `${project.relative(path)}#${name}`;
}

/** The same in every pass and plan of one run, and not for namesakes. It is the `id` of the finding that removes the code. */
export function idOf(target: Target, texts: Texts): string {
  const key = keyOf(target, texts.project);
  if (target.kind === 'file') return key;
  const { line, column } = texts.placeOfTarget(target);
  return `${key}:${line}:${column}`;
}

/** The `id` of a finding that leaves the code there, of which each rule may have one. */
export const idUnder = (rule: string, id: string): string => `${id}/${rule}`;

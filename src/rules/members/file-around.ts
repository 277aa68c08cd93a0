// What the file around a node says.
import type { ts } from '../../compiler.cjs';
import type { Why } from '../../members/marks.js';
import { namesOf } from '../../members/names.js';
import type { Context, Target } from '../rule.js';

export const pathOf = (context: Context, node: ts.Node): string => namesOf(context).fileOf(node)?.source.path ?? '';

export const isEditable = (context: Context, node: ts.Node): boolean =>
  namesOf(context).fileOf(node)?.editable ?? false;

export const optionsAt = (context: Context, node: ts.Node): ts.CompilerOptions =>
  namesOf(context).fileOf(node)?.source.tsconfig?.options ?? {};

/** Lines have moved by now, so only the file is named, and only when it is not the target's. */
export function located(context: Context, { reason, site }: Why, target: Target): string {
  const path = site && pathOf(context, site);
  return path && path !== target.path ? `${reason} in ${context.project.relative(path)}` : reason;
}

// What the file around a node says.
import type { ts } from '../../compiler.cjs';
import type { Why } from '../../members/marks.js';
import { fileOf } from '../../members/names.js';
import type { Context, Target } from '../rule.js';

export const pathOf = (context: Context, node: ts.Node): string => fileOf(context, node)?.source.path ?? '';

export const isEditable = (context: Context, node: ts.Node): boolean => fileOf(context, node)?.editable ?? false;

export const optionsAt = (context: Context, node: ts.Node): ts.CompilerOptions =>
  fileOf(context, node)?.source.tsconfig?.options ?? {};

/** Lines have moved by now, so only the file is named, and only when it is not the target's. */
export function located(context: Context, { reason, site }: Why, target: Target): Why['reason'] {
  const path = site && ('summary' in site ? site.summary.path : pathOf(context, site));
  return path && path !== target.path
    ? { kind: 'member-reason-in', reason, file: context.project.relative(path) }
    : reason;
}

// What the file around a node says.
import type { ts } from '../../compiler.cjs';
import type { Why } from '../../members/marks.js';
import type { Member } from '../../members/members.js';
import { fileOf } from '../../members/names.js';
import { mayDrop } from '../component-code.js';
import type { Context, Target } from '../rule.js';

export const pathOf = (context: Context, node: ts.Node): string => fileOf(context, node)?.source.path ?? '';

export function isEditable({ files }: Context, node: ts.Node): boolean {
  const file = files.get(node.getSourceFile().fileName);
  return file !== undefined && mayDrop(file, node);
}

/** Only in a component does it open the member's tree. */
export function mayRemove(context: Context, member: Member): boolean {
  const file = context.files.get(member.summary.path);
  return file?.source.component ? isEditable(context, member.node) : file?.editable === true;
}

export const optionsAt = (context: Context, node: ts.Node): ts.CompilerOptions =>
  fileOf(context, node)?.source.tsconfig?.options ?? {};

/** Lines have moved by now, so only the file is named, and only when it is not the target's. */
export function located(context: Context, { reason, site }: Why, target: Target): Why['reason'] {
  const path = site && ('summary' in site ? site.summary.path : pathOf(context, site));
  return path && path !== target.path
    ? { kind: 'member-reason-in', reason, file: context.project.relative(path) }
    : reason;
}

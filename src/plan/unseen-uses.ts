// Code that nothing reads, and that a framework depends on all the same.
import { ts } from '../compiler.cjs';
import { isDeclaration, isModule, type Subject } from '../graph/subject.js';
import type { Declaration } from '../facts/summary.js';
import { declaredNames, declaredRange } from '../project/manifest.js';
import type { Package, Project } from '../project/model.js';
import { nameOf } from '../base/paths.js';

const SCANNERS = new Set(['tailwindcss', 'unocss']);
const SAFELIST = /safe[-_ ]?list/i;
const PURPOSE = /purg|\bjit\b|generat|includ|\bkeep|\bscan|detect|pick/i;
const NATIVE_OBJECT = /^new\s+([\w$]+\.)?(Tray|Notification|\w*(Window|View))\b/;

function saysSo(subject: Subject): boolean {
  if (isModule(subject)) return SAFELIST.test(nameOf(subject.source.path));
  const { node, summary } = subject;
  if (!ts.isVariableDeclaration(node) || !isDeclaration(subject)) return false;
  const statement = node.parent.parent;
  const comments = summary.tree.text.slice(statement.pos, statement.getStart(summary.tree));
  return SAFELIST.test(subject.name + comments) || (/tailwind/i.test(comments) && PURPOSE.test(comments));
}

/** Tailwind makes its classes from the text of source files, so code that never runs may be there only to name some. */
export function isSafelist(subject: Subject, { packages }: Project): boolean {
  return saysSo(subject) && packages.some(({ manifest }) => declaredNames(manifest).some((name) => SCANNERS.has(name)));
}

/** Electron closes a tray icon or a window that no variable refers to, so apps assign them to one that they never read. */
export function holdsNativeObject({ node, uses, parts, summary }: Declaration, { manifest }: Package): boolean {
  if (!ts.isVariableDeclaration(node) || parts[0]?.parent !== summary.body) return false;
  if (declaredRange(manifest, 'electron') === undefined) return false;
  const { initializer } = node;
  if (initializer && initializer.kind !== ts.SyntaxKind.NullKeyword) return NATIVE_OBJECT.test(initializer.getText());
  return uses.length > 0 && uses.every(({ part }) => part.role === 'writes');
}

// Tailwind makes its classes from the text of source files, so code that never runs may be there only to name some.
import { ts } from '../compiler.cjs';
import { declaredNames } from '../project/manifest.js';
import type { Project } from '../project/model.js';
import { nameOf } from '../project/paths.js';
import type { Subject } from './unused.js';

const SCANNERS = new Set(['tailwindcss', 'unocss']);
const SAFELIST = /safe[-_ ]?list/i;
const PURPOSE = /purg|\bjit\b|generat|includ|\bkeep|\bscan|detect|pick/i;

function saysSo(subject: Subject): boolean {
  if ('source' in subject) return SAFELIST.test(nameOf(subject.source.path));
  const { node, summary } = subject;
  if (!ts.isVariableDeclaration(node) || !('parts' in subject)) return false;
  const statement = node.parent.parent;
  const comments = summary.tree.text.slice(statement.pos, statement.getStart(summary.tree));
  return SAFELIST.test(subject.name + comments) || (/tailwind/i.test(comments) && PURPOSE.test(comments));
}

export function isSafelist(subject: Subject, { packages }: Project): boolean {
  return saysSo(subject) && packages.some(({ manifest }) => declaredNames(manifest).some((name) => SCANNERS.has(name)));
}

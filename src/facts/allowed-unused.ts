// The names that a comment tells a linter to allow, although nothing uses them.
import { ts } from '../compiler.cjs';
import { weakMemo } from '../base/memo.js';
import { LINT_RESUMES, LINT_SWITCHES, UNUSED_VARIABLES_RULE } from '../knowledge/comment-directives.js';
import type { Summary } from './summary.js';

const COMMENT = /\/\/[ \t]*(.*)|\/\*\s*([^]*?)\*\//g;

/** The stretches in which a linter is told to allow unused variables, and the names in `/* exported a, b *\/`. */
const allowancesIn = weakMemo(({ code }: Summary) => {
  const stretches: { pos: number; end: number }[] = [];
  const names: string[] = [];
  const endOfLine = (offset: number) => code.indexOf('\n', offset) + 1 || code.length;
  const hasAny = UNUSED_VARIABLES_RULE.test(code) || /\/\*\s*exported\s/.test(code);
  for (const { index, 0: whole, 1: line, 2: block } of hasAny ? code.matchAll(COMMENT) : []) {
    const comment = (line ?? block ?? '').replace(/\s+/g, ' ');
    const next = endOfLine(index + whole.length);
    const resumed = LINT_RESUMES.exec(comment)?.[1]?.trim();
    if (resumed === '' || UNUSED_VARIABLES_RULE.test(resumed ?? ''))
      for (const stretch of stretches) if (stretch.end === Infinity) stretch.end = index;
    if (block?.startsWith('exported ')) names.push(...block.split(/[\s,]+/).slice(1));
    const covers =
      UNUSED_VARIABLES_RULE.test(comment) && LINT_SWITCHES.find(({ pattern }) => pattern.test(comment))?.covers;
    if (covers === 'next-line') stretches.push({ pos: next, end: endOfLine(next) });
    else if (covers === 'line') stretches.push({ pos: code.lastIndexOf('\n', index) + 1, end: next });
    else if (covers) stretches.push({ pos: index, end: Infinity });
  }
  return { stretches, names };
});

/** Whether its author has told a linter that this name is unused on purpose. */
export function isAllowedUnused(summary: Summary, declaration: { readonly node?: ts.Node }): boolean {
  const { stretches, names } = allowancesIn(summary);
  // Asking for the node parses the file.
  const node = stretches.length + names.length > 0 ? declaration.node : undefined;
  const name = node && ts.getNameOfDeclaration(node as ts.Declaration);
  if (!name) return false;
  return names.includes(name.getText()) || stretches.some(({ pos, end }) => pos < name.end && name.end <= end);
}

// Orders a sweep's removals so that each comes after the dead code that it uses.
import { cyclesOf } from '../base/cycles.js';
import type { Reach } from '../graph/reach.js';
import { isDeclaration, isModule, type Subject } from '../graph/subject.js';
import { partsIn } from '../facts/parts.js';
import type { Declaration, Part } from '../facts/summary.js';
import type { SweptDraft } from '../rules/sweep/sweep.js';

function usedBy(parts: readonly Part[]): Declaration[] {
  return parts.flatMap(partsIn).flatMap(({ uses }) => uses.flatMap(({ declaration }) => declaration ?? []));
}

export function dependenciesFirst(drafts: readonly SweptDraft[], { modules }: Reach): SweptDraft[] {
  const next = (subject: Subject): readonly Subject[] => {
    if (isModule(subject)) return subject.summary.declarations;
    if ('specifier' in subject) return [...modules.targetsOf(subject).modules];
    if (!isDeclaration(subject)) return subject.declaration ? [subject.declaration] : [];
    const { binding, parts } = subject;
    if (!binding) return usedBy(parts);
    return modules.targetsOf(binding.from).modules.flatMap((target) => {
      const found = target.summary.exports.get(binding.name) ?? modules.exported(target, binding.name);
      return [...(dead.has(target) ? [target] : []), ...(found ? [found] : [])];
    });
  };
  const dead = new Map(drafts.map((draft) => [draft.subject, draft]));
  return cyclesOf(dead.keys(), next).flatMap((group) => group.flatMap((subject) => dead.get(subject) ?? []));
}

// What looks unused and stays, in words for people.
import { ts } from '../compiler.cjs';
import type { Verdict } from '../graph/effects/effects.js';
import { calleeName } from '../graph/effects/expressions.js';
import type { Reach } from '../graph/reach.js';
import type { Declaration, Part } from '../graph/summary/summary.js';
import { POSSIBLE_INPUT } from '../graph/test-inputs.js';
import type { Target } from '../rules/rule.js';
import { isUsedInFile } from '../rules/sweep/dead.js';
import { isModule, ruleOf, targetOf } from '../rules/sweep/targets.js';
import type { Keeper } from './keeping.js';

export interface HeldTarget {
  readonly target: Target;
  readonly reason: string;
  readonly remedy?: string;
}

function describe({ culprit }: Verdict): Omit<HeldTarget, 'target'> {
  const isCall =
    culprit && (ts.isCallExpression(culprit) || ts.isNewExpression(culprit) || ts.isTaggedTemplateExpression(culprit));
  const callee = isCall ? calleeName(culprit) : undefined;
  if (callee !== undefined) {
    return {
      reason: `it calls ${callee}(), which may have effects`,
      remedy: `If it has none, add "${callee}" to "pure" in prune's config.`,
    };
  }
  if (culprit && ts.isClassLike(culprit))
    return { reason: 'its decorators run when it is defined, and may register it' };
  return { reason: 'evaluating it may have effects' };
}

function namesIn(subject: Declaration | Part): Declaration[] {
  if ('parts' in subject) return [subject];
  return subject.declaration ? [subject.declaration] : subject.children.flatMap(namesIn);
}

export function holdsOf(reach: Reach, keeper: Keeper): HeldTarget[] {
  const { marking, modules, unused } = reach;
  const { project } = modules;
  const holds = new Map<unknown, HeldTarget>();
  for (const { subject, reason, remedy } of marking.holds) {
    const module = isModule(subject) ? subject : modules.of(subject.summary);
    const lock = keeper.lockOf(module);
    if (holds.has(subject) || (lock !== undefined && lock !== module.summary.failure && lock !== POSSIBLE_INPUT))
      continue;
    holds.set(subject, { target: targetOf(subject, project), reason, remedy });
  }
  const used = new Set([...marking.exports].map(({ declaration }) => declaration));
  for (const [subject, verdict] of unused.acting) {
    if (marking.isWhole(modules.of(subject.summary))) continue;
    for (const declaration of namesIn(subject)) {
      const target = targetOf(declaration, project);
      const cause = marking.declarations.get(declaration);
      const outside =
        declaration.owner !== undefined && cause?.by !== undefined && cause.by.summary !== declaration.summary;
      if (
        used.has(declaration) ||
        outside ||
        isUsedInFile(declaration, reach) ||
        keeper.keeps(ruleOf(declaration), target)
      )
        continue;
      // `const timer = setInterval(() => clearInterval(timer))` needs its name.
      if (!declaration.exported && declaration.uses.some(({ part }) => marking.parts.has(part))) continue;
      // The statements that set up a local are uses of it, to anyone who reads the code.
      if (!declaration.exported && declaration.parts.some(({ role }) => role === 'extends')) continue;
      if (declaration === subject || !cause) holds.set(declaration, { target, ...describe(verdict) });
    }
  }
  for (const { summary } of marking.present.keys()) {
    for (const from of summary.imports) {
      const { kind, modules: candidates } = modules.targetsOf(from);
      for (const candidate of kind === 'unresolved' ? candidates : []) {
        if (holds.has(candidate) || marking.present.get(candidate)?.by?.summary !== summary || keeper.lockOf(candidate))
          continue;
        const reason = `the import of '${from.specifier}' in ${project.relative(summary.tree.fileName)} does not resolve, and may mean it`;
        holds.set(candidate, {
          target: targetOf(candidate, project),
          reason,
          remedy: 'Add the alias to "paths" in the tsconfig.',
        });
      }
    }
  }
  return [...holds.values()];
}

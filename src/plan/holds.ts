// What looks unused and stays, and why.
import { ts } from '../compiler.cjs';
import { groupBy } from '../base/lists.js';
import type { Verdict } from '../effects/effects.js';
import type { Declaration, Part } from '../facts/summary.js';
import type { Hold } from '../graph/marking.js';
import type { Reach } from '../graph/reach.js';
import { isDeclaration } from '../graph/subject.js';
import { POSSIBLE_INPUT } from '../graph/test-inputs.js';
import type { Reason } from '../reasons/reason.js';
import type { Target } from '../rules/rule.js';
import { isUsedInFile } from '../rules/sweep/dead.js';
import { ruleOf, targetOf } from '../rules/sweep/naming.js';
import { dottedName, firstCallee } from '../syntax/nodes.js';
import { Doubt } from './kept-by-doubt.js';
import type { Kept } from './plan.js';
import type { Keeper } from './keeping.js';

/** Of the modules that one file uses whole. More are a table of plugins, which is one thing to know about. */
const MOST_ESCAPES_LISTED = 3;

export interface HeldTarget {
  readonly target: Target;
  readonly reason: Reason;
  readonly keeps?: Kept;
}

function reasonOf({ culprit }: Verdict): Reason {
  const isCall =
    culprit && (ts.isCallExpression(culprit) || ts.isNewExpression(culprit) || ts.isTaggedTemplateExpression(culprit));
  const callee = isCall ? dottedName(firstCallee(culprit)) : undefined;
  if (callee !== undefined) return { kind: 'calls', callee };
  return { kind: culprit && ts.isClassLike(culprit) ? 'decorators-run' : 'evaluation-has-effects' };
}

function namesIn(subject: Declaration | Part): Declaration[] {
  if (isDeclaration(subject)) return [subject];
  return subject.declaration ? [subject.declaration] : subject.children.flatMap(namesIn);
}

/** The first reason for each file that prune may report. */
function heldFiles(reach: Reach, keeper: Keeper): HeldTarget[] {
  const { marking, modules } = reach;
  const doubt = new Doubt(reach);
  const isReported = ({ subject }: Hold): boolean => {
    const lock = keeper.lockOf(subject);
    return lock === undefined || lock === subject.summary.failure || lock === POSSIBLE_INPUT;
  };
  const byFile = groupBy([...marking.holds, ...doubt.candidates.values()].filter(isReported), ({ subject }) => subject);
  if (byFile.size === 0) return [];
  const keptBy = doubt.keptBy((module) => keeper.lockOf(module) === undefined);
  const byUser = groupBy(byFile.values(), ([first]) => first?.escape?.by?.summary);
  return [...byUser].flatMap(([user, files]): HeldTarget | HeldTarget[] => {
    if (user && files.length > MOST_ESCAPES_LISTED && keeper.lockOf(modules.of(user)) === undefined) {
      const node = files[0]?.[0]?.escape?.at?.node;
      const target = { path: user.path, node, kind: 'imports', name: `${files.length} modules` };
      return { target, reason: { kind: 'modules-used-whole' }, keeps: keptBy(files.flat()) };
    }
    return files.flatMap((holds) =>
      holds.slice(0, 1).map(({ subject, reason, exportsOnly }) => ({
        target: { ...targetOf(subject, modules.project), ...(exportsOnly && { kind: 'exports' }) },
        reason,
        keeps: keptBy(holds),
      })),
    );
  });
}

function heldForEffects(reach: Reach, keeper: Keeper): HeldTarget[] {
  const { marking, modules, unused } = reach;
  const holds = new Map<Declaration, HeldTarget>();
  const used = new Set([...marking.exports].map(({ declaration }) => declaration));
  for (const [subject, verdict] of unused.acting) {
    if (marking.isWhole(modules.of(subject.summary))) continue;
    for (const declaration of namesIn(subject)) {
      const target = targetOf(declaration, modules.project);
      const cause = marking.declarations.get(declaration);
      const outside =
        declaration.owner !== undefined && cause?.by !== undefined && cause.by.summary !== declaration.summary;
      if (used.has(declaration) || outside || isUsedInFile(declaration, reach)) continue;
      if (keeper.keeps(ruleOf(declaration), target)) continue;
      // `const timer = setInterval(() => clearInterval(timer))` needs its name.
      if (!declaration.exported && declaration.uses.some(({ part }) => marking.parts.has(part))) continue;
      // The statements that set up a local are uses of it, to anyone who reads the code.
      if (!declaration.exported && declaration.parts.some(({ role }) => role === 'extends')) continue;
      if (declaration === subject || !cause) holds.set(declaration, { target, reason: reasonOf(verdict) });
    }
  }
  return [...holds.values()];
}

function heldForLinter({ marking, modules }: Reach): HeldTarget[] {
  const reason = { kind: 'allowed-unused' } as const;
  return marking
    .keptFor(reason.kind)
    .map((declaration) => ({ target: targetOf(declaration, modules.project), reason }));
}

export function holdsOf(reach: Reach, keeper: Keeper): HeldTarget[] {
  return [heldFiles, heldForEffects, heldForLinter].flatMap((find) => find(reach, keeper));
}

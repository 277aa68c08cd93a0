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
import type { Keeper } from './keeping.js';

/** Of the modules that one file uses whole. More are a table of plugins, which is one thing to know about. */
const MOST_ESCAPES_LISTED = 3;

export interface HeldTarget {
  readonly target: Target;
  readonly reason: Reason;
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
function heldFiles({ marking, modules }: Reach, keeper: Keeper): HeldTarget[] {
  const first = new Map<Hold['subject'], Hold>();
  for (const hold of marking.holds) {
    const lock = keeper.lockOf(hold.subject);
    const isReported = lock === undefined || lock === hold.subject.summary.failure || lock === POSSIBLE_INPUT;
    if (isReported && !first.has(hold.subject)) first.set(hold.subject, hold);
  }
  return [...groupBy(first.values(), ({ escape }) => escape?.by?.summary)].flatMap(
    ([user, holds]): HeldTarget | HeldTarget[] => {
      if (!user || holds.length <= MOST_ESCAPES_LISTED || keeper.lockOf(modules.of(user)) !== undefined)
        return holds.map(({ subject, reason }) => ({
          target: targetOf(subject, modules.project),
          reason,
        }));
      const node = holds[0]?.escape?.at?.node;
      return {
        target: { path: user.tree.fileName, node, kind: 'imports', name: `${holds.length} modules` },
        reason: { kind: 'modules-used-whole' },
      };
    },
  );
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

/** Files that stay only because an import that does not resolve may mean them. */
function heldAsCandidates({ marking, modules }: Reach, keeper: Keeper): HeldTarget[] {
  const { project } = modules;
  const holds: HeldTarget[] = [];
  const listed = new Set(marking.holds.map(({ subject }) => subject));
  for (const { summary } of marking.present.keys()) {
    for (const from of summary.imports) {
      const { kind, modules: candidates } = modules.targetsOf(from);
      for (const candidate of kind === 'unresolved' ? candidates : []) {
        if (
          listed.has(candidate) ||
          marking.present.get(candidate)?.by?.summary !== summary ||
          keeper.lockOf(candidate)
        )
          continue;
        listed.add(candidate);
        holds.push({
          target: targetOf(candidate, project),
          reason: { kind: 'may-be-imported', specifier: from.specifier, file: project.relative(summary.tree.fileName) },
        });
      }
    }
  }
  return holds;
}

export function holdsOf(reach: Reach, keeper: Keeper): HeldTarget[] {
  return [heldFiles, heldForEffects, heldAsCandidates].flatMap((find) => find(reach, keeper));
}

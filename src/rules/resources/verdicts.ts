// What becomes of the stylesheets and assets, worked out once for both rules: a dead rule may hold the last use of a font.
import { isStylesheet } from '../../base/extensions.js';
import { unique } from '../../base/lists.js';
import { memo, weakMemo } from '../../base/memo.js';
import { nameOf, parentOf } from '../../base/paths.js';
import { fileMarkerIn } from '../../facts/markers.js';
import type { Context, Draft } from '../rule.js';
import { judgeModules, type ModuleVerdicts } from '../styles/css-modules.js';
import { parseStylesheet } from '../styles/stylesheet.js';
import { fileTarget } from '../sweep/naming.js';
import { AllUses } from './all-uses.js';
import { Standings, ruleFor, type Standing } from './standings.js';
import { releasedBy } from './released.js';

interface Verdicts {
  readonly uses: AllUses;
  readonly liveness: Standings;
  readonly modules: ModuleVerdicts | undefined;
}

export const verdictsOf = weakMemo((context: Context): Verdicts => {
  const { project, options, current, original } = context;
  const uses = new AllUses(project, current, original);
  const kept = memo((path: string): Standing | undefined => {
    const rule = ruleFor(path);
    const marker = options.rules.has(rule) ? fileMarkerIn(uses.textOf(path) ?? '') : undefined;
    if (marker) return { verdict: 'alive', reason: () => ({ kind: 'marked', marker }) };
    if (context.keeps(rule, fileTarget(path, project)))
      return {
        verdict: 'alive',
        reason: () => (options.rules.has(rule) ? { kind: 'ignored' } : { kind: 'rule-off', rule }),
      };
    const fault = isStylesheet(path) ? parseStylesheet(context, path).fault : undefined;
    return fault && { verdict: 'held', reason: () => fault };
  });
  const terms = { kept, released: releasedBy(options) };
  let liveness = new Standings(uses, terms);
  if (!options.rules.has('styles')) return { uses, liveness, modules: undefined };
  for (;;) {
    const modules = judgeModules(context, uses, liveness);
    const losesUse = unique(modules.drafts.map(({ path }) => path)).some((path) => uses.in(path).some(modules.goes));
    const next = losesUse ? new Standings(uses, { ...terms, goes: modules.goes }) : liveness;
    const count = ({ standings }: Standings) => [...standings.keys()].filter(isStylesheet).length;
    // A stylesheet that went may have been all that needed some classes of another.
    if (count(next) >= count(liveness)) return { uses, liveness: next, modules };
    liveness = next;
  }
});

/** A map describes the one stylesheet that it lies beside. */
function sourceMapOf({ project, current }: Context, path: string): string[] {
  const isLinked = isStylesheet(path) && current.textOf(path)?.includes(`sourceMappingURL=${nameOf(path)}.map`);
  const map = `${path}.map`;
  return isLinked && project.otherFiles.includes(map) && project.editable(map) ? [map] : [];
}

/** The findings about whole files, under one of the two rules. */
export function* unusedResources(context: Context, rule: string): Iterable<Draft> {
  const { project } = context;
  const { uses, liveness } = verdictsOf(context);
  for (const path of uses.index.paths.filter((each) => ruleFor(each) === rule)) {
    const target = fileTarget(path, project);
    const standing = liveness.standings.get(path);
    if (standing?.verdict === 'alive') context.explain?.(target, standing.reason());
    else if (standing?.verdict === 'held') {
      if (!context.keeps(rule, target)) context.hold(target, standing.reason());
    } else {
      const folder = project.relative(uses.index.servedRootOf(parentOf(path)) ?? parentOf(path)) || '.';
      yield {
        ...target,
        bytes: project.disk.size(path),
        usedAt: () => uses.formerOrAmongResources().get(path) ?? [],
        ...(!isStylesheet(path) && { lines: 0 }),
        ...(standing
          ? {
              edits: [],
              message: `may be linked from outside; "assets": [${JSON.stringify(folder)}] in the config deletes it`,
            }
          : { edits: [path, ...sourceMapOf(context, path)].map((each) => ({ kind: 'delete-file', path: each })) }),
      };
    }
  }
}

/** For a rule that runs beside these, and must not count the uses in a stylesheet that goes. */
export const isDeletedStylesheet = (context: Context, path: string): boolean =>
  isStylesheet(path) && context.options.rules.has('styles') && !verdictsOf(context).liveness.standings.has(path);

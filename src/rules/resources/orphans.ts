// The stylesheets and assets that a plan leaves without a use, and does not delete.
import { isResource } from '../../base/extensions.js';
import type { Options } from '../../config/options.js';
import { fileMarkerIn } from '../../facts/markers.js';
import type { Project } from '../../project/model.js';
import type { Snapshot } from '../rule.js';
import { AllUses } from './all-uses.js';
import { Standings, ruleFor } from './standings.js';
import { releasedBy } from './released.js';

export interface Orphan {
  readonly file: string;
  readonly bytes: number;
  /** The rule that removes it. */
  readonly rule: string;
  /** It may be linked from outside, so the rule only reports it unless the config key `assets` names its folder. */
  readonly served?: boolean;
}

/** Largest first. Only when the code that goes named one is the rest of the project looked at. */
export function orphansOf(project: Project, options: Options, current: Snapshot, original: Snapshot): Orphan[] {
  const { rules } = options;
  if (
    current.changed.length === 0 ||
    (rules.has('assets') && rules.has('styles')) ||
    !project.otherFiles.some(isResource)
  )
    return [];
  const uses = new AllUses(project, current, original);
  const stillUsed = new Set(current.changed.flatMap((path) => uses.in(path).flatMap(({ targets }) => targets)));
  const candidates = new Set([...uses.former().keys()].filter((path) => !stillUsed.has(path)));
  if (candidates.size === 0) return [];

  const { standings } = new Standings(uses, {
    isHasty: true,
    released: releasedBy(options),
    kept(path) {
      const file = project.relative(path);
      const isKept =
        options.ignores({ rule: ruleFor(path), file, name: file }) ||
        (candidates.has(path) && fileMarkerIn(uses.textOf(path) ?? ''));
      return isKept ? { verdict: 'alive', reason: () => ({ kind: 'ignored' }) } : undefined;
    },
  });
  const orphans: Orphan[] = [];
  for (const path of candidates) {
    const verdict = standings.get(path)?.verdict;
    if (verdict !== undefined && verdict !== 'served') continue;
    for (const { targets } of uses.in(path)) for (const target of targets) candidates.add(target);
    // The rule has deleted it, or reports it.
    if (current.changed.includes(path) || (verdict && rules.has(ruleFor(path)))) continue;
    const bytes = project.disk.size(path);
    orphans.push({ file: project.relative(path), bytes, rule: ruleFor(path), ...(verdict && { served: true }) });
  }
  return orphans.sort((a, b) => b.bytes - a.bytes || (a.file < b.file ? -1 : 1));
}

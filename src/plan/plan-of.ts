// The plan that a run of passes has arrived at, and parts of it for a trial.
import { ts } from '../compiler.cjs';
import { cyclesOf } from '../base/cycles.js';
import { lazy } from '../base/memo.js';
import type { Edit } from '../edit/edit.js';
import { Causes } from './causes.js';
import { byPlace, compareText } from './order.js';
import type { Result } from './passes.js';
import type { Change, Plan } from './plan.js';
import { BrokenEdit, type OriginalEdit, Texts } from './texts.js';

/** Undefined when the node is the work of an earlier edit, as `save();` is in `const result = save();`. */
function editOf(edit: OriginalEdit, original: Texts): Edit | undefined {
  if (edit.kind !== 'remove') return edit;
  const { path, start, end, syntax } = edit;
  const holds = (node: ts.Node) => (node.pos <= start && end <= node.end ? node : undefined);
  let found: ts.Node | undefined;
  for (let node: ts.Node | undefined = original.treeOf(path); node; node = ts.forEachChild(node, holds))
    if (node.kind === syntax && (node.end === end || node.getStart(undefined, true) === start)) found = node;
  return found && { kind: 'remove', path, node: found };
}

/** It holds on to no tree of any pass. `replan` is for a trial that cannot be made from the plan's own edits. */
export function planOf(
  { texts, findings, held }: Result,
  replan: (keep: Iterable<string>) => Plan,
): Plan & { causes(): Causes } {
  const { project, reader } = texts;
  const [made, changes] = [findings.outermost(), texts.changes()];
  const causes = lazy(() => new Causes(made, new Texts(project, reader)));
  const neededBy = (id: string) => causes().needs.get(id) ?? [];

  function keptWith(ids: Iterable<string>): Set<string> {
    const kept = new Set(ids);
    for (const id of kept) for (const needed of neededBy(id)) kept.add(needed);
    return kept;
  }

  /** Only the files that `kept` would have changed are edited anew. Undefined when their other edits cannot be made alone. */
  function derived(kept: ReadonlySet<string>): Change[] | undefined {
    const editsOf = (isKept: boolean) =>
      made.flatMap(({ finding, edits }) => (kept.has(finding.id) === isKept ? edits : []));
    const affected = new Set(editsOf(true).map(({ path }) => path));
    const left = editsOf(false).filter(({ path }) => affected.has(path));
    const edited = new Set(left.map(({ path }) => path));
    // In JSON, which commas go depends on which entries do.
    if ([...edited].some((path) => !project.sources.has(path))) return undefined;
    const trial = new Texts(project, reader);
    const edits = [...left, ...findings.asides.filter(({ path }) => edited.has(path))].map((edit) =>
      editOf(edit, trial),
    );
    if (!edits.every((edit) => edit !== undefined)) return undefined;
    try {
      trial.apply(trial.prepare(edits));
    } catch (error) {
      if (error instanceof BrokenEdit) return undefined;
      throw error;
    }
    const others = changes.filter(({ path }) => !affected.has(path));
    return [...others, ...trial.changes()].sort((a, b) => compareText(a.file, b.file));
  }

  return {
    findings: made.map(({ finding }) => finding).sort(byPlace),
    held: held.filter(({ file }) => !texts.isDeleted(`${project.folder}/${file}`)).sort(byPlace),
    changes,
    causes,
    causesOf: (id) => [...(causes().causes.get(id) ?? [])],
    keptWith,
    changesWithout: (ids) => derived(keptWith(ids)) ?? replan(ids).changes,
    removals: lazy(() => {
      const acting = made.filter(({ finding }) => finding.action !== 'report').sort((a, b) => b.pass - a.pass);
      const ids = new Set(acting.map(({ finding }) => finding.id));
      // Starting from those with no cause keeps each beside all that follows from it.
      const first = [...ids].filter((id) => !causes().causes.has(id));
      return cyclesOf([...first, ...ids], neededBy).flatMap((group) => group.filter((id) => ids.has(id)));
    }),
  };
}

// What a clean may have affected and no compiler looked at. "Checked with tsc" alone would promise too much.
import { groupBy } from '../base/lists.js';
import { TEMPLATE_CHECKERS, UNCHECKED_COMPONENTS } from '../knowledge/type-checkers.js';
import type { Project, Source } from '../project/model.js';
import type { Target, Targets } from './targets.js';

function describe(project: Project, sources: readonly Source[], noun: string): string {
  const first = project.relative(sources[0]?.path ?? '');
  return sources.length === 1 ? `1 ${noun} (${first})` : `${sources.length} ${noun}s (${first} and others)`;
}

/** A sentence for each kind of file. `started` are the targets that were run, and `finished` those that got to their end. */
export function uncheckedNotes(
  project: Project,
  targets: Targets,
  changed: ReadonlyMap<string, boolean>,
  started: readonly Target[],
  finished: readonly Target[],
): string[] {
  const files = [...changed.keys()].filter((file) => project.sources.has(file));
  const edited = new Set(files.map((file) => project.sources.get(file)?.package));
  // Whole packages count, since a framework may import into a component what its text does not show.
  const affected = (sources: readonly Source[]): Source[] =>
    [...groupBy(sources, (source) => source.package)].flatMap(([owner, own]) => {
      const reach = edited.has(owner) ? undefined : targets.reachFrom(own.map(({ path }) => path));
      return !reach || files.some((file) => reach.has(file))
        ? own.filter(({ path }) => changed.get(path) !== false)
        : [];
    });

  const absent = (source: Source) => source.locked?.kind === 'not-checked-out';
  const kinds = [
    ...TEMPLATE_CHECKERS.map((row) => {
      const runs = (target: Target) => target.compiler.templates === row;
      const programs = finished.filter(runs).flatMap(({ tsconfig }) => (tsconfig ? targets.programOf(tsconfig) : []));
      const sources = targets
        .componentsFor(row)
        .filter((source) => !absent(source) && !programs.some((program) => program.has(source.path)));
      const remedy = started.some(runs)
        ? ''
        : ` prune runs ${row.package} where it is installed, on what a tsconfig includes.`;
      return { sources, noun: row.components, remedy };
    }),
    ...UNCHECKED_COMPONENTS.map((row) => ({ sources: targets.componentsFor(row), noun: row.components, remedy: '' })),
    {
      sources: [...project.sources.values()].filter(absent),
      noun: 'file',
      remedy: ' The sparse checkout leaves them out.',
    },
  ];
  return kinds.flatMap(({ sources, noun, remedy }) => {
    const unchecked = affected(sources);
    return unchecked.length > 0 ? `Not checked: ${describe(project, unchecked, noun)}.${remedy}` : [];
  });
}

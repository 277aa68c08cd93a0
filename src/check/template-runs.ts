// A checker that runs beside tsc is slow, and the tsconfigs of an app, of its tests and of their base hold the same
// templates. It runs for a tsconfig only when that brings a template which no other run reads.
import type { TemplateChecker } from '../knowledge/type-checkers.js';
import type { Project, Tsconfig } from '../project/model.js';

interface Run {
  readonly compiler: { readonly templates?: TemplateChecker };
  readonly tsconfig?: Tsconfig;
}

interface Programs {
  programOf(tsconfig: Tsconfig): ReadonlySet<string>;
  reachFrom(files: Iterable<string>): ReadonlySet<string>;
  componentsFor(row: TemplateChecker): readonly { readonly path: string }[];
}

export function withoutRepeats<One extends Run>(runs: readonly One[], project: Project, programs: Programs): One[] {
  const beside = runs.flatMap((run) => {
    const { tsconfig, compiler } = run;
    return tsconfig && compiler.templates?.besideTsc ? { run, tsconfig, row: compiler.templates } : [];
  });
  if (beside.length < 2) return [...runs];

  const inUse = programs.reachFrom(project.roots.map(({ path }) => path));
  const tests = new Set(project.roots.filter(({ test }) => test).map(({ path }) => path));
  // The one that builds the app comes first: an old error in a test would stop the checker short of the templates.
  const hasTests = ({ files }: Tsconfig) => Number(files.some((file) => tests.has(file)));
  beside.sort(({ tsconfig: a }, { tsconfig: b }) => hasTests(a) - hasTests(b) || a.files.length - b.files.length);

  const read = new Set<string>();
  const repeats = new Set<One>();
  for (const { run, tsconfig, row } of beside) {
    const own = programs.componentsFor(row).filter(({ path }) => programs.programOf(tsconfig).has(path));
    const isRepeat =
      own.some(({ path }) => read.has(path)) && own.every(({ path }) => read.has(path) || !inUse.has(path));
    if (isRepeat) repeats.add(run);
    else for (const { path } of own) read.add(path);
  }
  return runs.filter((run) => !repeats.has(run));
}

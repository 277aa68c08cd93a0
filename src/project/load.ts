import type { Options } from '../config/options.js';
import { memo } from '../base/memo.js';
import { Refusal } from '../base/refusal.js';
import { markClassicScripts } from './classic-scripts.js';
import { cachedDisk } from './disk.js';
import { findEntries } from './entries/entries.js';
import { holdPackages } from './entries/held-packages.js';
import { markJsxFactories } from './jsx-factories.js';
import type { LockOf } from './layout.js';
import type { Disk, Package, Problem, Project, Source } from './model.js';
import { relativePath } from '../base/paths.js';
import { readLayout } from './read-layout.js';
import { type Survey, surveyProject } from './survey.js';
import { findUnimported } from './unimported.js';
import { holdForUnseen } from './unseen.js';

export { locateProject } from './locate.js';

/** Reads the project that holds `options.paths`. */
export interface Loader {
  /** It reads no source. */
  packages(options: Options): readonly Package[];
  /** It refuses a project with a broken config or with no entry. */
  load(options: Options, onSources?: OnSources): Project;
  /** For `prune doctor`: as `load`, but a broken config or the lack of an entry is one more problem. */
  inspect(options: Options, onSources?: OnSources): Project;
}

/** It is told of the sources as soon as they are read, long before the roots are known. */
export type OnSources = (sources: readonly Source[]) => void;

export function loaderOf(disk: Disk, lockOf: LockOf = () => undefined): Loader {
  const cached = cachedDisk(disk);
  const surveyFor = memo((options: Options) => surveyProject(options, cached, lockOf));
  return {
    packages: (options) => surveyFor(options).packages.all,
    load(options, onSources) {
      const refuse = ({ message, remedy }: Problem) => {
        throw new Refusal(`${message} ${remedy}`);
      };
      return { ...load(options, surveyFor(options), cached, refuse, onSources), disk };
    },
    inspect(options, onSources) {
      const faults: Problem[] = [];
      const project = load(options, surveyFor(options), cached, (fault) => faults.push(fault), onSources);
      return { ...project, disk, problems: [...faults, ...project.problems] };
    },
  };
}

function load(
  options: Options,
  survey: Survey,
  cached: Disk,
  onFault: (fault: Problem) => void,
  onSources?: OnSources,
): Project {
  const about = (problem: Problem, ending: string) => ({
    ...problem,
    message: `${relativePath(survey.folder, problem.path)} ${problem.message}${ending}`,
  });
  for (const fault of survey.faults) onFault(about(fault, '.'));

  const layout = readLayout(survey, cached);
  markJsxFactories(layout);
  onSources?.([...layout.sources.values()]);
  const entries = findEntries(options, layout);
  const unimported = findUnimported(layout, entries.roots);
  const roots = [...entries.roots, ...unimported.roots];
  markClassicScripts(layout, [...entries.roots, ...unimported.roots.filter(({ test }) => test)]);
  const holds = holdPackages(roots, entries, layout);
  if (holds.fault) onFault(holds.fault);

  const unseen = holdForUnseen(roots, layout);
  const skipped = [...layout.sources.values()]
    .flatMap(unreadable)
    .map((problem) => about(problem, ', so it is left as it is.'));
  return {
    ...layout,
    roots: [...roots, ...holds.roots, ...unseen.roots],
    problems: [
      ...survey.problems.map((problem) => about(problem, ', so its folder is left as it is.')),
      ...unseen.problems.map((problem) => about(problem, ', so the code that it could use is held.')),
      ...holds.problems,
      ...skipped,
    ],
    unseen: unseen.problems.map(({ path }) => path),
    autoImports: unimported.autoImports,
    loadsAt: unimported.loadsAt,
  };
}

function unreadable({ path, locked }: Source): Problem | [] {
  if (locked?.kind === 'too-large') {
    const size = `${locked.megabytes} MB`;
    return { path, message: `is larger than ${size}`, remedy: `Split it into files under ${size} to have it cleaned.` };
  }
  const message = 'is saved in an encoding that cannot be edited safely';
  return locked?.kind === 'unsafe-encoding' ? { path, message, remedy: 'Save it as UTF-8 to have it cleaned.' } : [];
}

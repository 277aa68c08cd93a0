import type { Options } from '../config/options.js';
import { Refusal } from '../base/refusal.js';
import { markClassicScripts } from './classic-scripts.js';
import { cachedDisk } from './disk.js';
import { findEntries } from './entries/entries.js';
import { holdPackages } from './entries/held-packages.js';
import type { LockOf } from './layout.js';
import type { Disk, Problem, Project, Source } from './model.js';
import { relativePath } from '../base/paths.js';
import { readLayout } from './read-layout.js';
import { surveyProject } from './survey.js';
import { findUnimported } from './unimported.js';

export { locateProject } from './locate.js';

/** Reads the project that holds `options.paths`. It refuses one with a broken config or with no entry. */
export function loadProject(options: Options, disk: Disk, lockOf?: LockOf): Project {
  return load(options, disk, lockOf, ({ message, remedy }) => {
    throw new Refusal(`${message} ${remedy}`);
  });
}

/** For `prune doctor`: as `loadProject`, but a broken config or the lack of an entry is one more problem. */
export function inspectProject(options: Options, disk: Disk, lockOf?: LockOf): Project {
  const faults: Problem[] = [];
  const project = load(options, disk, lockOf, (fault) => faults.push(fault));
  return { ...project, problems: [...faults, ...project.problems] };
}

function load(options: Options, disk: Disk, lockOf: LockOf | undefined, onFault: (fault: Problem) => void): Project {
  const cached = cachedDisk(disk);
  const survey = surveyProject(options, cached, lockOf ?? (() => undefined));
  const about = (problem: Problem, ending: string) => ({
    ...problem,
    message: `${relativePath(survey.folder, problem.path)} ${problem.message}${ending}`,
  });
  for (const fault of survey.faults) onFault(about(fault, '.'));

  const layout = readLayout(survey, cached);
  markClassicScripts(layout);
  const entries = findEntries(options, layout);
  const unimported = findUnimported(layout, entries.roots);
  const roots = [...entries.roots, ...unimported.roots];
  const holds = holdPackages(roots, entries, layout);
  if (holds.fault) onFault(holds.fault);

  const skipped = [...layout.sources.values()]
    .flatMap(unreadable)
    .map((problem) => about(problem, ', so it is left as it is.'));
  return {
    ...layout,
    disk,
    roots: [...roots, ...holds.roots],
    problems: [
      ...survey.problems.map((problem) => about(problem, ', so its folder is left as it is.')),
      ...holds.problems,
      ...skipped,
    ],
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

import type { Options } from '../config/options.js';
import { Refusal } from '../base/refusal.js';
import { markClassicScripts } from './classic-scripts.js';
import { cachedDisk } from './disk.js';
import { findEntries } from './entries/entries.js';
import { holdPackages } from './entries/held-packages.js';
import type { LockOf } from './layout.js';
import type { Disk, Problem, Project } from './model.js';
import { relativePath } from '../base/paths.js';
import { readLayout } from './read-layout.js';
import { MAX_MEGABYTES, TOO_LARGE, UNSAFE_ENCODING } from './sources.js';
import { surveyProject } from './survey.js';
import { findUnimported } from './unimported.js';
import type { Reason } from '../reasons/reason.js';

export { locateProject } from './locate.js';

const REMEDIES = new Map<Reason, string>([
  [TOO_LARGE, `Split it into files under ${MAX_MEGABYTES} MB to have it cleaned.`],
  [UNSAFE_ENCODING, 'Save it as UTF-8 to have it cleaned.'],
]);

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

  const reading = readLayout(survey, cached);
  const { layout } = reading;
  markClassicScripts(reading);
  const entries = findEntries(options, reading);
  const unimported = findUnimported(layout, entries.roots);
  const roots = [...entries.roots, ...unimported.roots];
  const holds = holdPackages(roots, entries, reading);
  if (holds.fault) onFault(holds.fault);

  const skipped = [...layout.sources.values()].flatMap(({ path, locked = '' }) => {
    const remedy = REMEDIES.get(locked);
    return remedy ? [about({ path, message: `is ${locked}`, remedy }, ', so it is left as it is.')] : [];
  });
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

// One analysis of the code as it stands: what stays, and why.
import { lazy } from '../base/memo.js';
import { Effects } from '../effects/effects.js';
import type { Import } from '../facts/summary.js';
import { followEscapes, followGuesses } from './doubtful-uses.js';
import { Edges, type Loaded } from './loading/edges.js';
import { Loads } from './loading/load-effects.js';
import { Marking } from './marking.js';
import type { Modules } from './modules.js';
import { References } from './references.js';
import { Roots } from './roots.js';
import { markScripts } from './scripts.js';
import { isIdleHelper } from './test-inputs.js';
import { type Keeping, Unused } from './unused.js';

export interface Question {
  readonly keeping: Keeping;
  /** The user's `pure` list. */
  readonly pure: readonly string[];
  /** What the pass before left loading. */
  readonly loaded: Loaded;
  readonly stepWise?: boolean;
  /** As if the project had no tests. */
  readonly withoutTests?: boolean;
}

export interface Reach {
  readonly modules: Modules;
  readonly marking: Marking;
  readonly effects: Effects;
  readonly unused: Unused;
  readonly loads: Loads;
  references(): References;
  /** The imports that load their module once the dead code has gone. */
  loaded(): Loaded;
}

export function findReach(
  modules: Modules,
  { keeping, pure, loaded, stepWise = false, withoutTests }: Question,
): Reach {
  const { roots: all } = modules.project;
  const absent = withoutTests ? modules.tests : new Set<string>();
  const marking = new Marking(modules);
  const references = lazy(() => new References(modules));
  const effects = new Effects(modules, references, pure);
  const edges = new Edges(modules, loaded);
  const roots = new Roots(marking);
  const unused = new Unused(marking, effects, keeping);
  const loads = new Loads(marking, edges, effects);

  roots.mark(
    all.filter((root) => !(withoutTests && root.test) && !isIdleHelper(root, modules, effects)),
    (module) => (absent.has(module.source.path) ? undefined : keeping.lockOf(module)),
    stepWise,
  );
  let scriptsFound = false;
  const findScripts = (): boolean => {
    if (scriptsFound) return false;
    markScripts(marking, edges, effects, absent);
    return (scriptsFound = true);
  };
  // The surest reasons come first, so that nothing is reported as held that is simply used.
  const steps = [
    () => followEscapes(marking),
    () => roots.markApps(),
    () => unused.judgeParts(),
    () => followGuesses(marking),
    findScripts,
    () => unused.judgeExports(),
    () => loads.settle(),
    () => unused.judgeFiles(absent),
  ];
  do marking.drain();
  while (steps.some((step) => step()));

  const stillLoads = (from: Import): boolean => loads.restored.has(from) || edges.loadsAfter(from, marking);
  const stillLoaded = (): Loaded =>
    new Map(
      Array.from(marking.present.keys(), ({ summary: { path, imports } }) => [
        path,
        imports.filter(stillLoads).map(({ specifier }) => specifier),
      ]),
    );
  return { modules, marking, effects, unused, loads, references, loaded: stillLoaded };
}

// Files that someone may run by hand.
import { cyclesOf } from '../base/cycles.js';
import type { Effects } from '../effects/effects.js';
import type { Edges } from './loading/edges.js';
import { outsideEffect } from './loading/outside.js';
import { topLevelVerdicts } from './loading/top-level.js';
import type { Marking } from './marking.js';
import type { Module, Modules } from './modules.js';
import type { ScriptSign } from '../reasons/graph-reasons.js';

const MAIN_CHECK =
  /require\.main\s*[!=]==?\s*module|module\s*[!=]==?\s*require\.main|!module\.parent|import\.meta\.main\b|import\.meta\.(url|filename).*process\.argv\[1\]|process\.argv\[1\].*import\.meta\.(url|filename)/;

function saysItRuns({ text, summary }: Module): ScriptSign | undefined {
  if (text.startsWith('#!')) return 'shebang';
  const mentioned = text.includes('.main') || text.includes('argv[1]') || text.includes('module.parent');
  return mentioned && MAIN_CHECK.test(text) && summary.loose.length > 0 ? 'main-check' : undefined;
}

function doesWork(module: Module, modules: Modules, effects: Effects): boolean {
  const { summary } = module;
  const { loose } = summary;
  if (loose.some(({ exportsValue }) => !exportsValue)) return true;
  if (loose.length > 0 || summary.exports.size > 0 || summary.imports.some(({ form }) => form === 'star')) return false;
  return acts(module, effects) || startsSomething(module, modules, effects);
}

const acts = (module: Module, effects: Effects): boolean =>
  topLevelVerdicts(module, effects).some(([, { contained }]) => !contained);

/** `import './server'` does the work of what it loads, and `import './constants'` none. */
function startsSomething({ summary }: Module, modules: Modules, effects: Effects): boolean {
  const imports = new Set(summary.imports.filter(({ form }) => form === 'bare'));
  for (const from of imports) {
    const { kind, modules: targets } = modules.targetsOf(from);
    if (kind !== 'source' && outsideEffect(from, modules) !== undefined) return true;
    for (const target of targets) {
      if (target.summary.failure || target.source.component || acts(target, effects)) return true;
      for (const next of target.summary.imports) if (!next.typeOnly) imports.add(next);
    }
  }
  return false;
}

function loadedBy({ summary }: Module, modules: Modules, edges: Edges): Module[] {
  const loaded = summary.imports
    .filter((from) => edges.loadsNow(from))
    .flatMap((from) => modules.targetsOf(from).modules);
  for (const { specifier, runtime } of summary.requests)
    if (runtime) loaded.push(...modules.targets(summary, specifier).modules);
  return loaded;
}

/** The files that nothing loads, dead or alive, but the others of their own cycle. */
function neverLoaded({ modules, starts }: Marking, edges: Edges, absent: ReadonlySet<string>): Set<Module> {
  const next = new Map(
    [...modules.all].map(([path, module]) => [module, absent.has(path) ? [] : loadedBy(module, modules, edges)]),
  );
  const loaded = new Set(starts);
  const alone = new Set<Module>();
  for (const group of cyclesOf(next.keys(), (module) => next.get(module) ?? []).reverse()) {
    if (!group.some((module) => loaded.has(module))) for (const module of group) alone.add(module);
    for (const module of group) for (const target of next.get(module) ?? []) loaded.add(target);
  }
  return alone;
}

export function markScripts(marking: Marking, edges: Edges, effects: Effects, absent: ReadonlySet<string>): void {
  const alone = neverLoaded(marking, edges, absent);
  for (const module of marking.modules.all.values()) {
    if (
      absent.has(module.source.path) ||
      marking.starts.has(module) ||
      module.source.component ||
      module.summary.isDeclarationFile
    )
      continue;
    const sign =
      saysItRuns(module) ??
      (alone.has(module) && doesWork(module, marking.modules, effects) ? 'top-level-work' : undefined);
    if (sign === undefined) continue;
    const isHeld = alone.has(module) || !marking.present.has(module);
    const hold = isHeld ? ({ subject: module, reason: { kind: 'may-be-run', sign } } as const) : undefined;
    if (hold) marking.holds.push(hold);
    marking.root(module, alone.has(module) ? 'all' : [], { reason: { kind: 'script', sign }, hold });
  }
}

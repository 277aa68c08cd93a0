// What doubt alone keeps. The sure uses are marked first, so it is all that marking came to by way of a hold.
import { append } from '../base/lists.js';
import type { Declaration, Import } from '../facts/summary.js';
import type { Cause, Hold } from '../graph/marking.js';
import type { Module, Named } from '../graph/modules.js';
import type { Reach } from '../graph/reach.js';
import { isModule } from '../graph/subject.js';
import { declaredRange, splitSpecifier } from '../project/manifest.js';
import { ownerOf } from './causes.js';
import type { Kept } from './plan.js';

export function causeOf(subject: Named, { marking }: Reach): Cause | undefined {
  return isModule(subject) ? marking.present.get(subject) : marking.declarations.get(subject);
}

/** The code that marking came from. Undefined for a file that is a root. */
export function reachedFrom(subject: Named, reach: Reach): Named | undefined {
  const by = causeOf(subject, reach)?.by ?? (isModule(subject) ? undefined : subject.parts[0]?.parent);
  return by && (isModule(by) ? by : ownerOf(by, reach.modules));
}

const linesIn = (text: string): number => text.trim().split('\n').length;

export class Doubt {
  /** The files that stay only because an import that does not resolve may mean them. */
  readonly candidates: ReadonlyMap<Module, Hold>;
  private readonly known = new Map<Named, Hold | undefined>();

  constructor(private readonly reach: Reach) {
    this.candidates = candidatesOf(reach);
  }

  /** Undefined for what is surely used. */
  holdOn(subject: Named): Hold | undefined {
    const passed = new Set<Named>();
    let hold: Hold | undefined;
    for (let at: Named | undefined = subject; at && !passed.has(at); at = reachedFrom(at, this.reach)) {
      const module = isModule(at) ? at : this.reach.modules.of(at.summary);
      hold = this.known.get(at) ?? causeOf(at, this.reach)?.hold ?? this.candidates.get(module);
      if (hold || this.known.has(at)) break;
      passed.add(at);
    }
    for (const each of passed) this.known.set(each, hold);
    return hold;
  }

  /** For each hold, the code that would go without it. `counts` tells the files that prune may edit. */
  keptBy(counts: (module: Module) => boolean): (holds: readonly Hold[]) => Kept | undefined {
    const { marking, modules } = this.reach;
    const code = new Map<Hold, Named[]>();
    const packages = new Map<Hold | undefined, string[]>();
    for (const module of marking.present.keys()) {
      const { body, declarations, imports } = module.summary;
      const whole = this.holdOn(module);
      const inner = declarations.filter(({ parts, binding }) => parts[0]?.parent === body && !binding);
      for (const subject of !counts(module) ? [] : whole ? [module] : inner) {
        const hold = this.holdOn(subject);
        if (hold) append(code, hold, subject);
      }
      for (const specifier of module.summary.specifiers) {
        const { name } = splitSpecifier(specifier);
        if (declaredRange(module.source.package.manifest, name) === undefined) continue;
        const bindings = imports.flatMap((from) => (from.specifier === specifier ? from.bindings : []));
        const holds = bindings.map((binding) => this.holdOn(binding));
        append(packages, whole ?? (holds.includes(undefined) ? undefined : holds[0]), name);
      }
    }
    const needed = new Set(packages.get(undefined));
    const sizeOf = ({ parts, summary }: Declaration) =>
      parts.reduce((sum, { pos, end }) => sum + linesIn(summary.code.slice(pos, end)), 0);

    return (holds) => {
      const kept = holds.flatMap((hold) => code.get(hold) ?? []);
      const files = kept.filter(isModule).filter((module) => holds.every(({ subject }) => subject !== module));
      const names = holds.flatMap((hold) => packages.get(hold) ?? []).filter((name) => !needed.has(name));
      if (kept.length === 0 && names.length === 0) return undefined;
      return {
        lines: kept.reduce((sum, each) => sum + (isModule(each) ? linesIn(each.text) : sizeOf(each)), 0),
        files: files.map(({ source }) => modules.project.relative(source.path)).sort(),
        packages: [...new Set(names)].sort(),
      };
    };
  }
}

function candidatesOf({ marking, modules }: Reach): Map<Module, Hold> {
  const guesses = new Map<Module, Import>();
  const sure = new Set(marking.starts);
  for (const { summary } of marking.present.keys()) {
    for (const from of summary.imports) {
      const { kind, modules: targets } = modules.targetsOf(from);
      for (const target of targets) {
        if (kind !== 'unresolved') sure.add(target);
        else if (!guesses.has(target)) guesses.set(target, from);
      }
    }
  }
  const holds = [...guesses]
    .filter(([subject]) => marking.present.get(subject)?.by !== undefined && !sure.has(subject))
    .map(([subject, { specifier, summary }]): [Module, Hold] => {
      const file = modules.project.relative(summary.path);
      return [subject, { subject, reason: { kind: 'may-be-imported', specifier, file } }];
    });
  return new Map(holds);
}

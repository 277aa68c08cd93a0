import type { Project } from '../project/model.js';
import { BUNDLED } from './compilers.js';
import { Targets } from './targets.js';

export interface CompilerUse {
  /** `tsc 7.0.2`, `vue-tsc 3.1.0`, `bundled TypeScript 6.0.2`. */
  readonly compiler: string;
  readonly bundled: boolean;
  /** What it checks, relative to the project's folder. Empty when it checks files that have no tsconfig. */
  readonly tsconfigs: readonly string[];
}

/** The compilers that a clean would run. It starts none of them. */
export function describeCompiler(project: Project): readonly CompilerUse[] {
  const targets = new Targets(project);
  const uses = new Map<string, CompilerUse>();
  for (const { compiler, name } of targets.tsconfigs.map(targets.of)) {
    const tsconfigs = [...(uses.get(compiler.label)?.tsconfigs ?? []), name];
    uses.set(compiler.label, { compiler: compiler.label, bundled: compiler === BUNDLED, tsconfigs });
  }
  return uses.size > 0 ? [...uses.values()] : [{ compiler: BUNDLED.label, bundled: true, tsconfigs: [] }];
}

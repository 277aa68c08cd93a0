import type { Project } from '../project/model.js';
import { Refusal } from '../refusal.js';

export interface CompilerUse {
  /** `tsc 7.0.2`, `vue-tsc 3.1.0`, `bundled TypeScript 6.0.2`. */
  readonly compiler: string;
  readonly bundled: boolean;
  /** What it checks, relative to the project's folder. Empty when it checks files that have no tsconfig. */
  readonly tsconfigs: readonly string[];
}

/** The compilers that a clean would run. It starts none of them. */
export function describeCompiler(project: Project): readonly CompilerUse[] {
  throw new Refusal(`Cannot find the compiler of ${project.folder} yet.`);
}

import { weakMemo } from '../base/memo.js';
import { LINTERS } from '../knowledge/linters.js';
import { declaredRange } from './manifest.js';
import type { Project } from './model.js';

/** A linter in any package counts, since it is often installed once for a whole workspace. */
export const isLinted: (project: Project) => boolean = weakMemo(({ packages }) =>
  packages.some(({ manifest }) => LINTERS.some((name) => declaredRange(manifest, name) !== undefined)),
);

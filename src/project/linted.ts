import { LINTERS } from '../knowledge/linters.js';
import { declaredByAny } from './manifest.js';
import type { Project } from './model.js';

/** A linter in any package counts, since it is often installed once for a whole workspace. */
export const isLinted = ({ packages }: Project): boolean => LINTERS.some((name) => declaredByAny(packages).has(name));

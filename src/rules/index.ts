import type { Rule } from './rule.js';

/** The rules that run after the sweep, in order. */
export const RULES: readonly Rule[] = [];

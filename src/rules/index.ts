import { configOptions } from './config-options.js';
import { optionalParams } from './optional-params.js';
import { params } from './params.js';
import { readonly } from './readonly.js';
import type { Rule } from './rule.js';
import { style } from './style.js';
import { testOnly } from './test-only.js';

/** The rules that run after the sweep, in order. */
export const RULES: readonly Rule[] = [testOnly, params, optionalParams, readonly, configOptions, style];

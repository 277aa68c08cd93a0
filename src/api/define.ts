// What a config file imports.
import type { Config } from '../config/config.js';
import type { CustomRule } from '../config/custom-rule.js';

/** Gives `prune.config.ts` its types. */
export function defineConfig(config: Config): Config {
  return config;
}

/** Gives a rule for `customRules` its types. */
export function defineRule(rule: CustomRule): CustomRule {
  return rule;
}

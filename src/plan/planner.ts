import type { Options } from '../config/options.js';
import type { Project } from '../project/model.js';
import { Refusal } from '../refusal.js';
import { RULES } from '../rules/index.js';
import type { Rule } from '../rules/rule.js';
import type { Planner } from './plan.js';

export function createPlanner(project: Project, options: Options, rules: readonly Rule[] = RULES): Planner {
  throw new Refusal(`Cannot plan ${project.folder} with ${options.rules.size + rules.length} rules: no graph yet.`);
}

// node bench/rule-times.js <folder>: plans with every rule on, and prints the seconds that each took over all passes.
import { loadCompilerFromBytecode } from '../dist/base/bytecode.js';

loadCompilerFromBytecode();
const { defaultOptions } = await import('../dist/config/options.js');
const { createPlanner } = await import('../dist/plan/planner.js');
const { realDisk } = await import('../dist/project/disk.js');
const { loaderOf } = await import('../dist/project/load.js');
const { RULES } = await import('../dist/rules/all.js');

const options = defaultOptions(process.argv[2]);
for (const { name } of RULES) options.rules.add(name);
const seconds = {};
const timedRules = RULES.map((rule) => ({
  ...rule,
  find(context) {
    const start = performance.now();
    const drafts = [...rule.find(context)];
    seconds[rule.name] = (seconds[rule.name] ?? 0) + (performance.now() - start) / 1000;
    return drafts;
  },
}));
createPlanner(loaderOf(realDisk).load(options), options, timedRules).plan();
console.log(JSON.stringify(seconds));

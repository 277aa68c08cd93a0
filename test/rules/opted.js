import { planned, pruned } from '../support/pruned.js';

/** Cleans with one opt-in rule besides the sweep. A string stands for src/main.ts. */
export function opted(rule, given, settings = {}) {
  const files = typeof given === 'string' ? { 'src/main.ts': given } : given;
  const options = { only: ['files', 'exports', 'locals', rule], compilerOptions: { lib: ['es5'] }, ...settings };
  const plan = planned(files, options);
  const findings = plan.findings.filter((finding) => finding.rule === rule);
  return {
    findings,
    names: findings.map(({ name }) => name),
    said: findings.map(({ name, message }) => `${name}: ${message}`),
    held: plan.held.map(({ name, reason }) => `${name}: ${reason}`),
    get after() {
      const after = pruned(files, options);
      return typeof given === 'string' ? after['src/main.ts'] : after;
    },
  };
}

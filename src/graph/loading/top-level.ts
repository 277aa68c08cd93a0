// What a module does as it loads.
import type { ts } from '../../compiler.cjs';
import { templateOf } from '../../syntax/template.js';
import type { Effects, Verdict } from '../../effects/effects.js';
import type { Module } from '../modules.js';
import { exportedValue } from '../../facts/loose-statements.js';
import type { Located, Part } from '../../facts/summary.js';

/** The verdict on each piece of top-level code, with the part that decides whether it stays. */
export function topLevelVerdicts(module: Module, effects: Effects): [Part, Verdict][] {
  const { summary } = module;
  if (summary.isDeclarationFile) return [];
  const template = templateOf(module);
  const atLoad = ({ end }: Located): boolean => !template || template.runsAtLoad(end - 1);
  const verdicts = summary.loose.filter(atLoad).map(({ node }): [Part, Verdict] => {
    const value = exportedValue(node);
    const verdict = value ? effects.ofExpression(value, summary) : effects.ofStatement(node as ts.Statement, summary);
    return [summary.body, verdict];
  });
  for (const part of summary.body.children.filter(atLoad)) {
    if (part.role === 'pattern') verdicts.push([part, effects.ofPart(part)]);
    else if (part.declaration?.parts[0] === part) verdicts.push([part, effects.ofDeclaration(part.declaration)]);
  }
  return verdicts;
}

// Which statements of a component give their values to code that the type checker does not see. The rest is ordinary
// code, and so is what stands for the markup: there an unknown function gets each value that is shown.
import { memo } from '../base/memo.js';
import type { ts } from '../compiler.cjs';
import { hasEditableScripts, interfaceOf, isHandedOut } from '../graph/compiler-reads.js';
import type { Module } from '../graph/modules.js';
import { type LiveCode, perPass } from './code.js';
import { fileOf } from './names.js';

const shownBy = perPass(({ modules }) =>
  memo((module: Module): readonly ts.ReadonlyTextRange[] => [
    ...interfaceOf(module),
    ...module.summary.exports.values(),
    ...[...module.summary.topLevel.values()].flatMap((each) =>
      isHandedOut(each, modules) ? [each, ...each.parts] : [],
    ),
  ]),
);

export function isShownByComponent(code: LiveCode, statement: ts.Node): boolean {
  const file = fileOf(code, statement);
  if (!file?.source.component) return false;
  const module = code.modules.of(file.summary);
  if (!hasEditableScripts(module)) return true;
  return shownBy(code)(module).some(({ end }) => statement.pos < end && end <= statement.end);
}

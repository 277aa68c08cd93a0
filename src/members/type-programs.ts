// The code that names types which are programs themselves, as those of a library for pattern matching or parsing are.
// The checker takes seconds over one such call, and the values in it unfold to more types than a search follows.
import { ts } from '../compiler.cjs';
import { append } from '../base/lists.js';
import { memo } from '../base/memo.js';
import type { Declaration, Part, Summary, Use } from '../facts/summary.js';
import { isDeclaration } from '../graph/subject.js';
import { type LiveCode, perPass } from './code.js';
import { holdersOf } from './holders.js';
import { fileOf } from './names.js';

/** `DeepPartial` and a few of its kin are found in ordinary code, and cost little. */
const MOST_LOOPS = 8;

/** `type Last<T> = T extends [unknown, ...infer Rest] ? Last<Rest> : T` */
const isLoop = ({ syntax, uses, declaration, summary, pos, end }: Part): boolean =>
  syntax === ts.SyntaxKind.TypeAliasDeclaration &&
  uses.some((use) => use.declaration === declaration) &&
  /\binfer\b/.test(summary.code.slice(pos, end));

const usesIn = ({ allParts }: Summary): Use[] => allParts.flatMap(({ uses }) => uses);

/** For a file, its uses of the declarations whose types lead to too many loops. Undefined when there are none. */
const costlyUsesOf = perPass(({ files, modules }) => {
  const summaries = [...files.values()].map(({ summary }) => summary);
  const loops = summaries.flatMap(({ code, declarations }) =>
    code.includes('infer') ? declarations.filter(({ parts }) => parts.some(isLoop)) : [],
  );
  if (loops.length <= MOST_LOOPS) return undefined;
  const targetsOf = ({ declaration, paths }: Use): Declaration[] => {
    const origins = declaration ? modules.originsOf(declaration) : [];
    const members = paths.flatMap(([key]) => (key === undefined ? [] : modules.membersOf(origins, key)));
    return [...origins, ...members].filter(isDeclaration);
  };
  const users = new Map<Declaration, Declaration[]>();
  for (const use of summaries.flatMap(usesIn))
    if (use.signature && use.part.declaration)
      for (const used of targetsOf(use)) append(users, used, use.part.declaration);
  const counts = new Map<Declaration, number>();
  const isCostly = (declaration: Declaration) => (counts.get(declaration) ?? 0) > MOST_LOOPS;
  for (const loop of loops) {
    const reached = new Set([loop]);
    for (const declaration of reached) {
      if (isCostly(declaration)) continue;
      counts.set(declaration, (counts.get(declaration) ?? 0) + 1);
      for (const user of users.get(declaration) ?? []) reached.add(user);
    }
  }
  return memo((summary: Summary) => usesIn(summary).filter((use) => targetsOf(use).some(isCostly)));
});

/** A statement that can hold the values of a type, and names such a program. */
export function typeProgramHolding(code: LiveCode, declaration: ts.Node): ts.Node | undefined {
  const costlyIn = costlyUsesOf(code);
  if (!costlyIn) return undefined;
  return [...holdersOf(code, declaration).keys()].find((statement) => {
    const summary = fileOf(code, statement)?.summary;
    return summary && costlyIn(summary).some(({ pos, end }) => statement.pos <= pos && end <= statement.end);
  });
}

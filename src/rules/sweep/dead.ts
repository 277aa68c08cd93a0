// The dead code in a file that stays.
import { ts } from '../../compiler.cjs';
import { append } from '../../base/lists.js';
import { isSelfUse } from '../../facts/parts.js';
import { isTypeAndValue } from '../../facts/declared-names.js';
import type { Declaration, Export, Part } from '../../facts/summary.js';
import { literalSource } from '../../graph/destructuring.js';
import type { Module } from '../../graph/modules.js';
import type { Reach } from '../../graph/reach.js';
import type { Subject } from '../../graph/subject.js';
import type { Context, Draft } from '../rule.js';

export interface SweptDraft extends Draft {
  readonly rule: string;
  readonly subject: Subject;
}

/** One file that stays and may be edited. */
export interface SweptFile {
  readonly reach: Reach;
  readonly module: Module;
  readonly keeps: Context['keeps'];
  /** Each dead declaration, with the nodes to remove. */
  readonly dead: Map<Declaration, ts.Node[]>;
  /** The exports of each declaration. */
  readonly exportsOf: Map<Declaration, Export[]>;
  /** What is left with nothing in it: a destructuring with no names, a namespace with no members. */
  readonly shells: ts.Node[];
}

/** In `namespace A.B {}`, B cannot go alone. */
const isRemovable = ({ node }: Part): boolean => !ts.isModuleDeclaration(node.parent);

/** A namespace that lives only because a type or function shares its name. */
function isEmptied(part: Part, reach: Reach): boolean {
  if (part.syntax !== ts.SyntaxKind.ModuleDeclaration) return false;
  const { node, children, declaration } = part;
  if (!ts.isModuleDeclaration(node) || !node.body || !ts.isModuleBlock(node.body) || part.uses.length > 0) return false;
  const isAllDead =
    children.length >= node.body.statements.length && !children.some((child) => reach.marking.parts.has(child));
  if (children.length === 0 || !isAllDead) return false;
  return declaration?.parts.some((other) => other.role === 'declares' && !ts.isModuleDeclaration(other.node)) ?? false;
}

export function deadCodeIn(module: Module, reach: Reach, keeps: Context['keeps']): SweptFile {
  const { summary } = module;
  const code: SweptFile = { reach, module, keeps, dead: new Map(), exportsOf: new Map(), shells: [] };
  for (const found of summary.exports.values()) if (found.declaration) append(code.exportsOf, found.declaration, found);
  const nodesOf = ({ node }: Part): ts.Node[] => [node, ...literalSource(node, summary, reach.effects)];
  const parts = [summary.body];
  for (const part of parts) {
    const live = reach.marking.parts.has(part);
    if (live || part.role === 'pattern') for (const child of part.children) parts.push(child);
    if (live ? isEmptied(part, reach) : part.role === 'pattern') code.shells.push(...nodesOf(part));
    const declaration = part.role === 'writes' ? part.uses[0]?.declaration : part.declaration;
    if (live || !declaration || !isRemovable(part)) continue;
    for (const node of nodesOf(part)) append(code.dead, declaration, node);
  }
  return code;
}

/** Whether live code in its own file, other than itself, uses it. */
export function isUsedInFile(declaration: Declaration, { marking }: Reach): boolean {
  return declaration.uses.some((use) => !isSelfUse(use) && marking.parts.has(use.part));
}

/** For a dead value: whether a type of the same name stays, and with it the lists that export that name. */
export function isTypeAlive(declaration: Declaration, { marking }: Reach): boolean {
  return isTypeAndValue(declaration) && marking.declarations.has(declaration);
}

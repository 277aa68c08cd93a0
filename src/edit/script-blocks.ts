// Edits to the scripts of a component. To the lines around a removal, a script's tags are what braces are in code.
import { ts } from '../compiler.cjs';
import type { Component } from '../syntax/components.js';
import type { Block } from '../syntax/markup.js';
import { nodesIn } from '../syntax/walk.js';
import { cutLines } from './lines.js';
import { applySplices, type Splice, untangle } from './splice.js';

/** The file's text with a brace on each side of each script, at the same offsets. */
export const withBraces = (text: string, { blocks }: Component): string =>
  applySplices(
    text,
    blocks.flatMap(({ start, end }) => [
      { start: start - 1, end: start, text: '{' },
      { start: end, end: end + 1, text: '}' },
    ]),
  );

const isIn = ({ start, end }: Block, splice: Splice): boolean => start <= splice.start && splice.end <= end;

/** Vue reads the markup as TypeScript only while a script says so. */
function hasTypesAfter(offset: number, tree: ts.SourceFile): boolean {
  const markup = tree.statements.filter(({ end }) => end > offset).flatMap((statement) => nodesIn(statement));
  return markup.some((node) => ts.isTypeNode(node) || ts.isNonNullExpression(node));
}

/** A script that loses all its code loses its tags too. Undefined when the file needs it, or a splice lies in no script. */
export function inBlocks(
  text: string,
  tree: ts.SourceFile,
  { blocks }: Component,
  splices: readonly Splice[],
): Splice[] | undefined {
  if (!splices.every((splice) => blocks.some((block) => isIn(block, splice)))) return undefined;
  const kept: Splice[] = [];
  const cuts: { start: number; end: number }[] = [];
  for (const block of blocks) {
    const own = splices.filter((splice) => isIn(block, splice));
    const left = applySplices(text.slice(0, block.end), own).slice(block.start);
    const { whenEmptied } = block;
    if (own.length === 0 || left.trim() !== '' || whenEmptied === 'stays') kept.push(...own);
    else if (!whenEmptied || (block.setsLanguage && hasTypesAfter(text.length, tree))) return undefined;
    else cuts.push({ start: whenEmptied[0], end: whenEmptied[1] });
  }
  return untangle(text, [...kept, ...cutLines(text, cuts)]);
}

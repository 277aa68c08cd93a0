// Which comments belong to a piece of code, and go with it.
import { ts } from '../compiler.cjs';
import { type Directive, DIRECTIVES } from '../knowledge/comment-directives.js';
import { requiredSpecifier } from '../syntax/nodes.js';

/** It may go on for lines that say nothing special. */
const NOTICE = /\bcopyright\b|\(c\) \d{4}|©|SPDX-|\ball rights reserved\b|\blicensed under\b|@license/i;
/** About the file, or about a stretch of it. */
const STANDS_ALONE = new RegExp(
  [
    String.raw`^/\*!|^///\s*<|^#!|@(license|preserve|copyright|file|fileoverview|module|packageDocumentation|typedef|callback|import|jsx\w*)(?![\w-])`,
    NOTICE.source,
    String.raw`@ts-(no)?check\b|prune-ignore-file`,
    String.raw`^/[/*]\s*(#?(end)?region\b|MARK:|#\s*sourceMappingURL|</?editor-fold|#(if|else|endif))`,
  ].join('|'),
  'i',
);
/** A rule of dashes or the like, as headings have. */
const RULED = /^\/\/.*?([-=#*_~─━═/+])\1{2,}\s*$|^\/\/\s*([-=#*_~─━═])\2{2,}|^\/\*[\s*]*[-=#_~─━═]{3,}|^\/\*{4,}/;
/** `// Invoice operations (for the admin)` speaks of several. `// Get all routes` says what one does. */
const NAMES_SECTION =
  /^\/\/\s*(?!(?:[gs]et|list|load|create|register|return)s?\b)(?:[\w/&-]+ ){0,3}(?:operations|methods|functions|helpers|utilities|handlers|routes|endpoints|queries|mutations|actions|getters|hooks|types|schemas|constants)(?: \(.*\))?:?\s*$/i;
const ABOUT_THE_FILE = /(^[\s/*]*|\babout )this (file|module|script)\b/i;
const ABOUT_THE_NEXT_LINE = /@ts-(expect-error|ignore)|__PURE__|__NO_SIDE_EFFECTS__/;

const directivesIn = (comment: string): Directive[] => DIRECTIVES.filter(({ pattern }) => pattern.test(comment));
const standsAlone = (comment: string): boolean =>
  STANDS_ALONE.test(comment) || directivesIn(comment).some(({ about }) => about === 'stretch');
export const isAboutTheNextLine = (comment: string): boolean =>
  ABOUT_THE_NEXT_LINE.test(comment) || directivesIn(comment).some(({ about }) => about === 'next-line');

function breaksIn(text: string, start: number, end: number): number {
  let breaks = 0;
  for (let at = start; at < end; at++) if (text[at] === '\n') breaks++;
  return breaks;
}

/** Whether code with no comment of its own follows on the next line, so that a comment above may be a heading for both. */
function headsAGroup(text: string, end: number): boolean {
  return /^[^\n]*\n[ \t]*(?![\s})\]]|\/[/*]|$)/.test(text.slice(end, end + 400));
}

function namesIt(comment: string, node: ts.Node): boolean {
  const named = ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node;
  const name = (named as ts.NamedDeclaration | undefined)?.name;
  return (
    name !== undefined &&
    ts.isIdentifier(name) &&
    name.text.length > 2 &&
    comment.split(/[^\w$]+/).includes(name.text) &&
    /[a-z][A-Z_]|_/.test(name.text)
  );
}

function isImport(node: ts.Node): boolean {
  const value = ts.isVariableStatement(node) ? node.declarationList.declarations[0]?.initializer : undefined;
  return ts.isImportDeclaration(node) || (value !== undefined && requiredSpecifier(value) !== undefined);
}

/** For the comment above the first statement of a file. Above an import, it is the file's unless it speaks of that. */
function describesFile(comment: string, node: ts.Node, groupStays: boolean): boolean {
  if (comment.startsWith('/**')) return isImport(node) || ts.isExportDeclaration(node);
  return isImport(node) && (groupStays || !/import|require|dependenc|modules|librar/i.test(comment));
}

/** `// This file starts the server.` above the first statement that is no import and no `'use strict'`. */
function speaksOfFile(comment: string, node: ts.Node): boolean {
  if (!ts.isSourceFile(node.parent) || !ABOUT_THE_FILE.test(comment)) return false;
  const isDirective = (each: ts.Node): boolean => ts.isExpressionStatement(each) && ts.isStringLiteral(each.expression);
  return node.parent.statements.find((each) => !isImport(each) && !isDirective(each)) === node;
}

/**
 * Where the node starts, with the comments that are its own. `groupStays` says that the code right below it is not
 * removed, and `sectionStays` that some code before the next comment is not.
 */
export function startWithComments(
  tree: ts.SourceFile,
  node: ts.Node,
  groupStays: boolean,
  sectionStays = false,
): number {
  const { text } = tree;
  const comments = ts.getLeadingCommentRanges(text, node.pos) ?? [];
  const first = node.getStart(tree);
  const atTop = node.pos === 0;
  const heading = groupStays && headsAGroup(text, node.end);
  let start = first;
  for (let index = comments.length - 1; index >= 0; index--) {
    const { pos, end } = comments[index] as ts.CommentRange;
    const comment = text.slice(pos, end);
    const gap = breaksIn(text, end, start);
    const isDoc = comment.startsWith('/**');
    // A doc comment describes the next declaration even across a blank line, unless it is the file's own.
    if (
      gap > 1 &&
      !(
        isDoc &&
        start === first &&
        !atTop &&
        gap === 2 &&
        !ts.isImportDeclaration(node) &&
        /@(param|returns?)\b/.test(comment)
      )
    )
      break;
    if (gap > 0 && !isAboutTheNextLine(comment)) {
      // Lines of `//` in a row are one comment.
      let top = index;
      const isLine = (at: number): boolean => comments[at]?.kind === ts.SyntaxKind.SingleLineCommentTrivia;
      while (
        isLine(top) &&
        isLine(top - 1) &&
        breaksIn(text, comments[top - 1]?.end ?? 0, comments[top]?.pos ?? 0) === 1
      )
        top--;
      const block = comments.slice(top, index + 1).map((each) => text.slice(each.pos, each.end));
      if (standsAlone(comment) || RULED.test(comment) || block.some((each) => NOTICE.test(each))) break;
      if (sectionStays && block.length === 1 && NAMES_SECTION.test(comment)) break;
      if (atTop && describesFile(block.join(' '), node, groupStays)) break;
      if (speaksOfFile(block.join(' '), node)) break;
      if (!isDoc && heading && start === first && block.length === 1 && isHeading(comment) && !namesIt(comment, node))
        break;
    } else if (standsAlone(comment)) break;
    start = pos;
  }
  // A comment on the same line as the code before it is that code's, unless it touches this node.
  const inline = ts.getTrailingCommentRanges(text, node.pos)?.at(-1);
  return start === first && inline && node.pos > 0 && breaksIn(text, inline.pos, first) === 0 ? inline.pos : start;
}

/** A few words with no full stop, such as `// Date helpers`. */
function isHeading(comment: string): boolean {
  const words = comment.replace(/^\/[/*]+|\*\/$/g, '').trim();
  return words.split(/\s+/).length <= 4 && !/[.;)]$|^(TODO|FIXME|NOTE)/.test(words);
}

/** Where the line's comments end, if nothing else follows on it. Otherwise `end` itself. */
export function endWithComments(text: string, end: number): number {
  const comments = ts.getTrailingCommentRanges(text, end) ?? [];
  const last = comments.at(-1)?.end ?? end;
  const stays = comments
    .map(({ pos, end }) => text.slice(pos, end))
    .some((comment) => standsAlone(comment) && !directivesIn(comment).some(({ orItsLine }) => orItsLine));
  return !stays && /^[ \t]*(\r?\n|$)/.test(text.slice(last, last + 200)) ? last : end;
}

/** The last block of comments above a node that is a ruled heading, and is not the file's own. */
export function headingAbove(tree: ts.SourceFile, node: ts.Node): { start: number; end: number } | undefined {
  const { text } = tree;
  const comments = ts.getLeadingCommentRanges(text, node.pos) ?? [];
  const textOf = ({ pos, end }: ts.CommentRange): string => text.slice(pos, end);
  const last = comments.findLastIndex((comment) => RULED.test(textOf(comment)));
  let first = last;
  while (first > 0 && breaksIn(text, comments[first - 1]?.end ?? 0, comments[first]?.pos ?? 0) === 1) first--;
  const describesTheFile = (comment: string): boolean =>
    (comment.startsWith('/**') || RULED.test(comment)) && !NOTICE.test(comment);
  if (last < 0 || (node.pos === 0 && !comments.slice(0, first).map(textOf).some(describesTheFile))) return undefined;
  const block = comments.slice(first, last + 1);
  const [top, bottom] = [block[0], block.at(-1)];
  return top && bottom && !block.some((comment) => standsAlone(textOf(comment)))
    ? { start: top.pos, end: bottom.end }
    : undefined;
}

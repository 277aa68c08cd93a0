// var unused = 1;
// 'use strict';     →     ('use strict');
//
// A string is a directive only at the start of a file or a function. A removal must not move one there.
import { ts } from '../compiler.cjs';
import { nodesIn } from '../syntax/walk.js';
import { offsetBefore, type Splice } from './splice.js';

/** To read its tree may be to parse it. */
interface Parsed {
  readonly code: string;
  readonly tree: ts.SourceFile;
}

/** The strings such as `'use strict'` and `'use server'` that are directives where they stand. */
function directivesIn(tree: ts.SourceFile): ts.Node[] {
  const bodies = nodesIn(tree).filter(
    (node) => ts.isSourceFile(node) || (ts.isBlock(node) && ts.isFunctionLike(node.parent)),
  );
  return (bodies as ts.Block[]).flatMap(({ statements }) => {
    const strings = statements.map((each) =>
      ts.isExpressionStatement(each) && ts.isStringLiteral(each.expression) ? each.expression : undefined,
    );
    const end = strings.indexOf(undefined);
    return strings.slice(0, end < 0 ? undefined : end).flatMap((each) => (each?.text.startsWith('use ') ? [each] : []));
  });
}

/** Splices for the new text, which put each string that `splices` have made a directive in parentheses. */
export function keepInert(original: Parsed, splices: readonly Splice[], edited: Parsed): Splice[] {
  if (!/['"]use \w/.test(edited.code)) return [];
  const [old, tree] = [original.tree, edited.tree];
  const before = new Set(directivesIn(old).map((node) => node.getStart(old)));
  return directivesIn(tree)
    .filter((node) => !before.has(offsetBefore(splices, node.getStart(tree))))
    .map((node) => {
      // After a directive with no semicolon, the parentheses would call it.
      const follows = /['"]/.test(tree.text[node.pos - 1] ?? '');
      return { start: node.getStart(tree), end: node.end, text: `${follows ? ';' : ''}(${node.getText(tree)})` };
    });
}

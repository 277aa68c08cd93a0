import { nodesIn, parseScript, syntaxErrorIn } from './source.js';

/** The innermost node that is written between « and ». */
export function pointedAt(code) {
  const [start, end] = [code.indexOf('«'), code.indexOf('»') - 1];
  const tree = parseScript('/a.ts', code.replace(/[«»]/g, ''));
  const node = nodesIn(tree).findLast((each) => each.getStart() === start && each.end === end);
  if (!node || syntaxErrorIn(tree)) throw new Error(`No node is pointed at in: ${code}`);
  return node;
}

// A CSS module as nested blocks, each with the selectors that it compiles to.
import { isMarker } from '../../facts/markers.js';
import type { Css } from '../../knowledge/style-parsers.js';
import { nestedIn, type Selector, selectorOf } from './selectors.js';
import { endOf, startOf } from './stylesheet.js';

export interface Block {
  readonly node: Css.Rule | Css.AtRule;
  readonly children: readonly Block[];
  /** For each selector that a rule is written with, one for each selector of the rules around it. Else those around it. */
  readonly choices: readonly (readonly Selector[])[];
  /** Its own declarations, and its at-rules that have no block. */
  readonly statements: readonly (Css.Declaration | Css.AtRule)[];
  /** It stays with all that is in it, since what it compiles to is not known. */
  readonly isOpaque: boolean;
  readonly isMarked: boolean;
  /** It goes only with the block around it, as the branch of an `@if` does. */
  readonly isFixed: boolean;
}

/** They only say when the rules in them apply. */
const CONDITION = /^(?:media|supports|container|starting-style|layer|include|mixin)$/i;
const CONTROL = /^(?:if|else|each|for|while)$/i;
const MOST_SELECTORS = 200;

export const isKeyframes = (node: Css.Node): node is Css.AtRule =>
  node.type === 'atrule' && /^(?:-\w+-)?keyframes$/i.test((node as Css.AtRule).name);

function isMarked(node: Css.Rule | Css.AtRule): boolean {
  const comments = [node.first, node.next()].filter((each) => each && !each.raws.before?.includes('\n'));
  for (let above = node.prev(); above?.type === 'comment'; above = above.prev()) comments.push(above);
  return comments.some((comment) => comment?.type === 'comment' && isMarker(comment.text));
}

/** `outer` is undefined at the top. */
export function blocksIn(parent: Css.Container, text: string, outer?: readonly string[], isFixed = false): Block[] {
  return (parent.nodes ?? []).flatMap((node): Block | [] => {
    if ((node.type !== 'rule' && node.type !== 'atrule') || !node.nodes) return [];
    const written =
      node.type === 'rule'
        ? node.selectors.map((own) => outer?.map((each) => nestedIn(each, own)) ?? [own])
        : [outer ?? []];
    const choices = written.map((texts) => texts.flatMap((each) => selectorOf(each) ?? []));
    const all = written.flat();
    const isRule = node.type === 'rule';
    const isControl = !isRule && CONTROL.test(node.name);
    // At the top, `@mixin` defines one. Inside a rule of plain CSS, it uses one.
    const isKnown = isRule
      ? choices.flat().length === all.length && all.length <= MOST_SELECTORS
      : isControl || (CONDITION.test(node.name) && (node.name !== 'mixin' || outer !== undefined));
    const isPlaced = text[endOf(node) - 1] === '}' && text[startOf(node)] === (isRule ? node.selector[0] : '@');
    const isOpaque = !isKnown || !isPlaced;
    return {
      node,
      choices,
      isOpaque,
      isMarked: isMarked(node),
      isFixed: isFixed || isControl,
      children: isOpaque ? [] : blocksIn(node, text, isRule ? all : outer, isFixed || isControl),
      statements: node.nodes.filter(
        (each): each is Css.Declaration | Css.AtRule => each.type === 'decl' || (each.type === 'atrule' && !each.nodes),
      ),
    };
  });
}

export const withInner = (blocks: readonly Block[]): Block[] =>
  blocks.flatMap((block) => [block, ...withInner(block.children)]);

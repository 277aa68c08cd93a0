// The keyframes of a CSS module that are local, and that neither the code nor a rule that stays has the name of.
import { type Block, isKeyframes } from './blocks.js';
import type { ModuleSheet } from './module-sheet.js';
import { endOf } from './stylesheet.js';

/** `shared` gives the text of the stylesheets that it may take mixins and variables from. */
export function unusedKeyframes(sheet: ModuleSheet, shared: () => string): Block[] {
  const staying = sheet.staying();
  const inRules = staying
    .filter(({ node }) => !isKeyframes(node))
    .flatMap(({ node, isOpaque, statements }) =>
      isOpaque ? node.toString() : [...statements.map(String), node.type === 'atrule' ? node.params : ''],
    );
  const atTop = sheet.root.nodes.filter((node) => node.type === 'decl' || (node.type === 'atrule' && !node.nodes));
  const own = [...inRules, ...atTop.map(String)].join('\n');
  // `animation: fade-#{$side}` may be any.
  if (/animation[^;\n]*[#@]\{/.test(own)) return [];
  const text = /@(?:use|import|include|apply|mixin)\b|\$\w/.test(sheet.text) ? `${own}\n${shared()}` : own;
  return staying.filter(({ node, isMarked, isFixed, choices }) => {
    if (!isKeyframes(node) || isMarked || isFixed || choices.flat().length > 0) return false;
    const isPlain = /^[\w-]+$/.test(node.params) && sheet.text[endOf(node) - 1] === '}';
    return isPlain && !sheet.isLive(node.params) && !new RegExp(`(?<!\\w)${node.params}(?!\\w)`).test(text);
  });
}

// The libraries that parse stylesheets.
import type * as Css from 'postcss';
import type parseSelector from 'postcss-selector-parser';
import { onDemand } from '../base/on-demand.js';

export type { Css, parseSelector };

type Syntax = () => { parse: Css.Parser<Css.Root> };

const plain: Syntax = onDemand('postcss');

/** By extension. Sass's indented syntax has none, so its files stay or go whole. */
export const STYLE_PARSERS: Readonly<Record<string, Syntax>> = {
  css: plain,
  pcss: plain,
  scss: onDemand('postcss-scss'),
  less: onDemand('postcss-less'),
};

export const selectorParser = onDemand<typeof parseSelector>('postcss-selector-parser');

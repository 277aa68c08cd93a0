// src/main.ts                     src/main.ts
// src/assets/logo.svg       →     src/assets/logo.svg
// src/assets/old-banner.mp4
//
// An image, a font, a sound or a video goes when nothing that stays names it, its folder, or a pattern that it fits.
import { isMediaAsset } from '../base/extensions.js';
import { unusedResources } from './resources/verdicts.js';
import type { Rule } from './rule.js';

export const assets: Rule = {
  name: 'assets',
  last: true,
  find: (context) => (context.project.otherFiles.some(isMediaAsset) ? unusedResources(context, 'assets') : []),
};

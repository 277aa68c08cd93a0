import type { Layout } from '../layout.js';
import type { Loaded } from '../../knowledge/convention.js';
import type { ToolUse } from './tool-uses.js';

/** These make components global, or render them from content that may not be in the repository at all. */
const GLOBAL = /\bglobal\s*:\s*true|@nuxt\/content|@nuxtjs\/mdc|storyblok|prismic|docus\b/;

/** Whether these files are alive only where the project's own code uses their names. */
export function isImportedByName({ folder, configs }: ToolUse, { imported }: Loaded, layout: Layout): boolean {
  if (!imported) return false;
  // A published layer provides them to its users.
  const { manifest } = layout.packageOf(folder);
  if (manifest['private'] !== true && ['main', 'exports', 'files'].some((field) => field in manifest)) return false;
  return imported === 'exports' || !configs.some((path) => GLOBAL.test(layout.text(path) ?? ''));
}

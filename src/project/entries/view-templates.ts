// Any other HTML file may be a page that someone opens. These are named by a class, and stay or go with that name.
import { parentOf, resolvePath } from '../../base/paths.js';
import { METADATA, VIEW_PACKAGE } from '../../knowledge/view-classes.js';
import type { Layout } from '../layout.js';

/** Only a plain address that starts with a dot is sure to be read as a path. */
const ADDRESS = new RegExp(String.raw`^[^/\n]*\b${METADATA.templateUrl}\s*:\s*(['"])(\.\.?/[\w./-]+)\1`, 'gm');

export function viewTemplates({ sources }: Layout): Set<string> {
  const views = [...sources.values()].filter(({ text }) => text.includes(VIEW_PACKAGE));
  const paths = views.flatMap(({ path, text }) =>
    Array.from(text.matchAll(ADDRESS), ([, , url = '']) => resolvePath(parentOf(path), url)),
  );
  return new Set(paths.filter((path) => !/<(?:html|body)\b/i.test(sources.get(path)?.text ?? '')));
}

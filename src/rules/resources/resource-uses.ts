// Where one file speaks of stylesheets and assets, and how surely.
import { isScript, isStylesheet } from '../../base/extensions.js';
import { memo } from '../../base/memo.js';
import { parentOf, resolvePath } from '../../base/paths.js';
import { isProse } from '../../knowledge/file-kinds.js';
import type { Naming } from '../../reasons/resource-reasons.js';
import type { Origin } from '../rule.js';
import { namedAtEnd, namedByStem } from './named-files.js';
import { patternUses } from './pattern-uses.js';
import type { ResourceIndex } from './resource-index.js';
import type { Text } from './sightings.js';
import { lineBefore, namesEndingIn, styleImportsIn } from './written-paths.js';

export interface ResourceUse extends Origin {
  readonly targets: readonly string[];
  /** `serves` is no use: it says that the files have addresses of their own. */
  readonly how: Naming | 'serves';
  /** The folder that it names, when that is all that it says. */
  readonly folder?: string;
  /** Nothing is known of its folder, so it cannot reach what only a bundler does. */
  readonly unplaced?: boolean;
}

export const isSure = ({ how }: ResourceUse): boolean => how === 'resource-named' || how === 'resource-matched';

/** A drawing of the project's folders lists every file, dead or not. */
const IN_TREE = /[├└│]|^[\s|]*[|`+]--+ /;
const LINKED = /(?:\]\(|\]:|[=:]\s*['"]?|@import|url\()[^`]*$/;
const COMMENTED_OUT = /^\s*(?:\/\/|\/\*)\s*(?:import|@import|@use|@forward)\b(?!.*\*\/)/;
/** Anything larger is data, whose words are no patterns. */
const MOST_CHARACTERS = 500_000;

/** The files that a text names in full. */
export function namedUses(index: ResourceIndex, { path, text }: Text): ResourceUse[] {
  const isDocument = isProse(path) && !index.project.sources.has(path);
  const namedBy = memo((line: string) => namedAtEnd(index, path, line));
  return [...namesEndingIn(text)].flatMap(({ start: offset, text: line }) => {
    if (isDocument && IN_TREE.test(line)) return [];
    // "Edit `App.css` to start" loads nothing.
    const targets = namedBy(line).filter((target) => !isDocument || !isStylesheet(target) || LINKED.test(line));
    const how = COMMENTED_OUT.test(line) ? 'resource-in-comment' : 'resource-named';
    return targets.length > 0 ? { path, offset, targets, how } : [];
  });
}

/** `@use 'theme'`, and `import './theme'` where a bundler is set to try other extensions. */
function importedUses(index: ResourceIndex, { path, text, summary }: Text): ResourceUse[] {
  const { project } = index;
  const source = project.sources.get(path);
  const styles = [...styleImportsIn(text)].map(({ start: offset, text: written }): ResourceUse => {
    const name = /(?:^|\/)\.\.?\/?$/.test(written) ? resolvePath(parentOf(path), written) : written;
    const isComment = /^\s*\/\/\s*$/.test(lineBefore(text, offset));
    const targets = namedByStem(index, path, name.replace(/^(?:pkg:|~(?=\w))|\/$/g, ''), true).filter(isStylesheet);
    return { path, offset, targets, how: isComment ? 'resource-in-comment' : 'resource-named' };
  });
  const scripts = (summary?.specifiers ?? []).flatMap((specifier): ResourceUse | [] => {
    const targets = namedByStem(index, path, specifier, true);
    if (!source || targets.length === 0 || /source|package/.test(project.resolve(source, specifier).kind)) return [];
    return { path, offset: Math.max(0, text.indexOf(specifier)), targets, how: 'resource-named' };
  });
  return [...styles, ...scripts].filter(({ targets }) => targets.length > 0);
}

export function usesIn(index: ResourceIndex, file: Text): ResourceUse[] {
  const { path, text } = file;
  const isCode = isScript(path) || isStylesheet(path) || index.project.sources.has(path);
  if (!isCode && (isProse(path) || path.endsWith('.svg') || text.length > MOST_CHARACTERS || text.includes('\0')))
    return namedUses(index, file);
  return [...namedUses(index, file), ...importedUses(index, file), ...patternUses(index, file)];
}

import type { Layout } from '../layout.js';
import { lazy, memo } from '../../base/memo.js';
import { createFinder, type Finder } from './finder.js';
import { importedSources } from './imported.js';
import type { Setting } from './setting.js';
import { readSettings } from './settings.js';

/** What conventions and mentions both ask of a project. Each answer is worked out once. */
export interface Lookup {
  readonly layout: Layout;
  readonly find: Finder;
  settingsOf(path: string): readonly Setting[];
  isImported(path: string): boolean;
}

/** Anything larger is data, not a config. */
const MAX_CHARACTERS = 500_000;

export function createLookup(layout: Layout): Lookup {
  const imported = lazy(() => importedSources(layout));
  return {
    layout,
    find: createFinder(layout),
    settingsOf: memo((path) => {
      const text = layout.text(path) ?? '';
      return text.length > MAX_CHARACTERS || text.includes('\0') ? [] : readSettings(path, text, layout);
    }),
    isImported: (path) => imported().has(path),
  };
}

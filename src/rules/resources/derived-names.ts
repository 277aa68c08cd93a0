// image.src = image.src.replace('.svg', '-dark.svg') shows logo-dark.svg, although only logo.svg is named.
import { lazy } from '../../base/memo.js';
import { nameOf, parentOf } from '../../base/paths.js';
import type { Origin } from '../rule.js';
import type { AllUses } from './all-uses.js';
import { comparable } from './resource-index.js';

/** `'-dark.'`, `${base}_small` and `'thumb-' + name`: a string that is only a piece of a name. */
const AFFIX =
  /(?<=['"`}]|\$\d)(?:[-_]|@(?=\d))[\w@-]{1,30}(?=(?:\.\w{0,4})?['"`$])|(?<=['"`])\w{1,30}[-_](?=['"`]|\$\{)/g;
/** What is put in the place of something else, as `'off'` in `replace('on', 'off')`. */
const REPLACEMENT = /\.replace(?:All)?\([^;]{1,120}?,\s*['"`]([^'"`\n]{1,40})/g;
const PAGE = /\.html?$/;

const wordsOf = (text: string): string[] => text.match(/\p{Lu}?\p{Ll}+|\p{Lu}+|[\p{L}\p{N}]+/gu)?.map(comparable) ?? [];
const stemWordsOf = (path: string): string[] => wordsOf(nameOf(path).replace(/\.\w+$/, ''));

export class DerivedNames {
  constructor(private readonly uses: AllUses) {}

  /** The words that code may add to a name, and where. */
  private readonly pieces = lazy(() => {
    const { project, current } = this.uses;
    const pieces = new Map<string, Origin>();
    for (const path of [...project.sources.keys(), ...project.otherFiles.filter((each) => PAGE.test(each))]) {
      const text = current.textOf(path) ?? '';
      for (const { 0: whole, 1: piece = whole, index } of [...text.matchAll(AFFIX), ...text.matchAll(REPLACEMENT)])
        for (const word of wordsOf(piece.replace(/\$\{.*?\}|\$\d/g, ' ')))
          if (!pieces.has(word)) pieces.set(word, { path, offset: index });
    }
    return pieces;
  });

  /** The code that may make its path out of that of a file that is used. */
  makerOf(path: string, used: ReadonlySet<string>): Origin | undefined {
    const { index, project } = this.uses;
    const pieces = this.pieces();
    const words = wordsOf(project.relative(path));
    if (!words.some((word) => pieces.has(word))) return undefined;
    const stem = stemWordsOf(path);
    const namesakes = index.byName.get(comparable(nameOf(path)))?.map((each) => each.path) ?? [];
    for (const other of [...index.beneath(parentOf(path)), ...namesakes]) {
      if (!used.has(other) || !stemWordsOf(other).some((word) => stem.includes(word))) continue;
      const known = wordsOf(project.relative(other));
      const makers = words.filter((word) => !known.includes(word)).map((word) => pieces.get(word));
      if (makers.length > 0 && !makers.includes(undefined)) return makers[0];
    }
    return undefined;
  }
}

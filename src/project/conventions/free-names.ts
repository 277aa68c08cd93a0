// The names that a file uses although it neither declares nor imports them. A tool may be importing them for it.
import { stemOf } from '../../base/extensions.js';
import { nameOf } from '../../base/paths.js';
import { inAnyCase } from '../../base/splitting.js';
import type { Source } from '../model.js';
import { exportsOf } from './signs.js';

/** `<Card`, `<base-card`, `format(`, `useCart` and `MAX_ITEMS`. A plain word is too often a word in a sentence. */
const USED = /<([A-Z]\w*|[a-z]+(?:-[a-z\d]+)+)|(?<![.\w$])([\w$]+(?=\()|[A-Za-z][a-z\d]*(?:[A-Z]|_[A-Z])\w*\b(?!:))/g;
const BOUND =
  /\bimport\s[^'";]*['"]|\b(?:const|let|var)\s*[{[][^=]*=|\b(?:function|class|const|let|var|type|interface|enum)[\s*]+[\w$]+/g;

export class FreeNames {
  private readonly words = new Set<string>();
  private readonly tags = new Set<string>();

  /** In markup only a tag counts, since its prose may speak of any function. */
  add(text: string, isMarkup = false): void {
    const bound = new Set((text.match(BOUND) ?? []).flatMap((statement) => statement.split(/[^\w$]+/)));
    for (const [, tag, word = tag ?? ''] of text.matchAll(USED)) {
      if (bound.has(word) || (isMarkup && !tag)) continue;
      this.words.add(word);
      if (tag) this.tags.add(inAnyCase(tag));
    }
  }

  /** A default export goes by its file's name, which for a component may follow a prefix: `<LazyBaseCard>`. */
  mayUse(source: Source): boolean {
    const exported = exportsOf(source);
    if (exported.some((name) => this.words.has(name))) return true;
    const name = nameOf(stemOf(source.path).replace(/\/index$/, ''));
    if (!exported.includes('default')) return false;
    return this.words.has(name) || [...this.tags].some((tag) => tag.endsWith(inAnyCase(name)));
  }
}

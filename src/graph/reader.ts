// Gives the summary of a file's text, and walks each text once.
import { memo } from '../base/memo.js';
import type { Facts } from '../facts/facts.js';
import { readScript, scriptOf } from '../facts/read.js';
import type { Summary } from '../facts/summary.js';
import type { Source } from '../project/model.js';
import { link } from './link.js';

export class Reader {
  /** By path, and then by text. */
  private readonly facts = memo<string, Map<string, Facts>>(() => new Map());
  private readonly original = new Map<string, { text: string; summary: Summary }>();
  private readonly edited = new Map<string, { text: string; summary: Summary }>();

  /** `frugal` is for a project too large to hold twice: the original of an edited file loses its tree. */
  constructor(readonly frugal = false) {}

  /** Takes facts that were found elsewhere. */
  remember({ path, text }: Source, facts: Facts): void {
    this.facts(path).set(text, facts);
  }

  /** The file has been edited or deleted. */
  release(path: string): void {
    if (this.frugal) this.original.delete(path);
  }

  summaryOf(source: Source, text: string): Summary {
    const latest = text === source.text ? this.original : this.edited;
    let known = latest.get(source.path);
    if (known?.text !== text) latest.set(source.path, (known = { text, summary: this.read(source, text) }));
    return known.summary;
  }

  private read(source: Source, text: string): Summary {
    const script = scriptOf(source, text);
    const known = this.facts(source.path).get(text);
    if (known) return link(script, known);
    const { facts, nodes } = readScript(script);
    this.facts(source.path).set(text, facts);
    return link(script, facts, nodes);
  }
}

// Most files are today what they were, so the plan for an earlier commit shares their facts and their trees.
import { weakMemo } from '../base/memo.js';
import { scriptOf } from '../facts/read.js';
import type { Summary } from '../facts/summary.js';
import { Reader } from '../graph/reader.js';
import type { Project, Source } from '../project/model.js';

/** What the facts of a file depend on, apart from its text. */
const dialectOf = (source: Source): string =>
  JSON.stringify({ ...scriptOf(source, source.text), text: undefined, component: undefined });

export class EarlierReader extends Reader {
  constructor(
    earlier: Project,
    private readonly project: Project,
    private readonly today: Reader,
  ) {
    super(earlier);
  }

  override summaryOf(source: Source, text: string): Summary {
    const twin = this.twinOf(source);
    if (!twin) return super.summaryOf(source, text);
    return text === source.text && text !== twin.text ? this.originalOf(source) : this.today.summaryOf(twin, text);
  }

  /** Today's file at the same path, unless its tsconfig now has it read in another way. */
  private readonly twinOf = weakMemo((source: Source): Source | undefined => {
    const twin = this.project.sources.get(source.path) ?? source;
    return dialectOf(twin) === dialectOf(source) ? twin : undefined;
  });

  /** To today's reader it is one more edited text, of which it remembers only the latest. */
  private readonly originalOf = weakMemo((source: Source) =>
    this.today.summaryOf(this.twinOf(source) ?? source, source.text),
  );
}

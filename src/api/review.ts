// Going through a plan one removal at a time.
import type { Answer, Insertion } from '../clean/outcome.js';
import type { Change, Finding, Plan } from '../plan/plan.js';
import { markerFor } from './marker.js';
import type { Session } from './session.js';

export interface Step {
  readonly finding: Finding;
  readonly change?: Change;
  /** From 1, and how many there are as things stand. */
  readonly number: number;
  readonly total: number;
  /** The comment that would keep it, where one can be written. */
  readonly marker?: Insertion;
}

export class Review {
  readonly #session: Session;
  readonly #decided = new Set<string>();
  readonly #keep = new Set<string>();
  readonly #markers = new Map<string, Insertion>();
  #plan: Plan;

  constructor(session: Session, plan: Plan) {
    this.#session = session;
    this.#plan = plan;
  }

  /** Users come before what they use, so that keeping one settles the others unasked. */
  #undecided(): string[] {
    return this.#plan
      .removals()
      .filter((id) => !this.#decided.has(id))
      .reverse();
  }

  next(): Step | undefined {
    const undecided = this.#undecided();
    const finding = this.#plan.findings.find(({ id }) => id === undecided[0]);
    if (!finding) return undefined;
    return {
      finding,
      change: this.#plan.changes.find(({ file }) => file === finding.file),
      number: this.#decided.size + 1,
      total: this.#decided.size + undecided.length,
      marker: markerFor(this.#session.project, finding),
    };
  }

  remove({ finding }: Step): void {
    this.#decided.add(finding.id);
  }

  /** Gives the findings that stay because this one does. */
  keep({ finding, marker }: Step, marked: boolean): Finding[] {
    if (marked && marker) this.#markers.set(`${marker.path}:${marker.offset}`, marker);
    const before = this.#plan.findings;
    this.#replan([finding.id]);
    const after = new Set(this.#plan.findings.map(({ id }) => id));
    return before.filter(({ id }) => id !== finding.id && !after.has(id));
  }

  /** Keeping a file can uncover findings inside it, so this takes several plans. */
  keepRest(): void {
    for (let rest = this.#undecided(); rest.length > 0; rest = this.#undecided()) this.#replan(rest);
  }

  answer(): Answer {
    return { keep: this.#keep, insertions: [...this.#markers.values()] };
  }

  #replan(ids: readonly string[]): void {
    for (const id of ids) {
      this.#keep.add(id);
      this.#decided.add(id);
    }
    this.#plan = this.#session.planner.plan({ keep: this.#keep });
  }
}

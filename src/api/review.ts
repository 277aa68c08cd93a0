// Going through a plan one cause at a time, or one finding at a time in a cause that the user opens.
import { weakMemo } from '../base/memo.js';
import type { Answer, Insertion } from '../clean/outcome.js';
import type { Attribution, Change, Finding, Plan } from '../plan/plan.js';
import { acts, byCause, type Group, groupOf, membersOf } from '../report/cause-list.js';
import { markerFor } from './marker.js';
import type { Session } from './session.js';

type Attributed = Finding & Partial<Attribution>;

export interface Step {
  /** What the answer is about: a cause, or one finding of the cause that is open. */
  readonly group: Group<Attributed>;
  /** The first of its heads. */
  readonly finding: Attributed;
  readonly changes: readonly Change[];
  /** From 1, and how many there are as things stand: of the causes, or of the findings in the one that is open. */
  readonly number: number;
  readonly total: number;
  readonly isInside: boolean;
  /** Whether a comment can be written that keeps it. */
  readonly marker?: Insertion;
}

/** The findings of a plan that change something, each with its part in its cause. */
export const attributed = weakMemo((plan: Plan): Attributed[] => {
  const attributions = plan.attribute(plan.findings);
  return plan.findings.filter(acts).map((finding) => ({ ...finding, ...attributions.get(finding.id) }));
});

export class Review {
  readonly #session: Session;
  readonly #decided = new Set<string>();
  readonly #keep = new Set<string>();
  readonly #markers = new Map<string, Insertion>();
  #plan: Plan;
  #answered = 0;
  #open: { readonly ids: ReadonlySet<string>; answered: number } | undefined;

  constructor(session: Session, plan: Plan) {
    this.#session = session;
    this.#plan = plan;
  }

  #undecided(): Attributed[] {
    return attributed(this.#plan).filter(({ id }) => !this.#decided.has(id));
  }

  /** Users come before what they use, so that keeping one settles the others unasked. */
  #inside(ids: ReadonlySet<string>): Group<Attributed>[] {
    const open = new Map(this.#undecided().flatMap((one) => (ids.has(one.id) ? [[one.id, one]] : [])));
    const findings = this.#plan.removals().flatMap((id) => open.get(id) ?? []);
    return findings.reverse().map((one) => groupOf(one.id, [one]));
  }

  next(): Step | undefined {
    const inside = this.#open ? this.#inside(this.#open.ids) : [];
    if (inside.length === 0) this.#open = undefined;
    const groups = this.#open ? inside : byCause(this.#undecided());
    const [group] = groups;
    const finding = group?.heads[0];
    if (!finding) return undefined;
    const answered = this.#open?.answered ?? this.#answered;
    return {
      group,
      finding,
      changes: this.#plan.changes,
      number: answered + 1,
      total: answered + groups.length,
      isInside: this.#open !== undefined,
      marker: markerFor(this.#session.project, finding),
    };
  }

  /** The next steps are its findings. */
  open({ group }: Step): void {
    this.#answered++;
    this.#open = { ids: new Set(membersOf(group).map(({ id }) => id)), answered: 0 };
  }

  /** Removes what is left of the cause that is open. */
  close(): void {
    for (const id of this.#open?.ids ?? []) this.#decided.add(id);
  }

  remove({ group }: Step): void {
    this.#count();
    for (const { id } of membersOf(group)) this.#decided.add(id);
  }

  /** Gives the other findings that stay because these do. */
  keep({ group }: Step, marked: boolean): Finding[] {
    this.#count();
    for (const head of marked ? group.heads : []) {
      const marker = markerFor(this.#session.project, head);
      if (marker) this.#markers.set(`${marker.path}:${marker.offset}`, marker);
    }
    const before = this.#plan.findings;
    this.#replan(membersOf(group));
    const left = new Set([...this.#plan.findings, ...group.heads].map(({ id }) => id));
    return before.filter(({ id }) => !left.has(id));
  }

  /** Keeping a file can uncover findings inside it, so this takes several plans. */
  keepRest(): void {
    for (let rest = this.#undecided(); rest.length > 0; rest = this.#undecided()) this.#replan(rest);
  }

  answer(): Answer {
    return { keep: this.#keep, insertions: [...this.#markers.values()] };
  }

  #count(): void {
    if (this.#open) this.#open.answered++;
    else this.#answered++;
  }

  #replan(kept: readonly Finding[]): void {
    for (const { id } of kept) {
      this.#keep.add(id);
      this.#decided.add(id);
    }
    this.#plan = this.#session.planner.plan({ keep: this.#keep });
  }
}

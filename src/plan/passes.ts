// Sweeps, runs the other rules, and repeats in memory until nothing changes.
import { STALE_IGNORES } from '../config/catalog.js';
import type { Options } from '../config/options.js';
import { findReach, type Reach } from '../graph/reach.js';
import type { Reader } from '../graph/reader.js';
import type { Project } from '../project/model.js';
import { Refusal } from '../base/refusal.js';
import type { Context, Draft, Rule } from '../rules/rule.js';
import { staleMarkers } from '../rules/stale-markers.js';
import { sweep, type SweptDraft } from '../rules/sweep/sweep.js';
import { contextOf } from './context.js';
import { type HeldTarget, holdsOf } from './holds.js';
import { Keeper } from './keeping.js';
import { keyOf } from './key.js';
import { Ledger } from './findings.js';
import { byPlace } from './order.js';
import type { Advice, Held, Plan } from './plan.js';
import { dependenciesFirst } from './removals.js';
import { type Prepared, Texts } from './texts.js';

/** In a row, without the code getting smaller than it has been. A chain of removals may be of any length. */
const MOST_IDLE_PASSES = 100;

export interface Setup {
  readonly project: Project;
  readonly options: Options;
  readonly rules: readonly Rule[];
  readonly reader: Reader;
  readonly spare: ReadonlyMap<string, ReadonlySet<string>>;
}

interface Pass {
  readonly reach: Reach;
  readonly keeper: Keeper;
}

type Found = readonly [rule: string, draft: Draft];

const constantly = (keys: string[]) => (): string[] => keys;
const orderOf = (drafts: readonly SweptDraft[], reach: Reach) => (): string[] =>
  dependenciesFirst(drafts, reach).map((draft) => keyOf(draft, reach.modules.project));

export class Passes {
  readonly texts: Texts;
  readonly ledger: Ledger;
  /** The analysis of the code that the plan leaves. There is none step by step, or once a last rule has edited code. */
  last: Reach | undefined;
  private settled = false;
  private loaded: ReadonlySet<string> = new Set();
  /** For each pass, the keys of what it changed. */
  private readonly removals: (() => string[])[] = [];
  private ruleHolds: HeldTarget[] = [];
  private held: Held[] = [];

  constructor(
    private readonly setup: Setup,
    private readonly advice: Advice,
    private readonly explain?: Context['explain'],
  ) {
    this.texts = new Texts(setup.project, setup.reader);
    this.ledger = new Ledger(setup.project, this.texts);
  }

  /** Analyses the code as it stands. */
  look(options = this.setup.options, withoutTests = false): Pass {
    const modules = this.texts.modules();
    const keeper = new Keeper(modules, options, this.advice, this.setup.spare, this.setup.reader);
    const { pure, stepWise } = options;
    return {
      keeper,
      reach: findReach(modules, { keeping: keeper, pure, stepWise, loaded: this.loaded, withoutTests }),
    };
  }

  /** `onLast` sees the analysis of the code that the plan leaves. */
  run(onLast?: (reach: Reach) => void): Plan {
    if (this.setup.options.stepWise) this.step(onLast);
    else this.settle(onLast);
    const { texts, ledger, removals } = this;
    const findings = ledger.findings();
    let order: string[] | undefined;
    return {
      findings,
      held: this.held.filter(({ file }) => !texts.isDeleted(`${this.setup.project.folder}/${file}`)).sort(byPlace),
      changes: texts.changes(),
      // Only a failed check needs the order.
      get removals() {
        const keys = new Set(findings.filter(({ action }) => action !== 'report').map(({ key }) => key));
        return (order ??= [...new Set(removals.toReversed().flatMap((keysOf) => keysOf()))].filter((key) =>
          keys.has(key),
        ));
      },
    };
  }

  private settle(onLast?: (reach: Reach) => void): void {
    let [smallest, idle] = [0, 0];
    while (!this.settled) {
      const known = this.ledger.size;
      const prepared = this.pass(onLast);
      this.texts.apply(prepared);
      const growth = this.texts.growth();
      idle = growth < smallest ? 0 : idle + 1;
      smallest = Math.min(smallest, growth);
      if (idle > MOST_IDLE_PASSES) throw this.unsettled(prepared, known);
    }
  }

  private unsettled(prepared: Prepared, known: number): Refusal {
    const files = [...prepared.keys()].map((path) => this.setup.project.relative(path));
    const rules = this.ledger.rulesSince(known);
    const remedy = rules.length > 0 ? `Pass --disable ${rules.join(',')}, or mark` : 'Mark';
    return new Refusal(
      `The edits to ${files.slice(0, 3).join(', ')} do not settle: each leads to another.\n` +
        `${remedy} the file with // prune-ignore-file.`,
    );
  }

  private pass(onLast?: (reach: Reach) => void): Prepared {
    const { texts, setup } = this;
    this.ruleHolds = [];
    const pass = this.look();
    const swept = texts.prepare(this.sweepEdits(pass));
    if (swept.size > 0) return swept;
    const context = this.contextFor(pass);
    const found = this.find(context, false);
    const fixed = texts.prepare(this.record(found.filter(([, { edits }]) => edits.length > 0)));
    if (fixed.size > 0) return fixed;

    const last = [...found.filter(([, { edits }]) => edits.length === 0), ...this.find(context, true)];
    for (const draft of setup.options.rules.has(STALE_IGNORES) ? staleMarkers(context, pass.keeper.heeded) : []) {
      if (!context.keeps(STALE_IGNORES, draft)) last.push([STALE_IGNORES, draft]);
    }
    this.noteHolds(pass);
    this.settled = true;
    onLast?.(pass.reach);
    const final = texts.prepare(this.record(last));
    if (![...final.keys()].some((path) => setup.project.sources.has(path))) this.last = pass.reach;
    return final;
  }

  /** One layer: every rule looks at the same code, once. */
  private step(onLast?: (reach: Reach) => void): void {
    const pass = this.look();
    const context = this.contextFor(pass);
    const found = [...this.find(context, false), ...this.find(context, true)];
    this.noteHolds(pass);
    onLast?.(pass.reach);
    this.texts.apply(this.texts.prepare([...this.sweepEdits(pass), ...this.record(found)]));
    if (found.every(([, { edits }]) => edits.length === 0)) return;
    // A member that went may have been all that made an import load its module.
    const after = this.look({ ...this.setup.options, ignores: () => true });
    this.texts.apply(this.texts.prepare(sweep(after.reach, after.keeper.keeps).asides));
  }

  private sweepEdits({ reach, keeper }: Pass): Draft['edits'] {
    const { drafts, asides } = sweep(reach, keeper.keeps);
    this.loaded = reach.loaded();
    for (const draft of drafts) this.ledger.add(draft.rule, draft);
    const order = orderOf(drafts, reach);
    // Waiting saves time, but holds on to every tree of the pass.
    if (drafts.length > 0) this.removals.push(this.setup.reader.frugal ? constantly(order()) : order);
    return [...asides, ...drafts.flatMap(({ edits }) => edits)];
  }

  private contextFor({ reach, keeper }: Pass): Context {
    const { options } = this.setup;
    return contextOf(reach, keeper, options, {
      explain: this.explain,
      hold: (target, reason, remedy) => this.ruleHolds.push({ target, reason, remedy }),
      withoutTests: () =>
        findReach(reach.modules, { keeping: keeper, pure: options.pure, loaded: this.loaded, withoutTests: true }),
    });
  }

  private find(context: Context, last: boolean): Found[] {
    return this.setup.rules
      .filter((rule) => (rule.last ?? false) === last && context.options.rules.has(rule.name))
      .flatMap((rule) => [...rule.find(context)].map((draft): Found => [draft.rule ?? rule.name, draft]))
      .filter(([rule, draft]) => !context.keeps(rule, draft));
  }

  private record(found: readonly Found[]): Draft['edits'] {
    for (const [rule, draft] of found) this.ledger.add(rule, draft);
    const keys = found.map(([, draft]) => keyOf(draft, this.setup.project));
    this.removals.push(constantly(keys));
    return found.flatMap(([, { edits }]) => edits);
  }

  private noteHolds({ reach, keeper }: Pass): void {
    const { rules } = this.setup.options;
    const swept = ['files', 'exports', 'locals'].some((rule) => rules.has(rule)) ? holdsOf(reach, keeper) : [];
    this.held = [...swept, ...this.ruleHolds].map(({ target, reason, remedy }) =>
      this.ledger.held(target, reason, remedy),
    );
  }
}

// Marks the stylesheets and assets that stay, from the files that stay anyway.
import { isStylesheet } from '../../base/extensions.js';
import { append } from '../../base/lists.js';
import { isWithin, parentOf, relativePath } from '../../base/paths.js';
import type { Reason } from '../../reasons/reason.js';
import type { Origin } from '../rule.js';
import type { AllUses } from './all-uses.js';
import { ByPlace } from './by-place.js';
import { CODE_ROOT } from './resource-index.js';
import { isSure, type ResourceUse } from './resource-uses.js';

export type Standing =
  | { readonly verdict: 'alive' | 'held'; readonly reason: () => Reason }
  /** Nothing here names it, and it has an address of its own. */
  | { readonly verdict: 'served' };

export interface Terms {
  /** The innermost folder around a file that the config key `assets` names. */
  readonly released: (path: string) => string | undefined;
  /** Why a file that nothing needs stays all the same. */
  readonly kept: (path: string) => Standing | undefined;
  /** Whether the text at this place is about to go. */
  readonly goes?: (place: Origin) => boolean;
  /** Leaves out the files that take long to read, for an answer on which no edit rests. */
  readonly isHasty?: boolean;
}

export const ruleFor = (path: string): 'styles' | 'assets' => (isStylesheet(path) ? 'styles' : 'assets');

export class Standings {
  /** What is not in it is dead. */
  readonly standings = new Map<string, Standing>();
  /** The uses of each stylesheet in what stays. */
  readonly loaders = new Map<string, ResourceUse[]>();
  private readonly doubts: ResourceUse[] = [];
  private readonly served = new Set<string>();
  private readonly pending: string[] = [];

  constructor(
    private readonly uses: AllUses,
    private readonly terms: Terms,
  ) {
    const { index } = uses;
    const byPlace = new ByPlace(uses);
    const open = () => index.paths.filter((path) => !this.standings.has(path));
    const settle = (standingOf: (path: string) => Standing | undefined, paths = open()) => {
      for (const path of paths) if (!this.standings.has(path)) this.mark(path, standingOf(path));
      this.follow();
    };
    const because = (verdict: 'alive' | 'held', reason: Reason | undefined) =>
      reason && { verdict, reason: () => reason };

    for (const folder of index.linkedFromServed()) for (const path of index.beneath(folder)) this.served.add(path);
    for (const path of uses.users()) this.pending.push(path);
    this.follow();
    const used = new Set(this.standings.keys());
    const stays = (path: string) => this.standings.has(path);
    settle((path) => because('alive', byPlace.known(path)));
    if (!terms.isHasty && open().length > 0) for (const use of uses.inData()) this.take(use);
    this.follow();
    // Stylesheets first: what one that stays loads is used, and needs no reason of its own.
    for (const isOfKind of [isStylesheet, (path: string) => !isStylesheet(path)]) {
      const openOfKind = () => open().filter(isOfKind);
      settle(terms.kept, openOfKind());
      this.holdDoubted();
      settle((path) => because('held', byPlace.doubt(path, used, stays)), openOfKind());
      const isOpen = (path: string) => this.isServed(path) || byPlace.isOfOtherPlatform(path);
      settle((path) => (isOpen(path) && !terms.released(path) ? { verdict: 'served' } : undefined), openOfKind());
      const isArtwork = (path: string) => !terms.released(path) && byPlace.isApartFromApp(path);
      settle(() => because('held', { kind: 'resource-artwork' }), openOfKind().filter(isArtwork));
      this.holdDoubted();
    }
  }

  private isServed(path: string): boolean {
    return this.served.has(path) || this.uses.index.isServed(path);
  }

  private mark(path: string, standing: Standing | undefined): void {
    if (!standing || this.standings.has(path)) return;
    this.standings.set(path, standing);
    this.pending.push(path);
  }

  private follow(): void {
    for (let path = this.pending.pop(); path !== undefined; path = this.pending.pop())
      for (const use of this.uses.in(path)) if (!this.terms.goes?.(use)) this.take(use);
  }

  private take(use: ResourceUse): void {
    if (!isSure(use) && use.how !== 'serves') this.doubts.push(use);
    for (const target of use.targets) {
      if (target === use.path) continue;
      if (use.how === 'serves') this.served.add(target);
      else if (isSure(use)) this.reach(target, use, 'alive');
    }
  }

  private reach(target: string, use: ResourceUse, verdict: 'alive' | 'held'): void {
    const { path, offset, how } = use;
    if (how === 'serves') return;
    if (isStylesheet(target)) append(this.loaders, target, use);
    this.mark(target, { verdict, reason: () => ({ kind: how, ...this.uses.current.lineAt(path, offset) }) });
  }

  private holdDoubted(): void {
    for (let use = this.doubts.shift(); use; use = this.doubts.shift()) {
      for (const target of use.targets) if (this.mayReach(use, target)) this.reach(target, use, 'held');
      this.follow();
    }
  }

  private mayReach({ path, folder, unplaced }: ResourceUse, target: string): boolean {
    // To name `public` is not to say that nothing reads public/flags.
    if (target === path || (folder !== undefined && isWithin(folder, this.terms.released(target) ?? ''))) return false;
    if (!unplaced || this.isServed(target) || parentOf(target) === parentOf(path)) return true;
    const top = this.uses.project.packageOf(target).folder;
    // Among the code, a file gets an address only by an import, and is read only by a path that has its folder.
    return isWithin(top, path) && !CODE_ROOT.test(relativePath(top, target).replace(/\/.*/, ''));
  }
}

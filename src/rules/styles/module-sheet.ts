// Which rules of one CSS module stay, given the classes that are used.
import { inAnyCase } from '../../base/splitting.js';
import type { Css } from '../../knowledge/style-parsers.js';
import { type Block, blocksIn, withInner } from './blocks.js';
import { classesUsedBy, classesUsedIn, extendedIn } from './composition.js';
import { type Mixins, mixinUsedBy } from './mixins.js';
import { lacking } from './selectors.js';

/** What goes for the lack of these classes: a block, or some of the selectors of a rule, by their places in its list. */
export interface Removal {
  readonly node: Css.Rule | Css.AtRule;
  readonly names: readonly string[];
  readonly selectors?: readonly number[];
}

/** Among the names of a removal, it tells keyframes from a class. */
export const keyframesName = ({ node }: Block): string => `@${node.type === 'atrule' ? node.params : ''}`;

export class ModuleSheet {
  readonly blocks: readonly Block[];
  /** As `inAnyCase` gives them: by a setting of the bundler, `styles.headLine` is `.head-line`. */
  readonly live = new Set<string>();
  readonly pinned = new Set<Block>();
  readonly keyframes = new Set<Block>();
  private readonly top: readonly Block[];
  private removed = new Set<Block>();
  removals: Removal[] = [];

  constructor(
    readonly path: string,
    readonly text: string,
    readonly root: Css.Root,
    private readonly mixins: Mixins,
  ) {
    this.top = blocksIn(root, text);
    this.blocks = withInner(this.top);
  }

  readonly isLive = (name: string): boolean => this.live.has(inAnyCase(name));

  use(names: Iterable<string>): void {
    for (const name of names) this.live.add(inAnyCase(name));
  }

  /** Its classes and ids, each with the first block that has it. */
  names(): Map<string, Block> {
    const first = new Map<string, Block>();
    for (const block of this.blocks.toReversed()) for (const name of namesOf(block)) first.set(name, block);
    return first;
  }

  /** Before the first `settle`, once the reads of the code are known. */
  pinWhatActs(): void {
    const defined = new Set([...this.names().keys()].map(inAnyCase));
    // A mixin that prune cannot read may be what writes the class that the code asks for.
    const asksForMore = [...this.live].some((name) => !defined.has(name));
    for (const block of this.blocks) {
      const nodes = [block.node, ...block.statements];
      const used = nodes.flatMap((node) => mixinUsedBy(node) ?? []);
      const acts = used.some((name) => (this.mixins.isKnown(name) ? this.mixins.reachesOut(name) : asksForMore));
      const setsGlobal = block.statements.some((node) => node.type === 'decl' && node.value.includes('!global'));
      // One that cannot be read may wrap the rules in its block in `:global`.
      const wrapper = mixinUsedBy(block.node);
      const wrapsRules =
        wrapper !== undefined &&
        !this.mixins.isKnown(wrapper) &&
        withInner([block]).some((inner) => inner !== block && namesOf(inner).length > 0);
      if (acts || wrapsRules || setsGlobal || block.isMarked)
        for (const each of withInner([block])) this.pinned.add(each);
      if (block.isMarked) this.use(withInner([block]).flatMap(namesOf));
      if (block.isOpaque) this.use(classesUsedIn(block.node));
    }
    for (const node of this.root.nodes) if (node.type === 'atrule' && !node.nodes) this.use(classesUsedBy(node));
    if (/@(?:use|import|include)\b/.test(this.text) || !this.path.endsWith('.css')) this.use(this.mixins.extended());
  }

  /** Finds the removals. False when what stays has turned out to need more, so that they must be found again. */
  settle(): boolean {
    const known = this.live.size + this.pinned.size;
    [this.removals, this.removed] = [[], new Set()];
    for (const block of this.top) this.visit(block);
    for (const block of this.staying()) this.use([...block.statements.flatMap(classesUsedBy), ...extendedBy(block)]);
    if (this.live.size + this.pinned.size > known) return false;
    // Without `.gone .title {}`, its only rule, `styles.title` would be undefined.
    const exported = new Set(
      this.staying()
        .filter(writes)
        .flatMap((block) => this.choicesLeft(block).flatMap(({ names }) => names)),
    );
    for (const block of this.blocks.filter(writes)) {
      const lost = block.choices
        .flat()
        .flatMap(({ names }) => names)
        .filter((name) => this.isLive(name) && !exported.has(name));
      if (lost.length > 0) this.pinned.add(block);
      for (const name of lost) exported.add(name);
    }
    return this.live.size + this.pinned.size === known;
  }

  staying(): Block[] {
    return this.blocks.filter((block) => !this.removed.has(block));
  }

  /** Once it has settled. A block that held only these and dead rules goes with them. */
  removeKeyframes(blocks: readonly Block[]): void {
    for (const block of blocks) this.keyframes.add(block);
    if (blocks.length > 0) this.settle();
  }

  /** The unused classes that stay, because a rule that needs one cannot be taken apart. */
  stuck(): Set<string> {
    const left = this.staying().flatMap((block) => (writes(block) ? this.choicesLeft(block) : []));
    return new Set(left.flatMap(({ needs }) => lacking(needs, this.isLive)));
  }

  private choicesLeft(block: Block): Block['choices'][number] {
    const gone = this.removals.find(({ node }) => node === block.node)?.selectors ?? [];
    return block.choices.filter((_, at) => !gone.includes(at)).flat();
  }

  /** The classes for whose lack a block and all in it select nothing. Empty when any of it is needed. */
  private culpritsOf(block: Block): string[] {
    if (this.keyframes.has(block)) return [keyframesName(block)];
    if (block.isOpaque || this.pinned.has(block)) return [];
    const own = writes(block) ? block.choices.flat().map(({ needs }) => lacking(needs, this.isLive)) : [];
    const all = [...own, ...block.children.map((inner) => this.culpritsOf(inner))];
    const isAtTop = writes(block) && own.length === 0;
    return isAtTop || all.some((names) => names.length === 0) ? [] : all.flat();
  }

  private visit(block: Block): void {
    const { node, children } = block;
    // The first mention of a layer sets its place in the cascade.
    const isLayer = node.type === 'atrule' && node.name === 'layer' && this.text.split('@layer').length > 2;
    const names = block.isFixed || isLayer ? [] : this.culpritsOf(block);
    if (names.length > 0) {
      this.removals.push({ node, names });
      for (const each of withInner([block])) this.removed.add(each);
      return;
    }
    for (const inner of children) this.visit(inner);
    if (node.type !== 'rule' || !this.maySplit(block, node)) return;
    const culprits = block.choices.map((choice) => choice.map(({ needs }) => lacking(needs, this.isLive)));
    const selectors = culprits.flatMap((each, at) => (each.every((lacked) => lacked.length > 0) ? at : []));
    if (selectors.length > 0 && selectors.length < culprits.length)
      this.removals.push({ node, selectors, names: selectors.flatMap((at) => culprits[at]?.flat() ?? []) });
  }

  private maySplit(block: Block, node: Css.Rule): boolean {
    if (block.isOpaque || this.pinned.has(block) || node.raws.selector) return false;
    // A browser drops the whole rule when it does not know one of its selectors.
    if (/:-\w+-/.test(node.selector)) return false;
    const inner = withInner(block.children);
    const rules = inner.flatMap((each) => (each.node.type === 'rule' ? each.node.selector : []));
    if (
      inner.some((each) => each.isOpaque || this.pinned.has(each)) ||
      rules.some((own) => /&[\w-]|\([^)]*&/.test(own))
    )
      return false;
    // In CSS, a nested rule is as specific as the most specific selector around it.
    return rules.length === 0 || !this.path.endsWith('.css') || node.selectors.every((own) => /^\.[\w-]+$/.test(own));
  }
}

const namesOf = ({ node, choices }: Block): string[] =>
  node.type === 'rule' ? choices.flat().flatMap(({ names }) => names) : [];
/** A block that only holds others compiles to nothing of its own. */
const writes = ({ statements, children }: Block): boolean => statements.length > 0 || children.length === 0;
const extendedBy = ({ node }: Block): string[] => (node.type === 'rule' ? extendedIn(node.selector) : []);

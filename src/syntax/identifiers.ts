// Finds the identifiers of one name. Most files are asked about a few, and only the code around those is entered.
import { firstIndex, groupBy } from '../base/lists.js';
import { ts } from '../compiler.cjs';
import { walk } from './walk.js';

const IN_A_WORD = /[\w$]/;
/** A bundle has thousands of names in one scope, and a search for each would take seconds. */
const MOST_SEARCHES = 20;
/** Kept on the tree: as the value of a WeakMap, it would keep the tree until the next full collection. */
const FINDER = Symbol('finder');

function identifiersIn(top: ts.Node, enters: (node: ts.Node) => boolean): ts.MemberName[] {
  const found: ts.MemberName[] = [];
  walk(top, (node) => {
    if (!enters(node)) return false;
    if (ts.isMemberName(node)) found.push(node);
    return true;
  });
  return found.sort((a, b) => a.pos - b.pos);
}

class Finder {
  /** How many characters may still be searched. */
  private budget: number;
  private index: ReadonlyMap<string, ts.MemberName[]> | undefined;

  constructor(private readonly tree: ts.SourceFile) {
    // `\u0061` is `a`.
    this.budget = tree.text.includes('\\u') ? 0 : MOST_SEARCHES * tree.text.length;
  }

  find(name: string, top: ts.Node): ts.MemberName[] {
    // The index has no JSDoc.
    const isInComment = (top.flags & ts.NodeFlags.JSDoc) !== 0;
    if (isInComment || name === '') return identifiersIn(top, () => true).filter(({ text }) => text === name);
    this.budget -= top.end - top.pos;
    return this.budget > 0 ? this.search(name, top) : this.lookUp(name, top);
  }

  private search(name: string, top: ts.Node): ts.MemberName[] {
    const code = this.tree.text.slice(top.pos, top.end);
    const offsets: number[] = [];
    for (let at = code.indexOf(name); at >= 0; at = code.indexOf(name, at + 1))
      if (!IN_A_WORD.test(code.charAt(at + name.length))) offsets.push(top.pos + at);
    const hasOne = ({ pos, end }: ts.Node) => (offsets[firstIndex(offsets, (offset) => offset >= pos)] ?? end) < end;
    return identifiersIn(top, hasOne).filter(({ text }) => text === name);
  }

  private lookUp(name: string, { pos, end }: ts.Node): ts.MemberName[] {
    this.index ??= groupBy(
      identifiersIn(this.tree, () => true),
      ({ text }) => text,
    );
    const all = this.index.get(name) ?? [];
    return all.slice(
      firstIndex(all, (node) => node.pos >= pos),
      firstIndex(all, (node) => node.end > end),
    );
  }
}

/** The identifiers with this text beneath a node, in the order of the text. */
export function identifiersNamed(name: string, top: ts.Node): ts.MemberName[] {
  const tree: ts.SourceFile & { [FINDER]?: Finder } = top.getSourceFile();
  return (tree[FINDER] ??= new Finder(tree)).find(name, top);
}

// Edits that rewrite code rely on what is around them, so two of them in one place take turns.
import { append } from '../base/lists.js';
import { type Edit, type Region, spanOf } from './edit.js';

type Stretch = Pick<Region, 'start' | 'end'> & Partial<Region>;

const stretchOf = (edit: Exclude<Edit, { kind: 'delete-file' }>): Stretch =>
  edit.region ?? { start: spanOf(edit)[0], end: spanOf(edit)[1] };

/** Without those that touch the region of an earlier one, or whose region an earlier one touches. */
export function firstInTurn<Item extends { readonly edits: readonly Edit[] }>(items: readonly Item[]): Item[] {
  const changes = ({ edits }: Item) => edits.filter((edit) => edit.kind !== 'delete-file');
  const rewritten = new Set(items.flatMap(changes).flatMap(({ path, region }) => (region ? path : [])));
  const taken = new Map<string, Stretch[]>();
  return items.filter((item) => {
    const edits = changes(item).filter(({ path }) => rewritten.has(path));
    const own = new Map(edits.map((edit) => [stretchOf(edit), edit.path]));
    const batches = new Set(edits.map(({ region }) => region?.batch));
    const clash = (a: Stretch, b: Stretch) =>
      a.start < b.end && b.start < a.end && (b.batch ? !batches.has(b.batch) : a.batch !== undefined);
    if ([...own].some(([stretch, path]) => taken.get(path)?.some((other) => clash(stretch, other)))) return false;
    for (const [stretch, path] of own) append(taken, path, stretch);
    return true;
  });
}

// The findings of a report by cause, largest first.
import { append, groupBy } from '../base/lists.js';
import { folderOf, SPREAD } from '../plan/cause-names.js';
import { compareText } from '../plan/order.js';
import type { Attribution, Finding as PlannedFinding } from '../plan/plan.js';

export type Attributed = Omit<PlannedFinding, 'id'> & Partial<Attribution>;

/** One cause, or several small ones of one folder. */
export interface Group<Item extends Attributed = Attributed> {
  readonly id: string;
  /** The file that holds its `heads`, or else their folder, with a slash. */
  readonly path: string;
  /** What was dead to begin with. */
  readonly heads: readonly Item[];
  readonly consequences: readonly Item[];
  readonly lines: number;
  /** Of what has no lines, such as pictures. */
  readonly bytes: number;
  /** How many causes it holds. */
  readonly causes: number;
}

export const acts = ({ action }: Attributed): boolean => action !== 'report';
export const membersOf = <Item extends Attributed>(group: Group<Item>): Item[] => [
  ...group.heads,
  ...group.consequences,
];

function commonPath([first = './', ...others]: readonly string[]): string {
  let path = first;
  for (const other of others)
    while (path !== './' && path !== other && !(path.endsWith('/') && other.startsWith(path))) path = folderOf(path);
  return path;
}

export function groupOf<Item extends Attributed>(id: string, members: readonly Item[], causes = 1): Group<Item> {
  // A baseline may know the heads and not all that goes with them.
  const hasHead = members.some(({ consequence }) => !consequence);
  const heads = members.filter(({ consequence }) => !hasHead || !consequence);
  return {
    id,
    path: commonPath(heads.map(({ file }) => file)),
    heads,
    consequences: members.filter(({ consequence }) => hasHead && consequence),
    lines: members.reduce((sum, { lines }) => sum + lines, 0),
    bytes: members.reduce((sum, one) => sum + (acts(one) && one.lines === 0 ? (one.bytes ?? 0) : 0), 0),
    causes,
  };
}

/** In lines. A picture of a megabyte ranks with a hundred. */
const sizeOf = ({ lines, bytes }: Group): number => lines + bytes / 10_000;

const bySize = (a: Group, b: Group): number =>
  sizeOf(b) - sizeOf(a) ||
  b.heads.length + b.consequences.length - a.heads.length - a.consequences.length ||
  compareText(a.id, b.id);

export function byCause<Item extends Attributed>(findings: readonly Item[]): Group<Item>[] {
  const groups = groupBy(findings, ({ cause, file }) => cause ?? file);
  return Array.from(groups, ([id, members]) => groupOf(id, members)).sort(bySize);
}

const depthOf = (folder: string): number => (folder === './' ? 0 : folder.split('/').length - 1);

/** At most `most`: the largest as they are, and the others by folder, the smallest folders within their parents. */
export function gathered<Item extends Attributed>(causes: readonly Group<Item>[], most: number): Group<Item>[] {
  if (causes.length <= most) return [...causes];
  const spread: readonly string[] = Object.values(SPREAD);
  const alone = new Set(causes.filter(({ id }) => spread.includes(id)));
  for (const cause of causes) if (alone.size < Math.floor(most * 0.6)) alone.add(cause);
  const folders = groupBy(
    causes.filter((cause) => !alone.has(cause)),
    ({ path }) => (path.endsWith('/') ? path : folderOf(path)),
  );
  const isFew = () => alone.size + folders.size <= most;
  const linesIn = (own: readonly Group[]) => own.reduce((sum, { lines }) => sum + lines, 0);
  for (let depth = [...folders.keys()].reduce((a, b) => Math.max(a, depthOf(b)), 0); depth > 0 && !isFew(); depth--) {
    const level = [...folders].flatMap(([folder, own]) =>
      depthOf(folder) === depth ? { folder, own, lines: linesIn(own) } : [],
    );
    for (const { folder, own } of level.sort((a, b) => a.lines - b.lines)) {
      if (isFew()) break;
      folders.delete(folder);
      for (const cause of own) append(folders, folderOf(folder), cause);
    }
  }
  // Where there is room left, the next largest need not share.
  const homes = new Map([...folders.values()].flatMap((own) => own.map((cause) => [cause, own] as const)));
  for (const cause of causes) {
    const own = homes.get(cause) ?? [];
    if (own.length > 1 && alone.size + folders.size < most)
      for (const one of own.splice(own.indexOf(cause), 1)) alone.add(one);
  }
  const joined = Array.from(folders, ([folder, own]) => groupOf(`${folder}*`, own.flatMap(membersOf), own.length));
  return [...alone, ...joined].sort(bySize);
}

// Which new file is which old one. git's own answer would miss a file that was moved and not yet staged.
import { createHash } from 'node:crypto';
import { decode } from '../base/encoding.js';
import { isComponent, isScript, stemOf } from '../base/extensions.js';
import { append } from '../base/lists.js';
import { nameOf } from '../base/paths.js';
import type { Disk, Project } from '../project/model.js';
import type { EarlierTree } from './earlier-tree.js';

/** The share of the larger file that both must hold, as in git. Less is enough when the file has kept its name. */
const ALIKE = 0.5;
const ALIKE_BY_NAME = 0.2;
/** A line that is in more files than this, such as `}`, is no lead to any of them. */
const MOST_HOLDERS = 50;
const MOST_BYTES = 8 * 2 ** 20;

interface Outline {
  readonly path: string;
  readonly lines: ReadonlySet<string>;
  readonly size: number;
}

const formatOf = (path: string) => (isScript(path) || isComponent(path) ? '' : path.slice(path.lastIndexOf('.')));
const sizeOf = (lines: readonly string[]) => lines.reduce((sum, { length }) => sum + length, 0);

/** A move changes the folders in a file's imports, and a formatter its spaces and quotes. */
function linesIn(bytes: Uint8Array): string[] {
  const { text } = decode(bytes);
  if (text.includes('\0') || text.trim() === '') return [createHash('sha256').update(bytes).digest('hex')];
  return text.replace(/(?<=['"])[.@~][\w./@~-]*\/|[ \t\r'"`;,]/g, '').split('\n');
}

function outlinesOf(paths: readonly string[], disk: Disk): Outline[] {
  return paths.flatMap((path) => {
    const bytes = disk.read(path, MOST_BYTES);
    const lines = new Set(bytes ? linesIn(bytes).filter(Boolean) : []);
    return lines.size > 0 ? { path, lines, size: sizeOf([...lines]) } : [];
  });
}

/** Among equals, the file whose path ends most alike is the one. */
function likeness(old: Outline, now: Outline): number | undefined {
  const share = sizeOf([...now.lines].filter((line) => old.lines.has(line))) / Math.max(old.size, now.size);
  const [before, after] = [old, now].map(({ path }) => stemOf(path).split('/').reverse()) as [string[], string[]];
  const differsAt = before.findIndex((name, index) => name !== after[index]);
  const sameNames = differsAt < 0 ? before.length : differsAt;
  const keptName = sameNames > (nameOf(stemOf(now.path)) === 'index' ? 1 : 0);
  return share >= (keptName ? ALIKE_BY_NAME : ALIKE) ? share + sameNames / 100 : undefined;
}

/** The earlier path of each of the project's files that has been moved. */
export function renamesIn(tree: EarlierTree, { sources, otherFiles, disk }: Project): Map<string, string> {
  const added = [...sources.keys(), ...otherFiles].filter((path) => tree.differs(path) && !tree.disk.kind(path));
  const addedFormats = new Set(added.map(formatOf));
  const gone = tree.changed.filter((path) => addedFormats.has(formatOf(path)) && !disk.kind(path));
  const goneFormats = new Set(gone.map(formatOf));
  tree.expect(gone);

  const holders = new Map<string, Outline[]>();
  for (const old of outlinesOf(gone, tree.disk))
    for (const lead of [...old.lines, nameOf(old.path)]) append(holders, lead, old);
  const candidates = added.filter((path) => goneFormats.has(formatOf(path)));
  const pairs = outlinesOf(candidates, disk).flatMap((now) => {
    const leads = [...now.lines, nameOf(now.path)].map((lead) => holders.get(lead) ?? []);
    return [...new Set(leads.filter(({ length }) => length <= MOST_HOLDERS).flat())].flatMap((old) => {
      const score = formatOf(old.path) === formatOf(now.path) ? likeness(old, now) : undefined;
      return score === undefined ? [] : { from: old.path, to: now.path, score };
    });
  });

  const [renames, taken] = [new Map<string, string>(), new Set<string>()];
  for (const { from, to } of pairs.sort((a, b) => b.score - a.score)) {
    if (renames.has(to) || taken.has(from)) continue;
    renames.set(to, from);
    taken.add(from);
  }
  return renames;
}

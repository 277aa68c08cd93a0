// Carries insertions, which are placed in the original text, over to the text that a plan leaves.
import { linesOf } from '../base/splitting.js';
import { compareText } from '../plan/order.js';
import type { Change, Plan } from '../plan/plan.js';
import type { Project } from '../project/model.js';
import type { Insertion } from './outcome.js';

/** Where an offset of `before` is in `after`. A line that was edited gives its start, and one that is gone nothing. */
async function offsetMap(before: string, after: string): Promise<(offset: number) => number | undefined> {
  const { diffArrays } = await import('diff');
  const parts = diffArrays(linesOf(before), linesOf(after));
  return (offset) => {
    let [from, to] = [0, 0];
    for (const [index, part] of parts.entries()) {
      const { length } = part.value.join('');
      if (!part.added && offset < from + length) {
        if (!part.removed) return to + offset - from;
        const next = parts[index + 1];
        return next?.added ? editedLine(part.value, offset - from, next.value, to) : undefined;
      }
      if (!part.added) from += length;
      if (!part.removed) to += length;
    }
    return after.length;
  };
}

/** The start of the new line that shares the most words with the old one, as `const a` does with `export const a`. */
function editedLine(
  old: readonly string[],
  offset: number,
  fresh: readonly string[],
  start: number,
): number | undefined {
  let end = 0;
  const words = new Set(old.find((line) => (end += line.length) > offset)?.match(/[\w$]+/g));
  let best: { start: number; shared: number } | undefined;
  for (const line of fresh) {
    const own = line.match(/[\w$]+/g) ?? [];
    // An edit only takes words out, so a line with a word of its own is another line.
    const shared = own.every((word) => words.has(word)) ? own.length : 0;
    if (shared > (best?.shared ?? 0)) best = { start, shared };
    start += line.length;
  }
  return best?.start;
}

export async function withInsertions(project: Project, plan: Plan, insertions: readonly Insertion[]): Promise<Plan> {
  if (insertions.length === 0) return plan;
  const changes = new Map<string, Change>(plan.changes.map((change) => [change.path, change]));
  for (const path of new Set(insertions.map((insertion) => insertion.path))) {
    const before = changes.get(path)?.before ?? project.text(path);
    let after = changes.has(path) ? changes.get(path)?.after : before;
    if (before === undefined || after === undefined) continue;
    const moved = await offsetMap(before, after);
    const placed = insertions
      .filter((insertion) => insertion.path === path)
      .map(({ offset, text }) => ({ at: moved(offset), text }));
    for (const { at, text } of placed.sort((a, b) => (a.at ?? 0) - (b.at ?? 0)).reverse()) {
      if (at !== undefined) after = after.slice(0, at) + text + after.slice(at);
    }
    if (after !== before) changes.set(path, { path, file: project.relative(path), before, after });
  }
  return { ...plan, changes: [...changes.values()].sort((a, b) => compareText(a.file, b.file)) };
}

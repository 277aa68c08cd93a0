// Takes entries out of a list of messages, in its file's own formatting.
import { append } from '../../base/lists.js';
import { lineBreaksIn } from '../../base/splitting.js';
import { type Edit, removal } from '../../edit/edit.js';
import { cutLines } from '../../edit/lines.js';
import type { Context } from '../rule.js';
import type { Catalog, MessageKey } from './key-catalogs.js';
import type { MessageEntry, MessageList } from './message-entries.js';

type Cut = readonly [entry: MessageEntry, start: number, end: number, text?: string];

/** Each entry takes the comma and the space on one side of it. Of those around a run, the widest stays: it parts groups. */
function commaCuts({ entries, within = [0, 0] }: MessageList, going: ReadonlySet<MessageEntry>, text: string): Cut[] {
  const cuts: Cut[] = [];
  const endBefore = (index: number) => entries[index - 1]?.range[1] ?? within[0];
  const startOf = (index: number) => entries[index]?.range[0] ?? within[1];
  for (let first = 0; first < entries.length; first++) {
    let next = first;
    while (going.has(entries[next] as MessageEntry)) next++;
    const widthOf = (gap: number) => lineBreaksIn(text.slice(endBefore(gap), startOf(gap)));
    let staying = next === entries.length ? next : first;
    for (let gap = first + 1; first > 0 && next < entries.length && gap <= next; gap++)
      if (widthOf(gap) > widthOf(staying)) staying = gap;
    entries.slice(first, next).forEach((entry, offset) => {
      const index = first + offset;
      const isLastOfAll = first === 0 && index === entries.length - 1;
      if (index >= staying) cuts.push([entry, entry.range[0], startOf(index + 1)]);
      else cuts.push([entry, endBefore(index), isLastOfAll ? within[1] : entry.range[1]]);
    });
    first = next;
  }
  return cuts;
}

const COMMENTS_ABOVE = /(?:^[ \t]*#.*\r?\n)+[ \t]*(?![^])/m;

function lineCuts({ entries, partial }: MessageList, going: ReadonlySet<MessageEntry>, text: string): Cut[] {
  const spans = entries.flatMap((entry, index) => {
    if (!going.has(entry)) return [];
    const [start, end] = entry.range;
    const [previous, next] = [entries[index - 1], entries[index + 1]];
    const gap = text.slice(previous?.range[1] ?? start, start).replace(/^.*\r?\n/, '\n');
    const comment = COMMENTS_ABOVE.exec(gap)?.[0] ?? '';
    // After a blank line, a comment is the heading of all up to the next blank line.
    const isHeading = /\n\s*\n$/.test(gap.slice(0, gap.length - comment.length));
    const hasMore = next && !going.has(next) && !/\n\s*\n/.test(text.slice(end, next.range[0]));
    const own = isHeading && hasMore ? 0 : comment.trimStart().length;
    return {
      entry,
      start: start - own,
      end: end + (/^[ \t]*#[^\r\n]*/.exec(text.slice(end, end + 500))?.[0].length ?? 0),
    };
  });
  const [first, last] = [spans[0], spans.at(-1)];
  // With no entry left it would be null, which is no list of messages.
  if (first && last && spans.length === entries.length && !partial) {
    return spans.map(({ entry, start }, index) => [
      entry,
      start,
      spans[index + 1]?.start ?? last.end,
      index === 0 ? '{}' : '',
    ]);
  }
  // Neighbours share a cut, which is divided again so that each finding has its own.
  return cutLines(text, spans).flatMap((cut) => {
    const inside = spans.filter(({ start }) => cut.start <= start && start < cut.end);
    return inside.map(({ entry, start }, index): Cut => [
      entry,
      index === 0 ? cut.start : start,
      inside[index + 1]?.start ?? cut.end,
    ]);
  });
}

/** For the entries of this list that go. */
function editsFor(
  list: MessageList,
  going: ReadonlySet<MessageEntry>,
  path: string,
  text: string,
): [MessageEntry, Edit][] {
  if (list.entries[0]?.node)
    return list.entries.flatMap((entry) => (entry.node && going.has(entry) ? [[entry, removal(entry.node)]] : []));
  const cuts = (list.within ? commaCuts : lineCuts)(list, going, text);
  return cuts.map(([entry, start, end, left = '']) => [entry, { kind: 'replace', path, start, end, text: left }]);
}

/** The edits in every language for each outermost key that is dead. */
export function removalsOf(
  catalog: Catalog,
  dead: ReadonlySet<MessageKey>,
  { current }: Context,
): Map<MessageKey, Edit[]> {
  const outermost = catalog.keys.filter((key) => dead.has(key) && !(key.parent && dead.has(key.parent)));
  const owners = new Map(outermost.flatMap((key) => key.places.map(({ entry }) => [entry, key])));
  /** Empty for an entry that stays. A group that has only dead keys in this language goes with all of them. */
  const goesWith = (entry: MessageEntry): MessageKey[] => {
    const owner = owners.get(entry);
    const inner = owner || entry.fixed || entry.inner?.partial ? [] : (entry.inner?.entries.map(goesWith) ?? []);
    return owner ? [owner] : inner.every((keys) => keys.length > 0) ? inner.flat() : [];
  };
  const edits = new Map<MessageKey, Edit[]>();
  const cut = (list: MessageList, path: string): void => {
    const going = new Set(list.entries.filter((entry) => goesWith(entry).length > 0));
    for (const [entry, edit] of going.size > 0 ? editsFor(list, going, path, current.textOf(path) ?? '') : [])
      for (const key of goesWith(entry)) append(edits, key, edit);
    for (const entry of list.entries) if (entry.inner && !going.has(entry)) cut(entry.inner, path);
  };
  for (const { path, list } of outermost.length > 0 ? catalog.languages : []) cut(list, path);
  return edits;
}

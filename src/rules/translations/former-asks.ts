// Where a key was named in the code and the messages that are gone.
import { append } from '../../base/lists.js';
import { lazy } from '../../base/memo.js';
import { HOLE } from '../../syntax/constant-text.js';
import type { Context, Origin } from '../rule.js';
import { visitStrings } from './loose-strings.js';

/** `links` are those in the messages that go, by the text of the key that they name. */
export function formerAsks(
  { project, current, original }: Context,
  links: ReadonlyMap<string, readonly Origin[]>,
): (names: readonly string[]) => Origin[] {
  const changed = [...project.sources.keys()].filter((path) => current.textOf(path) !== original.textOf(path));
  const strings = lazy(() => {
    const found = new Map([...links].map(([text, origins]) => [text, [...origins]]));
    for (const path of changed)
      visitStrings(original.textOf(path) ?? '', false, (text, offset) =>
        append(found, text.replace(':', '.'), { path, offset }),
      );
    return found;
  });
  const at = (text: string) => strings().get(text) ?? [];
  const usesOf = (name: string): Origin[] => {
    const marks = [...name.matchAll(/[._-]/g)].map(({ index }) => index);
    const ends = [name.length, ...marks].map((end) => name.slice(0, end));
    // A translator that is bound to the start of the key has that start in its file.
    const bound = ends.flatMap((end) =>
      marks
        .filter((mark) => mark < end.length && name[mark] === '.')
        .flatMap((mark) => {
          const files = new Set(at(end.slice(0, mark)).map(({ path }) => path));
          return at(end.slice(mark + 1)).filter(({ path }) => files.has(path));
        }),
    );
    const plain = ends.filter((end) => end === name || name[end.length] === '_' || end.includes('.'));
    return [...plain.flatMap(at), ...bound, ...marks.flatMap((mark) => at(name.slice(0, mark + 1) + HOLE))];
  };
  return (names) => names.flatMap(usesOf);
}

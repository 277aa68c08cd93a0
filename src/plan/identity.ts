// The names that a piece of code goes by.
import { append } from '../base/lists.js';
import { isModule, type Subject } from '../graph/subject.js';
import type { Project } from '../project/model.js';
import type { Target } from '../rules/rule.js';
import { lazyTargetOf } from '../rules/sweep/naming.js';
import { byPlace } from './order.js';
import type { Texts } from './texts.js';

/** The same across runs, wherever its lines move, and the same for namesakes. */
export function keyOf({ path, kind, name }: Target, project: Project): string {
  return kind === 'file' ? project.relative(path) : `${project.relative(path)}#${name}`;
}

/** The same in every pass and plan of one run, and not for namesakes. It is the `id` of the finding that removes the code. */
export function idOf(target: Target, texts: Texts): string {
  const key = keyOf(target, texts.project);
  if (target.kind === 'file') return key;
  const { line, column } = texts.placeOfTarget(target);
  return `${key}:${line}:${column}`;
}

/** The `id` of a finding that leaves the code there, of which each rule may have one. */
export const idUnder = (rule: string, id: string): string => `${id}/${rule}`;

/**
 * As `idOf` for the original code, where one of `ids` is about it, and otherwise empty. It tells namesakes apart by
 * their spans, since the place of a name takes a parse of its file.
 */
export function idsAmong(ids: Iterable<string>, original: Texts): (subject: Subject) => string {
  const places = new Map<string, { line: number; column: number }[]>();
  for (const id of ids) {
    const [, key, line, column] = /^(.*):(\d+):(\d+)(?:\/[\w-]+)?$/s.exec(id) ?? [];
    if (key) append(places, key, { line: Number(line), column: Number(column) });
  }
  return (subject) => {
    const target = lazyTargetOf(subject, original.project);
    const key = keyOf(target, original.project);
    if (isModule(subject)) return key;
    const own = places.get(key);
    if (!own) return '';
    // The code that stands for markup has no span in the file.
    if (subject.end > original.original(target.path).length) return idOf(target, original);
    const [first, last] = [original.place(target.path, subject.pos), original.place(target.path, subject.end)];
    const found = own.find(
      (place) => byPlace(first, { ...first, ...place }) <= 0 && byPlace({ ...last, ...place }, last) < 0,
    );
    return found ? `${key}:${found.line}:${found.column}` : '';
  };
}

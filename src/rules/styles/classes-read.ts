// Which classes of a CSS module the code that imports it reads.
import { AS_TYPE, type Declaration, type Import, NO_MEMBERS, type Summary } from '../../facts/summary.js';
import { CLASSES_IN_ATTRIBUTE } from '../../knowledge/resource-places.js';
import type { Project } from '../../project/model.js';
import type { Path } from '../../syntax/keys-read.js';
import { templateOf } from '../../syntax/template.js';
import { isCommentLine, lineBefore } from '../resources/written-paths.js';
import type { Origin, Snapshot } from '../rule.js';

export interface Read extends Origin {
  /** Undefined when it may be any. */
  readonly name: string | undefined;
}

/** `steps` start at the module object, whose default export has the classes too. */
function readsOf(path: string, offset: number, steps: Path): Read[] {
  const [name] = steps[0] === 'default' ? steps.slice(1) : steps;
  if (name === NO_MEMBERS || name === AS_TYPE) return [];
  // `styles.hasOwnProperty(key)` looks at any, and some loaders put the classes under `locals`.
  const isAny = name === undefined || name in Object.prototype || name === 'locals';
  return [{ path, offset, name: isAny ? undefined : name }];
}

function readsThrough(alias: Declaration, from: Import, inMarkup: readonly Path[], length: number): Read[] {
  const { path, exports } = from.summary;
  const imported = alias.binding?.name ?? '*';
  const start = imported === '*' ? [] : [imported];
  const isPassedOn =
    alias.exported || from.form === 'reexport' || [...exports.values()].some((each) => each.declaration === alias);
  const here = from.end - 1;
  return [
    ...readsOf(path, here, isPassedOn ? start : [...start, NO_MEMBERS]),
    ...inMarkup.flatMap((steps) => readsOf(path, here, [...start, ...steps])),
    // The code that stands for markup lies past the end of its file.
    ...alias.uses.flatMap(({ end, paths }) =>
      paths.flatMap((steps) => readsOf(path, end > length ? here : end - 1, [...start, ...steps])),
    ),
  ];
}

const isPlain = ({ failure, evaluates }: Summary, specifier: string): boolean =>
  !failure && !evaluates && !/[?!]/.test(specifier);

/** `place` is where a source names the module. Undefined when it only loads it, or speaks of it in a comment. */
export function classesRead(project: Project, snapshot: Snapshot, { path, offset }: Origin): Read[] | undefined {
  const [source, summary, text = ''] = [project.sources.get(path), snapshot.summaryOf(path), snapshot.textOf(path)];
  const any = [{ path, offset, name: undefined }];
  if (!source || !summary) return any;
  if (isCommentLine(lineBefore(text, offset))) return undefined;
  if (CLASSES_IN_ATTRIBUTE.test(text)) return [{ path, offset: text.search(CLASSES_IN_ATTRIBUTE), name: undefined }];
  const isAround = ({ pos, end }: { pos: number; end: number }) => pos <= offset && offset < end;

  const request = summary.requests.find(isAround);
  if (request)
    return isPlain(summary, request.specifier) ? request.paths.flatMap((steps) => readsOf(path, offset, steps)) : any;
  const from = summary.imports.find(isAround);
  if (!from || from.form === 'star' || !isPlain(summary, from.specifier)) return any;
  if (from.bindings.length === 0) return from.form === 'bare' ? undefined : any;
  const template = templateOf({ source, text });
  return from.bindings.flatMap((alias) => readsThrough(alias, from, template?.keysRead(alias.name) ?? [], text.length));
}

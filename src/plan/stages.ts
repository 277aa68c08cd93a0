// The files as they are when only a part of a plan is carried out. No rule runs: they are made from the plan's own edits.
import { ts } from '../compiler.cjs';
import { append, groupBy } from '../base/lists.js';
import type { Edit } from '../edit/edit.js';
import type { Reader } from '../graph/reader.js';
import { parseJson } from '../project/json.js';
import type { Project } from '../project/model.js';
import type { Made } from './findings.js';
import type { Change, Stages } from './plan.js';
import { BrokenEdit, type OriginalEdit, Texts } from './texts.js';

/** Undefined when the node is the work of an earlier edit, as `save();` is in `const result = save();`. */
function editOf(edit: OriginalEdit, original: Texts): Edit | undefined {
  if (edit.kind !== 'remove') return edit;
  const { path, start, end, syntax } = edit;
  const holds = (node: ts.Node) => (node.pos <= start && end <= node.end ? node : undefined);
  let found: ts.Node | undefined;
  for (let node: ts.Node | undefined = original.treeOf(path); node; node = ts.forEachChild(node, holds))
    if (node.kind === syntax && (node.end === end || node.getStart(undefined, true) === start)) found = node;
  return found && { kind: 'remove', path, node: found };
}

/** Undefined when these edits cannot be made without the others. */
export function changesFrom(given: readonly OriginalEdit[], project: Project, reader: Reader): Change[] | undefined {
  const texts = new Texts(project, reader);
  const edits = given.map((edit) => editOf(edit, texts));
  if (!edits.every((edit) => edit !== undefined)) return undefined;
  try {
    texts.apply(texts.prepare(edits));
  } catch (error) {
    if (error instanceof BrokenEdit) return undefined;
    throw error;
  }
  return texts.changes();
}

interface Whole {
  readonly made: readonly Made[];
  readonly asides: readonly OriginalEdit[];
  readonly changes: readonly Change[];
  readonly needs: ReadonlyMap<string, ReadonlySet<string>>;
}

/** Which commas go depends on which entries do. In other data, only edits that take whole lines stand alone. */
function isSound({ path, before, after = '' }: Change, edits: readonly OriginalEdit[], project: Project): boolean {
  if (project.sources.has(path)) return true;
  if (path.endsWith('.json')) return !parseJson(after).error && !/,\s*[}\]]/.test(after);
  const isAtBreak = (offset: number) => /^.?$|[\r\n]/.test(before.slice(Math.max(0, offset - 1), offset + 1));
  return edits.every(({ start, end }) => (start === 0 || isAtBreak(start)) && isAtBreak(end));
}

export function stagesOf({ made, asides, changes, needs }: Whole, project: Project, reader: Reader): Stages {
  const acting = made.filter(({ edits }) => edits.length > 0);
  const editors = new Map<string, Made[]>();
  for (const one of acting) for (const path of new Set(one.edits.map((edit) => edit.path))) append(editors, path, one);
  const asidesIn = groupBy(asides, ({ path }) => path);
  /** The last partial text of each file, since most stages leave most files as they were. */
  const known = new Map<string, { ids: string; changes: Change[] | undefined }>();

  function partOf(path: string, own: readonly Made[]): Change[] | undefined {
    const ids = own.map(({ finding }) => finding.id).join('\0');
    if (known.get(path)?.ids !== ids) {
      const edits = own.flatMap((one) => one.edits.filter((edit) => edit.path === path));
      const part = changesFrom([...edits, ...(asidesIn.get(path) ?? [])], project, reader);
      known.set(path, { ids, changes: part?.every((change) => isSound(change, edits, project)) ? part : undefined });
    }
    return known.get(path)?.changes;
  }

  return {
    needs: (id) => needs.get(id) ?? [],
    with(ids, earlier) {
      const waiting = new Set(acting.flatMap(({ finding: { id } }) => (ids.has(id) ? [] : id)));
      for (;;) {
        for (const id of waiting)
          for (const needed of needs.get(id) ?? []) if (!earlier.has(needed)) waiting.add(needed);
        const { size } = waiting;
        const staged = changes.flatMap((change) => {
          const all = editors.get(change.path) ?? [];
          const own = all.filter(({ finding }) => !waiting.has(finding.id));
          // An import that keeps a module loaded may be all that its file gains. It is there from the first stage.
          if (own.length === 0 && (all.length > 0 || !asidesIn.has(change.path))) return [];
          const part = own.length === all.length ? [change] : partOf(change.path, own);
          for (const { finding } of part ? [] : own) if (!earlier.has(finding.id)) waiting.add(finding.id);
          return part ?? [];
        });
        if (waiting.size > size) continue;
        return { done: new Set(acting.flatMap(({ finding: { id } }) => (waiting.has(id) ? [] : id))), changes: staged };
      }
    },
  };
}

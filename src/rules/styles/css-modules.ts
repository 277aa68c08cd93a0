// The classes and keyframes of all CSS modules that nothing uses. Modules are judged together, as one composes from another.
import { isStylesheet } from '../../base/extensions.js';
import { groupBy } from '../../base/lists.js';
import { lazy } from '../../base/memo.js';
import { inAnyCase } from '../../base/splitting.js';
import { hasGlobalRule } from '../../graph/loading/outside.js';
import { isProse } from '../../knowledge/file-kinds.js';
import { UNSCOPED_MODULES } from '../../knowledge/resource-places.js';
import type { Css } from '../../knowledge/style-parsers.js';
import type { Reason } from '../../reasons/reason.js';
import type { AllUses } from '../resources/all-uses.js';
import { isShipped } from '../resources/by-place.js';
import type { Standings } from '../resources/standings.js';
import type { ResourceUse } from '../resources/resource-uses.js';
import { isCommentLine, lineBefore } from '../resources/written-paths.js';
import type { Context, Draft, Origin, Target } from '../rule.js';
import { mayHaveUnused } from './at-a-glance.js';
import { classesRead, type Read } from './classes-read.js';
import { classTarget, draftsOf, keyframesTarget } from './module-drafts.js';
import { isModule, Mixins } from './mixins.js';
import { isComposition } from './composition.js';
import { unusedKeyframes } from './keyframes.js';
import { keyframesName, ModuleSheet } from './module-sheet.js';
import { endOf, parseStylesheet, startOf } from './stylesheet.js';

interface Reasoned {
  readonly target: Target;
  readonly reason: Reason;
}

export interface ModuleVerdicts {
  readonly drafts: readonly Draft[];
  readonly held: readonly Reasoned[];
  readonly explained: readonly Reasoned[];
  /** Whether the drafts take out the text at a place. */
  goes(place: Origin): boolean;
}

/** `composes: a b from './other.module.css'`, in the stylesheet at `path`. */
interface Composition extends Origin {
  readonly names: readonly string[];
}

const isAt = (node: Css.Node, offset: number): boolean => startOf(node) <= offset && offset < endOf(node);

/** Undefined when the stylesheet takes in the module whole. `@value` may import a class too. */
function compositionAt({ current }: Context, { path, offset }: Origin): Composition | undefined {
  const before = (current.textOf(path) ?? '').slice(Math.max(0, offset - 1000), offset);
  const [, names] = /(?:\bcompose(?:s|-with)\s*:|@value\s)([^;{}]*)\sfrom\s[^;{}]*$/.exec(before) ?? [];
  return names === undefined ? undefined : { path, offset, names: names.replaceAll('\\', '').split(/[\s,()]+/) };
}

function readersOf(context: Context, loaders: readonly ResourceUse[]) {
  const { project, current } = context;
  const reads: Read[] = [];
  const compositions: Composition[] = [];
  let isRead = false;
  for (const use of loaders) {
    const { path, offset } = use;
    if (!project.sources.has(path) && (isProse(path) || isCommentLine(lineBefore(current.textOf(path) ?? '', offset))))
      continue;
    const composition = compositionAt(context, use);
    const found = composition ? [] : classesRead(project, current, use);
    if (composition) compositions.push(composition);
    reads.push(...(found ?? []));
    isRead ||= found !== undefined;
  }
  return { reads, compositions, isRead };
}

function unscopedBy({ files, current }: Context): Reason | undefined {
  for (const [path, { text }] of files) {
    const offset = /\[local\]|scopeBehaviour/.test(text) ? text.search(UNSCOPED_MODULES) : -1;
    if (offset >= 0) return { kind: 'classes-unscoped', ...current.lineAt(path, offset) };
  }
  return undefined;
}

/** A rule that composes from a stylesheet with global rules is also what loads those. */
function pinLoaders(sheet: ModuleSheet, uses: AllUses): void {
  for (const { offset, targets } of uses.in(sheet.path)) {
    const loadsGlobal = targets.some(
      (path) => isStylesheet(path) && (!isModule(path) || hasGlobalRule(uses.textOf(path) ?? '')),
    );
    const block =
      loadsGlobal &&
      sheet.blocks.find(({ statements }) => statements.some((node) => isComposition(node) && isAt(node, offset)));
    if (block) sheet.pinned.add(block);
  }
}

function settleAll(
  sheets: ReadonlyMap<string, ModuleSheet>,
  composed: ReadonlyMap<ModuleSheet, readonly Composition[]>,
): void {
  const stays = ({ path, offset }: Composition) =>
    !sheets.get(path)?.removals.some(({ node, selectors }) => !selectors && isAt(node, offset));
  for (let pending = [...sheets.values()]; pending.length > 0;) {
    for (const sheet of pending) while (!sheet.settle());
    pending = [...composed].flatMap(([sheet, compositions]) => {
      const known = sheet.live.size;
      sheet.use(compositions.filter(stays).flatMap(({ names }) => names));
      return sheet.live.size > known ? sheet : [];
    });
  }
}

export function judgeModules(context: Context, uses: AllUses, { standings, loaders }: Standings): ModuleVerdicts {
  const { project, current } = context;
  const staying = [...standings.keys()].filter(isStylesheet);
  const mixins = new Mixins(context, staying);
  const unscoped = lazy(() => unscopedBy(context));
  const held: Reasoned[] = [];
  const explained: Reasoned[] = [];
  const sheets = new Map<string, ModuleSheet>();
  const composed = new Map<ModuleSheet, Composition[]>();
  const readsIn = new Map<ModuleSheet, Map<string, Read[]>>();

  for (const path of staying.filter(isModule)) {
    const { reads, compositions, isRead } = readersOf(context, loaders.get(path) ?? []);
    const text = current.textOf(path) ?? '';
    const byName = groupBy(reads, ({ name = '' }) => inAnyCase(name));
    if (!isRead || !project.editable(path) || uses.index.isServed(path)) continue;
    const hasUnused = mayHaveUnused(text, new Set(byName.keys()));
    if (!hasUnused && !context.explain) continue;
    const escape = reads.find(({ name }) => name === undefined);
    const doubt: Reason | undefined = escape
      ? { kind: 'classes-escape', ...current.lineAt(escape.path, escape.offset) }
      : isShipped(uses.index, path)
        ? { kind: 'resource-published' }
        : unscoped();
    const target = { path, kind: 'classes', name: project.relative(path) };
    // An escape is listed at its own line, so that many make one group.
    const listed: Reasoned | undefined = escape
      ? {
          target: { ...target, path: escape.path, range: [escape.offset, escape.offset] },
          reason: { kind: 'classes-any' },
        }
      : doubt && { target, reason: doubt };
    if (listed && hasUnused && !context.keeps('styles', target)) held.push(listed);
    const root = (!doubt || context.explain) && parseStylesheet(context, path).root;
    if (!root) continue;
    const sheet = new ModuleSheet(path, text, root, mixins);
    if (doubt) {
      for (const [name, block] of sheet.names())
        explained.push({ target: classTarget(sheet, name, block), reason: doubt });
      continue;
    }
    sheet.use(byName.keys());
    const unread = [...sheet.names()].filter(([name]) => !sheet.isLive(name));
    sheet.pinWhatActs();
    pinLoaders(sheet, uses);
    sheet.use(
      unread.flatMap(([name, block]) => (context.keeps('styles', classTarget(sheet, name, block)) ? name : [])),
    );
    sheets.set(path, sheet);
    composed.set(sheet, compositions);
    readsIn.set(sheet, byName);
  }
  settleAll(sheets, composed);

  const drafts = [...sheets.values()].flatMap((sheet) => {
    const unused = unusedKeyframes(sheet, mixins.shared);
    // `@-webkit-keyframes` and `@keyframes` of one name are one finding.
    const kept = new Set(
      unused.filter((block) => context.keeps('styles', keyframesTarget(sheet, block))).map(keyframesName),
    );
    sheet.removeKeyframes(unused.filter((block) => !kept.has(keyframesName(block))));
    const own = draftsOf(uses, sheet);
    const stuck = sheet.stuck();
    for (const [name, block] of sheet.names()) {
      const target = classTarget(sheet, name, block);
      if (stuck.has(name) && !own.some((draft) => draft.name === target.name))
        held.push({ target, reason: { kind: 'class-entangled' } });
    }
    for (const [name, block] of context.explain ? sheet.names() : []) {
      const target = classTarget(sheet, name, block);
      const [read] = readsIn.get(sheet)?.get(inAnyCase(name)) ?? [];
      const reason: Reason = read
        ? { kind: 'class-read', ...current.lineAt(read.path, read.offset) }
        : { kind: 'class-needed' };
      if (!own.some((draft) => draft.name === target.name)) explained.push({ target, reason });
    }
    return own;
  });
  const cuts = groupBy(
    drafts.flatMap(({ edits }) => edits),
    ({ path }) => path,
  );
  const goes = ({ path, offset }: Origin) =>
    (cuts.get(path) ?? []).some((edit) => edit.kind === 'replace' && edit.start <= offset && offset < edit.end);
  return { drafts, held, explained, goes };
}

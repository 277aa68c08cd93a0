// One finding for each class and each name of keyframes that goes from a CSS module.
import { groupBy, unique } from '../../base/lists.js';
import { escapeExpression } from '../../base/regexps.js';
import { inAnyCase, lineBreaksIn } from '../../base/splitting.js';
import type { AllUses } from '../resources/all-uses.js';
import type { Draft, Origin, Target } from '../rule.js';
import type { Block } from './blocks.js';
import { classesRead } from './classes-read.js';
import { keyframesName, type ModuleSheet } from './module-sheet.js';
import { splicesOf } from './style-cuts.js';
import { endOf, startOf } from './stylesheet.js';

/** `first` is the first rule that has the class, whichever of its rules go, so that every plan gives it the same id. */
export function classTarget({ path, text }: ModuleSheet, name: string, { node }: Block): Target {
  const inSelector =
    node.type === 'rule' ? text.slice(startOf(node), startOf(node) + node.selector.length).indexOf(`.${name}`) : -1;
  return { path, kind: 'class', name: `.${name}`, range: [startOf(node) + Math.max(0, inSelector), endOf(node)] };
}

export function keyframesTarget({ path }: ModuleSheet, { node }: Block): Target {
  return {
    path,
    kind: 'keyframes',
    name: node.type === 'atrule' ? node.params : '',
    range: [startOf(node), endOf(node)],
  };
}

/** The code that read it, and the rules that composed, extended or started it. */
function* formerUses(uses: AllUses, path: string, name: string): Iterable<Origin> {
  const { project, original } = uses;
  const word = new RegExp(`(?:compose|extend|animation)[^;{}]*(?<![\\w-])${escapeExpression(name)}(?![\\w-])`, 'g');
  const wordsIn = (file: string) =>
    Array.from((original.textOf(file) ?? '').matchAll(word), ({ index }) => ({ path: file, offset: index }));
  yield* wordsIn(path);
  for (const use of uses.formerOrAmongResources().get(path) ?? []) {
    if (!project.sources.has(use.path)) yield* wordsIn(use.path);
    else
      yield* (classesRead(project, original, use) ?? []).filter(
        (read) => inAnyCase(read.name ?? name) === inAnyCase(name),
      );
  }
}

export function draftsOf(uses: AllUses, sheet: ModuleSheet): Draft[] {
  const { path, text } = sheet;
  const byName = new Map([
    ...Array.from(sheet.names(), ([name, first]) => [name, classTarget(sheet, name, first)] as const),
    ...[...sheet.keyframes].reverse().map((block) => [keyframesName(block), keyframesTarget(sheet, block)] as const),
  ]);
  const splices = splicesOf(text, sheet.removals);
  const owned = [...splices.keys()].flatMap((removal) => {
    const targets = unique(removal.names).flatMap((name) => byName.get(name) ?? []);
    // A rule that goes for two classes counts once.
    return targets.map((target, at) => ({ target, splices: splices.get(removal) ?? [], counts: at === 0 }));
  });
  return [...groupBy(owned, ({ target }) => target.name).values()].flatMap((group) =>
    group.slice(0, 1).map(({ target }): Draft => {
      const cut = group
        .flatMap(({ splices: own, counts }) => (counts ? own.map(({ start, end }) => text.slice(start, end)) : []))
        .join('');
      return {
        ...target,
        edits: group.flatMap(({ splices: own }) =>
          own.map((splice) => ({ kind: 'replace' as const, path, ...splice })),
        ),
        lines: lineBreaksIn(cut),
        bytes: Buffer.byteLength(cut),
        usedAt: () => formerUses(uses, path, target.name.replace(/^\./, '')),
      };
    }),
  );
}

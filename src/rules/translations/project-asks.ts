// What every file asks for. A name that one file gives a translator sends the others that have it round again.
import { append, groupBy } from '../../base/lists.js';
import { anyOf } from '../../base/regexps.js';
import { OWN_TRANSLATORS } from '../../knowledge/message-libraries.js';
import type { CodeFile, Context } from '../rule.js';
import { type Dialect, globalPattern } from './dialect.js';
import type { KeyScope } from './key-index.js';
import { KeyTexts } from './key-texts.js';
import { type FileAsks, TranslatorCalls } from './translator-calls.js';
import type { Shared } from './translator-handover.js';

/** For each file, with the scopes of the translators that are passed around. */
export function projectAsks(
  files: readonly CodeFile[],
  context: Context,
  dialect: Dialect,
): { byFile: Map<string, FileAsks>; shared: KeyScope[] } {
  const { libraries } = dialect;
  const [aliases, ownMakers, scopes] = [
    new Map<string | undefined, string[]>(),
    new Set<string>(),
    new Map<string, KeyScope>(),
  ];
  // A canvas has a `translate` too, so such a name counts once something calls it with a string.
  const own = OWN_TRANSLATORS.filter((name) =>
    files.some(({ text }) => text.search(globalPattern(String.raw`\b${name}\(\s*['"\x60]`)) >= 0),
  );
  const known = [anyOf(libraries.flatMap(({ translators }) => translators)), ...own].join('|');
  let learnt: { name: string; path?: string }[] = [];
  const shared: Shared = {
    context,
    dialect,
    scopes,
    texts: new KeyTexts(
      context,
      libraries.flatMap(({ keyFields }) => keyFields ?? []),
    ),
    alias(name, path) {
      if (name === '' || name.match(globalPattern(`^(?:${known})$`)) || aliases.get(path)?.includes(name)) return;
      append(aliases, path, name);
      learnt.push({ name, path });
    },
    maker(name) {
      if (!ownMakers.has(name)) learnt.push({ name });
      ownMakers.add(name);
    },
  };
  const byFile = new Map<string, FileAsks>();
  for (let pending = files; pending.length > 0;) {
    learnt = [];
    for (const file of pending) {
      const { path } = file.source;
      const names = `${known}|${anyOf([...(aliases.get(undefined) ?? []), ...(aliases.get(path) ?? [])])}`;
      const makers = [...libraries.flatMap((each) => each.makers), { names: [...ownMakers], direct: true }];
      const { asks, settled, translators } = new TranslatorCalls(file, shared, names, makers);
      byFile.set(path, { asks, settled, scopes: translators.all });
    }
    const news = groupBy(learnt, ({ path }) => path);
    pending = files.filter(
      ({ source, text }) => news.has(source.path) || news.get(undefined)?.some(({ name }) => text.includes(name)),
    );
  }
  return { byFile, shared: [...scopes.values()] };
}

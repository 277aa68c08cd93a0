// For each assumption, where a plan applies it and what still names its flag.
import { escapeExpression } from '../base/regexps.js';
import { flagNamesOf } from '../fold/matching.js';
import { isLockfile } from '../knowledge/file-kinds.js';
import { type Assumed, matchesLeft } from '../rules/assume.js';
import { shortText } from '../rules/branch-findings.js';
import { byPlace } from './order.js';
import type { Mention, Place, Retirement } from './plan.js';
import { Texts } from './texts.js';

const LONGEST_CODE = 100;
/** What nobody reads or edits by hand. */
const NOT_WRITTEN = new Set(['build-output', 'minified', 'too-large']);

const lineKey = ({ file, line }: Place): string => `${file}:${line}`;

function mentionAt(texts: Texts, path: string, text: string, offset: number): Mention {
  const above = text.slice(0, offset).split('\n');
  const line = `${above.at(-1)}${/^.*/.exec(text.slice(offset))?.[0]}`.trim();
  // The line of a settings file may hold a secret.
  const code = texts.project.sources.has(path) && { code: line.slice(0, LONGEST_CODE) };
  return { ...texts.place(path, texts.originalOffset(path, offset)), lineAfter: above.length, ...code };
}

function mentionsOf(assumed: Assumed, texts: Texts): Mention[] {
  const { sources, otherFiles } = texts.project;
  const { textOf } = texts.snapshot();
  const word = new RegExp(`(?<![\\w$-])(?:${flagNamesOf(assumed).map(escapeExpression).join('|')})(?![\\w$-])`, 'g');
  const written = [...sources.values()].filter(({ locked }) => !locked || !NOT_WRITTEN.has(locked.kind));
  return [...written.map(({ path }) => path), ...otherFiles.filter((path) => !isLockfile(path))].flatMap((path) => {
    const text = textOf(path) ?? '';
    return text.includes('\0')
      ? []
      : Array.from(text.matchAll(word), ({ index }) => mentionAt(texts, path, text, index));
  });
}

export function retirementOf(assumed: Assumed, texts: Texts): Retirement {
  const original = new Texts(texts.project, texts.reader);
  const modules = texts.modules();
  const left = matchesLeft(assumed, modules);
  const stays = new Set(left.map((node) => JSON.stringify(texts.placeOf(node))));
  const unfolded = left.flatMap((node) => {
    const path = node.getSourceFile().fileName;
    const text = modules.all.get(path)?.text ?? '';
    return node.end <= text.length ? mentionAt(texts, path, text, node.getStart()) : [];
  });
  const byLine = new Map([...mentionsOf(assumed, texts), ...unfolded].map((mention) => [lineKey(mention), mention]));
  return {
    assumption: assumed.text,
    applied: assumed.matches
      .filter((node) => !stays.has(JSON.stringify(original.placeOf(node))))
      .map((node) => ({ ...original.placeOf(node), code: shortText(node) }))
      .sort(byPlace),
    remaining: [...byLine.values()].sort(byPlace),
  };
}

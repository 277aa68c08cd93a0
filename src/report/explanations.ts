import type { Explanation } from '../plan/plan.js';
import type { LastUse } from '../reasons/last-use.js';
import { lastUseSentence } from './last-use-words.js';
import { blocks, columns, indented, placeFrom, shortened, type View } from './view.js';
import { count, printable, printableLines, sentence } from './words.js';

export interface Reasons {
  readonly version: 1;
  readonly folder: string;
  readonly explanations: readonly (Omit<Explanation, 'reason'> & {
    readonly reason: string;
    readonly lastUse?: LastUse;
  })[];
  readonly notes: readonly string[];
}

const MOST = 20;

export function whyText({ folder, explanations, notes }: Reasons, view: View): string {
  const { bold, cyan, dim, green, red, yellow } = view.colors;
  const shown = view.verbose ? explanations : explanations.slice(0, MOST);
  const parts = shown.map((explanation) => {
    const { kind, name, verdict, reason, chain, lastUse } = explanation;
    const paint = { alive: green, dead: red, held: yellow }[verdict];
    const rows = chain.map((link, index) => [
      `${verdict === 'dead' ? '' : index > 0 ? '→ ' : '  '}${printable(link.name)}`,
      placeFrom(view, folder, link),
    ]);
    const links = columns(rows, [String, cyan]);
    return [
      `${cyan(placeFrom(view, folder, explanation))}  ${printable(kind)} ${bold(printable(name))} is ${paint(bold(verdict))}`,
      ...indented([printable(sentence(reason)), ...indented(verdict === 'dead' ? shortened(view, links, 10) : links)]),
      ...indented(lastUse ? [printable(lastUseSentence(lastUse, chain.length > 0))] : []),
    ];
  });
  const rest = explanations.length - shown.length;
  const more =
    rest > 0 ? [dim(`… and ${count(rest, 'more match', 'more matches')} (ask for file:name, or pass -v)`)] : [];
  return blocks(...parts, more, notes.map(printableLines));
}

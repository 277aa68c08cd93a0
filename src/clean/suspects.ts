// A first guess at the removals behind a failure, which saves most of a search when it is right.
import path from 'node:path';
import type { Finding, Plan } from '../plan/plan.js';

export interface Clue {
  /** The file that the failure is in, if it is known. */
  readonly file?: string;
  /** The words of the failure that may name code. */
  readonly text: string;
}

/** A clue that fits more removals than this says too little. */
const SUSPECTS_PER_CLUE = 4;

const wordsOf = (text: string): Set<string> => new Set(text.match(/[\p{L}\p{N}_$]+/gu));

/** Of a compiler's message only the quoted parts name code. */
export const quotedIn = (message: string): string => (message.match(/'[^']+'/g) ?? []).join(' ');

function ownName({ kind, file, name }: Finding): string[] {
  return [...wordsOf(kind === 'file' ? path.posix.parse(file).name : name.slice(name.lastIndexOf('.') + 1))];
}

/** Keys of the removals that each clue points to most: by their names, else by the text that goes with them. */
export function suspectsOf(plan: Plan, clues: readonly Clue[]): Set<string> {
  const removals = new Set(plan.removals);
  const findings = plan.findings.filter((finding) => removals.has(finding.key));
  const lines = new Map<string, readonly string[]>();
  const changes = new Map(plan.changes.map((change) => [change.file, change]));
  const removedWords = ({ file, span }: Finding): Set<string> => {
    if (!lines.has(file)) lines.set(file, changes.get(file)?.before.split('\n') ?? []);
    return wordsOf(
      lines
        .get(file)
        ?.slice(span[0] - 1, span[1])
        .join('\n') ?? '',
    );
  };
  const names = findings.map(ownName);

  const suspects = new Set<string>();
  for (const { file, text } of new Map(clues.map((clue) => [`${clue.file}\0${clue.text}`, clue])).values()) {
    const words = wordsOf(text);
    const named = findings.filter((_, index) => names[index]?.length && names[index].every((word) => words.has(word)));
    const inFile = findings.filter((finding) => finding.file === file);
    const guesses = [
      () => named.filter((finding) => finding.file === file),
      () => named,
      () => inFile.filter((finding) => [...removedWords(finding)].some((word) => words.has(word))),
      () => inFile,
    ];
    for (const guess of guesses) {
      const found = guess();
      if (found.length === 0 || found.length > SUSPECTS_PER_CLUE) continue;
      for (const { key } of found) suspects.add(key);
      break;
    }
  }
  return suspects;
}

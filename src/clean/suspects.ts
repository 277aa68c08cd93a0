// A first guess at the removals behind a failure, which saves most of a search when it is right.
import path from 'node:path';
import type { Diagnostic } from '../check/diagnostic.js';
import type { Finding, Plan } from '../plan/plan.js';
import type { Search } from './blame.js';

export interface Clue {
  /** The file that the failure is in, if it is known. */
  readonly file?: string;
  /** The words of the failure that may name code. */
  readonly text: string;
  /** It says that what it names is not there. */
  readonly missing?: boolean;
}

/** A clue that fits more removals than this says too little. */
const SUSPECTS_PER_CLUE = 4;

const wordsOf = (text: string): Set<string> => new Set(text.match(/[\p{L}\p{N}_$]+/gu));

/** No such name, export, module or member. */
const MISSING = new Set([2304, 2305, 2307, 2339, 2459, 2551, 2552, 2614, 2694, 2724]);

/** Of a compiler's message only the quoted parts name code. */
export function clueOf({ file, code, message }: Diagnostic): Clue {
  return { file, text: (message.match(/'[^']+'/g) ?? []).join(' '), missing: MISSING.has(code) };
}

export function ownName({ kind, file, name }: Finding): string {
  return kind === 'file' ? path.posix.parse(file).name : name.slice(name.lastIndexOf('.') + 1);
}

/** Ids of the removals that each clue points to most: by their names, else by the text that goes with them. */
export function suspectsOf(plan: Plan, clues: readonly Clue[]): Pick<Search, 'suspects' | 'wanted'> {
  const removals = new Set(plan.removals());
  const findings = plan.findings.filter((finding) => removals.has(finding.id));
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
  const names = findings.map((finding) => [...wordsOf(ownName(finding))]);

  const suspects = new Set<string>();
  const wanted = new Set<string>();
  for (const { file, text, missing } of new Map(clues.map((clue) => [`${clue.file}\0${clue.text}`, clue])).values()) {
    const words = wordsOf(text);
    const named = findings.filter((_, index) => names[index]?.length && names[index].every((word) => words.has(word)));
    const [only, other] = named;
    if (missing && only && !other) wanted.add(only.id);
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
      for (const { id } of found) suspects.add(id);
      break;
    }
  }
  return { suspects, wanted };
}

// From what a failing check says to the removals that may be behind it. A right guess saves most of a search.
import path from 'node:path';
import { groupBy, unique } from '../base/lists.js';
import { memo } from '../base/memo.js';
import { lastNameOf, wordsOf } from '../base/splitting.js';
import { isLink } from '../plan/cause-names.js';
import type { Finding, Plan } from '../plan/plan.js';
import type { Project } from '../project/model.js';
import type { Lead } from './blame.js';

/** One error of a compiler, or one line that a command prints. */
export interface Clue {
  /** The same in each run that says it. */
  readonly id: string;
  /** The file that the failure is in, if it is known. */
  readonly file?: string;
  /** The words of the failure that may name code. */
  readonly text: string;
  /** It says that what it names is not there. */
  readonly missing?: boolean;
}

/** A clue that fits more removals than this says too little. */
const SUSPECTS_PER_CLUE = 4;

const wordSet = (text: string): Set<string> => new Set(wordsOf(text));

/** The name that other code knows it by. */
export function ownName({ kind, file, name }: Finding): string {
  if (kind !== 'file') return lastNameOf(name);
  const { dir, name: stem } = path.posix.parse(file);
  return stem === 'index' ? path.posix.basename(dir) : stem;
}

/** Reads the clues of any run of a check on `plan`, or on a part of it. */
export function leadsIn(project: Project, plan: Plan, removals: readonly string[]): (clues: readonly Clue[]) => Lead[] {
  const made = new Set(removals);
  const findings = plan.findings.filter(({ id }) => made.has(id));
  const byFile = groupBy(findings, ({ file }) => file);
  const nameOf = memo((finding: Finding) => [...wordSet(ownName(finding))]);
  const byFirstWord = groupBy(findings, (finding) => nameOf(finding)[0]);
  const sourceOf = (file: string) => project.sources.get(`${project.folder}/${file}`);
  const linesOf = memo((file: string) => sourceOf(file)?.text.split('\n') ?? []);
  const removedWords = memo(({ file, span: [first, last] }: Finding) =>
    wordSet(
      linesOf(file)
        .slice(first - 1, last)
        .join('\n'),
    ),
  );

  /** In `Module './a' has no exported member 'b'`, the exports that went from ./a. */
  function inModulesNamed({ file = '', text }: Clue): Finding[] {
    const source = sourceOf(file);
    const paths = [...text.matchAll(/"([^"]+)"/g)].flatMap(([, specifier = '']) =>
      source ? project.resolve(source, specifier).paths : [],
    );
    const inside = unique(paths).flatMap((target) => byFile.get(project.relative(target)) ?? []);
    return inside.filter(({ rule }) => rule === 'exports' || rule === 'unexport' || rule === 'files');
  }

  function leadOf(clue: Clue): Lead {
    const words = wordSet(clue.text);
    // './Cart.js' names a file, and not the class in it.
    const outsidePaths = wordSet(clue.text.replace(/\S*\/\S*/g, ''));
    const named = [...words]
      .flatMap((word) => byFirstWord.get(word) ?? [])
      .filter((finding) => nameOf(finding).every((word) => (finding.kind === 'file' ? words : outsidePaths).has(word)));
    // The imports and re-exports of a name go with its declaration, and are no namesakes.
    const declared = named.filter((one) => !isLink(one));
    const inFile = byFile.get(clue.file ?? '') ?? [];
    const guesses = [
      named.filter(({ file }) => file === clue.file),
      named,
      declared,
      inModulesNamed(clue),
      inFile.filter((finding) => [...words].some((word) => removedWords(finding).has(word))),
      inFile,
    ].filter(({ length }) => length > 0 && length <= SUSPECTS_PER_CLUE);
    return {
      id: clue.id,
      guesses: guesses.map((guess) => guess.map(({ id }) => id)),
      missing: clue.missing && named.length === 1 ? named[0]?.id : undefined,
    };
  }

  return (clues) => {
    const leads = [...new Map(clues.map((clue) => [clue.id, clue])).values()].map((clue) => ({
      clue,
      ...leadOf(clue),
    }));
    // Beside a line that says what is missing, a stack trace or a list of tests names much that is not.
    const isTold = leads.some(({ clue, guesses }) => clue.missing && guesses.length > 0);
    return leads.filter(({ clue }) => !isTold || clue.missing || clue.file !== undefined);
  };
}

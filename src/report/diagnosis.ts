import { groupBy } from '../base/lists.js';
import { heldLines } from './held.js';
import type { Entry, Held, Problem } from './report.js';
import { blocks, columns, indented, pathFrom, shortened, type View } from './view.js';
import { count, printable, printableLines, sentence } from './words.js';

/** What prune sees of a project. */
export interface Diagnosis {
  readonly version: 1;
  readonly folder: string;
  readonly configs: readonly string[];
  readonly rules: readonly string[];
  /** It is in a git repository, with nothing uncommitted that would stop a clean. */
  readonly committed: boolean;
  /** How many code files it has. */
  readonly sources: number;
  /** The code files that are read and never edited. */
  readonly locked: readonly { readonly reason: string; readonly files: readonly string[] }[];
  readonly packages: readonly { readonly folder: string; readonly name?: string; readonly sources: number }[];
  readonly tsconfigs: readonly {
    readonly file: string;
    readonly files: number;
    readonly references: number;
    readonly compiler: string;
  }[];
  readonly entries: readonly Entry[];
  readonly held: readonly Held[];
  readonly problems: readonly Problem[];
}

const NO_TSCONFIG = 'No tsconfig: the bundled compiler checks the files that a clean edits.';

export function doctorText(diagnosis: Diagnosis, view: View): string {
  const { folder, configs, locked, packages, tsconfigs, entries, problems } = diagnosis;
  const { bold, cyan, dim, green, yellow } = view.colors;
  const path = (file: string) => pathFrom(view, folder, file);
  const section = (heading: string, lines: readonly string[], most = 20) =>
    lines.length > 0 ? [bold(heading), ...indented(shortened(view, lines, most))] : [];
  const lockLines = locked.flatMap(({ reason, files }) => {
    const paths = files.map((file) => cyan(path(file)));
    return [printable(reason), ...indented(shortened(view, paths, 4))];
  });

  const facts = [
    ['Project', `${printable(folder)} (${count(diagnosis.sources, 'code file')})`],
    ['Config', configs.map(path).join(', ') || 'none'],
    ['Rules', diagnosis.rules.join(', ')],
    ['Git', diagnosis.committed ? 'ready for a clean' : 'not ready for a clean: see below'],
  ];
  const packageRows = packages.map((one) => [
    path(one.folder),
    printable(one.name ?? ''),
    count(one.sources, 'code file'),
  ]);
  const tsconfigRows = tsconfigs.map(({ file, files, references, compiler }) =>
    files > 0 || references === 0
      ? [path(file), count(files, 'file'), `checked with ${printable(compiler)}`]
      : [path(file), count(references, 'reference')],
  );
  const entryCells = entries.map(({ file, reason }) => [path(file), printable(reason)]);
  const byReason = groupBy(columns(entryCells, [cyan, dim]), (_, index) => entries[index]?.reason);
  const entryLines = [...byReason.values()].flatMap((group) => shortened(view, group, 4));
  const problemLines = problems.flatMap(({ message, remedy }) => [
    ...printableLines(message.includes('\n') ? message : sentence(message)).split('\n'),
    ...(remedy ? [`  ${dim(printable(sentence(remedy)))}`] : []),
  ]);
  return blocks(
    columns(facts, [bold, String]),
    section('Packages', columns(packageRows, [cyan, String, dim])),
    section('Type checks', tsconfigs.length > 0 ? columns(tsconfigRows, [cyan, String, dim]) : [NO_TSCONFIG]),
    section('Entries', entryLines, 60),
    section('Read, but never edited', lockLines, 40),
    heldLines(diagnosis, view),
    section('Problems', problemLines, 60),
    [problems.length > 0 ? yellow(bold(`${count(problems.length, 'problem')}.`)) : green(bold('No problems.'))],
  );
}

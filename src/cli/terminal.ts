import { realpathSync } from 'node:fs';
import { sep } from 'node:path';
import pico from 'picocolors';
import type { Progress } from '../config/config.js';
import type { Colors, View } from '../report/view.js';
import { count, figure, printable, printableLines } from '../report/words.js';
import type { Flags } from './flags.js';

const DOING: Readonly<Record<string, string>> = {
  load: 'Starting',
  config: 'Reading the config',
  git: 'Asking git what it ignores',
  read: 'Reading the project',
  parse: 'Parsing',
  plan: 'Finding dead code',
  since: 'Finding what was dead before',
  history: 'Searching the history',
  guard: 'Looking for uncommitted changes',
  mirror: 'Copying the project',
  write: 'Removing',
  check: 'Type-checking',
  compare: 'Type-checking the original',
  blame: 'Finding what to put back',
  lockfile: 'Updating',
  verify: 'Running',
  split: 'Splitting the clean into commits',
  commit: 'Committing',
  restore: 'Restoring',
  report: 'Writing the report',
};

/** A log gets a line on a long search after this many runs, or this many milliseconds. */
const RUNS_A_LINE = 10;
const SILENCE = 30_000;

let statusShown = false;

/** Without a stream, the text goes to a file. */
function colorsFor(stream?: NodeJS.WriteStream): Colors {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const wanted = FORCE_COLOR ? !['0', 'false'].includes(FORCE_COLOR) : stream?.isTTY === true && TERM !== 'dumb';
  return pico.createColors(stream !== undefined && !NO_COLOR && wanted);
}

export function viewFor(stream: NodeJS.WriteStream | undefined, flags: Flags): View {
  return {
    cwd: realpathSync.native(process.cwd()).replaceAll(sep, '/'),
    colors: colorsFor(stream),
    verbose: (flags.verbose ?? 0) > 0,
    terminal: stream?.isTTY === true,
    callSites: flags['call-sites'] ?? false,
  };
}

export function print(stream: NodeJS.WriteStream, content: string | Uint8Array): void {
  if (statusShown) process.stderr.write('\r\x1b[K');
  statusShown = false;
  stream.write(content);
}

export function complain(message: string): void {
  const { red, bold } = colorsFor(process.stderr);
  print(process.stderr, `${red(bold('prune:'))} ${printableLines(message)}\n`);
}

/** One line that rewrites itself on a terminal; with -vv, a line for each phase with its time. */
export function progressFor({ verbose = 0 }: Flags): (progress: Progress) => void {
  const { stderr } = process;
  const { dim } = colorsFor(stderr);
  const time = (phase: string, milliseconds: number, detail = '') => {
    const line = `${figure(Math.round(milliseconds)).padStart(7)} ms  ${phase.padEnd(8)} ${printable(detail)}`;
    print(stderr, `${dim(line.trimEnd())}\n`);
  };
  if (verbose > 1) {
    time('start', performance.now());
    process.once('beforeExit', () => time('total', performance.now()));
  }
  /** While a check runs as part of the search for what to put back. */
  let search = '';
  let told = performance.now();
  return ({ phase, detail, milliseconds, runs }) => {
    if (runs)
      search =
        milliseconds === undefined
          ? `${DOING[phase]}: ${count(runs.done, 'run')} done, about ${figure(runs.left)} left. `
          : '';
    if (milliseconds !== undefined) {
      if (verbose > 1) time(phase, milliseconds, detail);
    } else if (stderr.isTTY && process.env.TERM !== 'dumb') {
      const line = printable(`${search}${DOING[phase] ?? phase}${detail ? ` (${detail})` : ''}…`);
      print(stderr, dim(line.slice(0, (stderr.columns || 80) - 1)));
      statusShown = true;
    } else if (runs && runs.done > 0 && (runs.done % RUNS_A_LINE === 0 || performance.now() - told > SILENCE)) {
      told = performance.now();
      print(stderr, `${search.trimEnd()}\n`);
    }
  };
}

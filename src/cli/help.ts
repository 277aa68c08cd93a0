// Written here rather than by yargs, which takes longer to load than the whole of `prune --help` may.
import { RULE_SUMMARIES } from '../config/catalog.js';
import { defaultOptions } from '../config/options.js';
import { type Command, COMMANDS, flagOf } from './commands.js';
import type { Flag, FlagName } from './flags.js';

type Row = readonly [string, string];

function section(
  heading: string,
  rows: readonly Row[],
  width = Math.max(...rows.map(([left]) => left.length)),
): string {
  return [`${heading}:`, ...rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`.trimEnd())].join('\n');
}

function flagRows({ alias, value, help, choices }: Flag, name: FlagName): Row[] {
  const left = `${alias ? `-${alias},` : '   '} --${name}${value ? ` <${value}>` : ''}`;
  return [[left, choices ? `${help}:` : help], ...(choices ? [['', choices.join(', ')] as const] : [])];
}

function overview(): string[] {
  return [
    'prune deletes dead TypeScript and JavaScript, and proves that the project still builds.',
    'Usage: prune <command> [options]',
    section(
      'Commands',
      COMMANDS.map(({ name, words, summary }) => [`${name} ${words}`, summary]),
    ),
    section('Examples', [
      ['prune show', 'See what is dead'],
      ['prune clean', 'Show the plan, ask, remove, check'],
      ['prune clean --dry-run', 'Print the diff and change nothing'],
      ['prune clean --step-wise', 'Remove one layer only'],
      ['prune clean --force --verify "npm test"', 'Do not ask; the tests must pass'],
      ['prune show src --exclude-dirs vendor', 'Look at part of the project'],
      ['prune show --entry jobs/nightly.ts', 'Name an entry that prune missed'],
      ['prune why formatPrice', 'See what keeps it alive'],
    ]),
    section('Options', [
      ['-h, --help', 'This text. `prune <command> --help` lists the options of a command'],
      ['    --version', 'The version of prune'],
    ]),
    'Exit codes: 0 done, 1 a gate failed or a clean was rolled back, 2 refused.',
  ];
}

function details(command: Command): string[] {
  const { name, words, summary, flags, examples } = command;
  const groups = Object.entries(flags).map(
    ([heading, names]) => [heading, names.flatMap((flag) => flagRows(flagOf(command, flag), flag))] as const,
  );
  const width = Math.max(0, ...groups.flatMap(([, rows]) => rows.map(([left]) => left.length)));
  const defaults = defaultOptions('').rules;
  const rules = [...RULE_SUMMARIES].map(([rule, finds]): Row => [`${defaults.has(rule) ? '*' : ' '} ${rule}`, finds]);
  return [
    `Usage: ${['prune', name, words, groups.length > 0 && '[options]'].filter(Boolean).join(' ')}`,
    `${summary}.`,
    ...groups.map(([heading, rows]) => section(heading, rows, width)),
    ...('Rules' in flags ? [section('Names of rules (* runs by default)', rules)] : []),
    section('Examples', examples),
  ];
}

export function help(command?: Command): string {
  return `${(command ? details(command) : overview()).join('\n\n')}\n`;
}

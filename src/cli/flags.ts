// Every flag, once. The parser, the help and the completion are all made from this table.
import { SEVERITIES } from '../config/catalog.js';

export interface Flag {
  /** `list` takes commas and may be repeated; `repeated` takes each value whole. */
  readonly type: 'switch' | 'count' | 'text' | 'number' | 'list' | 'repeated';
  readonly help: string;
  readonly alias?: string;
  /** The name of its value in the help. */
  readonly value?: string;
  readonly choices?: readonly string[];
}

const FORMATS = ['text', 'compact', 'json', 'sarif', 'github', 'markdown', 'html'] as const;

export const FLAGS = {
  force: { type: 'switch', alias: 'f', help: 'Do not ask. Every check still runs' },
  'dry-run': { type: 'switch', help: 'Print the diff and change nothing' },
  interactive: { type: 'switch', alias: 'i', help: 'Keep or remove each cause, or open it' },
  commit: { type: 'switch', help: 'Make a commit for each cause. Never pushes' },
  verify: { type: 'repeated', value: 'command', help: 'A command that must pass after the clean (repeatable)' },
  'verify-timeout': { type: 'number', value: 'seconds', help: 'The time that each such command gets (600)' },
  'allow-dirty': { type: 'switch', help: 'Clean although there are uncommitted changes' },
  'allow-no-vcs': { type: 'switch', help: 'Clean although there is no git repository' },

  entry: { type: 'repeated', value: 'file', help: 'One more entry, as a file or a glob (repeatable)' },
  'exclude-dirs': { type: 'list', value: 'a,b', help: 'Never report or edit these. What they use stays' },
  project: { type: 'text', alias: 'p', value: 'tsconfig', help: 'The tsconfig to use instead of those found' },
  config: { type: 'text', alias: 'c', value: 'file', help: 'The config to use instead of the one found' },
  'include-entry-exports': { type: 'switch', help: 'Treat the exports of entries like any others' },
  'no-cache': { type: 'switch', help: 'Read every file afresh, and save nothing for the next run' },

  only: { type: 'list', value: 'rules', help: 'Run these rules and no others' },
  enable: { type: 'list', value: 'rules', help: 'Run these rules too' },
  disable: { type: 'list', value: 'rules', help: 'Do not run these rules' },
  deep: { type: 'switch', help: 'Add every rule that removes what it can prove dead' },
  all: { type: 'switch', help: 'Run every rule' },
  assume: { type: 'repeated', value: 'expr=value', help: 'Retire a flag: fold what follows from this (repeatable)' },
  'step-wise': { type: 'switch', alias: 's', help: 'One layer only: what nothing refers to right now' },
  'remove-dependencies': { type: 'switch', help: 'Remove unused packages from package.json too' },
  threshold: { type: 'number', value: 'share', help: 'optional-params: also almost never or always, e.g. 0.1' },

  since: { type: 'text', value: 'ref', help: 'Only what has died since this branch left the ref' },
  'older-than': { type: 'text', value: 'age', help: 'Hold code that was changed more recently, e.g. 30d' },

  severity: { type: 'text', value: 'level', choices: SEVERITIES, help: 'Give every finding this severity' },
  'warnings-as-errors': { type: 'switch', help: 'Fail on warnings too' },
  'max-findings': { type: 'number', value: 'n', help: 'Fail when there are more findings than this' },
  baseline: { type: 'text', value: 'file', help: 'Report, and fail on, only findings that are not in it' },
  'update-baseline': { type: 'switch', help: 'Record the findings in the --baseline file' },

  format: { type: 'text', value: 'name', choices: FORMATS, help: 'The format of the report' },
  output: { type: 'text', alias: 'o', value: 'file', help: 'Write to this file. Its ending picks the format' },
  'call-sites': { type: 'switch', help: 'List the calls under each finding that has them' },
  'max-uses': { type: 'number', value: 'n', help: 'List exports used at most n times, with the sites' },
  verbose: { type: 'count', alias: 'v', help: 'Give lists in full. -vv: also the time of each phase' },
} as const satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;

interface Values {
  switch: boolean;
  count: number;
  text: string;
  number: number;
  list: readonly string[];
  repeated: readonly string[];
}

export type Flags = {
  readonly [Name in FlagName]?: (typeof FLAGS)[Name] extends { choices: readonly (infer Choice)[] }
    ? Choice
    : Values[(typeof FLAGS)[Name]['type']];
};

import type { FlagName, Flags } from './flags.js';

export const EXIT = { done: 0, failed: 1, refused: 2 } as const;

/** Takes the words after the command's name, and gives the exit code. */
export type Run = (words: readonly string[], flags: Flags) => Promise<number>;

export interface Command {
  readonly name: string;
  readonly words: string;
  readonly summary: string;
  /** By heading in the help. */
  readonly flags: Readonly<Record<string, readonly FlagName[]>>;
  readonly examples: readonly (readonly [command: string, purpose: string])[];
  load(): Promise<{ run: Run }>;
}

const PROJECT = ['entry', 'exclude-dirs', 'project', 'config', 'include-entry-exports'] as const;
const SELECTION = ['only', 'enable', 'disable', 'all'] as const;
const RULES = [...SELECTION, 'step-wise', 'remove-dependencies', 'threshold'] as const;

export const COMMANDS: readonly Command[] = [
  {
    name: 'show',
    words: '[paths..]',
    summary: 'List what clean would remove. Changes nothing',
    flags: {
      Project: PROJECT,
      Rules: RULES,
      Gates: ['severity', 'warnings-as-errors', 'max-findings', 'baseline', 'update-baseline'],
      Output: ['format', 'output', 'call-sites', 'max-uses', 'verbose'],
    },
    examples: [
      ['prune show src/ui --all', 'One folder, with every rule'],
      ['prune show --format html -o dead.html', 'A report to browse'],
      ['prune show --baseline dead.json --severity error', 'Fail on new dead code'],
    ],
    load: () => import('./show.js'),
  },
  {
    name: 'clean',
    words: '[paths..]',
    summary: 'Remove dead code, and check that the project still builds',
    flags: {
      Cleaning: ['force', 'dry-run', 'interactive', 'verify', 'verify-timeout', 'allow-dirty', 'allow-no-vcs'],
      Project: PROJECT,
      Rules: RULES,
      Output: ['format', 'output', 'call-sites', 'verbose'],
    },
    examples: [
      ['prune clean', 'Show the plan, ask, remove, check'],
      ['prune clean --dry-run > dead.patch', 'Only write the diff'],
      ['prune clean -f --verify "npm test"', 'Put back what the tests need'],
    ],
    load: () => import('./clean.js'),
  },
];

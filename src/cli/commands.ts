import { type Flag, type FlagName, FLAGS } from './flags.js';

export interface Command {
  readonly name: 'show' | 'clean' | 'why' | 'doctor' | 'undo' | 'completion';
  readonly words: string;
  readonly summary: string;
  /** By heading in the help. */
  readonly flags: Readonly<Record<string, readonly FlagName[]>>;
  /** When it has fewer than all. */
  readonly formats?: readonly string[];
  readonly examples: readonly (readonly [command: string, purpose: string])[];
}

const PROJECT = ['entry', 'exclude-dirs', 'project', 'config', 'include-entry-exports', 'no-cache'] as const;
const SELECTION = ['only', 'enable', 'disable', 'deep', 'all', 'assume'] as const;
const RULES = [...SELECTION, 'step-wise', 'remove-dependencies', 'threshold'] as const;
const HISTORY = ['since', 'older-than'] as const;

export const COMMANDS: readonly Command[] = [
  {
    name: 'show',
    words: '[paths..]',
    summary: 'List what clean would remove. Changes nothing',
    flags: {
      Project: PROJECT,
      Rules: RULES,
      History: HISTORY,
      Gates: ['severity', 'warnings-as-errors', 'max-findings', 'baseline', 'update-baseline'],
      Output: ['format', 'output', 'call-sites', 'max-uses', 'verbose'],
    },
    examples: [
      ['prune show src/ui --all', 'One folder, with every rule'],
      ['prune show -o report.html', 'A report to browse'],
      ['prune show --since main --warnings-as-errors', 'Fail on new dead code'],
    ],
  },
  {
    name: 'clean',
    words: '[paths..]',
    summary: 'Remove dead code, and check that the project still builds',
    flags: {
      Cleaning: [
        'force',
        'dry-run',
        'interactive',
        'commit',
        'verify',
        'verify-timeout',
        'allow-dirty',
        'allow-no-vcs',
      ],
      Project: PROJECT,
      Rules: RULES,
      History: HISTORY,
      Output: ['format', 'output', 'call-sites', 'verbose'],
    },
    examples: [
      ['prune clean', 'Show the plan, ask, remove, check'],
      ['prune clean --dry-run > dead.patch', 'Only write the diff'],
      ['prune clean --commit', 'A commit for each cause, to review'],
      ['prune clean -f --verify "npm test"', 'Put back what the tests need'],
    ],
  },
  {
    name: 'why',
    words: '<name|file[:name]>',
    summary: 'Say what keeps some code alive, or why it is dead or held',
    flags: { Project: PROJECT, Rules: SELECTION, History: ['older-than'], Output: ['format', 'output', 'verbose'] },
    formats: ['text', 'json'],
    examples: [
      ['prune why formatPrice', 'Everything of that name'],
      ['prune why src/cart.ts', 'What loads this file'],
      ['prune why src/cart.ts:Cart.total', 'One member in one file'],
    ],
  },
  {
    name: 'doctor',
    words: '[paths..]',
    summary: 'Show what prune sees of the project, and what to mend',
    flags: { Project: PROJECT, Output: ['format', 'output', 'verbose'] },
    formats: ['text', 'json'],
    examples: [['prune doctor -v', 'Every entry, with its reason']],
  },
  {
    name: 'undo',
    words: '[folder]',
    summary: 'Put back the last clean, an interrupted one too',
    flags: { Output: ['verbose'] },
    examples: [['prune undo', 'Files that you have edited since are left alone']],
  },
  {
    name: 'completion',
    words: '[bash|zsh|fish]',
    summary: 'Print the script that completes commands and options',
    flags: {},
    examples: [
      ['source <(prune completion bash)', 'In ~/.bashrc'],
      ['source <(prune completion zsh)', 'In ~/.zshrc'],
      ['prune completion fish | source', 'In ~/.config/fish/config.fish'],
    ],
  },
];

export function flagsOf(command: Command): FlagName[] {
  return Object.values(command.flags).flat();
}

/** A flag as this command takes it. */
export function flagOf({ formats }: Command, name: FlagName): Flag {
  return name === 'format' && formats ? { ...FLAGS.format, choices: formats } : FLAGS[name];
}

// The scripts hold every word themselves, so that a press of Tab does not wait for Node.
import { basename } from 'node:path';
import { RULE_SUMMARIES } from '../config/catalog.js';
import { Refusal } from '../base/refusal.js';
import { type Command, COMMANDS, flagOf, flagsOf } from './commands.js';
import { EXIT, type Run } from './exit.js';

const SCRIPTS = new Map([
  ['bash', bash],
  ['zsh', zsh],
  ['fish', fish],
]);
const SHELLS = [...SCRIPTS.keys()].join(' ');

export const run: Run = async ([shell]) => {
  const script = SCRIPTS.get(shell ?? basename(process.env.SHELL ?? 'bash'));
  if (!script) throw new Refusal('Name the shell: `prune completion bash`, `zsh` or `fish`.');
  process.stdout.write(`${script().join('\n')}\n`);
  return EXIT.done;
};

function optionsOf(command: Command) {
  return flagsOf(command).map((name) => {
    const flag = flagOf(command, name);
    const words = flag.value === 'rules' ? [...RULE_SUMMARIES.keys()] : flag.choices;
    return { ...flag, name, words: words?.join(' ') };
  });
}

function bash(): string[] {
  const cases = COMMANDS.flatMap((command) => {
    const options = optionsOf(command);
    return [
      ...options.flatMap(({ name, words }) => (words ? `    ${command.name}:--${name}:*) words='${words}' ;;` : [])),
      `    ${command.name}:*:-*) words='${[...options.map(({ name }) => `--${name}`), '--help'].join(' ')}' ;;`,
    ];
  });
  return [
    '_prune() {',
    '  local current=${COMP_WORDS[COMP_CWORD]} words= listed=',
    '  case ${COMP_WORDS[1]}:${COMP_WORDS[COMP_CWORD-1]}:$current in',
    ...cases,
    `    completion:*) words='${SHELLS}' ;;`,
    '  esac',
    `  [ "$COMP_CWORD" = 1 ] && words='${COMMANDS.map(({ name }) => name).join(' ')} --help --version'`,
    '  case $current in *,*) listed=${current%,*}, ;; esac',
    '  COMPREPLY=($(compgen -P "$listed" -W "$words" -- "${current##*,}"))',
    '}',
    'complete -o default -F _prune prune',
  ];
}

const quoted = (text: string) => `'${text.replaceAll("'", `'\\''`)}'`;

function zsh(): string[] {
  const cases = COMMANDS.map((command) => {
    const specs = optionsOf(command).map(({ name, help, value, words, type }) => {
      const action = !words ? '_files' : type === 'list' ? `_values -s , ${value} ${words}` : `(${words})`;
      return quoted(`*--${name}[${help.replaceAll(':', '\\:')}]${value ? `:${value}:${action}` : ''}`);
    });
    const rest = command.name === 'completion' ? `'1:shell:(${SHELLS})'` : "'*:path:_files'";
    return `    ${command.name}) _arguments ${[...specs, rest].join(' ')} ;;`;
  });
  return [
    '_prune() {',
    `  local -a subcommands=(${COMMANDS.map(({ name, summary }) => quoted(`${name}:${summary}`)).join(' ')})`,
    '  if ((CURRENT == 2)); then _describe command subcommands; return; fi',
    '  shift words; ((CURRENT--))',
    '  case $words[1] in',
    ...cases,
    '  esac',
    '}',
    '(($+functions[compdef])) || { autoload -Uz compinit && compinit }',
    'compdef _prune prune',
  ];
}

function fish(): string[] {
  const within = (name: string) => `complete -c prune -n '__fish_seen_subcommand_from ${name}'`;
  return [
    ...COMMANDS.flatMap((command) => [
      `complete -c prune -n __fish_use_subcommand -f -a ${command.name} -d ${quoted(command.summary)}`,
      ...optionsOf(command).map(({ name, alias, help, value, words }) => {
        const takes = words ? ` -x -a '${words}'` : value ? ' -r' : '';
        return `${within(command.name)} -l ${name}${alias ? ` -s ${alias}` : ''}${takes} -d ${quoted(help)}`;
      }),
    ]),
    `${within('completion')} -f -a '${SHELLS}'`,
  ];
}

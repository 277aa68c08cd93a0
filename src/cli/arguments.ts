import yargs, { type Argv, type Options } from 'yargs';
import { didYouMean } from '../config/nearest.js';
import { Refusal } from '../base/refusal.js';
import { type Command, COMMANDS, flagOf, flagsOf } from './commands.js';
import { type Flag, type FlagName, FLAGS, type Flags } from './flags.js';

export interface Invocation {
  readonly command: Command;
  readonly words: readonly string[];
  readonly flags: Flags;
}

/** Flags that other tools have, with what to type here. */
const FOREIGN_FLAGS = new Map([
  ['y', '`prune clean --force`'],
  ['yes', '`prune clean --force`'],
  ['fix', '`prune clean`'],
  ['write', '`prune clean`'],
  ['json', '--format json'],
  ['reporter', '--format'],
  ['tsconfig', '--project'],
]);

function parser(): Argv {
  return yargs().scriptName('prune').locale('en').help(false).version(false).exitProcess(false).parserConfiguration({
    'boolean-negation': false,
    'camel-case-expansion': false,
    'dot-notation': false,
    'parse-numbers': false,
    'parse-positional-numbers': false,
    'strip-aliased': true,
  });
}

function optionsOf(command: Command): Record<string, Options> {
  const options = flagsOf(command).map((name): [string, Options] => {
    const { type, alias, help }: Flag = FLAGS[name];
    const kind = type === 'switch' ? 'boolean' : type === 'count' ? 'count' : 'string';
    return [name, { type: kind, description: help, ...(alias && { alias }) }];
  });
  return Object.fromEntries(options);
}

export function parse(args: readonly string[]): Invocation {
  const names = COMMANDS.map(({ name }): string => name);
  const [first = ''] = args.filter((arg) => !arg.startsWith('-'));
  // Flags may come first (`prune -p tsconfig.json show`), but a later word is no command (`prune shwo clean`).
  const typed = args[0]?.startsWith('-') ? (args.find((arg) => names.includes(arg)) ?? first) : first;
  const command = COMMANDS.find(({ name }) => name === typed);
  if (!command) {
    const fault = typed ? `Unknown command "${typed}".${didYouMean(typed, names)}` : 'Name a command.';
    throw new Refusal(`${fault} The commands: ${names.join(', ')}.`);
  }

  const rest = args.toSpliced(args.indexOf(typed), 1);
  refuseValuedSwitch(rest, command);
  const { _: words, ...given } = parser().options(optionsOf(command)).parseSync(rest);
  const flags = Object.entries(given)
    .filter(([name]) => name !== '$0')
    .map(([name, value]) => [name, valueOf(command, knownFlag(name, command), value)]);
  return { command, words: words.map(String), flags: Object.fromEntries(flags) as Flags };
}

/** yargs reads `--dry-run=yes` as false, and the clean would be a real one. */
function refuseValuedSwitch(args: readonly string[], command: Command): void {
  const written = args.flatMap((arg) => /^(-[^=]+)=(?!(?:true|false)$)/.exec(arg)?.[1] ?? []);
  const valued = flagsOf(command).find((name) => {
    const { type, alias }: Flag = FLAGS[name];
    return (
      type === 'switch' && written.some((flag) => flag === `--${name}` || (flag[1] !== '-' && flag.at(-1) === alias))
    );
  });
  if (valued) throw new Refusal(`--${valued} takes no value. Pass it alone, or leave it out.`);
}

function knownFlag(name: string, command: Command): FlagName {
  const known = flagsOf(command).find((flag) => flag === name);
  if (known) return known;
  const means = (flag: FlagName) => flag === name || (FLAGS[flag] as Flag).alias === name;
  const owner = COMMANDS.find((other) => flagsOf(other).some(means));
  const written = name.length === 1 ? `-${name}` : `--${name}`;
  const instead = FOREIGN_FLAGS.get(name);
  if (instead) throw new Refusal(`Unknown option ${written}. In prune, that is ${instead}.`);
  const fault = owner
    ? `${written} is an option of \`prune ${owner.name}\`, not of \`prune ${command.name}\`.`
    : `Unknown option ${written}.${name.length > 1 ? didYouMean(name, flagsOf(command), '--') : ''}`;
  throw new Refusal(`${fault} See \`prune ${command.name} --help\`.`);
}

function valueOf(command: Command, name: FlagName, given: unknown): unknown {
  const { type, value, choices } = flagOf(command, name);
  if (type === 'switch' || type === 'count') return given;
  const texts = [given].flat().map((one) => (typeof one === 'string' ? one : ''));
  // Not the commas of a glob's `{a,b}`.
  const items = type === 'list' ? texts.flatMap((text) => text.split(/,(?![^{]*\})/)) : texts;
  const values = type === 'list' ? items.map((item) => item.trim()).filter(Boolean) : items;
  const last = values.at(-1);
  if (!last || texts.includes('')) throw new Refusal(`--${name} needs a value: --${name} <${value}>.`);
  if (type === 'list' || type === 'repeated') return values;
  if (choices && !choices.includes(last)) {
    throw new Refusal(`--${name} cannot be "${last}".${didYouMean(last, choices)} It takes: ${choices.join(', ')}.`);
  }
  return type === 'number' ? numberOf(name, last) : last;
}

function numberOf(name: FlagName, text: string): number {
  const number = name === 'threshold' && text.endsWith('%') ? Number(text.slice(0, -1)) / 100 : Number(text);
  const refuse = (wanted: string) => new Refusal(`--${name} cannot be "${text}". It takes ${wanted}.`);
  if (name === 'threshold') {
    if (!(number >= 0 && number <= 1)) throw refuse('a share from 0 to 1, such as 0.1 or 10%');
  } else if (name === 'verify-timeout') {
    if (!(number > 0 && number <= 86_400)) throw refuse('a number of seconds, at most 86400');
  } else if (!/^\d+$/.test(text)) throw refuse('a whole number');
  return number;
}

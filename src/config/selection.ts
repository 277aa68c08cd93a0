import { Refusal } from '../base/refusal.js';
import { ASSUME, RULE_SUMMARIES, STALE_IGNORES } from './catalog.js';
import type { Settings, Severity } from './config.js';
import { type Layer, reachOf } from './layer.js';
import { didYouMean } from './nearest.js';

/** Which rules run, where, and how gravely. */
export interface Selection {
  /** Those that are on for at least one file. */
  readonly running: ReadonlySet<string>;
  isOn(rule: string, file: string): boolean;
  severityOf(rule: string, file: string): Severity;
}

/** Later layers win, and the flags win over them all. */
export function selectRules(
  layers: readonly Layer[],
  settings: Settings,
  defaults: ReadonlySet<string>,
  project: string,
): Selection {
  const custom = customNames(layers);
  const known = [...RULE_SUMMARIES.keys(), ...custom];
  const check = (names: readonly string[] | undefined, where: string) => {
    for (const name of names ?? []) if (!known.includes(name) && name !== ASSUME) throw unknownRule(name, where, known);
  };
  for (const flag of ['only', 'enable', 'disable'] as const) check(settings[flag], `--${flag}`);
  if ([settings.only, settings.enable].flat().includes(ASSUME) && !layers.some(({ config }) => config.assume?.length))
    throw new Refusal(`The rule "${ASSUME}" needs an assumption: --assume "isOn('new-cart')=true".`);
  for (const { config, origin } of layers) {
    const ignored = (config.ignore ?? []).flatMap((ignore) => (typeof ignore === 'object' && ignore.rule) || []);
    const literals = ignored.filter((rule): rule is string => typeof rule === 'string' && /^[\w-]+$/.test(rule));
    check([...Object.keys(config.rules ?? {}), ...literals], origin?.path ?? 'the settings');
  }

  const levels = layers
    .filter(({ config }) => config.rules)
    .map((layer) => ({ ...layer, rules: new Map(Object.entries(layer.config.rules ?? {})) }))
    .map((layer) => ({ ...layer, reach: reachOf(layer, project) }));
  const levelAt = (rule: string, file?: string) =>
    levels
      .findLast(({ rules, local, reach }) => rules.has(rule) && (!local || (file && reach(file) !== undefined)))
      ?.rules.get(rule);
  const byFlags = (rule: string) => {
    if (settings.disable?.includes(rule)) return false;
    if (settings.enable?.includes(rule)) return true;
    return settings.only?.includes(rule) ?? (settings.all ? true : undefined);
  };
  const byConfig = (rule: string, file?: string) => {
    const level = levelAt(rule, file);
    return level ? level !== 'off' : defaults.has(rule) || custom.includes(rule);
  };
  const onSomewhere = (rule: string) =>
    byConfig(rule) || levels.some(({ local, rules }) => local && (rules.get(rule) ?? 'off') !== 'off');
  // `--only exports` picks a rule. It is no reason to edit a package that has turned that rule off.
  const offHere = (rule: string, file: string) => levelAt(rule, file) === 'off' && levelAt(rule) !== 'off';

  return {
    running: new Set(known.filter((rule) => byFlags(rule) ?? onSomewhere(rule))),
    isOn: (rule, file) => !offHere(rule, file) && (byFlags(rule) ?? byConfig(rule, file)),
    severityOf(rule, file) {
      const level = settings.severity ?? levelAt(rule, file);
      if (level && level !== 'off') return level;
      return rule === STALE_IGNORES ? 'info' : 'warning';
    },
  };
}

function customNames(layers: readonly Layer[]): string[] {
  const names = layers.flatMap(({ config }) => config.customRules ?? []).map(({ name }) => name);
  const taken = names.find((name, index) => RULE_SUMMARIES.has(name) || names.indexOf(name) !== index);
  if (taken) throw new Refusal(`There are two rules named "${taken}". Give the one in "customRules" another name.`);
  return names;
}

function unknownRule(name: string, where: string, known: readonly string[]): Refusal {
  return new Refusal(`Unknown rule "${name}" in ${where}.${didYouMean(name, known)}\nThe rules: ${known.join(', ')}.`);
}

import { ASSUME, DEEP_RULES } from './catalog.js';
import type { Config, Settings } from './config.js';
import type { CustomRule } from './custom-rule.js';
import { type CompiledIgnore, compileIgnores } from './ignores.js';
import { absolute, type Layer, withWorkspaces } from './layer.js';
import { defaultOptions, type Options } from './options.js';
import { type Selection, selectRules } from './selection.js';

export interface Permissions {
  readonly allowDirty?: boolean;
  readonly allowNoVcs?: boolean;
}

export interface Resolved {
  readonly options: Options;
  readonly selection: Selection;
  readonly layers: readonly Layer[];
  readonly ignores: readonly CompiledIgnore[];
  readonly customRules: readonly CustomRule[];
}

/** Enough to locate the project, which is where its config is. */
export function startingOptions(cwd: string, { paths }: Settings): Options {
  return { ...defaultOptions(cwd), paths: paths?.length ? paths.map((path) => absolute(cwd, path)) : [cwd] };
}

/** Merges the config files, outermost first, and then the settings. */
export function resolveOptions(
  start: Options,
  project: string,
  files: readonly Layer[],
  settings: Settings & Permissions,
): Resolved {
  const layers = [...files, { config: settings, folder: start.cwd, local: false }].flatMap(withWorkspaces);
  const deciding = <Key extends keyof Config>(key: Key) =>
    layers.findLast(({ config, local }) => !local && config[key] !== undefined);
  const value = <Key extends keyof Config>(key: Key) => deciding(key)?.config[key];
  const gathered = (key: 'entries' | 'exclude' | 'references' | 'assets' | 'pure' | 'assume', place = placed) =>
    layers.flatMap((layer) => (layer.config[key] ?? []).map((written) => place(layer, written)));

  const deep = value('deep') ?? start.deep;
  const defaults = deep ? new Set([...start.rules, ...DEEP_RULES.keys()]) : start.rules;
  const selection = selectRules(layers, settings, defaults, project);
  const ignores = layers.flatMap((layer) => compileIgnores(layer, project));
  const varies = layers.some(({ local, config }) => local && config.rules);
  const tsconfig = deciding('project');

  const options: Options = Object.freeze({
    ...start,
    entries: gathered('entries'),
    exclude: gathered('exclude', excluded),
    references: gathered('references'),
    assets: gathered('assets'),
    pure: gathered('pure', (_, callee) => callee),
    assume: settings.disable?.includes(ASSUME) ? [] : gathered('assume', (_, assumption) => assumption),
    tsconfig: tsconfig && placed(tsconfig, tsconfig.config.project ?? ''),
    includeEntryExports: value('includeEntryExports') ?? start.includeEntryExports,
    removeDependencies: value('removeDependencies') ?? start.removeDependencies,
    olderThan: value('olderThan'),
    cache: value('cache') ?? start.cache,
    threshold: value('threshold') ?? start.threshold,
    verify: value('verify') ?? start.verify,
    verifyTimeoutSeconds: value('verifyTimeout') ?? start.verifyTimeoutSeconds,
    deep,
    stepWise: settings.stepWise ?? false,
    allowDirty: settings.allowDirty ?? false,
    allowNoVcs: settings.allowNoVcs ?? false,
    rules: selection.running,
    ignores(subject) {
      // Every pattern is asked, so that one that overlaps another is not called stale.
      if (ignores.filter((ignore) => ignore.matches(subject)).length > 0) return true;
      return varies && selection.running.has(subject.rule) && !selection.isOn(subject.rule, subject.file);
    },
  } satisfies Options);
  const customRules = layers.flatMap(({ config }) => config.customRules ?? []);
  return { options, selection, layers, ignores, customRules };
}

function placed({ folder, glob }: Layer, written: string): string {
  return absolute(absolute(folder, glob ?? '.'), written);
}

/** A bare name, such as `vendor`, matches at any depth. */
function excluded(layer: Layer, written: string): string {
  const bare = !written.replace(/\/+$/, '').includes('/');
  if (!layer.local && (bare || !layer.origin)) return written;
  return placed(layer, bare ? `**/${written}` : written);
}

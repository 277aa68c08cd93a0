// What a config may hold. schema.json is made from this file: `npm run schema`.
import { z } from 'zod';
import { AGE_FORMS, millisecondsIn } from './age.js';
import { RULE_SUMMARIES, SEVERITIES } from './catalog.js';
import { regExpOf } from './ignore-tests.js';

/** A number, a range, a glob over digits or a regular expression. */
const COUNT = /^(\d*\.\.\d*|[\d*?[\]{},!^-]+|\/.+\/\w*)$/;

const text = z.string().min(1);
const texts = (description: string) => z.array(text).optional().describe(description);
const callable = z.custom((value) => typeof value === 'function', 'must be a function');

const written = text.check(({ value, issues }) => {
  try {
    regExpOf(value);
  } catch (error) {
    issues.push({ code: 'custom', input: value, message: `is not valid: ${(error as Error).message}` });
  }
});

/** `code` allows what JSON cannot hold: regular expressions and functions. */
function shapes(code: boolean) {
  const one = code ? z.union([written, z.instanceof(RegExp)]) : written;
  const pattern = (description: string) =>
    z
      .union([one, z.array(one).min(1)])
      .optional()
      .describe(`${description}: a literal, a glob, a /regular expression/, or a list of them.`);
  const parts = z
    .strictObject({
      path: pattern("From the config's folder"),
      rule: pattern('The name of the rule'),
      name: pattern('The name of the code, or Owner.member'),
      parameters: z
        .union([z.int().min(0), one])
        .refine(
          (count) => typeof count !== 'string' || COUNT.test(count),
          'must be a number or a range, such as "1..3"',
        )
        .optional()
        .describe('How many parameters the function declares: 2, "1..3", "2.." or "..1".'),
      reason: z.string().optional().describe('For the next reader.'),
    })
    .refine(
      ({ path, rule, name, parameters }) => (path ?? rule ?? name ?? parameters) !== undefined,
      'needs at least one of "path", "rule", "name" and "parameters"',
    );

  const level = z.enum([...SEVERITIES, 'off']);
  const builtIn = [...RULE_SUMMARIES].map(([rule, finds]) => [rule, level.optional().describe(`${finds}.`)] as const);
  const workspace = {
    entries: texts('Files or globs that something loads, beyond those that prune finds.'),
    exclude: texts('Folder names, paths or globs that are never reported or edited. What they use stays alive.'),
    assets: texts('Served folders, such as public, whose unused stylesheets and assets may be deleted.'),
    ignore: z
      .array(z.union([written, parts, ...(code ? [callable] : [])]))
      .optional()
      .describe('Code to keep: a path, or a pattern of which every part must match.'),
    // Names of custom rules are known only once every config is read.
    rules: (code ? z.record(z.string(), level) : z.strictObject(Object.fromEntries(builtIn)))
      .optional()
      .describe('A severity turns a rule on.'),
  };
  const member = {
    $schema: z.string().optional(),
    version: z.literal(1, 'must be 1. A later one needs a later prune').optional(),
    ...workspace,
    references: texts('Folders outside the project whose code uses it.'),
    pure: texts('Calls to take as pure, as written (api.define) or with their package (pkg#define).'),
  };
  const root = {
    ...member,
    project: text.optional().describe('The tsconfig to use instead of the ones found.'),
    includeEntryExports: z.boolean().optional().describe('Treat the exports of entries like any others.'),
    removeDependencies: z.boolean().optional().describe('Remove unused packages from package.json too.'),
    deep: z.boolean().optional().describe('Add every rule that removes what it can prove dead.'),
    verify: texts('Shell commands that must pass after a clean.'),
    verifyTimeout: z.number().positive().max(86_400).optional().describe('Seconds that each verify command may take.'),
    threshold: z
      .number()
      .min(0)
      .max(1)
      .optional()
      .describe('optional-params also reports what is passed, or left out, in at most this share of calls.'),
    assume: texts("Flags to retire, each as expression=value: isOn('new-cart')=true."),
    olderThan: text
      .refine((age) => millisecondsIn(age) !== undefined, AGE_FORMS)
      .optional()
      .describe('Hold code that was written or changed more recently than this, such as 30d, with what it uses.'),
    cache: z.boolean().optional().describe('Keep what prune learns about each file between runs.'),
    workspaces: z.record(text, z.strictObject(workspace)).optional().describe('Overrides, by folder or glob.'),
  };
  return { member, root };
}

const { member, root } = shapes(true);

const customRule = z.looseObject({
  name: z.string().regex(/^[a-z][a-z\d]*(-[a-z\d]+)*$/, 'must be in lower case, with hyphens'),
  description: z.string().optional(),
  find: callable,
});

export const CONFIG = z.strictObject({ ...root, customRules: z.array(customRule).optional() });

/** The config of one package of a workspace. */
export const MEMBER_CONFIG = z.strictObject(member);

const names = z.array(text).optional();
const toggle = z.boolean().optional();

export const ANALYZE_SETTINGS = CONFIG.extend({
  cwd: text.optional(),
  paths: names,
  config: z.union([text, z.literal(false)]).optional(),
  only: names,
  enable: names,
  disable: names,
  all: toggle,
  severity: z.enum(SEVERITIES).optional(),
  stepWise: toggle,
  since: text.optional(),
  census: toggle,
  details: toggle,
  onProgress: callable.optional(),
});

export const CLEAN_SETTINGS = ANALYZE_SETTINGS.extend({
  dryRun: toggle,
  commit: toggle,
  allowDirty: toggle,
  allowNoVcs: toggle,
  confirm: callable.optional(),
  signal: z.instanceof(AbortSignal).optional(),
});

export function jsonSchema(): object {
  return z.toJSONSchema(z.strictObject(shapes(false).root).meta({ title: 'prune config' }), { target: 'draft-7' });
}

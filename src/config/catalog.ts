/** Markers and ignore patterns that keep nothing are reported under this rule. */
export const STALE_IGNORES = 'stale-ignores';

/** What follows from `--assume` is reported under this rule, which runs when there is an assumption. */
export const ASSUME = 'assume';

/** The rules that run unless they are turned off, with what each finds. */
export const DEFAULT_RULES: ReadonlyMap<string, string> = new Map([
  ['files', 'Files that nothing loads'],
  ['exports', 'Exports that nothing uses'],
  ['unexport', 'Exports used only in their own file'],
  ['locals', 'Unused locals, imports and private members'],
  ['enum-members', 'Enum members that are never named'],
  ['class-members', 'Methods, accessors and properties that are never used'],
  ['dependencies', 'Packages that nothing uses'],
  [STALE_IGNORES, 'Markers and ignore patterns that keep nothing'],
]);

/** What `--deep` adds: the opt-in rules that remove what they can prove dead, and change no test. */
export const DEEP_RULES: ReadonlyMap<string, string> = new Map([
  ['fields', 'Fields of interfaces and object types that are never read'],
  ['variants', 'Union members that are never constructed'],
  ['callbacks', 'Interface and abstract methods that are never called'],
  ['params', 'Parameters that are never used'],
  ['props', 'Props of function components that are never passed or never read'],
  ['state', 'State of components that is never read or never set'],
  ['branches', 'Code that cannot run, and conditions on constants'],
  ['object-keys', 'Keys and methods of object literals that are never read'],
  ['styles', 'Stylesheets that nothing loads, and classes of CSS modules that nothing reads'],
  ['assets', 'Images, fonts, audio and video that nothing names'],
  ['translations', 'Translation keys that no code can ask for'],
]);

/** What each built-in rule finds. */
export const RULE_SUMMARIES: ReadonlyMap<string, string> = new Map([
  ...DEFAULT_RULES,
  ...DEEP_RULES,
  ['optional-params', 'Optional parameters that are never passed, or always passed'],
  ['readonly', 'Private fields and let bindings that are never assigned again'],
  ['config-options', 'Keys of .env files and config objects that are never read'],
  ['test-only', 'Production code that only tests reach'],
  ['style', 'Needless bindings, and optional parameters of callbacks'],
]);

export const SEVERITIES = ['hint', 'info', 'warning', 'error'] as const;

// The other names that a package goes by.
import { COMMON_NAME_WORDS } from '../../knowledge/package-loaders.js';
import { TOOL_AFFIX } from '../../knowledge/unnamed-packages.js';

const KINDS =
  'plugin|preset|config|environment|resolver|reporter|formatter|transformer|runner|adapter|theme|changelog|rule|watch|parser|generator|addon|transport|provider';
const HOSTED = new RegExp(`^(?:@[^/]+/)?([\\w-]+?)-(?:${KINDS})(?:-|$)`);
const KIND_AND_REST = new RegExp(`(?<=^|-)(?:${KINDS})(?=-(.+)|$)`, 'g');

/** A config says `import` for eslint-plugin-import, `@next/next` for @next/eslint-plugin-next, and `@babel/env`. */
export function shorthandsOf(name: string): string[] {
  const scope = scopeOf(name);
  // babel-plugin-module-resolver has two such words, and either may be the one that the tool puts before a name.
  const rests = [...name.slice(scope ? scope.length + 1 : 0).matchAll(KIND_AND_REST)].map(([, rest]) => rest);
  const bare = TOOL_AFFIX.test(name) ? [name.replace(TOOL_AFFIX, '')] : [];
  // `@typescript-eslint/no-shadow` is a rule of @typescript-eslint/eslint-plugin.
  return [...bare, ...rests.flatMap((rest) => (rest ? [rest, `${scope}/${rest}`] : [scope]))].filter((short) =>
    /^@?\w/.test(short),
  );
}

/** `@types/babel__core` gives `@babel/core`. */
export function typedBy(name: string): string | undefined {
  const typed = /^@types\/(.+)/.exec(name)?.[1];
  return typed?.includes('__') ? `@${typed.replace('__', '/')}` : typed;
}

/** Empty for a package that has none. */
export function scopeOf(name: string): string {
  return /^@[^/]+/.exec(name)?.[0] ?? '';
}

/** `@a/b-c` gives `@a/` and `@a/b-`. */
export function prefixesOf(name: string): string[] {
  return [...name.matchAll(/[-/]/g)].map(({ index }) => name.slice(0, index + 1));
}

export function nameWords(name: string): string[] {
  return name.split(/[@/._-]+/).filter(Boolean);
}

/** The tool that a plugin's name says it is for: `eslint` for eslint-plugin-a and @a/eslint-config. */
export function hostNameOf(name: string): string | undefined {
  return HOSTED.exec(name)?.[1];
}

/** `hexo-feed`, `@me/hexo-map` and `@hexo/feed` are named after `hexo` and `hexo-cli`. */
export function isNamedAfter(name: string, tool: string): boolean {
  const base = /^@([^/]+)\/(?:cli|core)$/.exec(tool)?.[1] ?? tool.replace(/-cli$/, '');
  return name.replace(/^@[^/]+\//, '').startsWith(`${base}-`) || (scopeOf(name) === `@${base}` && !scopeOf(tool));
}

/** `@acme` for @acme/a and @acme-cloud/b. */
const makerOf = (name: string): string => scopeOf(name).replace(/-.*/, '');

/** Whether they have a scope or a telling word in common, as unplugin-icons and @iconify-json/mdi do. */
export function areRelated(name: string, other: string): boolean {
  const stems = (whole: string) =>
    nameWords(whole).flatMap((word) =>
      word.length < 4 || COMMON_NAME_WORDS.has(word) ? [] : word.replace(/(?<=.{4})s$/, ''),
    );
  return (
    (scopeOf(name) !== '' && makerOf(name) === makerOf(other)) ||
    stems(name).some((stem) => stems(other).some((each) => stem.startsWith(each) || each.startsWith(stem)))
  );
}

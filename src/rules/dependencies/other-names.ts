// The other names that a package goes by.
import { PACKAGE_COMMANDS } from '../../knowledge/programs.js';
import { TOOL_AFFIX } from '../../knowledge/unnamed-packages.js';
import { isObject, type JsonObject } from '../../project/json.js';

export function commandsOf(name: string, manifest: JsonObject | undefined): readonly string[] {
  const [, scope = '', bare = name] = /^@([^/]+)\/(.*)/.exec(name) ?? [];
  if (!manifest) return [...(PACKAGE_COMMANDS[name] ?? []), bare === 'cli' ? scope : bare.replace(/-cli$/, '')];
  const { bin } = manifest;
  return isObject(bin) ? Object.keys(bin) : bin ? [bare] : [];
}

const KINDS = 'plugin|preset|config|environment|resolver|reporter|formatter|transformer|runner|adapter|theme|changelog';
const PLUGIN = new RegExp(`^(?:(@[^/]+)/)?(?:[\\w-]+-)?(?:${KINDS})(?:-(.+))?$`);

/** A config says `import` for eslint-plugin-import, `@next/next` for @next/eslint-plugin-next, and `@babel/env`. */
export function shorthandsOf(name: string): string[] {
  const [isPlugin, scope, rest] = PLUGIN.exec(name) ?? [];
  if (!isPlugin) return TOOL_AFFIX.test(name) ? [name.replace(TOOL_AFFIX, '')] : [];
  // `@typescript-eslint/no-shadow` is a rule of @typescript-eslint/eslint-plugin.
  return scope ? (rest ? [`${scope}/${rest}`, rest] : [scope]) : rest ? [rest] : [];
}

/** `@types/babel__core` gives `@babel/core`. */
export function typedBy(name: string): string | undefined {
  const typed = /^@types\/(.+)/.exec(name)?.[1];
  return typed?.includes('__') ? `@${typed.replace('__', '/')}` : typed;
}

// Imports of packages and stylesheets that matter even when none of their names is used.
import { posix } from 'node:path';
import type { Import } from '../../facts/summary.js';
import type { Modules } from '../modules.js';
import { GLOBAL_AT_RULE, GLOBAL_PATCHES } from '../../knowledge/unseen-readers.js';

const STYLESHEET = /\.(css|s[ac]ss|less|styl|pcss)$/;
/** A rule that no class or id limits applies to the whole page. */
const GLOBAL_RULE = /:global|^(?![.#@$/}\s]).*[{,]\s*$|^[a-z*:[][^\n]*\{/m;

export const hasGlobalRule = (styles: string): boolean => GLOBAL_RULE.test(styles) || GLOBAL_AT_RULE.test(styles);

function patchesGlobals(specifier: string): boolean {
  const { packages, families, subpaths, except } = GLOBAL_PATCHES;
  if (specifier.startsWith('.') || except.test(specifier)) return false;
  return packages.includes(specifier) || [...families, subpaths].some((pattern) => pattern.test(specifier));
}

/** The same name for every import of the same thing. Undefined when loading it does nothing. */
export function outsideEffect(from: Import, modules: Modules): string | undefined {
  const { specifier, summary, form } = from;
  const name = specifier.startsWith('.') ? posix.join(posix.dirname(summary.path), specifier) : specifier;
  if (form === 'bare') return name;
  if (!STYLESHEET.test(specifier)) return patchesGlobals(specifier) ? name : undefined;
  if (!/\.module\.\w+$/.test(specifier)) return name;
  const text = specifier.startsWith('.') ? modules.project.text(name) : undefined;
  return text !== undefined && hasGlobalRule(text) ? name : undefined;
}

// Imports of packages and stylesheets that matter even when none of their names is used.
import { posix } from 'node:path';
import type { Modules } from '../modules.js';
import type { Import } from '../../facts/summary.js';

const STYLESHEET = /\.(css|s[ac]ss|less|styl|pcss)$/;
/** Packages that patch globals as they load, and that people import under a name all the same. */
const PATCHES_GLOBALS =
  /\/(register|config|auto|polyfill|css)(\.js)?$|[./]macro$|^(colors|should|reflect-metadata|core-js|zone\.js|express-async-errors|bootstrap(\/.*)?|jspdf-autotable|chartjs-adapter-.*|moment-timezone|regenerator-runtime(\/.*)?|dotenv-flow|newrelic|gsap\/.*|leaflet[.-].*|jquery[.-].*)$/;
/** A rule that no class or id limits applies to the whole page. */
const GLOBAL_RULE = /:global|^\s*@(import|use|font-face|tailwind)|^(?![.#@$/}\s]).*[{,]\s*$|^[a-z*:[][^\n]*\{/m;

/** The same name for every import of the same thing. Undefined when loading it does nothing. */
export function outsideEffect(from: Import, modules: Modules): string | undefined {
  const { specifier, summary, form } = from;
  const name = specifier.startsWith('.') ? posix.join(posix.dirname(summary.tree.fileName), specifier) : specifier;
  if (form === 'bare') return name;
  if (!STYLESHEET.test(specifier))
    return PATCHES_GLOBALS.test(specifier) &&
      !specifier.startsWith('.') &&
      !/^(vite|vitest|astro|eslint|next|prisma|expo|nuxt|@)/.test(specifier)
      ? name
      : undefined;
  if (!/\.module\.\w+$/.test(specifier)) return name;
  const text = specifier.startsWith('.') ? modules.project.text(name) : undefined;
  return text !== undefined && GLOBAL_RULE.test(text) ? name : undefined;
}

// A browser shares the top-level names of a plain script with its page, whatever package.json and the tsconfig say.
import { mayNamePaths } from './mentions/naming-files.js';
import { nameOf } from '../base/paths.js';
import type { Layout } from './layout.js';

const MODULE_SYNTAX = /^\s*(?:import[\s{*'"]|export\b)/m;
const LOADER = /<script\b(?![^>]*\btype\s*=\s*["']?module)[^>]*>|\b(?:importScripts|executeScript)\([^)]*/gi;

/** Marks the files that a `<script>`, `importScripts` or an extension's manifest loads. Their name alone decides. */
export function markClassicScripts(layout: Layout): void {
  const { sources } = layout;
  const plain = [...sources.values()].filter(({ path, text }) => path.endsWith('.js') && !MODULE_SYNTAX.test(text));
  if (plain.length === 0) return;
  const loaders = [...sources.keys(), ...layout.otherFiles.filter(mayNamePaths)].flatMap((path) => {
    const text = layout.text(path) ?? '';
    return text.includes('manifest_version') ? [text] : (text.match(LOADER) ?? []);
  });
  const names = new Set(loaders.flatMap((text) => text.split(/[^\w.@-]+/)));
  for (const source of plain) if (names.has(nameOf(source.path))) source.classic = true;
}

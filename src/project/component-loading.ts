// What a component does when it is imported, before any instance of it is made.
import type { Source } from './model.js';

/** A script runs for each instance, unless its tag says otherwise. Lines start at 0. */
export function linesRunAtLoad(path: string, text: string): (line: number) => boolean {
  const shared = path.endsWith('.svelte') ? /<script[^>]*\bmodule\b/g : /<script(?![^>]*\bsetup\b)/g;
  const lineOf = (offset: number): number => text.slice(0, offset).split('\n').length - 1;
  const spans = Array.from(text.matchAll(shared), ({ index }) => [
    lineOf(index),
    lineOf(text.indexOf('</script', index)),
  ]);
  // Scripts that share a line cannot be told apart, and nor can the parts of a page.
  if (spans.length > 0 && (!/\.(svelte|vue)$/.test(path) || /<\/script>[ \t]*<script/.test(text))) return () => true;
  return (line) => spans.some(([first = 0, last = 0]) => first <= line && line <= last);
}

export function hasGlobalStyles({ path, text, component }: Source): boolean {
  if (!component) return false;
  return /:global\b|is:global/.test(text) || (path.endsWith('.vue') && /<style(?![^>]*\b(scoped|module)\b)/.test(text));
}

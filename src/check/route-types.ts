// Types that a framework generates. Until it has, each import of them is an error, and what they describe is `any`.
import { ROUTE_TYPE_GENERATORS } from '../knowledge/type-checkers.js';
import type { Diagnostic } from './diagnostic.js';

/** A sentence for each command that would mend some of these errors. */
export function routeTypeNotes(errors: readonly Diagnostic[]): string[] {
  // svelte-check prints no codes.
  const missing = errors.filter(({ code, message }) => code === 2307 || message.startsWith('Cannot find module'));
  return ROUTE_TYPE_GENERATORS.filter(({ specifier }) => missing.some(({ message }) => specifier.test(message))).map(
    ({ command }) => `Route types are not generated yet, so the check saw less. Run \`${command}\` before a clean.`,
  );
}

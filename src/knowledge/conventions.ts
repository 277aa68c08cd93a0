import type { Convention, Loaded } from './convention.js';
import { APPS } from './tools/apps.js';
import { BUNDLERS } from './tools/bundlers.js';
import { DATA } from './tools/data.js';
import { FRAMEWORKS } from './tools/frameworks.js';
import { HOSTS } from './tools/hosts.js';
import { SERVERS } from './tools/servers.js';
import { SITES } from './tools/sites.js';
import { TESTS } from './tools/tests.js';
import { TOOLING } from './tools/tooling.js';
import { VUE } from './tools/vue.js';

/** Every tool that prune knows, by the heading that it has in docs/conventions.md. */
export const GROUPS: Readonly<Record<string, readonly Convention[]>> = {
  'Web frameworks': FRAMEWORKS,
  'Vue and auto-imports': VUE,
  'Sites and documentation': SITES,
  'Servers and command lines': SERVERS,
  'Mobile, desktop and extensions': APPS,
  'Tests and stories': TESTS,
  Databases: DATA,
  Hosting: HOSTS,
  Bundlers: BUNDLERS,
  'Other tools': TOOLING,
};

export const CONVENTIONS: readonly Convention[] = Object.values(GROUPS).flat();

export const loadsOf = ({ sources, loads = [] }: Convention): Loaded[] =>
  loads.map((loaded) => (loaded.in ? loaded : { ...sources, ...loaded }));

/** The values of one field in all rows, for what holds whether or not the tool is known to be in use. */
export function inAllRows<Field extends keyof Convention>(field: Field): NonNullable<Convention[Field]>[] {
  return CONVENTIONS.map((tool) => tool[field]).filter((value) => value !== undefined);
}

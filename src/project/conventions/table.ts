import type { Convention } from './convention.js';
import { APPS } from './table/apps.js';
import { BUNDLERS } from './table/bundlers.js';
import { DATA } from './table/data.js';
import { FRAMEWORKS } from './table/frameworks.js';
import { HOSTS } from './table/hosts.js';
import { SERVERS } from './table/servers.js';
import { SITES } from './table/sites.js';
import { TESTS } from './table/tests.js';
import { TOOLING } from './table/tooling.js';
import { VUE } from './table/vue.js';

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

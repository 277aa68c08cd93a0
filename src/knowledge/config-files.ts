// The names of configs, whether or not their tool has a row.
import { nameOf } from '../base/paths.js';
import type { Convention } from './convention.js';
import { CONVENTIONS } from './conventions.js';

/** A script that some tool loads for its settings or its tasks. */
export const ANY_CONFIG = /^\.|[.-](?:config|conf)(?:\.[\w-]+)?\.\w+$|^(?:gulp|grunt|jake|danger|plop|herebyf?)\w*\./i;
/** One that is hardly ever the project's own code, as `src/load-config.ts` is. */
export const PLAIN_CONFIG = /^\.|\.(?:config|conf)\.|^(?:gulp|grunt)file\./i;
/** A file that starts containers, jobs or deployments. */
export const STARTS_CODE =
  /\.(?:ya?ml|toml|sh|tf)$|^(?:Dockerfile|Makefile|Procfile|justfile)|^(?:package|vercel|firebase)\.json$/;
/** A file that makes a folder a project of its own although it has no package.json. */
export const PROJECT_FILE = /^(?:[tj]sconfig|project|deno)\.json$/;

/** `webpack.prod.js` and `jest-e2e.json` are named after their tool, wherever it looks by default. */
function namedAfter(tools: readonly Convention[]): (path: string) => boolean {
  const names = new Set(tools.flatMap(({ packages = [] }) => packages).map((name) => name.replace(/^@|\/.*/g, '')));
  return (path) =>
    /\.(?:[cm]?[jt]s|json)$/.test(path) &&
    nameOf(path)
      .split(/[.-]/)
      .some((word) => names.has(word));
}
const isNamedAfterBundler = namedAfter(CONVENTIONS.filter(({ builds }) => builds));
export const isNamedAfterTestRunner = namedAfter(CONVENTIONS.filter(({ test }) => test));

export const mayNameBundleInputs = (path: string): boolean =>
  isNamedAfterBundler(path) || /\/(?:build|bunup)(?:\.[^/]+)?\.[cm]?[jt]s$|\/(?:ng-)?package\.json$/.test(path);

export const mayStateAliases = (path: string): boolean =>
  /[./]conf(?:ig)?(?:\.[^/]+)?\.(?:[cm]?[jt]s|json)$/.test(path) ||
  /\/(?:\.babelrc[^/]*|config-overrides\.js|package\.json|\.storybook\/main\.\w+)$/.test(path) ||
  isNamedAfterBundler(path) ||
  isNamedAfterTestRunner(path);

/** By its path in its package. */
export const mayBeBuildScript = (path: string): boolean =>
  /^(?:(?:scripts?|tasks|tools|build)\/.*|build[^/]*)\.[cm]?[jt]s$/.test(path);

export const isToolConfig = (path: string): boolean => PLAIN_CONFIG.test(nameOf(path)) || path.includes('/.storybook/');

/** Deno's config has the fields of an import map. */
export const IMPORT_MAP_FILE = /^(?:deno|(?:.*[.-])?import[-_.]?map(?:[.-].*)?)\.jsonc?$|\.importmap$/i;

/** Besides package.json, these hold commands that run in a package's folder. */
export const mayRunTools = (path: string): boolean =>
  /\/(?:Dockerfile[^/]*|Procfile|Makefile|justfile|deno\.jsonc?|\.gitlab-ci\.yml|workflows\/[^/]+\.ya?ml)$/.test(path);

/** Whether a line of such a file runs the project itself, rather than some step around it. */
export const startsTheProject = (path: string, keys: readonly string[], line: string): boolean =>
  path.endsWith('/Procfile') ||
  (path.includes('/deno.json') && keys[0] === 'tasks') ||
  /^(?:CMD|ENTRYPOINT)\b/.test(line);

// testing.d.ts: `export * from './dist/testing'`. A package ships it for users whose tools do not read `exports`.
import picomatch from 'picomatch';
import { stemOf } from '../../base/extensions.js';
import { isWithin, parentOf, relativePath, resolvePath } from '../../base/paths.js';
import { stringsIn } from '../json.js';
import type { Layout } from '../layout.js';
import type { Package, Source } from '../model.js';
import { SOURCE_FOLDERS } from '../outputs.js';
import { exportMap, targetsOf } from '../resolve/subpaths.js';
import { specifiersIn } from '../specifiers.js';

const COMMENT = /\/\*[^]*?\*\/|\/\/.*/g;
const PASSES_ON = /\bexport\b[^;]*\bfrom\b|\bexport\s*=|\bmodule\.exports\s*=\s*require\(/;

export function publishedStubs(owner: Package, layout: Layout): string[] {
  const { folder, manifest } = owner;
  const { outputs } = layout.survey;
  const map = exportMap(manifest['exports']);
  const listed = stringsIn(manifest['files'])
    .filter((pattern) => /^[^!]/.test(pattern))
    .map((pattern) => pattern.replace(/^\.?\/|\/$/g, '') || '*');
  const isListed = picomatch(
    listed.flatMap((pattern) => [pattern, `${pattern}/**`]),
    { dot: true },
  );

  function isStub({ path, text }: Source): boolean {
    const file = relativePath(folder, path);
    if (outputs.folderOf(path) || ('files' in manifest && !isListed(file))) return false;
    // The subpath ./testing finds testing.js and testing/index.js when `exports` is not read.
    const subpath = `./${stemOf(file).replace(/\/index$/, '')}`;
    if (Object.hasOwn(map, subpath) && map[subpath] !== null) return true;
    if (SOURCE_FOLDERS.includes(file.split('/')[0] ?? '') || !PASSES_ON.test(text.replace(COMMENT, ''))) return false;
    const leadsToBuild = (specifier: string) => {
      const target = resolvePath(parentOf(path), specifier);
      return specifier.startsWith('.') && isWithin(folder, target) && outputs.folderOf(`${target}/index.js`);
    };
    return targetsOf(map, subpath).length > 0 || specifiersIn(text).some(leadsToBuild);
  }
  return layout
    .sourcesOf(owner)
    .filter(isStub)
    .map(({ path }) => path);
}

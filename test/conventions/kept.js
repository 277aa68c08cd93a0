import { defaultOptions, factsOf, inspectProject } from '../support/source.js';
import { memoryDisk } from '../support/memory.js';

const CODE = 'export const value = 1;';

/** A private app with an entry. `files` maps paths to text or JSON; `code` lists further sources, split by spaces. */
export function projectOf(files, code = '') {
  const manifest = files['package.json'];
  const all = {
    'src/main.ts': '',
    ...Object.fromEntries(
      code
        .split(/\s+/)
        .filter(Boolean)
        .map((path) => [path, CODE]),
    ),
    ...files,
    'package.json': typeof manifest === 'string' ? manifest : { private: true, ...manifest },
  };
  const texts = Object.entries(all).map(([path, text]) => [
    path,
    typeof text === 'string' ? text : JSON.stringify(text),
  ]);
  return inspectProject(defaultOptions('/app'), memoryDisk(Object.fromEntries(texts)));
}

/** Every load in the project's code. */
export function loadsOf(project) {
  return [...project.sources.values()].flatMap((source) =>
    factsOf(source).sites.flatMap(({ load }) => project.loadsAt(source, load) ?? []),
  );
}

/** Expects that, of the sources in `code`, exactly those with `dead` in their path are neither roots nor loaded. */
export function expectKept(files, code) {
  const project = projectOf(files, code);
  const kept = new Set([...project.roots.map(({ path }) => path), ...loadsOf(project).flatMap(({ paths }) => paths)]);
  const listed = code.split(/\s+/).filter(Boolean);
  expect(listed.filter((path) => !kept.has(`/app/${path}`))).toEqual(listed.filter((path) => /dead/i.test(path)));
}

export const using = (...names) => ({
  'package.json': { dependencies: Object.fromEntries(names.map((name) => [name, '1'])) },
});
export const scripts = (commands) => ({ 'package.json': { scripts: commands } });

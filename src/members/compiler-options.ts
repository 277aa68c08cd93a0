import { ts } from '../compiler.cjs';
import type { Project } from '../project/model.js';
import { ancestors, child } from '../base/paths.js';

/**
 * One set of options for the whole workspace, since values flow between its packages. They are strict whatever the
 * project's are: without `noImplicitThis` or `strictBindCallApply`, more values would be lost in `any`.
 */
export function compilerOptionsOf(project: Project): ts.CompilerOptions {
  const all = project.tsconfigs.map(({ options }) => options);
  const libraries = all.length > 0 ? all.flatMap(({ lib }) => lib ?? ['lib.dom.d.ts']) : ['lib.dom.d.ts'];
  const typeRoots = [
    ...all.flatMap((options) => options.typeRoots ?? []),
    ...project.packages.flatMap(({ folder }) => ancestors(folder).map((above) => child(above, 'node_modules/@types'))),
  ];
  const jsx = all.find((options) => options.jsx !== undefined);
  return {
    strict: true,
    noEmit: true,
    allowJs: true,
    allowNonTsExtensions: true,
    resolveJsonModule: true,
    skipLibCheck: true,
    libReplacement: false,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    experimentalDecorators: all.some((options) => options.experimentalDecorators),
    jsx: jsx?.jsx ?? ts.JsxEmit.Preserve,
    jsxFactory: jsx?.jsxFactory,
    jsxImportSource: jsx?.jsxImportSource,
    lib: [...new Set(['lib.esnext.d.ts', ...libraries])],
    types: [...new Set(all.length > 0 ? all.flatMap(({ types }) => types ?? ['node']) : ['node'])],
    typeRoots: [...new Set(typeRoots)].filter((folder) => project.disk.kind(folder) === 'folder'),
  };
}

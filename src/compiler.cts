// The compiler that ts-morph bundles. This file is CommonJS because an ES import of it
// would make Node scan its whole source for export names.
import { createRequire } from 'node:module';
import { ts } from '../bin/typescript.cjs';

export { ts };

/** Reads the `lib.*.d.ts` files, which ts-morph holds in memory. */
export function bundledLibraries(): ts.ModuleResolutionHost {
  const { Project } = createRequire(__filename)('ts-morph') as typeof import('ts-morph');
  return new Project({ useInMemoryFileSystem: true }).getModuleResolutionHost();
}

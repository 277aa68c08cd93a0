// The compiler that ts-morph bundles. This file is CommonJS because an ES import of ts-morph
// would make Node scan its whole source for export names.
import { Project, ts } from 'ts-morph';

export { ts };

/** Reads the `lib.*.d.ts` files, which ts-morph holds in memory. */
export function bundledLibraries(): ts.ModuleResolutionHost {
  return new Project({ useInMemoryFileSystem: true }).getModuleResolutionHost();
}

// The compiler that ts-morph bundles. This file is CommonJS because an ES import of it
// would make Node scan its whole source for export names.
import { createRequire } from 'node:module';
import { ts } from '../bin/typescript.cjs';

export { ts };

interface Libraries {
  getLibFiles(): { fileName: string; text: string }[];
}

/** The texts of the `lib.*.d.ts` files by their names, which ts-morph holds in memory. */
export function bundledLibraries(): Map<string, string> {
  const common = createRequire(createRequire(__filename).resolve('ts-morph'))('@ts-morph/common') as Libraries;
  return new Map(common.getLibFiles().map(({ fileName, text }) => [fileName, text]));
}

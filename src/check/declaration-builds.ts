// A project that another reads through its build output is built afresh in a mirror: output that is missing would
// make every import an error before and after, and output that is stale would still hold what was removed.
import fs from 'node:fs';
import path from 'node:path';
import { ancestors, isWithin, parentOf } from '../base/paths.js';
import type { Tsconfig } from '../project/model.js';
import type { Checkout } from './compile.js';
import { declarationsIn } from './tsc-arguments.js';

/** A checkout that may be written to. */
export interface WritableCheckout extends Checkout {
  put(path: string, bytes: Uint8Array | undefined): void;
}

const isCompiled = (file: string): boolean => /\.[cm]?[jt]sx?$/.test(file) && !/\.d\.([cm]?ts|[^/]*\.ts)$/.test(file);
const declarationName = (file: string): string => file.replace(/\.([cm]?)[jt]sx?$/, '.d.$1ts');

const commonFolder = (files: readonly string[]): string =>
  ancestors(parentOf(files[0] ?? '')).find((folder) => files.every((file) => isWithin(folder, file))) ?? '';

/** Moves what a `declarations` compilation wrote to where the project's own build would put it. */
export function installDeclarations(
  tsconfig: Tsconfig,
  version: number,
  scratch: string,
  checkout: WritableCheckout,
): void {
  const { rootDir, composite, declarationDir, outDir, outFile } = tsconfig.options;
  if (outFile) {
    const bundle = path.join(scratch, 'bundle.d.ts');
    if (fs.existsSync(bundle)) checkout.put(declarationName(outFile), fs.readFileSync(bundle));
    return;
  }
  const sources = tsconfig.files.filter(isCompiled);
  // Before TypeScript 6, rootDir defaults to the folder that the sources share.
  const root = rootDir ?? (composite || version >= 600 ? path.posix.dirname(tsconfig.path) : commonFolder(sources));
  const output = declarationDir ?? outDir ?? root;
  for (const source of sources) {
    const copy = checkout.at(source);
    const built = declarationName(path.join(declarationsIn(scratch), copy.slice(path.parse(copy).root.length)));
    const place = declarationName(path.posix.join(output, path.posix.relative(root, source)));
    checkout.put(place, fs.existsSync(built) ? fs.readFileSync(built) : undefined);
  }
}

// The command lines for tsc 5, 6 and 7. None of them lets the compiler write outside `scratch`.
import path from 'node:path';
import type { ts } from '../compiler.cjs';

/** From this version `--noEmit` reports declaration errors, and `--noCheck` exists. */
export const DECLARATIONS_WITHOUT_EMIT = 506;

export const buildInfoIn = (scratch: string): string => path.join(scratch, 'tsbuildinfo');

function commonFlags(config: string, options: ts.CompilerOptions, scratch: string): string[] {
  const flags = ['-p', config, '--pretty', 'false'];
  // --noEmit still writes this file, and an old one could vouch for code that it has not seen.
  if (options.incremental || options.composite) flags.push('--tsBuildInfoFile', buildInfoIn(scratch));
  if (options['generateTrace']) flags.push('--generateTrace', path.join(scratch, 'trace'));
  return flags;
}

export function checkFlags(config: string, options: ts.CompilerOptions, scratch: string, resumes: boolean): string[] {
  const flags = [...commonFlags(config, options, scratch), '--noEmit', '--noUnusedLocals'];
  if (resumes) flags.push('--incremental', '--tsBuildInfoFile', buildInfoIn(scratch));
  if (options.emitDeclarationOnly) flags.push('--emitDeclarationOnly', 'false');
  if (options.noCheck) flags.push('--noCheck', 'false');
  return flags;
}

/** Where `declarationFlags` puts its output: the declarations of /a/b.ts are in <this>/a/b.d.ts. */
export const declarationsIn = (scratch: string): string => path.join(scratch, 'declarations');

export function declarationFlags(
  config: string,
  options: ts.CompilerOptions,
  scratch: string,
  version: number,
): string[] {
  const flags = commonFlags(config, options, scratch);
  flags.push('--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--noEmitOnError', 'false');
  if (options.outFile) flags.push('--outFile', path.join(scratch, 'bundle.js'));
  // tsc writes the output of a file that is outside rootDir beside that file.
  else flags.push('--declarationDir', declarationsIn(scratch), '--rootDir', path.parse(config).root);
  if (version >= DECLARATIONS_WITHOUT_EMIT) flags.push('--noCheck');
  return flags;
}

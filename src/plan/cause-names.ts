// What causes are called: a folder of unused files (`src/old/`), a file with unused code, or one of `SPREAD`.
import type { Finding } from './plan.js';

/** The causes that belong to no one place. A path never starts with a slash. */
export const SPREAD = { imports: '/imports', exports: '/exports' } as const;

export const isWholeFile = ({ name, file }: Pick<Finding, 'name' | 'file'>): boolean => name === file;

/** Of a file or a folder. It ends in a slash, and is `./` for the project's own. */
export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/', path.length - 2) + 1) || './';

/** It only passes a name on. */
export const isLink = ({ kind }: Pick<Finding, 'kind'>): boolean => kind === 'import' || kind === 're-export';

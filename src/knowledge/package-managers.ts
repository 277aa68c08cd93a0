// Package managers and workspace tools, and the files that they keep.

export interface Lockfile {
  readonly file: string;
  readonly manager: string;
  /** Absent where it is binary, or says nothing of peers and commands. */
  readonly format?: 'manifests' | 'tuples' | 'yaml';
  /** Matches an old version of the file, which says nothing of them either. */
  readonly without?: RegExp;
}

/** Where a folder has several, the first is taken for the one in use. */
export const LOCKFILES: readonly Lockfile[] = [
  { file: 'pnpm-lock.yaml', manager: 'pnpm', format: 'yaml' },
  { file: 'yarn.lock', manager: 'yarn', format: 'yaml', without: /^# yarn lockfile v1/m },
  { file: 'bun.lock', manager: 'bun', format: 'tuples' },
  { file: 'bun.lockb', manager: 'bun' },
  { file: 'deno.lock', manager: 'deno' },
  { file: 'npm-shrinkwrap.json', manager: 'npm', format: 'manifests', without: /"lockfileVersion": 1\b/ },
  { file: 'package-lock.json', manager: 'npm', format: 'manifests', without: /"lockfileVersion": 1\b/ },
];

export interface WorkspaceFile {
  readonly file: string;
  /** The keys that lead to the globs of its members. Each item of a list on the way is followed. */
  readonly keys?: readonly string[];
  /** Its members when it lists none. */
  readonly otherwise?: string;
}

export const WORKSPACE_FILES: readonly WorkspaceFile[] = [
  { file: 'package.json', keys: ['workspaces'] },
  { file: 'package.json', keys: ['workspaces', 'packages'] },
  { file: 'pnpm-workspace.yaml', keys: ['packages'] },
  { file: 'lerna.json', keys: ['packages'], otherwise: 'packages/*' },
  { file: 'rush.json', keys: ['projects', 'projectFolder'] },
  { file: 'nx.json', otherwise: '**' },
];

export const DEFAULT_MANAGER = 'npm';

export const CHECKING_SCRIPTS = {
  /** In the order to run them. */
  names: ['build', 'test'],
  /** Empty, the one that `npm init` writes, or one that never ends. */
  useless: /^\s*$|no test specified|--watch(?:All)?(?!\S)(?! false)/,
};

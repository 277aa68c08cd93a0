// How each package manager brings its lockfile into step, with no scripts and with nothing installed in the project.

export interface LockfileUpdate {
  readonly manager: string;
  /** Matches the lockfiles that this way is for. */
  readonly when?: RegExp;
  /** Matches the versions of the manager that take these arguments. Another might install, and run scripts. */
  readonly versions: RegExp;
  readonly args: readonly string[];
  /** Arguments for the lockfiles that match. */
  readonly also?: readonly (readonly [when: RegExp, argument: string])[];
  readonly env?: Readonly<Record<string, string>>;
  /** The files and folders beside a package.json that it reads. */
  readonly reads: readonly string[];
  /** Matches a lockfile for which it would run a script all the same. */
  readonly runsScripts?: RegExp;
  /** The arguments that print a binary lockfile as text, before its name. */
  readonly prints?: readonly string[];
  /** How its text says which version of what is locked. */
  readonly pins: 'paths' | 'tuples' | 'ranges' | 'snapshots';
}

const BUN = {
  manager: 'bun',
  // `--lockfile-only` came with 1.1.43.
  versions: /^(?:1\.1\.4[3-9]|1\.(?:[2-9]|\d\d)|[2-9])/,
  args: ['install', '--lockfile-only', '--ignore-scripts', '--no-progress'],
  reads: ['bunfig.toml', '.npmrc'],
};

/** The first that fits is taken. */
export const LOCKFILE_UPDATES: readonly LockfileUpdate[] = [
  {
    // https://docs.npmjs.com/cli/commands/npm-install#package-lock-only
    manager: 'npm',
    versions: /^(?:[7-9]|\d\d)/,
    args: ['install', '--package-lock-only', '--ignore-scripts', '--no-audit', '--no-fund', '--prefer-offline'],
    also: [[/"lockfileVersion": 1\b/, '--lockfile-version=1']],
    env: { npm_config_update_notifier: 'false', npm_config_dry_run: 'false', npm_config_save: 'true' },
    reads: ['.npmrc'],
    pins: 'paths',
  },
  {
    // https://pnpm.io/cli/install#--lockfile-only
    manager: 'pnpm',
    versions: /^(?:[6-9]|\d\d)/,
    args: [
      'install',
      '--lockfile-only',
      '--ignore-scripts',
      '--ignore-pnpmfile',
      '--no-frozen-lockfile',
      '--prefer-offline',
    ],
    reads: ['.npmrc', 'pnpm-workspace.yaml'],
    pins: 'snapshots',
  },
  {
    // https://yarnpkg.com/cli/install
    manager: 'yarn',
    when: /^__metadata:/m,
    versions: /^(?:[3-9]|\d\d)/,
    args: ['install', '--mode=update-lockfile'],
    env: { YARN_ENABLE_SCRIPTS: '0', YARN_ENABLE_IMMUTABLE_INSTALLS: '0', YARN_ENABLE_TELEMETRY: '0' },
    reads: ['.yarnrc.yml', '.yarn/releases', '.yarn/plugins', '.yarn/patches'],
    pins: 'ranges',
  },
  {
    // It cannot write only a lockfile. With Plug'n'Play it at least copies no package out of its cache.
    manager: 'yarn',
    versions: /^1\./,
    args: [
      'install',
      '--enable-pnp',
      '--ignore-scripts',
      '--ignore-engines',
      '--ignore-platform',
      '--non-interactive',
      '--prefer-offline',
    ],
    env: { YARN_YARN_OFFLINE_MIRROR_PRUNING: 'false' },
    reads: ['.yarnrc', '.npmrc', '.yarn/releases'],
    // It runs the `prepare` script of a package that it takes from git.
    runsScripts: /^ {2}resolved "(?:git[+:@]|[^"]*\.git#)/m,
    pins: 'ranges',
  },
  // https://bun.com/docs/pm/lockfile
  { ...BUN, when: /^\s*\{/, pins: 'tuples' },
  { ...BUN, prints: [], pins: 'ranges' },
];

/** For every manager: one that is started through Corepack must not wait for an answer, or write a version down. */
export const QUIET_MANAGERS = { COREPACK_ENABLE_DOWNLOAD_PROMPT: '0', COREPACK_ENABLE_AUTO_PIN: '0' };

// Files that name code without using it.
import { nameOf } from '../base/paths.js';

const PROSE =
  /\.(?:mdx?|mdc|markdown|txt|rst|adoc|org|tex|log|patch|diff|snap|po|pot|xlf|xliff)$|^(?:readme|changelog|changes|history|licen[cs]e|notice|authors|contributors|codeowners|todo)(?:$|[-_])|^\.(?:cursor|windsurf|cline)rules$/i;
const LOCKFILE = /(?:^|[-._])lock(?:b|file|\.json|\.yaml)?$|shrinkwrap/i;
const LISTING =
  /ignore$|tsbuildinfo$|cache$|suppressions|baseline|\.results$|^\.git\w+$|^\.editorconfig$|^[._]?typos\.toml$|\.(?:dic|pws)$|^\.?(?:knip|prune|fallow|unimported)|^(?:coverage|lcov|stats|metafile)[-.]|[-.]report\./i;
const UPDATE_BOT = /^\.?(?:dependabot\.ya?ml|renovate(?:rc)?(?:\.json5?)?)$/;
const DIALECT = /\.(?:svx|marko|riot|g[jt]s|coffee|civet|imba|es6|jsm|wxs|[nu]vue|uts|ets)$/;

/** A language that prune does not parse, but that imports modules as JavaScript does. */
export const isDialect = (path: string): boolean => DIALECT.test(path);
/** Formats that lie beside a script without loading it: styles, data, queries, build output and shell scripts. */
const PASSIVE =
  /\.(?:s?[ac]ss|less|styl|pcss|html?|json[5c]?|ya?ml|toml|csv|sql|graphql|gql|proto|map|wasm|flow|sh|bat|cmd|ps1|py|[cm]?[jt]sx?)$/;
/** A language whose files may be paired with a script by name alone. `a.ts.hbs` is a script's template or copy. */
export const isCompanionLanguage = (path: string): boolean =>
  /.\.\w+$/.test(nameOf(path)) && !PASSIVE.test(path) && !/\.[cm]?[jt]sx?[._-]/.test(nameOf(path));
export const isProse = (path: string): boolean => PROSE.test(nameOf(path));
export const isLockfile = (path: string): boolean => LOCKFILE.test(nameOf(path));
/** A list of files that a tool wrote, or that it is to skip. */
export const isListing = (path: string): boolean =>
  LISTING.test(nameOf(path)) || isLockfile(path) || path.includes('/.idea/dictionaries/');
/** As `isListing`, for certain: stats.json may be an app's own data, with the names of its pictures. */
export const namesNoResource = (path: string): boolean =>
  /^\..*(?:ignore|cache)$|tsbuildinfo$|^\.git\w+$|\.(?:log|patch|diff)$|^prune\.config\./.test(nameOf(path)) ||
  (isLockfile(path) && !/\.[cm]?[jt]sx?$/.test(path)) ||
  /\/\.idea\//.test(path);
/** Its folders and globs say where code lies, or what a checker is to skip. */
export const listsFilesOnly = (path: string): boolean =>
  /^(?:[tj]sconfig.*\.json|\.?(?:knip|fallow|unimported)(?:rc|\.config)?\.\w+|\.editorconfig)$/.test(nameOf(path));
/** It lists the packages to update. */
export const isUpdateBotConfig = (path: string): boolean => UPDATE_BOT.test(nameOf(path));

export const isEnvFile = (path: string): boolean =>
  /^\.env(?:[.-][\w.-]+)?$/.test(nameOf(path)) && !path.endsWith('.vault');

/** `Dockerfile.backup` and `db.backup.yml` may make backups, so that word counts only after a whole name. */
const BACKUP =
  /(?:\.(?:bak\d*|bk|old|orig|rej|save|sw[op])|\.\w+[._-](?:backup[\w-]*|old|bak|disabled|off)|~)$|(?:[._-](?:bak|orig)| copy(?: \d+)?| \(\d+\))\.\w+$|(?:config|^package)[._-](?:old|backup)\.\w+$/i;
/** A copy that someone or an editor left behind. No tool reads it. */
export const isBackup = (path: string): boolean => BACKUP.test(nameOf(path));

/** That of a browser extension, which loads the scripts that it lists as classic ones. */
export const isExtensionManifest = (text: string): boolean => text.includes('manifest_version');

// What the key of a setting says of its value, in the config of any tool, whether or not that has a row.

/** Fields of package.json that are entries, or that list files without loading them. */
export const MANIFEST_FIELD =
  /^(?:name|main|module|browser|source|types|typings|typesVersions|exports|imports|bin|files|directories|publishConfig|sideEffects|workspaces|keywords|repository|knip|prune|\w*[dD]ependencies)$/;
/** Its value is for people to read. */
export const PROSE_KEY =
  /^(?:description|title|summary|_?comment|\/\/|message|body|label|placeholder|notes?|\$schema)$/;
/** Its files are left out of something. */
export const SKIPPING_KEY = /ignore|exclude|^(?:externals?|coverage(?:Threshold)?|collectCoverageFrom)$/i;
/** Its files are read, watched or copied, and not run. */
export const SCANNING_KEY =
  /alias|watch|cache|coverage|lint|format|purge|artifact|copy|^(?:content|paths|changes|filters|inputs|namedInputs|outputs?|out|(?:out|output|dist|build|src|source|app|root|base|public)[-_]?Dir\w*|dest|assets|volumes|roots?|sourceRoot|baseUrl|context|cwd|prefix|filter|working-directory|workspaces?|projects|packages|moduleNameMapper|modulePaths|moduleDirectories|documents|sonar\..*|mutate|nyc|c8)$/i;
/** Its value is a module, even without a slash or an extension. */
export const RUNNING_KEY =
  /handler|^(?:main|entry|entry(?:File|point)|require|r|import|command|cmd|args|script|exec|program|service_worker|js)$/i;
/** It starts code whatever the keys above it are called. */
export const STARTING_KEY = /^(?:handler|main|entry(?:File|point)?|script|command|cmd|exec|program)$/i;
/** The keys below it are names that the user chose for entries. */
export const ENTRIES_KEY = /^(?:entry|entries|entryPoints|input)$/;
/** Its `/api` is an address, and no folder. */
export const ADDRESS_KEY =
  /(?:ur[li]|href|link|endpoint|origin|prefix|redirect|(?:base|api|public|context|login)[-_]?path|base)s?$/i;
/** A variable in a .env file whose value may be a path. */
export const PATH_VARIABLE =
  /(?:dir|directory|folder|path|file|module|entry|script|options)s?$|migrat|seed|entit|plugin|worker/i;
/** Its folder is loaded file by file. */
export const LOADING_KEY =
  /migrat|seed|schema|entit|model|subscriber|command|function|route|page|task|job|plugin|hook|rule|dir|folder|load/i;
/** The paths in its file may start from its value. */
export const WORKING_KEY =
  /^(?:working[-_]?dir(?:ectory)?|cwd|context|build|CodeUri|source_dir|base|root|rootDir|srcDir|sourceRoot)$/i;

/** The settings that change what a specifier leads to. */
export const RESOLVING = {
  /** A config without any of these words is not worth parsing. */
  sign: /alias|moduleNameMapper|modulePaths|moduleDirectories|module-resolver|\b(?:modules|extensions|sourceExts)\b/i,
  /** Tables from the start of a specifier to a path. */
  aliases: ['alias', 'aliases', 'resolveAlias', '_moduleAliases', 'entries'],
  /** The compiler's table, which a build may give it in place of the tsconfig's. */
  paths: 'paths',
  /** A build script without such a table is not worth parsing. */
  tableSign: /\b(?:alias|paths)\s*[:=]/,
  /** A test runner's table from a pattern to the path that replaces the whole specifier. */
  mapper: 'moduleNameMapper',
  /** Lists of the folders in which a bare specifier is looked up. */
  folders: ['modules', 'modulePaths', 'moduleDirectories', 'root'],
  extensions: ['extensions', 'moduleFileExtensions', 'sourceExts'],
  extensionsSign: /extensions|sourceExts/i,
};

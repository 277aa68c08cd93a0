// Stylesheets and assets that something finds by their name or their place, and what settings say of a folder of them.

/** Browsers, crawlers, app stores and frameworks ask for these names. */
export const WELL_KNOWN_NAME = new RegExp(
  String.raw`^(?:${[
    'favicon.*',
    '(?:apple-touch-|apple-splash|android-chrome|android-icon|apple-icon|ms-icon|mstile|safari-pinned-tab).*',
    '(?:pwa|maskable|web-app-manifest)(?:[-_]icon)?(?:[-_]?x?\\d+)*',
    '(?:app[-_]?|adaptive-|tray[-_]?)?icon(?:[-_]?x?\\d+|-only|-foreground|-background|-maskable|@\\dx)*',
    '(?:opengraph|twitter)-image\\d*',
    'splash(?:-dark|-icon)?',
  ].join('|')})\.\w+$`,
  'i',
);

/** At the top of a package, a host or a catalogue takes these: Obsidian, GNOME Shell, WordPress, Slidev, Homebridge. */
export const WELL_KNOWN_AT_TOP =
  /^(?:(?:styles?|stylesheet(?:-dark|-light)?)\.css|(?:\w+[-_])?(?:logo|screenshot|preview|thumbnail|banner|cover)(?:-art|-[\dx]+)?\.\w+)$/i;

/** What marks a stylesheet as another's version for a platform, a mode or a direction of writing. */
export const STYLESHEET_VERSION = /(?:\.(?!module\.|min\.|old\.|backup\.)\w+|-rtl)(?=\.\w+$)/;

/** The build of a native app takes what lies in these. */
export const NATIVE_FOLDER =
  /^(?:src-tauri|App_Resources|fastlane|.+\.(?:xcassets|xcodeproj|iconset|lproj|icon)|(?:drawable|mipmap)(?:-.+)?)$/;
/** As those, outside the code's own folder: `src/assets/ios` is no app. */
export const NATIVE_AT_TOP =
  /^(?:android|ios|macos|windows|linux|electron|platforms|res|resources|build|buildResources)$/;

/** A test runner compares with these, or reads them, by names that it makes up. */
export const TEST_FOLDER = /^(?:_*(?:tests?|specs?|e2e|mocks?)_*|cypress|playwright|.*snapshots?_*|__screenshots__)$/i;

/** Their files have addresses of their own, which a mail, a database or another site may hold. */
export const SERVED_FOLDER = /^(?:public|public_html|static|wwwroot|www|htdocs|uploads|docs?)$/;

/** What lies in these is there for an app to load. */
export const ASSET_FOLDER = /^(?:assets?|images?|imgs?|icons?|svgs?|fonts?|styles?|css)$/i;

/** Beside one of these, a program in another language has its own ways to find files. */
export const OTHER_PLATFORM =
  /^(?:Gemfile|manage\.py|composer\.json|pubspec\.yaml|pom\.xml|mix\.exs|_config\.yml|hugo\.\w+|(?:config|theme)\.toml|(?:functions|index)\.php|mkdocs\.yml|project\.godot|theme\.liquid|.+\.csproj)$/;

interface Unnamed {
  readonly tool: string;
  readonly packages: readonly string[];
  /** From the package's folder. */
  readonly files: RegExp;
}

const ANY_STYLESHEET = /\.(?:css|s[ac]ss|less)$/;

/** What tools load although nothing names it. */
export const LOADED_UNNAMED: readonly Unnamed[] = [
  { tool: 'Ember', packages: ['ember-source'], files: ANY_STYLESHEET },
  { tool: 'Meteor', packages: ['meteor-node-stubs'], files: /./ },
  { tool: 'NativeScript', packages: ['@nativescript/core'], files: /\.(?:s?css|[ot]tf)$/ },
  { tool: 'Ionic', packages: ['@ionic/app-scripts'], files: ANY_STYLESHEET },
  { tool: 'Nuxt', packages: ['@nuxtjs/tailwindcss'], files: /(?:^|\/)assets\/css\/tailwind\.css$/ },
  { tool: 'Nuxt', packages: ['nuxt-svgo', 'nuxt-icons'], files: /(?:^|\/)assets\/icons\// },
  { tool: 'Nitro', packages: ['nuxt', 'nitropack', 'nitro'], files: /(?:^|\/)server\/assets\// },
  { tool: 'Astro', packages: ['astro-icon'], files: /^src\/icons\// },
  { tool: 'Quasar', packages: ['quasar'], files: /(?:^|\/)quasar\.variables\.\w+$|^src-\w+\// },
  { tool: 'Slidev', packages: ['@slidev/cli'], files: /^styles?\/index\.css$/ },
  { tool: 'Umi', packages: ['umi', '@umijs/max', 'dumi'], files: /^(?:src\/)?(?:global|overrides)\.\w+$/ },
  { tool: 'uni-app', packages: ['@dcloudio/uni-app'], files: /(?:^|\/)uni\.scss$/ },
  { tool: 'Gatsby', packages: ['gatsby'], files: /^(?:src\/images|content)\// },
  { tool: 'Plasmo', packages: ['plasmo'], files: /^assets\/icon/ },
  { tool: 'Raycast', packages: ['@raycast/api'], files: /^(?:metadata|media)\// },
];

/** Sprite plugins make a name of each file in such a folder: `<Icon name="home">`. */
export const ICON_FOLDER = /\/(?:svg-?)?(?:icons?|svgs?|sprites?)\//i;

/** What stands before a folder whose files are served as they are. */
export const SERVES_FOLDER = /(?:static\w*|serve|sirv|(?:public|static)_?(?:Dirs?|Path|Folder))['"]?\s*[(:=][^\n;]*$/i;
/** In these configs, `assets` lists the folders to serve. */
export const SERVING_CONFIG = /\/(?:angular|project|workspace)\.json$/;

/** Its folder or glob is where names are looked up, where output goes, or what is left out. None of it is loaded. */
export const LOADS_NOTHING_KEY =
  /ignore|exclude|alias|^[@~#]|^\$\w+$|FileNames?$|^(?:replacement|(?:include|load)[-_]?Paths?|out(?:put)?(?:Dir|Path)?|dest|assetsDir|assetBundlePatterns|sideEffects|globPatterns|matcher)$/i;
/** With a glob over all the code, these only say what to look at. */
export const LOOKS_AT_CODE =
  /lint|format|prettier|biome|cspell|watch|purge|^(?:content|includes?|paths|files|inputs|source)$/i;

/** Beside these words, `${name}.png` is a file that is being made. */
export const MAKES_FILE = /\bdownload\b|\b(?:save(?:As)?|new File|writeFile\w*|toFile|screenshot|append|upload)\(/;
/** A bundler fills these in, in the name of what it writes. */
export const OUTPUT_NAME = /\[(?:name|ext|extname|(?:content|chunk)?hash)\b/;

/** With one of these settings, the classes of a CSS module keep their names, and any string may use them. */
export const UNSCOPED_MODULES =
  /(?:localIdentName|generateScopedName|pattern)['"]?\s*:\s*['"`]\[local\]['"`]|scopeBehaviour['"]?\s*:\s*['"]global/;
/** An attribute that names the classes of the imported module in a string. */
export const CLASSES_IN_ATTRIBUTE = /\bstyleName\s*=/;

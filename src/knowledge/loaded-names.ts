// How files that some tool loads tend to be named, and how ordinary code is. They hold across tools.

/** `[id]`, `(group)`, `+page`, `_layout`, `orders.$id` and `@slot/`. */
export const ROUTE_NAME = /\[[^/]+\]|(?:^|\/)(?:\([^/]+\)\/|\+|@[^/]+\/|_+(?:layout|root|app|index)\.)|(?:^|[/.])\$/;

/** What a host calls for a request. */
export const REQUEST_HANDLER = /^(?:GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|ALL|onRequest\w*)$/;

/** What a host of functions calls, where its own console may be all that names the file. */
export const FUNCTION_HANDLER = 'handler';

/** What a tool calls in a file that it loads, besides a default export. */
export const HOOK_EXPORT =
  /^(?:handler?|loader|action|middleware|register|setup|activate|up|down|seed|config|on[A-Z]\w*)$/;

/** Classes that ordinary code extends. Their packages look for no files. */
export const PLAIN_BASE_CLASS = /(?:^|\.)(?:Component|PureComponent|EventEmitter|\w*Error|\w*Exception)$/;

/** Packages that find no files: a class with their decorator is used only where code imports it. */
export const IMPORTED_CLASSES =
  /^(?:@(?:angular|nestjs|ngrx|ngxs|ngneat|lit)\/.*|(?:vuex?|nuxt)-.*(?:decorators?|component)|mobx(?:-.*)?|lit(?:-element)?|inversify|tsyringe|typedi|class-(?:validator|transformer))$/;

/** Files at the top of the sources that tools start from. */
export const ENTRY_NAME =
  /^(?:app|root|routes?|router|server|client|start|ssr|api|env|entry|setup|global|hooks|params|access|plugin|module|proxy|middleware|instrumentation|i18n|preload|background|content|extension|worker|service-worker|sw|polyfills|public[-_]api|mdx-components|sitemap|robots|manifest|schema)(?:$|[-_.A-Z])/;

/** Folders that tools load file by file. */
export const LOADED_FOLDER =
  /^(?:routes|pages|layouts|api|functions|commands|listeners|jobs|tasks|workflows|plugins|middlewares?|migrations|seed(?:er)?s|subscribers|entrypoints|islands|generators)$/;

/** Folders that hold all of a package's code, rather than one kind of it. */
export const SOURCE_FOLDER = /^(?:src|source|app|client|server|web|frontend|backend)$/;

/** Folders of code that is there to be imported. */
export const ORDINARY_FOLDER =
  /^(?:libs?|utils?|utilities|helpers?|shared|common|components?|ui|hooks|composables|contexts?|constants|types|typings|interfaces|assets|styles|legacy|old|unused|deprecated|_*(?:archived?|backups?|attic|trash|te?mp))$/;

/** Words in the name of a file that is there to be imported, or that is a copy which someone put aside. */
export const ORDINARY_NAME =
  /(?:^|[-_.])(?:utils?|helpers?)(?:$|[-_.])|[a-z](?:Utils?|Helpers?)$|\.(?:types?|constants|styles?|old|new|bak|backup|copy|orig|legacy|deprecated|unused|v?\d+)$/;

/** A page or a template that may use a component by its name. A README only shows how. */
export const isMarkup = (path: string): boolean =>
  /\.(?:mdx?|mdoc|html|hbs|njk|liquid|marko|twig|erb|php)$/.test(path) && !/\/(?:readme|changelog)[^/]*$/i.test(path);

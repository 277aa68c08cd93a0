// Yarn's way of installing without node_modules: a map from each package to its archive.

export const PLUG_AND_PLAY = {
  /** What Node loads first. It holds the map, unless `data` does. */
  runtime: '.pnp.cjs',
  loader: '.pnp.loader.mjs',
  data: '.pnp.data.json',
  /** That of Yarn 1 and 2. */
  oldRuntime: '.pnp.js',
  /** The map in `runtime`: a string, or in early Yarn 3 an object. */
  quotedMap: /(?:RAW_RUNTIME_STATE =\s*|hydrateRuntimeState\(JSON\.parse\()'(\{[^]*?\})'[;)]/,
  plainMap: /return hydrateRuntimeState\((\{[^]*?\}), \{basePath/,
  /** Installed packages that are no part of a copy of the project. */
  stores: ['.yarn/cache', '.yarn/unplugged'],
  unsupported: "prune reads the Plug'n'Play of Yarn 3 and 4.",
  remedy:
    'Run `yarn install` with one of those, or install into node_modules (`nodeLinker: node-modules` in .yarnrc.yml).',
};

// Tools that depend on code which nothing in the project reads.

/** They make their classes from the text of source files, so code that never runs may be there only to name some. */
export const CLASS_SCANNERS = {
  tool: 'Tailwind',
  packages: ['tailwindcss', 'unocss'],
  listName: /safe[-_ ]?list/i,
  /** A comment that has both says what the list is for. */
  comment: [/tailwind/i, /purg|\bjit\b|generat|includ|\bkeep|\bscan|detect|pick/i],
};

/** A tray icon or a window closes once no variable refers to it, so apps assign it to one that they never read. */
export const NATIVE_OBJECTS = { package: 'electron', classes: /^(Tray|Notification|\w*(Window|View))$/ };

/** They patch globals as they load, and people import them under a name all the same. */
export const GLOBAL_PATCHES = {
  packages: [
    ...['colors', 'should', 'reflect-metadata', 'core-js', 'zone.js', 'express-async-errors', 'jspdf-autotable'],
    ...['moment-timezone', 'dotenv-flow', 'newrelic'],
  ],
  families: [/^(bootstrap|regenerator-runtime)($|\/)/, /^chartjs-adapter-/, /^gsap\//, /^(leaflet|jquery)[.-]/],
  subpaths: /\/(register|config|auto|polyfill|css)(\.js)?$|[./]macro$/,
  /** Their `/config` only exports helpers. */
  except: /^(vite|vitest|astro|eslint|next|prisma|expo|nuxt|@)/,
};

/** Code that tests types by compiling, as tsd, expect-type, dtslint and TSTyche have it. */
export const TYPE_TESTS = {
  files: /\.(?:test-d|spec-d|tst)\.|\btyp(?:es?|ings?)[.-](?:test|spec)s?\b|\/(?:test-d|tests?\/typ(?:es|ings))\//,
  /** The names of generic types that fail to compile unless their arguments fit. */
  types: /^(Check|Test|Verify|Ensure|Must|expect|assert)|Expect|Assert/,
  assertions: /\b(?:Expect|Assert)\w*<|\b(?:expect|assert)(?:Type|Error|Assignable)|@ts-expect-error|\$Expect/,
  comments: /@ts-expect-error|\$ExpectType|\$ExpectError/,
};

/** These bring in styles or fonts for the whole page, even in a stylesheet whose classes are its own. */
export const GLOBAL_AT_RULE = /^\s*@(?:import|use|font-face|tailwind)/m;

/** Tags in a doc comment that say that other code uses it. With the second, Excel and Google Sheets call a function. */
export const USED_TAG = /@(?:public|customfunction)(?![\w-])/i;

// The calls of globals and of packages that do nothing observable: those of the language and its hosts, and the lookup.
import { memo } from '../base/memo.js';
import { type Behaviour, LIBRARY_CALLS, type PureCalls } from '../knowledge/library-calls.js';
import type { LibraryNames } from '../syntax/library-names.js';

/** Globals that hold the language's own functions, and no state. */
export const STATELESS = new Set([
  ...['Object', 'Array', 'Symbol', 'Math', 'Number', 'String', 'Boolean', 'BigInt', 'JSON', 'Reflect', 'Promise'],
  ...['Map', 'Set', 'WeakMap', 'WeakSet', 'Error', 'TypeError', 'RangeError', 'RegExp', 'Date', 'Function', 'Intl'],
  ...['Uint8Array', 'TextEncoder', 'TextDecoder'],
]);

const globals = (behaviour: Behaviour, ...names: (string | RegExp)[]): PureCalls => ({ names, behaviour });
const PATH_FUNCTIONS = /^((posix|win32)\.)?(join|resolve|dirname|basename|extname|relative|normalize|isAbsolute)$/;

const INTL = [
  /^(Collator|DisplayNames|Locale|PluralRules|Segmenter|(DateTime|Duration|List|Number|RelativeTime)Format)$/,
  /^(format(Range)?(ToParts)?|resolvedOptions|compare|select|of|segment|supportedValuesOf|getCanonicalLocales)$/,
];

const ROWS: readonly PureCalls[] = [
  globals('clock', 'Date', 'Date.now', 'Math.random', 'performance.now', 'process.cwd', 'crypto.randomUUID'),
  globals('primitive', /^Math\.\w+$/, /^Number(\.\w+)?$/, /^String(\.(raw|fromCharCode|fromCodePoint))?$/, 'Boolean'),
  globals('primitive', 'Date.UTC', 'Date.parse', 'parseInt', 'parseFloat', 'isNaN', 'isFinite', 'Symbol.keyFor'),
  globals('primitive', 'encodeURI', 'encodeURIComponent', 'ArrayBuffer.isView', 'Reflect.has', 'Object.is'),
  globals('primitive', 'Object.hasOwn', 'Object.isFrozen', /^Object\.prototype\.(hasOwnProperty|toString)\.call$/),
  { ...globals('primitive', 'BigInt', 'decodeURI', 'decodeURIComponent', 'atob', 'btoa'), validates: true },
  { ...globals('asks', /^(window\.)?document\.(getElementById|querySelector(All)?)$/), reads: 'values' },
  { ...globals('asks', /^(window\.)?((local|session)Storage\.getItem|matchMedia)$/), reads: 'values' },
  { ...globals('asks', 'structuredClone'), reads: 'values' },
  globals('finds', 'Object.getPrototypeOf', 'Object.getOwnPropertyDescriptor', 'Object.getOwnPropertyDescriptors'),
  globals('stores', 'new WeakRef', 'new AbortController', 'new EventTarget', 'Buffer.alloc'),
  { ...globals('stores', /^(new )?(Type|Range|Syntax|Reference|Eval|URI)?Error$/), reads: 'values' },
  { ...globals('stores', /^new (WeakMap|WeakSet|AggregateError|URLSearchParams|Headers|FormData)$/), reads: 'items' },
  { ...globals('stores', 'new TextDecoder'), reads: 'values', validates: true },
  { ...globals('wraps', /^new (Big)?(Int|Uint|Float)\d+(Clamped)?Array$/), reads: 'items' },
  { ...globals('wraps', 'new ArrayBuffer', 'new DataView', 'Buffer.from'), reads: 'values' },
  { ...globals('builds', 'Intl', 'new Intl'), methods: INTL, reads: 'items', validates: true },
  { ...globals('builds', 'new TextEncoder'), methods: ['encode'], reads: 'values' },
  { from: ['crypto'], names: ['randomUUID', 'randomBytes'], behaviour: 'clock' },
  { from: ['path', 'url'], names: [PATH_FUNCTIONS, 'fileURLToPath'], behaviour: 'primitive' },
  { from: ['os'], names: ['homedir', 'tmpdir', 'platform', 'arch', 'hostname', 'totalmem'], behaviour: 'primitive' },
  { from: ['os'], names: ['cpus', 'availableParallelism', 'freemem', 'uptime', 'type', 'release'], behaviour: 'asks' },
  {
    from: ['events', 'async_hooks'],
    names: ['new ', 'new EventEmitter', 'new AsyncLocalStorage'],
    behaviour: 'stores',
  },
  { from: ['util', 'module'], names: ['promisify', 'createRequire'], behaviour: 'stores' },
  ...LIBRARY_CALLS,
];

const isListed = (name: string, list: PureCalls['names'] = []): boolean =>
  list.some((each) => (typeof each === 'string' ? each === name : each.test(name)));

/** By the path of an external value, which starts with `new ` for a construction. */
export const pureCallAt = memo((path: string): PureCalls | undefined => {
  const [, construction = '', from, rest = ''] = /^(new )?(?:(.*)#)?(.*)$/s.exec(path) ?? [];
  const name = construction + rest;
  return ROWS.find((row) => {
    if (from === undefined ? row.from : !row.from?.includes(from)) return false;
    if (row.behaviour !== 'builds') return isListed(name, row.names);
    const chain = row.fields ? name.replace(new RegExp(`\\.${row.fields}\\.\\w+`, 'g'), '') : name;
    const [first = '', ...methods] = chain.split(/\(\)\.?|\./);
    return isListed(first, row.names) && methods.every((method) => isListed(method, row.methods));
  });
});

export const isPathOf = (path: string, rows: readonly LibraryNames[]): boolean =>
  rows.some(({ from = [], names }) => from.some((specifier) => names.some((name) => path === `${specifier}#${name}`)));

// Turns a recipe into files, and works out from the recipe alone what a clean must remove.
import { DIALECTS } from './dialects.js';
import { KINDS } from './kinds.js';
import { Module, reach } from './modules.js';

const ENTRY_RANK = 6;
const DEFAULT_RULES = ['exports', 'locals', 'class-members', 'enum-members'];
const DEEP_RULES = ['fields', 'params', 'branches', 'props', 'object-keys'];
const LIBRARIES = ['promise', 'proxy', 'symbol.wellknown', 'iterable', 'generator'].map((name) => `es2015.${name}`);
const HOST = `declare function log(label: string, value: number): number;
declare function mount(view: () => number, change: () => void): number;
declare function trace(label: any, value: any): any;
declare function render(element: any): number;
declare const never: boolean;
declare const zero: any, word: any, box: any, React: any;
declare namespace JSX {
  interface IntrinsicElements {
    [tag: string]: any;
  }
}
declare module 'react';
declare module 'zod';
`;
const holds = (trait, pick) => (typeof trait === 'function' ? trait(pick) : Boolean(trait));

function encode(text, encoding) {
  if (encoding === 'utf8') return Buffer.from(text);
  return Buffer.from(`\ufeff${text}`, encoding === 'bom' ? 'utf8' : 'utf16le');
}

function declare(recipe, moduleOf, { typed, strict, commonJs }) {
  const fitting = (kind) => ((kind.typed && !typed) || (kind.loose && strict) ? KINDS.function : kind);
  const entry = recipe.printed.map((use) => ({ kind: 'run', module: ENTRY_RANK, uses: [use], comment: 'none' }));
  const all = [...recipe.declarations.toSorted((a, b) => a.module - b.module), ...entry].map((spec, n) => ({
    ...spec,
    n,
    name: `d${n}`,
    kind: fitting(KINDS[spec.kind]),
    home: moduleOf(spec.module),
    edges: [],
  }));
  for (const one of all) {
    one.isDefault = one.exported === 'default' && one.kind.canBeDefault && !commonJs && !one.home.hasDefault;
    one.home.hasDefault ||= one.isDefault;
    one.isExported = !one.kind.statement && one.exported !== 'when used';
  }
  return all;
}

/** The expression for one use by `user`, which is recorded as an edge. */
function express(user, use, all, barrelOf) {
  // Only the body of a function may name what is declared after it.
  const forward = use.forward && !user.kind.eager;
  const candidates = all.filter(({ n, kind }) => !kind.statement && (forward ? n >= user.n : n < user.n));
  const target = candidates.at(-1 - (use.target % candidates.length));
  if (!target) return '1';
  const { home, kind } = target;
  // prune does not prove a call pure through recursion, or through a name that two `export *` may both give.
  const doubtful = forward || (home !== user.home && /^star$|barrels/.test(use.route));
  const edge = { target, noisy: doubtful || holds(kind.noisy, use.pick) };
  user.edges.push(edge);
  target.escaped ||= holds(kind.escapes, use.pick);

  let expression = kind.use(target.name, use.pick);
  if (home !== user.home) {
    target.isExported = true;
    const dynamic = use.route === 'dynamic' && user.home.rank === ENTRY_RANK && !kind.type;
    const member = target.isDefault ? 'default' : target.name;
    const name = dynamic ? `(await import('./${home.name}')).${member}` : reach(user.home, target, use, barrelOf);
    expression = kind.use(name, use.pick);
    // The name is evaluated once, and outside any callback.
    if (dynamic) expression = `((loaded) => ${kind.use('loaded', use.pick)})(${name})`;
    home.loadedLate ||= dynamic;
    if (use.route === 'escape' && use.pick % 3 === 0) {
      expression = `(${expression} + Object.keys(${home.name}).length)`;
      Object.assign(edge, { whole: home, noisy: true });
    }
  }
  return forward ? `(never ? ${expression} : 0)` : expression;
}

function write({ name, n, kind, home, value, exported, isExported, isDefault, comment, form, tape }) {
  const listed = isExported && exported === 'list';
  const keyword = isDefault ? 'export default ' : isExported && !listed ? 'export ' : '';
  const lines = kind
    .lines(name, value, n, form, tape)
    .map((line, index) => (index ? line.replace('@export ', keyword) : keyword + line));
  if (comment === 'line') lines.unshift(`// Größe ${n}`);
  if (comment === 'doc') lines.unshift('/**', ` * Größe ${n}.`, ' */');
  if (comment === 'trailing') lines.push(`${lines.pop()} // ${n}`);
  if (comment === 'section') home.body.push(['', `// ---- ${n} ----`, '']);
  for (const [from, names] of Object.entries(kind.imports ?? {}))
    for (const item of names) home.list('import', item, { name: from, isPackage: true }, 0);
  home.body.push(kind.before?.(n, form, tape) ?? [], lines);
  if (listed) home.body.push([`export ${kind.type ? 'type ' : ''}{ ${name} };`]);
}

/** `roots` and all that they use. A module object that is used whole uses every export. */
function reached(roots, all) {
  const found = new Set(roots);
  for (const one of found) {
    for (const { target, whole } of one.edges) {
      found.add(target);
      for (const other of all.filter(({ home, isExported }) => home === whole && isExported)) {
        found.add(other);
        other.escaped = true;
      }
    }
  }
  return found;
}

/** Errs towards alive: whatever may have an effect when it loads counts as a root, whether it loads or not. */
function mustGo(all, rules) {
  const isNoisy = (one, seen = new Set()) =>
    !seen.has(one) &&
    seen.add(one) &&
    one.edges.some(({ noisy, target }) => noisy || (!target.kind.eager && isNoisy(target, seen)));
  const hasGetter = all.some(({ kind }) => kind.hasGetter);
  const hasDoubt = all.some(({ kind }) => kind.castsDoubt);
  const isDoubted = (one) => one.kind.eager && (one.edges.length > 0 || one.kind.spreads) && hasDoubt;
  const acts = (one) =>
    one.kind.effect || isDoubted(one) || (one.kind.eager && isNoisy(one)) || (one.kind.spreads && hasGetter);
  const printed = reached(
    all.filter(({ home }) => home.rank === ENTRY_RANK),
    all,
  );
  const loaded = new Set([...printed].filter(({ kind }) => !kind.type).map(({ home }) => home));
  // Someone may run a script by hand, or import it, so it keeps its exports.
  const scripts = new Set(all.filter(({ kind, home }) => kind.statement && !loaded.has(home)).map(({ home }) => home));
  const roots = new Set(all.filter((one) => acts(one) || (one.isExported && scripts.has(one.home))));
  const alive = reached(roots, all);
  return all.flatMap((one) => {
    if (!alive.has(one)) return [one.name];
    if (one.escaped || one.home.loadedLate || roots.has(one)) return [];
    // A getter whose name is not known may stand behind any key.
    if (one.kind.spareReadsKeys && hasDoubt) return [];
    return rules.flatMap((rule) => one.kind.spare?.[rule] ?? []).map((part) => part.replace('#', one.n));
  });
}

export function programOf(recipe) {
  const dialect = DIALECTS[recipe.dialect];
  const { strict = false, type, convert = (text) => text } = dialect;
  const modules = new Map();
  const named = (name, rank) =>
    modules.get(name) ?? modules.set(name, Object.assign(new Module(name), { rank })).get(name);
  const moduleOf = (rank) => named(rank === ENTRY_RANK ? 'main' : `m${rank}`, rank);
  const barrelOf = (rank) => named(`barrel${rank}`, rank);

  const all = declare(recipe, moduleOf, dialect);
  const extension = all.some(({ kind }) => kind.jsx) ? 'tsx' : dialect.extension;
  for (const one of all) {
    const uses = one.kind.leaf ? [] : one.uses;
    one.value = [one.n, ...uses.map((use) => express(one, use, all, barrelOf))].join(' + ');
  }
  all.forEach(write);
  const list = [...modules.values()];
  for (const { from, to, order } of recipe.bareImports) {
    const [user, target] = [list[from % list.length], list[to % list.length]];
    if (target.rank < user.rank) user.line('import', target, order);
  }

  const imported = new Set(list.flatMap((module) => module.imported));
  const isOrphan = (module) => {
    const own = all.filter(({ home }) => home === module);
    const isScript = own.some(({ kind }) => kind.statement) || !own.some(({ isExported }) => isExported);
    return !imported.has(module) && !module.loadedLate && !isScript;
  };
  const { verbatimModuleSyntax, noUnusedLocals, enable, deep, style } = recipe;
  const compilerOptions = {
    ...{ strict, target: 'es2022', module: 'esnext', moduleResolution: 'bundler', types: [] },
    ...{ lib: ['es5', ...LIBRARIES], skipLibCheck: true, jsx: 'react', verbatimModuleSyntax, noUnusedLocals },
    ...(!dialect.typed && { allowJs: true, noEmit: true, moduleDetection: 'force' }),
  };
  return {
    files: {
      'package.json': JSON.stringify({ private: true, type }),
      'tsconfig.json': JSON.stringify({ compilerOptions }),
      'src/host.d.ts': HOST,
      ...Object.fromEntries(
        list.map((module) => [`src/${module.name}.${extension}`, encode(convert(module.text(style)), style.encoding)]),
      ),
    },
    // What CommonJS exports is not always known, so there only what stays is checked.
    deadNames: dialect.commonJs ? [] : mustGo(all, [...DEFAULT_RULES, ...(deep ? DEEP_RULES : enable)]),
    deadFiles: dialect.commonJs ? [] : list.filter(isOrphan).map(({ name }) => `src/${name}.${extension}`),
    /** It has dead code that only a compiler reveals, which `show` cannot know of. */
    revealed: all.some(({ kind }) => kind.revealed),
  };
}

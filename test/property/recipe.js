// The choices that make a program, as plain data that fast-check can shrink. Any recipe gives a program.
import fc from 'fast-check';
import { DEEP_KINDS } from './deep-kinds.js';
import { DIALECTS } from './dialects.js';
import { KINDS } from './kinds.js';
import { ROUTES } from './modules.js';

const small = fc.nat(59);
const rarely = (one) => fc.nat(one - 1).map((n) => n === one - 1);
const PLAIN = ['constant', 'function', 'arrow', 'state', 'run', 'logged'];
const DEEP = Object.keys(DEEP_KINDS);
/** PRUNE_KINDS names kinds to make far more often. */
const FAVOURED = process.env.PRUNE_KINDS?.split(',').flatMap((kind) => Array(30).fill(kind)) ?? [];

const use = fc.record({
  target: small,
  pick: small,
  route: fc.constantFrom('named', 'named', ...ROUTES),
  /** Where its import comes among the file's. */
  order: small,
  /** It names later code, in a branch that never runs, and so may close an import cycle. */
  forward: rarely(6),
});

const declaration = fc.record({
  kind: fc.constantFrom(...PLAIN, ...PLAIN, ...Object.keys(KINDS), ...DEEP, ...DEEP, ...DEEP, ...FAVOURED),
  form: small,
  /** The choices for the code inside it. */
  tape: fc.array(fc.nat(839), { maxLength: 150, size: 'max' }),
  module: fc.nat(5),
  uses: fc.array(use, { maxLength: 3 }),
  exported: fc.constantFrom('when used', 'inline', 'inline', 'list', 'default'),
  comment: fc.constantFrom('none', 'none', 'line', 'doc', 'trailing', 'section'),
});

export const recipes = fc.noBias(
  fc.record({
    dialect: fc.constantFrom(...Object.keys(DIALECTS)),
    declarations: fc.array(declaration, { minLength: 1, maxLength: 16, size: 'max' }),
    /** What the entry prints. */
    printed: fc.array(use, { minLength: 1, maxLength: 5 }),
    bareImports: fc.array(fc.record({ from: small, to: small, order: small }), { maxLength: 2 }),
    verbatimModuleSyntax: fc.boolean(),
    /** Otherwise the plan that the question shows stands in for `show`, which saves an analysis. */
    show: rarely(5),
    noUnusedLocals: rarely(4),
    /** PRUNE_DEEP cleans every program with `--deep`. */
    deep: process.env.PRUNE_DEEP ? fc.constant(true) : fc.boolean(),
    enable: fc.subarray(['fields', 'params']),
    style: fc.record({
      semicolons: fc.boolean(),
      lineEnd: fc.constantFrom('\n', '\r\n'),
      indent: fc.constantFrom('  ', '\t', '    '),
      quote: fc.constantFrom("'", '"'),
      blankLines: fc.boolean(),
      tallLists: fc.boolean(),
      banner: fc.boolean(),
      finalLineEnd: fc.constantFrom(true, true, false),
      encoding: fc.constantFrom('utf8', 'utf8', 'utf8', 'bom', 'utf16'),
    }),
  }),
);

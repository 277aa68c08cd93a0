// --assume "isOn('new-cart')=true"
//
// if (!isOn('new-cart')) return oldCart();     →     return cart();
// return cart();
import { Refusal } from '../base/refusal.js';
import { ts } from '../compiler.cjs';
import { ASSUME } from '../config/catalog.js';
import { type Assumption, parseAssumptions } from '../fold/assumption.js';
import type { Fold } from '../fold/fold-file.js';
import type { Literal } from '../fold/known.js';
import { Matcher } from '../fold/matching.js';
import type { Modules } from '../graph/modules.js';
import { unwrap } from '../syntax/nodes.js';
import { foldsIn } from './branch-findings.js';
import { evaluatorFor } from './folding.js';
import { leftovers } from './leftovers.js';
import type { CodeFile, Context, Rule } from './rule.js';

/** An assumption, and what it is about in the code as it was read. */
export interface Assumed extends Assumption {
  /** Settled once, or a namesake would match as soon as the flag has gone. */
  readonly width: number;
  readonly matches: readonly ts.Expression[];
}

function unmatched(assumption: Assumption, matcher: Matcher): Refusal {
  const nearest = matcher.nearest(assumption).map((text) => `  ${text}\n`);
  return new Refusal(
    `The assumption "${assumption.text}" matches nothing in the project.\n` +
      (nearest.length > 0 ? `The nearest expressions:\n${nearest.join('')}` : '') +
      'Write the expression as the code reads it, or drop the assumption if the flag is retired.',
  );
}

/** Refuses an assumption that matches nothing, and two that disagree. */
export function findAssumed(texts: readonly string[], modules: Modules): Assumed[] {
  const matcher = new Matcher(modules);
  const taken = new Map<ts.Node, Assumption>();
  return parseAssumptions(texts).map((assumption) => {
    const width = matcher.widthOf(assumption);
    const matches = width === undefined ? [] : matcher.matches(assumption, width);
    if (width === undefined || matches.length === 0) throw unmatched(assumption, matcher);
    for (const node of matches) {
      const other = taken.get(node);
      if (other && !Object.is(other.value, assumption.value))
        throw new Refusal(`The assumptions "${other.text}" and "${assumption.text}" disagree. Drop one of them.`);
      taken.set(node, assumption);
    }
    return { ...assumption, width, matches };
  });
}

/** What is left of each one's matches in edited code. */
export function matchesLeft(assumed: Assumed, modules: Modules): ts.Expression[] {
  const paths = new Set(assumed.matches.map((node) => node.getSourceFile().fileName));
  return new Matcher(modules, paths).matches(assumed, assumed.width);
}

/** `expect(isOn('a'))` and `const before = process.env.A` in a test. */
function isAboutTheFlag({ node, cause }: Omit<Fold, 'edits'>, file: CodeFile, context: Context): boolean {
  return cause !== undefined && unwrap(node as ts.Expression) === cause && context.modules.tests.has(file.source.path);
}

/** A read in a `try` may be there to throw. */
const isTried = (node: ts.Node): boolean =>
  ts.findAncestor(node, (outer) => (ts.isFunctionLike(outer) ? 'quit' : ts.isTryStatement(outer))) !== undefined;

export const assumeRule = (all: readonly Assumed[]): Rule => ({
  name: ASSUME,
  *find(context) {
    const premises = new Map<ts.Node, Literal>();
    for (const assumed of all)
      for (const node of matchesLeft(assumed, context.modules)) premises.set(node, assumed.value);
    // One getter with a computed name casts doubt on every read, and would leave `a.b && false` wherever the flag was.
    const values = evaluatorFor(context, premises, (access) => !isTried(access) && context.isPlainRead(access));
    // All in one pass: once `const on = isOn('a')` is `true`, nothing shows what follows from the flag.
    for (const file of premises.size > 0 ? context.files.values() : []) {
      if (!file.editableScripts || file.summary.isDeclarationFile) continue;
      yield* foldsIn(file, ASSUME, values, context, (site) => isAboutTheFlag(site, file, context));
    }
    yield* leftovers(context, ASSUME);
  },
});

// if (loading) return <Spinner />;      with `loading` known to be false
// return <List />;                      →     return <List />;
//
// The way from a rule to the engine in fold/.
import { groupBy } from '../base/lists.js';
import { weakMemo } from '../base/memo.js';
import { ts } from '../compiler.cjs';
import type { Edit } from '../edit/edit.js';
import { markersOver } from '../facts/markers.js';
import type { Declaration } from '../facts/summary.js';
import { Constants } from '../fold/constants.js';
import { Evaluator, type Premises } from '../fold/evaluator.js';
import { foldFile } from '../fold/fold-file.js';
import type { Literal } from '../fold/known.js';
import { unwrap } from '../syntax/nodes.js';
import { holdsPlace } from './passing/child-places.js';
import { rewrittenIn } from './rewritten-files.js';
import type { Context } from './rule.js';

/** Text that a build or a release replaces: `__VERSION__`, `%MODE%`, `${mode}`, `{{mode}}`, `@mode@`, `0.0.0-dev`. */
const PLACEHOLDER =
  /__\w+__|%\w+%|[$#]\{|\{\{|<%|@\w+@|^\$[A-Z_]|^0\.0\.0|PLACEHOLDER|REPLACE|^[A-Z]+(_[A-Z]+)*_(URL|KEY|ID|VERSION|ENV)$/;

const constantsOf = weakMemo((context: Context) => {
  const { project, modules } = context;
  const isFixed = ({ summary, node, name }: Declaration, value: ts.Node): boolean => {
    const { path } = summary;
    const written = ts.isExpression(value) ? unwrap(value) : value;
    if (ts.isStringLiteralLike(written) && PLACEHOLDER.test(written.text)) return false;
    // What is generated, or not under version control, may be written otherwise on the next machine.
    const { locked } = modules.of(summary).source;
    if (locked && locked.kind !== 'outside-paths') return false;
    // `/* @echo BETA */ false`
    if (/\*\/ *$/.test(value.getFullText().slice(0, value.getLeadingTriviaWidth())) && ts.isExpression(value))
      return false;
    const isAtTop = ts.isSourceFile(ts.findAncestor(node.parent, (outer) => 'statements' in outer) ?? node);
    if (isAtTop && rewrittenIn(project)(path)) return false;
    return (
      markersOver(summary, node).length === 0 || !context.keeps('branches', { path, kind: 'variable', name, node })
    );
  };
  return new Constants(modules, () => context.references, isFixed);
});

/** Without `values`, every constant is a reason to fold. */
export const evaluatorFor = (
  context: Context,
  values?: Premises['values'],
  isPlainRead?: Premises['isPlainRead'],
): Evaluator => new Evaluator({ values, constants: constantsOf(context), pure: context.pure, isPlainRead });

/** The value of an expression that always has the same one, and no effect. */
export function literalOf(context: Context, expression: ts.Expression): { readonly value: Literal } | undefined {
  const values = evaluatorFor(context);
  return values.known(expression)?.exact && values.isPure(expression) ? values.known(expression)?.exact : undefined;
}

export interface Given {
  /** These expressions have these values and no effect. None of them is left afterwards. */
  readonly values?: ReadonlyMap<ts.Node, Literal>;
  /** Statements, attributes and items of lists that go as well. */
  readonly dropped?: Iterable<ts.Node>;
}

interface Folded {
  readonly edits: Edit[];
  /** The first place where they leave what nobody would have written. */
  readonly awkward: ts.Node | undefined;
  /** The code that they take out. */
  readonly gone: ReadonlySet<ts.Node>;
}

/** The edits of one finding. */
export function fold(context: Context, given: Given): Folded {
  const { values: premises = new Map<ts.Node, Literal>(), dropped = [] } = given;
  const values = evaluatorFor(context, premises);
  const droppedIn = groupBy(dropped, (node) => node.getSourceFile());
  const trees = new Set([...Array.from(premises.keys(), (node) => node.getSourceFile()), ...droppedIn.keys()]);
  const results = Array.from(trees, (tree) => {
    const hasMarkup = context.files.get(tree.fileName)?.source.component !== undefined;
    return foldFile(tree, {
      values,
      dropped: droppedIn.get(tree),
      hasMarkup,
      holdsPlace: (child, isEmptied) => holdsPlace(child, isEmptied, context),
    });
  });
  const folds = results.flatMap((result) => result.folds);
  const awkward = folds.find((each) => each.awkward)?.awkward ?? results.flatMap(({ left }) => left)[0];
  return { edits: folds.flatMap(({ edits }) => edits), awkward, gone: new Set(folds.flatMap((each) => each.dropped)) };
}

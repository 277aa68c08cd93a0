// const [hovered, setHovered] = useState(false);
// const [open] = useState(true);                                       →    return <p>text</p>;
// return <p onMouseEnter={() => setHovered(true)}>{open && 'text'}</p>;
import { ts } from '../compiler.cjs';
import { isDependency } from '../effects/hook-dependencies.js';
import { weakMemo } from '../base/memo.js';
import { STATE_HOOKS } from '../knowledge/calls/special-calls.js';
import { isCallOf } from '../syntax/library-names.js';
import { inStatementList } from '../syntax/nodes.js';
import { referencesOf } from '../syntax/scopes.js';
import { isInside, nodesIn } from '../syntax/walk.js';
import { leftovers } from './leftovers.js';
import type { Context, Draft, Rule, Target } from './rule.js';
import { handlerAround, setsFirstValue, type State, stateAt } from './state/declared-state.js';
import { withoutUnread } from './state/unread-state.js';
import { withoutUnset } from './state/unset-state.js';

const statesIn = weakMemo((tree: ts.SourceFile): State[] =>
  nodesIn(tree)
    .filter(ts.isVariableDeclaration)
    .filter(
      ({ name, initializer, parent }) =>
        ts.isArrayBindingPattern(name) &&
        initializer &&
        isCallOf(initializer, STATE_HOOKS) &&
        ts.isVariableStatement(parent.parent) &&
        inStatementList(parent.parent),
    )
    .flatMap((declaration) => stateAt(declaration) ?? []),
);

function targetOf({ declaration, value, setter, component }: State): Target {
  const owner = ts.findAncestor(component, (node) => ts.isDeclarationStatement(node) || ts.isVariableDeclaration(node));
  // The sweep has taken the name of a value that nothing reads.
  const own =
    value?.name.getText() ?? setter?.name.getText().replace(/^set([A-Z])/, (_, first: string) => first.toLowerCase());
  const name = `${(owner as ts.NamedDeclaration | undefined)?.name?.getText() ?? 'default'}.${own}`;
  return { path: declaration.getSourceFile().fileName, kind: 'state', name, node: declaration };
}

function* judge(state: State, context: Context): Iterable<Draft> {
  const sets = state.setter ? referencesOf(state.setter).filter((use) => !isDependency(use)) : [];
  const calls = sets
    .map(({ parent }) => parent)
    .filter(ts.isCallExpression)
    .filter(({ expression }) => sets.includes(expression as ts.Identifier));
  // `setCount(count + 1)` reads it only for itself.
  const isRead = state.value && referencesOf(state.value).some((use) => !calls.some((call) => isInside(use, call)));
  const isSet = sets.length > calls.length || calls.some((call) => !setsFirstValue(state, call, context));
  if (isRead && isSet) return context.explain?.(targetOf(state), { kind: 'state-in-use' }, sets[0]);
  const target = targetOf(state);
  if ([state.declaration, ...calls].some((node) => context.keeps('state', { ...target, node })))
    return context.explain?.(target, { kind: 'member-marked' });
  const edits = isRead ? withoutUnset(state, calls, context) : withoutUnread(state, context);
  if (Array.isArray(edits)) yield { ...target, edits, message: isRead ? 'never set' : 'never read' };
  // To keep a first value is what such state is written for.
  else if (edits.kind === 'state-keeps-first' || edits.kind === 'member-marked') context.explain?.(target, edits);
  else context.hold(target, edits);
}

export const state: Rule = {
  name: 'state',
  *find(context) {
    const isNamed = (text: string) => STATE_HOOKS.some(({ names }) => names.some((name) => text.includes(name)));
    for (const file of context.files.values()) {
      if (
        !file.editable ||
        !isNamed(file.text) ||
        file.summary.evaluates ||
        context.modules.tests.has(file.source.path)
      )
        continue;
      const edited = new Set<ts.Node>();
      for (const each of statesIn(file.tree)) {
        // Whether a handler is left with nothing to do shows only once the other state that it sets has gone.
        const handlers = (each.setter ? referencesOf(each.setter) : []).map((use) => handlerAround(use, each) ?? use);
        for (const draft of handlers.some((handler) => edited.has(handler)) ? [] : judge(each, context)) {
          for (const handler of handlers) edited.add(handler);
          yield draft;
        }
      }
    }
    yield* leftovers(context, 'state');
  },
};

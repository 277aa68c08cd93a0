// Which top-level statements can hold a value of a type. Only these are shown to the type checker.
//
// A statement can only come by such a value through a name: the type's own, or that of a declaration whose type
// mentions it. `function make(): Shape { return new Circle(); }` holds a Circle, but its callers do not.
import { ts } from '../compiler.cjs';
import { memo } from '../base/memo.js';
import type { Declaration } from '../facts/summary.js';
import { isAmbient, isPlainAssignment, rootOf, statementOf } from '../syntax/nodes.js';
import { type LiveCode, perPass } from './code.js';
import { referencesTo, declaredIn } from './names.js';

/** The statements where a value of the type that this node declares can be, the near and short ones first. */
export function statementsHolding(code: LiveCode, declaration: ts.Node): ReadonlySet<ts.Node> {
  const statement = statementOf(declaration);
  // Callers never see a type parameter; an override or an implementation of its method does.
  const isLocal = ts.isTypeParameterDeclaration(declaration) && !ts.isMethodDeclaration(declaration.parent);
  return isLocal || !showsInType(declaration) ? new Set([statement]) : spreadFrom(code)(statement);
}

/** To check this many characters of code costs about as much as to look at one more statement. */
const CHARACTERS_PER_STEP = 5;

const spreadFrom = perPass((code) => {
  /** The statements that name this one, and whether the name shows in their own types. */
  const usersOf = memo((used: ts.Node) => {
    const declared = isAmbient(used) ? [] : declaredBy(code, used);
    const merged = declared.flatMap(({ parts }) => parts.map(({ node }) => node));
    const users = new Map<ts.Node, boolean>();
    for (const node of [...merged, ...declared.flatMap((each) => referencesTo(code, each))])
      users.set(statementOf(node), users.get(statementOf(node)) || showsInType(node));
    return users;
  });

  return memo((start: ts.Node) => {
    const holders = new Set([start]);
    const typed = new Set([start]);
    for (const statement of typed) {
      for (const [user, shows] of usersOf(statement)) {
        holders.add(user);
        if (shows) typed.add(user);
      }
    }
    const costs = [...holders].map((node, distance) => ({
      node,
      cost: distance * CHARACTERS_PER_STEP + node.end - node.pos,
    }));
    return new Set(costs.sort((a, b) => a.cost - b.cost).map(({ node }) => node));
  });
});

/** False inside a body or an initializer whose type is written out. */
function showsInType(node: ts.Node): boolean {
  for (let inner = node; inner.parent; inner = inner.parent) {
    const { type, body, initializer } = inner.parent as { type?: ts.Node; body?: ts.Node; initializer?: ts.Node };
    if (type && (inner === body || inner === initializer)) return false;
  }
  return true;
}

function declaredBy({ references }: LiveCode, statement: ts.Node): Declaration[] {
  // `handler.cache = new Cache()` adds to the type of `handler`.
  if (ts.isExpressionStatement(statement) && isPlainAssignment(statement.expression))
    return references.namedBy(rootOf(statement.expression.left));
  const declared = new Set(declaredIn(statement).flatMap((node) => references.declaredBy(node) ?? []));
  for (const { members } of declared) for (const member of members?.values() ?? []) declared.add(member);
  return [...declared];
}

// Methods, with their calls. Namesakes that are not private are taken together: any class may stand in for another of
// the same shape, so one call may reach them all.
import { ts } from '../../compiler.cjs';
import { whereValuesGo } from '../../members/escapes.js';
import { escapeReason } from '../../members/marks.js';
import { classOfThis } from '../../syntax/this-values.js';
import { isExposed, namesOf } from '../../members/names.js';
import { outlineOf } from '../../members/outline.js';
import { typesOf } from '../../members/types.js';
import { hasModifier, isPrivate, staticName } from '../../syntax/nodes.js';
import { groupBy } from '../../base/lists.js';
import { lazy } from '../../base/memo.js';
import { mayEditAt } from '../component-code.js';
import type { Context } from '../rule.js';
import { callOf, type Call, type Callable, type Calls } from './call.js';
import type { Reason } from '../../reasons/reason.js';
import { computedOnThis, placesNaming } from './member-names.js';

const K = ts.SyntaxKind;
const CALLED_BY_RUNTIME = /^(?:then|toJSON|toLocaleString|next|return|throw)$/;

export function* methodsOf(context: Context): Iterable<Callable> {
  const members = [...context.files.values()].flatMap(({ tree }) =>
    outlineOf(tree).classes.flatMap(({ members }) => [...members]),
  );
  for (const name of new Set(members.filter(functionOf).flatMap((member) => staticName(member.name) ?? []))) {
    const places = placesNaming(context, name);
    const declared = places.filter(functionOf) as ts.ClassElement[];
    for (const family of groupBy(declared, (member) => isPrivate(member) && member.parent).values()) {
      const signatures = family.flatMap((member) => {
        const [node, file] = [functionOf(member), context.files.get(member.getSourceFile().fileName)];
        const owner = (member.parent as ts.ClassLikeDeclaration).name?.text ?? 'default';
        return node && file ? [{ node, file, name: `${owner}.${name}` }] : [];
      });
      if (signatures.some(({ node, file }) => node.body && mayEditAt(file, node)))
        yield { signatures, calls: lazy(() => callsOf(name, family, places, context)) };
    }
  }
}

function functionOf(member: ts.Node): ts.FunctionLikeDeclaration | undefined {
  if (!ts.isClassLike(member.parent)) return undefined;
  if (ts.isMethodDeclaration(member)) return member;
  const value = ts.isPropertyDeclaration(member) && !member.type ? member.initializer : undefined;
  return value && ts.isArrowFunction(value) ? value : undefined;
}

function callsOf(name: string, members: ts.ClassElement[], places: readonly ts.Node[], context: Context): Calls {
  const owners = new Set(members.map(({ parent }) => parent));
  const isHidden = members.every(isPrivate);

  if ([...members, ...owners].some((node) => hasModifier(node, K.Decorator))) return { kind: 'method-decorated' };
  if ([...owners].some((owner) => computedOnThis(owner)[0])) return { kind: 'method-computed' };
  if (places.some(ts.isStringLiteralLike)) return { kind: 'method-in-string' };
  if (namesOf(context).inUnreadText(name)) return { kind: 'method-in-template' };
  const isInReach = (node: ts.Node) => !isHidden || ts.findAncestor(node.parent, (above) => owners.has(above));
  const rival = places.find((node) => !ts.isPropertyAccessExpression(node) && isInReach(node) && !functionOf(node));
  if (rival) return { kind: ts.isTypeElement(rival) ? 'imposed-signature' : 'function-as-value' };
  if (!isHidden && [...owners].some((owner) => isExposed(context, owner))) return { kind: 'method-of-api' };
  if (CALLED_BY_RUNTIME.test(name)) return { kind: 'method-of-runtime' };

  const seen: Call[] = [];
  for (const node of places) {
    if (!ts.isPropertyAccessExpression(node)) continue;
    const holder = classOfThis(node.expression)?.owner;
    if (!holder || !owners.has(holder)) {
      if (holder && isHidden) continue;
      const declarations = typesOf(context).checker.getSymbolAtLocation(node.name)?.declarations ?? [];
      const own = declarations.filter((declaration) => members.includes(declaration as ts.ClassElement));
      if (declarations.length === 0) return { kind: 'method-untyped-call' };
      if (own.length === 0) continue;
      if (own.length < declarations.length) return { kind: 'method-shared-call' };
    }
    const call = callOf(node);
    if (!call) return { kind: 'function-as-value' };
    seen.push(call);
  }
  return (isHidden ? undefined : members.map((member) => leak(member, members, context)).find(Boolean)) ?? seen;
}

/** How an object may be called by, or stand in for, code outside the family. */
function leak(member: ts.ClassElement, family: readonly ts.Node[], context: Context): Reason | undefined {
  const found = whereValuesGo(context, member, ['keys', 'public']);
  if (found.escape) return escapeReason('object', found.escape).reason;
  const namesakes = found.namesakes(staticName(member.name) ?? '');
  return namesakes.every((node) => family.includes(node)) ? undefined : { kind: 'imposed-signature' };
}

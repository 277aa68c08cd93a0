// Methods, with their calls. Namesakes that are not private are taken together: any class may stand in for another of
// the same shape, so one call may reach them all.
import { ts } from '../../compiler.cjs';
import { whereValuesGo } from '../../members/escapes.js';
import { escapeReason } from '../../members/marks.js';
import { classMembersIn, memberAt } from '../../members/members.js';
import { classOfThis } from '../../syntax/this-values.js';
import { isExposed, namesOf } from '../../members/names.js';
import { ownTypesOf, type Types, typesOf } from '../../members/types.js';
import { hasModifier, isPrivate } from '../../syntax/nodes.js';
import { groupBy } from '../../base/lists.js';
import { lazy } from '../../base/memo.js';
import { mayEditAt } from '../component-code.js';
import type { Context } from '../rule.js';
import { callOf, type Callable, type Calls } from './call.js';
import type { Reason } from '../../reasons/reason.js';
import { computedOnThis, placesNaming } from './member-names.js';

const K = ts.SyntaxKind;
const REACH_METHODS = ['keys', 'public'] as const;
const CALLED_BY_RUNTIME = /^(?:then|toJSON|toLocaleString|next|return|throw)$/;

export function* methodsOf(context: Context): Iterable<Callable> {
  const members = [...context.files.values()].flatMap(({ summary }) => classMembersIn(summary));
  for (const [name, namesakes] of groupBy(members, (member) => member.name)) {
    const declared = namesakes.flatMap(({ declarations }) => declarations).filter(functionOf) as ts.ClassElement[];
    for (const family of groupBy(declared, (member) => isPrivate(member) && member.parent).values()) {
      const signatures = family.flatMap((member) => {
        const [node, file] = [functionOf(member), context.files.get(member.getSourceFile().fileName)];
        const owner = (member.parent as ts.ClassLikeDeclaration).name?.text ?? 'default';
        return node && file ? [{ node, file, name: `${owner}.${name}` }] : [];
      });
      if (signatures.some(({ node, file }) => node.body && mayEditAt(file, node)))
        yield { signatures, calls: lazy(() => callsOf(name, family, context)) };
    }
  }
}

function functionOf(member: ts.Node): ts.FunctionLikeDeclaration | undefined {
  if (!ts.isClassLike(member.parent)) return undefined;
  if (ts.isMethodDeclaration(member)) return member;
  const value = ts.isPropertyDeclaration(member) && !member.type ? member.initializer : undefined;
  return value && ts.isArrowFunction(value) ? value : undefined;
}

function callsOf(name: string, members: ts.ClassElement[], context: Context): Calls {
  const places = placesNaming(context, name);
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

  const accesses = places.filter(ts.isPropertyAccessExpression);
  const holderOf = ({ expression }: ts.PropertyAccessExpression) => classOfThis(expression)?.owner;
  const isInside = (node: ts.PropertyAccessExpression) => owners.has(holderOf(node) ?? node);
  const others = accesses.filter((node) => (isHidden ? !holderOf(node) : !isInside(node)));
  const outside = (isHidden ? reachingPrivate : followed)(new Set(members), others, context);
  if (!Array.isArray(outside)) return outside;
  const reaching = new Set(outside);
  const calls = accesses.filter((node) => isInside(node) || reaching.has(node)).map(callOf);
  return calls.every((call) => call !== undefined) ? calls : { kind: 'function-as-value' };
}

type Family = ReadonlySet<ts.Node>;
type Accesses = readonly ts.PropertyAccessExpression[];
type Reaching = ts.PropertyAccessExpression[] | Reason;

/** The accesses that reach the family, or how its objects may be called by, or stand in for, code outside it. */
function followed(family: Family, accesses: Accesses, context: Context): Reaching {
  const reaching = new Set<ts.Node>();
  let isPlain = true;
  for (const node of family) {
    const member = memberAt(context, node);
    if (!member) return { kind: 'method-computed' };
    const plainly = whereValuesGo(context, member, REACH_METHODS, 'syntax');
    const found = plainly ?? whereValuesGo(context, member, REACH_METHODS);
    if (found.escape) return escapeReason('object', found.escape).reason;
    if (!found.namesakes(member.name).every((other) => family.has(other))) return { kind: 'imposed-signature' };
    const { own, untyped } = found.accesses(member);
    if (untyped.length > 0) return { kind: 'method-untyped-call' };
    for (const { word } of own) reaching.add(word);
    isPlain &&= plainly !== undefined;
  }
  const own = accesses.filter(({ name }) => reaching.has(name));
  return isPlain ? own : resolved(family, own, ownTypesOf(context));
}

/** Unseen code is taken to respect `private`, so it does not matter where the object goes. The cheapest checker first. */
function reachingPrivate(family: Family, accesses: Accesses, context: Context): Reaching {
  if (accesses.length === 0) return [];
  if ([...family].every((node) => whereValuesGo(context, node, ['keys'], 'syntax')))
    return followed(family, accesses, context);
  const found = resolved(family, accesses, ownTypesOf(context));
  return Array.isArray(found) ? found : resolved(family, accesses, typesOf(context));
}

/** The accesses that the checker takes for the family's. It must know each, and take it for theirs alone. */
function resolved(family: Family, accesses: Accesses, { checker }: Types): Reaching {
  const reaching: ts.PropertyAccessExpression[] = [];
  for (const node of accesses) {
    const declarations = checker.getSymbolAtLocation(node.name)?.declarations ?? [];
    const own = declarations.filter((declaration) => family.has(declaration));
    if (declarations.length === 0) return { kind: 'method-untyped-call' };
    if (own.length > 0 && own.length < declarations.length) return { kind: 'method-shared-call' };
    if (own.length > 0) reaching.push(node);
  }
  return reaching;
}

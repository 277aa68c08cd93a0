// Methods, with their calls. Namesakes that are not private are taken together: any class may stand in for another of
// the same shape, so one call may reach them all.
import { ts } from '../../compiler.cjs';
import { flowOf } from '../../members/flow.js';
import { classOfThis } from '../../members/accesses.js';
import { isExposed, namesOf } from '../../members/names.js';
import { outlineOf } from '../../members/outline.js';
import { typesOf } from '../../members/types.js';
import { hasModifier, isPrivate, staticName, unwrap } from '../../syntax/nodes.js';
import { groupBy } from '../../base/lists.js';
import { lazy } from '../../base/memo.js';
import type { Context } from '../rule.js';
import { callOf, type Call, type Callable, type Calls } from './call.js';
import { nodesIn } from '../../syntax/walk.js';
import { type Spelling, spellingsOf } from './spellings.js';

const K = ts.SyntaxKind;
const CALLED_BY_RUNTIME = /^(?:then|toJSON|toLocaleString|next|return|throw)$/;

export function* methodsOf(context: Context): Iterable<Callable> {
  const members = [...context.files.values()].flatMap(({ tree }) =>
    outlineOf(tree).classes.flatMap(({ members }) => [...members]),
  );
  for (const name of new Set(members.filter(functionOf).flatMap((member) => staticName(member.name) ?? []))) {
    const spellings = spellingsOf(context, name);
    const declared = spellings.filter(({ node }) => functionOf(node));
    for (const family of groupBy(declared, ({ node }) => isPrivate(node as ts.ClassElement) && node.parent).values()) {
      const signatures = family.flatMap(({ node: member, file }) => {
        const node = functionOf(member);
        const owner = (member.parent as ts.ClassLikeDeclaration).name?.text ?? 'default';
        return node ? [{ node, file, name: `${owner}.${name}` }] : [];
      });
      if (signatures.some(({ node, file }) => node.body && file.editable))
        yield { signatures, calls: lazy(() => callsOf(name, family, spellings, context)) };
    }
  }
}

function functionOf(member: ts.Node): ts.FunctionLikeDeclaration | undefined {
  if (!ts.isClassLike(member.parent)) return undefined;
  if (ts.isMethodDeclaration(member)) return member;
  const value = ts.isPropertyDeclaration(member) && !member.type ? member.initializer : undefined;
  return value && ts.isArrowFunction(value) ? value : undefined;
}

function callsOf(name: string, family: readonly Spelling[], spellings: readonly Spelling[], context: Context): Calls {
  const members = family.map(({ node }) => node as ts.ClassElement);
  const owners = new Set(members.map(({ parent }) => parent));
  const isHidden = members.every(isPrivate);
  const unknown = (unseen: string): Calls => ({ seen: [], unseen });

  if ([...members, ...owners].some((node) => hasModifier(node, K.Decorator))) return unknown('a decorator may call it');
  if ([...owners].some(indexesItself)) return unknown('a computed name may call it');
  if (spellings.some(({ node }) => ts.isStringLiteralLike(node))) return unknown('a string names it');
  if (namesOf(context).inUnreadText(name)) return unknown('a template may call it');
  const rival = spellings.find(
    ({ node }) =>
      !ts.isPropertyAccessExpression(node) &&
      (isHidden ? ts.findAncestor(node.parent, (above) => owners.has(above)) : true) &&
      !functionOf(node),
  );
  if (rival) return unknown(ts.isTypeElement(rival.node) ? 'a type imposes the signature' : 'it is used as a value');
  if (!isHidden && [...owners].some((owner) => isExposed(context, owner)))
    return unknown('it is part of the public API');
  if (CALLED_BY_RUNTIME.test(name)) return unknown('the runtime may call it');

  const seen: Call[] = [];
  for (const { node } of spellings) {
    if (!ts.isPropertyAccessExpression(node)) continue;
    const holder = classOfThis(node.expression)?.owner;
    if (!holder || !owners.has(holder)) {
      if (holder && isHidden) continue;
      const declarations = typesOf(context).checker.getSymbolAtLocation(node.name)?.declarations ?? [];
      const own = declarations.filter((declaration) => members.includes(declaration as ts.ClassElement));
      if (declarations.length === 0) return unknown('it may be called on a value of unknown type');
      if (own.length === 0) continue;
      if (own.length < declarations.length) return unknown('a call may reach another method too');
    }
    const call = callOf(node);
    if (!call) return unknown('it is used as a value');
    seen.push(call);
  }
  return { seen, unseen: isHidden ? undefined : members.map((member) => leak(member, members, context)).find(Boolean) };
}

/** How an object may be called by, or stand in for, code outside the family. */
function leak(member: ts.ClassElement, family: readonly ts.Node[], context: Context): string | undefined {
  const flow = flowOf(context);
  const shape = flow.shapes.ownerOf(member);
  const trace = shape && flow.trace(shape, ['public', 'keys']);
  if (!trace) return 'its type is not known';
  if (trace.escape) return `its object ${trace.escape.reason}`;
  const name = staticName(member.name) ?? '';
  const namesakes = [...trace.views, ...trace.sources].flatMap(
    ({ type }) => type?.getProperty(name)?.declarations ?? [],
  );
  return namesakes.every((node) => family.includes(node)) ? undefined : 'a type imposes the signature';
}

function indexesItself(owner: ts.Node): boolean {
  return nodesIn(owner).some(
    (node) => ts.isElementAccessExpression(node) && unwrap(node.expression).kind === K.ThisKeyword,
  );
}

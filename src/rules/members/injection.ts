// Whether `inject(Cart)` can go with the field that holds it. The first injection makes the service, which may start
// a timer or a request that the app relies on.
import { ts } from '../../compiler.cjs';
import { type Edit, removal } from '../../edit/edit.js';
import type { Declaration } from '../../facts/summary.js';
import { INERT_SERVICES, INERT_STATE, INJECT, PROVIDER, SERVICE_DECORATORS } from '../../knowledge/view-classes.js';
import type { Member } from '../../members/members.js';
import { type ClassUse, usesOfClass } from '../../members/views/class-uses.js';
import { familyOf } from '../../members/views/families.js';
import { decoratorsIn, entriesOf } from '../../syntax/decorators.js';
import { isCallOf, refersTo } from '../../syntax/library-names.js';
import { hasModifier, staticName, unwrap } from '../../syntax/nodes.js';
import { namesIn, referencesTo } from '../../syntax/scopes.js';
import { nodesIn } from '../../syntax/walk.js';
import { removeParamTags } from '../references/doc.js';
import type { Context } from '../rule.js';

/** `{ provide: Cart, useFactory }` makes something else than the class. */
function isReplaced(service: Declaration, { references }: Context): boolean {
  const isToken = ({ parent }: ts.Node) =>
    ts.isPropertyAssignment(parent) && staticName(parent.name) === PROVIDER.token;
  return references.hasUnlisted(service) || references.to(service).some(({ node }) => isToken(node));
}

/** It is the same whenever it is made: no clock, no storage, and nothing read from another service. */
function isEmptyState(value: ts.Expression, context: Context): boolean {
  if (ts.isFunctionLike(value)) return true;
  if (ts.isCallExpression(value) && ts.isPropertyAccessExpression(value.expression))
    return (
      INERT_STATE.views.includes(value.expression.name.text) &&
      /^this\.[\w$#]+$/.test(value.expression.expression.getText())
    );
  if (ts.isCallOrNewExpression(value))
    return (
      refersTo(value.expression, INERT_STATE.makers) &&
      (value.arguments ?? []).every((each) => isEmptyState(each, context))
    );
  const mayVary = (node: ts.Node) =>
    ts.isCallOrNewExpression(node) ||
    (ts.isPropertyAccessExpression(node) && !context.references.namedBy(node.expression)[0]);
  return !nodesIn(value).some(mayVary) && context.pure(value);
}

function isInertService(token: ts.Node, context: Context, open: readonly Declaration[]): boolean {
  if (ts.isIdentifier(token) && refersTo(token, INERT_SERVICES)) return true;
  const [service, other] = context.references.namedBy(token);
  if (!service || other || open.includes(service) || isReplaced(service, context)) return false;
  const { node } = service;
  if (!ts.isClassDeclaration(node) || node.heritageClauses) return false;
  const isPlain = (call: ts.Expression) =>
    isCallOf(call, SERVICE_DECORATORS) &&
    [...(entriesOf(call.arguments[0])?.keys() ?? ['use'])].every((key) => !key.startsWith('use'));
  const isInert = (needed: ts.Node) => isInertService(needed, context, [...open, service]);
  const waits = (member: ts.ClassElement): boolean => {
    if (ts.isConstructorDeclaration(member)) {
      const isInjected = ({ type }: ts.ParameterDeclaration) =>
        type && ts.isTypeReferenceNode(type) && isInert(type.typeName);
      return !member.body?.statements.length && member.parameters.every(isInjected);
    }
    const value = ts.isPropertyDeclaration(member) && member.initializer && unwrap(member.initializer);
    if (!value || hasModifier(member, ts.SyntaxKind.StaticKeyword))
      return staticName(member.name) !== PROVIDER.destructor;
    return isCallOf(value, INJECT) ? value.arguments.slice(0, 1).every(isInert) : isEmptyState(value, context);
  };
  return decoratorsIn(node).every(isPlain) && node.members.every(waits);
}

/** A parameter property of a view that only the injector constructs, which its constructor does not use. */
export function isIdleInjection({ node, owner, name }: Member, context: Context): boolean {
  if (!ts.isParameter(node) || node.initializer || familyOf(context, owner)?.heirs.length !== 1) return false;
  const binding = namesIn(node.parent).get(name);
  if (!binding || referencesTo(binding).length > 0 || ts.getDecorators(node)?.length) return false;
  const mayCall = ({ how, site }: ClassUse) =>
    how === 'exposed' || how === 'unknown' || ts.isNewExpression(site) || ts.isNewExpression(site.parent);
  const { type } = node;
  if (!type || !ts.isTypeReferenceNode(type) || usesOfClass(context, owner).some(mayCall)) return false;
  return isInertService(type.typeName, context, []);
}

/** An empty constructor goes with its last parameter. So that one waits for a later pass when the others go in this. */
export function injectionRemoval(
  parameter: ts.ParameterDeclaration,
  going: readonly ts.Node[],
  context: Context,
): Edit[] {
  const node = parameter.parent as ts.ConstructorDeclaration;
  const file = context.files.get(node.getSourceFile().fileName);
  const { parameters, body } = node;
  const isEmptied = /^\{\s*\}$/.test(body?.getText() ?? '') && parameters.every((each) => going.includes(each));
  if (isEmptied && parameter === parameters[0]) return parameters.length === 1 ? [removal(node)] : [];
  const name = parameter.name.getText();
  return [removal(parameter), ...(file ? removeParamTags({ node, file, name }, name, [name]) : [])];
}

export function isInertInjection(value: ts.Expression, context: Context): boolean {
  if (!isCallOf(value, INJECT)) return false;
  const [token, options] = value.arguments;
  return token !== undefined && isInertService(token, context, []) && (!options || context.pure(options));
}

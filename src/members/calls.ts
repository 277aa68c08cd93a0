// Where the arguments of a call, a `new`, a tagged template or a JSX element go.
import { ts } from '../compiler.cjs';
import { isAccess, rootOf, unwrap } from '../syntax/nodes.js';
import type { Escape } from './flows.js';
import { type Origin, originOf, type Treatment, treatmentBy } from './origins.js';
import type { Relater, Tools } from './relate.js';
import { constituentsOf, isUntyped, signaturesOf, typeArgumentsOf } from './shapes.js';

export type Call = ts.CallExpression | ts.NewExpression | ts.TaggedTemplateExpression;

interface Calls {
  call(node: Call): void;
  element(node: ts.JsxOpeningLikeElement): void;
}

function argumentsOf(call: Call): readonly ts.Expression[] {
  if (!ts.isTaggedTemplateExpression(call)) return call.arguments ?? [];
  return ts.isTemplateExpression(call.template) ? call.template.templateSpans.map(({ expression }) => expression) : [];
}

/** In `this.save.bind(this)` the method gets the object that it always had. */
function isBoundToItself(value: ts.Expression, callee: ts.Expression, origin: Origin): boolean {
  if (origin !== 'transparent' || !ts.isPropertyAccessExpression(callee) || callee.name.text !== 'bind') return false;
  const method = unwrap(callee.expression);
  return value.kind === ts.SyntaxKind.ThisKeyword && isAccess(method) && method.expression.kind === value.kind;
}

export function createCalls({ code, checker, shapes, flows }: Tools, { relate, lose, release }: Relater): Calls {
  const typeOf = (node: ts.Node) => checker.getTypeAtLocation(ts.isSpreadElement(node) ? node.expression : node);
  const toPackage = (site: ts.Node): Escape => ({ how: 'to-unseen-code', site });

  function builtIn(callee: ts.Expression): Treatment | undefined {
    const treatment = treatmentBy(callee);
    const declarations = treatment && checker.getSymbolAtLocation(rootOf(callee))?.declarations;
    return declarations?.some((node) => originOf(code, node) === 'project') ? undefined : treatment;
  }

  function originOfCall(signature: ts.Signature | undefined, callee: ts.Node): Origin {
    if (signature?.declaration) return originOf(code, signature.declaration);
    // A class with no constructor has a signature that nothing declares.
    return shapes.surface(typeOf(callee)).length > 0 ? 'project' : 'outside';
  }

  function passTypeArguments(signature: ts.Signature, origin: Origin, site: Call | ts.JsxOpeningLikeElement): void {
    // An untyped callee has no type parameters to ask about: `http.get<User>(url)`.
    if (origin === 'outside')
      for (const node of site.typeArguments ?? []) release(checker.getTypeFromTypeNode(node), toPackage(site));
    const parameters = (signature as { target?: ts.Signature }).target?.typeParameters;
    if (!parameters || origin === 'transparent') return;
    // Any function may stand behind a generic function type.
    const isFollowed = origin === 'project' && (!signature.declaration || hasCode(signature.declaration));
    checker.getTypeArgumentsForResolvedSignature(signature)?.forEach((argument, index) => {
      const parameter = parameters[index];
      if (isFollowed && parameter) relate(argument, parameter, site);
      else release(argument, toPackage(site));
    });
  }

  function pass(argument: ts.Expression): void {
    if (ts.isStringLiteralLike(argument) || (ts.isIdentifier(argument) && argument.text === 'Boolean')) return;
    const expected = checker.getContextualType(argument);
    const type = typeOf(argument);
    if (!ts.isSpreadElement(argument))
      return expected ? relate(type, expected, argument) : lose(type, toPackage(argument));
    const isList = checker.isArrayType(type) && expected;
    if (isList) for (const element of typeArgumentsOf(checker, type)) relate(element, expected, argument);
    else lose(type, { how: 'spread-in-call', site: argument });
  }

  /** `save.call(user)` and `user.save()` both hand `user` to the function. */
  function passReceiver(call: Call, callee: ts.Expression, signature: ts.Signature, origin: Origin): void {
    if (!isAccess(callee)) return;
    const [first] = argumentsOf(call);
    if (
      first &&
      origin === 'transparent' &&
      /^(?:call|apply|bind)$/.test(ts.isPropertyAccessExpression(callee) ? callee.name.text : '')
    ) {
      const method = unwrap(callee.expression);
      const isOwn = isAccess(method) && method.expression.getText() === first.getText();
      if (!isOwn) lose(typeOf(first), { how: 'to-this', site: first });
      // These infer their type arguments from what they are given, so the function's own parameters are never met.
      const rest = argumentsOf(call).slice(1);
      const escape: Escape = { how: 'applied', site: call };
      for (const argument of rest) lose(typeOf(argument), escape);
      for (const { thisParameter, parameters } of constituentsOf(typeOf(method)).flatMap(signaturesOf)) {
        const taken = [...(thisParameter ? [thisParameter] : []), ...(rest.length > 0 ? parameters : [])];
        for (const parameter of taken) lose(checker.getTypeOfSymbol(parameter), escape);
        if (thisParameter) relate(typeOf(first), checker.getTypeOfSymbol(thisParameter), call);
      }
    } else if (signature.thisParameter && origin === 'project') {
      relate(typeOf(callee.expression), checker.getTypeOfSymbol(signature.thisParameter), call);
    }
  }

  function call(node: Call): void {
    const callee = ts.isTaggedTemplateExpression(node) ? node.tag : node.expression;
    if (callee.kind === ts.SyntaxKind.ImportKeyword) return;
    const treatment = builtIn(callee);
    const values = argumentsOf(node);
    if (treatment === 'ignores') return;
    if (treatment === 'serializes') {
      for (const site of values) flows.escape(typeOf(site), 'data', { how: 'serialized', site });
      return;
    }
    if (treatment === 'lists' || treatment === 'reflects') {
      for (const site of values) flows.escape(typeOf(site), 'keys', { how: 'read-by-reflection', site });
    }
    const signature = checker.getResolvedSignature(node);
    const origin = treatment === 'returns' || treatment === 'lists' ? 'transparent' : originOfCall(signature, callee);
    if (origin === 'outside') for (const value of values) lose(typeOf(value), toPackage(value));
    else values.filter((value) => !isBoundToItself(value, callee, origin)).forEach(pass);
    if (!signature) return;
    passTypeArguments(signature, origin, node);
    passReceiver(node, unwrap(callee), signature, origin);
    const guard = checker.getTypePredicateOfSignature(signature);
    const guarded = guard?.parameterIndex === undefined ? undefined : values[guard.parameterIndex];
    // A test moves no value, so its site is the predicate: a Box that fails `x is string` has not been put in a string.
    const predicate = origin === 'project' ? signature.declaration?.type : undefined;
    if (guard?.type && guarded) relate(typeOf(guarded), guard.type, predicate ?? node);
  }

  function element(node: ts.JsxOpeningLikeElement): void {
    const isIntrinsic =
      ts.isJsxNamespacedName(node.tagName) || (ts.isIdentifier(node.tagName) && /^[a-z]/.test(node.tagName.text));
    const signature = isIntrinsic ? undefined : checker.getResolvedSignature(node);
    const origin = signature ? originOfCall(signature, node.tagName) : 'outside';
    const props = origin === 'outside' ? undefined : checker.getContextualType(node.attributes);
    if (signature) passTypeArguments(signature, origin, node);
    for (const shape of props ? shapes.surface(props) : []) flows.view(shapes.ofAttributes(node.attributes), shape);

    for (const attribute of node.attributes.properties) {
      if (ts.isJsxSpreadAttribute(attribute)) {
        lose(typeOf(attribute.expression), { how: 'spread-in-element', site: attribute });
        // The types that the values take inside the component still matter to what it may be given.
        if (props) relate(typeOf(attribute.expression), props, attribute);
        continue;
      }
      const { initializer } = attribute;
      const value = initializer && ts.isJsxExpression(initializer) ? initializer.expression : undefined;
      if (!value) continue;
      const declared =
        props && !isUntyped(props) ? props.getProperty(attribute.name.getText())?.declarations : undefined;
      if (declared?.every((declaration) => originOf(code, declaration) !== 'outside')) pass(value);
      else lose(typeOf(value), toPackage(value));
    }
  }

  return { call, element };
}

/** An overload has the code of its implementation. */
function hasCode(declaration: ts.Node): boolean {
  if (ts.isMethodDeclaration(declaration))
    return !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Abstract);
  return ts.isFunctionDeclaration(declaration) || ts.isConstructorDeclaration(declaration) || 'body' in declaration;
}

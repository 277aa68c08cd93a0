// function pad(text, { left = false } = {}, fill = ' ') { … }    →    function pad(text) { … }
// pad('a');                                                           pad('a');
//
// The parameters of ordinary functions that no call passes, and the options that none passes or that nothing reads.
import { ts } from '../../compiler.cjs';
import { lazy } from '../../base/memo.js';
import { type Edit, removal } from '../../edit/edit.js';
import type { Reason } from '../../reasons/reason.js';
import { isJavaScript, mayReadArguments, parametersOf, staticName } from '../../syntax/nodes.js';
import { referencesOf } from '../../syntax/scopes.js';
import { mayDropArgument } from '../component-code.js';
import { isEditable } from '../members/file-around.js';
import { type Call, type Callable, callOf, type Signature } from '../references/call.js';
import { callablesOf } from '../references/callables.js';
import { docOf, removeParamTags } from '../references/doc.js';
import { placesNaming } from '../references/member-names.js';
import type { Context, Draft } from '../rule.js';
import { deadProps } from './dead-props.js';
import { componentsOf } from './function-components.js';
import { usesOfSameValue } from './known-uses.js';
import { infersFrom, parameterRemoval } from './parameter-edits.js';
import { isUndefined } from './passed.js';
import { fileNameOf, type Receiver, type Senders } from './receiver.js';
import { declareAfter } from './default-constant.js';
import { Rewrite } from './rewrite.js';
import { takenBy } from './taken.js';

const spreadsOver = (call: Call, index: number): boolean => call.arguments.slice(0, index + 1).some(ts.isSpreadElement);

function sendersOf(callable: Callable, parameter: ts.ParameterDeclaration, index: number, context: Context): Senders {
  const calls = callable.calls();
  if (!Array.isArray(calls)) return { listed: [], doubt: { reason: calls } };
  const unclear = calls.find((call) => spreadsOver(call, index) || ts.isJsxOpeningLikeElement(call.node))?.node;
  if (unclear)
    return { listed: [], doubt: { reason: { kind: 'argument-spread', file: fileNameOf(unclear, context) } } };
  const objects = calls.map(({ node, arguments: given }) => ({ node, object: given[index] }));
  const fallback =
    parameter.initializer && calls.length > 0 ? [{ node: parameter, object: parameter.initializer }] : [];
  return { listed: [...objects, ...fallback].map((each) => ({ ...each, isElement: false, hasChildren: false })) };
}

/** Syntax rules out most parameters: only an object whose keys are picked by name can be options. */
function mayBeOptions(parameter: ts.ParameterDeclaration): boolean {
  const { type, name } = parameter;
  if (
    ts.isArrayBindingPattern(name) ||
    (type && (ts.isToken(type) || ts.isArrayTypeNode(type) || ts.isUnionTypeNode(type)))
  )
    return false;
  const { wholes, byKey, patterns } = takenBy(parameter);
  return wholes.length === 0 && byKey.size + patterns.length > 0;
}

function removalOf(
  parameter: ts.ParameterDeclaration,
  signature: Signature,
  given: readonly ts.Expression[],
  context: Context,
): Edit[] | Reason {
  const { node, file } = signature;
  const name = parameter.name.getText();
  if (file.summary.evaluates || mayReadArguments(node)) return { kind: 'parameter-in-arguments' };
  if (isJavaScript(file.tree) && /@(?:type|overload)\b/.test(docOf(signature)?.text ?? ''))
    return { kind: 'imposed-signature' };
  if (node.type && ts.isTypePredicateNode(node.type) && node.type.parameterName.getText() === name)
    return { kind: 'imposed-signature' };
  if (infersFrom(parameter, signature)) return { kind: 'parameter-infers' };
  const locked = given.find((argument) => !isEditable(context, argument));
  if (locked) return { kind: 'argument-locked', file: fileNameOf(locked, context) };
  const rewrite = new Rewrite(context, 'params');
  rewrite.addName({
    declaration: parameter,
    value: parameter.initializer,
    type: parameter.type,
    declare: (code) => declareAfter(parameter, code),
  });
  const edits = rewrite.finish();
  if (!Array.isArray(edits)) return edits;
  return [
    ...edits,
    parameterRemoval(parameter, signature),
    ...given.map(removal),
    ...removeParamTags(signature, name, [name]),
  ];
}

const givesValue = (argument: ts.Node | undefined, parameter: ts.ParameterDeclaration, context: Context): boolean =>
  argument !== undefined && !isUndefined(argument) && !usesOfSameValue(parameter, context).includes(argument);

/** For a method, any call by its name that has the argument. That takes no type checker. */
function mayBePassed({ node }: Signature, index: number, context: Context): boolean {
  const name = ts.isMethodDeclaration(node) ? staticName(node.name) : undefined;
  const given =
    name === undefined ? [] : placesNaming(context, name).flatMap((place) => callOf(place)?.arguments[index] ?? []);
  return given.some((argument) => !isUndefined(argument));
}

/** One a pass, from the last: the next has its turn when the lists and the doc comment are shorter. */
function* neverPassedIn(callable: Callable, signature: Signature, context: Context): Iterable<Draft> {
  for (const [index, parameter] of [...parametersOf(signature.node).entries()].toReversed()) {
    const { name, questionToken, initializer, dotDotDotToken, modifiers } = parameter;
    const isOptional = questionToken ?? initializer ?? isJavaScript(signature.file.tree);
    if (!isOptional || !ts.isIdentifier(name) || dotDotDotToken || modifiers || referencesOf(parameter).length === 0)
      continue;
    // Its options go one by one, and the last takes it along.
    if (initializer?.getText() === '{}') continue;
    if (!context.explain && mayBePassed(signature, index, context)) continue;
    const calls = callable.calls();
    const target = {
      path: signature.file.source.path,
      kind: 'parameter',
      name: `${signature.name}.${name.text}`,
      node: parameter,
    };
    const passing =
      Array.isArray(calls) &&
      calls.find((call) => spreadsOver(call, index) || givesValue(call.arguments[index], parameter, context));
    if (!Array.isArray(calls) || calls.length === 0 || passing) {
      const reason: Reason = !Array.isArray(calls) ? calls : { kind: passing ? 'prop-in-use' : 'parameter-uncalled' };
      context.explain?.(target, reason, passing ? passing.node : undefined);
      continue;
    }
    if (context.keeps('params', target)) continue;
    const edits = removalOf(
      parameter,
      signature,
      calls.flatMap((call) => call.arguments[index] ?? []),
      context,
    );
    if (Array.isArray(edits)) return yield { ...target, edits, message: 'never passed' };
    context.hold(target, edits);
  }
}

export function* unpassed(context: Context): Iterable<Draft> {
  const components = new Set(
    componentsOf(context)
      .filter((each) => each.senders().listed.some(({ isElement }) => isElement))
      .map(({ signature }) => signature.node),
  );
  const receivers: Receiver[] = [];
  for (const callable of callablesOf(context)) {
    // Overloads and overrides have to agree on what they take.
    const [signature, other] = callable.signatures;
    if (!signature || !mayDropArgument(signature.file, signature.node) || other || components.has(signature.node))
      continue;
    // A helper of a test is there for the tests that are still to be written too, and `--deep` changes no test.
    if (context.modules.tests.has(signature.file.source.path)) continue;
    const whole = [...neverPassedIn(callable, signature, context)];
    yield* whole;
    for (const [index, parameter] of whole.length > 0 ? [] : parametersOf(signature.node).entries()) {
      if (!mayBeOptions(parameter)) continue;
      const senders = lazy(() => sendersOf(callable, parameter, index, context));
      receivers.push({ kind: 'option', signature, parameter, types: parameter.type ? [parameter.type] : [], senders });
    }
  }
  yield* deadProps(receivers, 'params', context);
}

// Before: function area(w, unit, h) { return w * h; }  area(2, 'cm', 3);
// After:  function area(w, h) { return w * h; }        area(2, 3);
import { ts } from '../compiler.cjs';
import { removal, type Edit } from '../edit/edit.js';
import { isJavaScript, mayReadArguments, parametersOf, staticName } from '../syntax/nodes.js';
import { type Call, type Callable, type Signature } from './references/call.js';
import { mayDropArgument } from './component-code.js';
import { callablesOf } from './references/callables.js';
import { docOf, removeParamTags } from './references/doc.js';
import { infersFrom, parameterRemoval } from './passing/parameter-edits.js';
import { unpassed } from './passing/unpassed.js';
import type { Reason } from '../reasons/reason.js';
import { complaintAbout } from './passing/complaints.js';
import type { Context, Draft, Rule, Target } from './rule.js';
import { valueNamed } from '../facts/declared-names.js';
import { namesIn } from '../syntax/scopes.js';

const K = ts.SyntaxKind;

/** One position of a callable, in each signature that has it. */
type Slot = readonly { readonly signature: Signature; readonly parameter: ts.ParameterDeclaration }[];

export const params: Rule = {
  name: 'params',
  *find(context) {
    if (context.options.deep) yield* unpassed(context);
    for (const callable of callablesOf(context)) {
      yield* unusedIn(callable, context);
      for (const signature of callable.signatures) yield* unusedNamesIn(signature, context);
    }
  },
};

function* unusedIn(callable: Callable, context: Context): Iterable<Draft> {
  const { signatures } = callable;
  const width = Math.max(...signatures.map((signature) => parametersOf(signature.node).length));
  const going: { slot: Slot; target: Target; removals: Edit[] }[] = [];

  for (let index = 0; index < width; index++) {
    const slot = signatures.flatMap((signature) => {
      const parameter = parametersOf(signature.node)[index];
      return parameter ? [{ signature, parameter }] : [];
    });
    if (!slot.every(({ signature, parameter }) => isUnused(parameter, signature))) continue;
    const targets = slot.filter(({ signature }) => signature.node.body).map(targetOf);
    const [target] = targets;
    if (!target || targets.some((each) => context.keeps('params', each))) continue;

    const seen = callable.calls();
    const imposed = Array.isArray(seen) ? obstacleIn(signatures, slot, index, context) : seen;
    if (imposed || !Array.isArray(seen) || seen.length === 0) {
      context.explain?.(target, imposed ?? { kind: 'parameter-uncalled' });
      continue;
    }
    const isRest = slot.some(({ parameter }) => parameter.dotDotDotToken);
    const passed = (call: Call) => call.arguments.slice(index, isRest ? undefined : index + 1);
    const removals = seen.flatMap((call) => passed(call).map(removal));
    const obstacle =
      seen.map((call) => obstacleAt(call, passed(call), index, context)).find(Boolean) ??
      complaintAbout(removals, context);
    if (obstacle) {
      context.hold(target, obstacle);
      continue;
    }
    going.push({ slot, target, removals });
  }

  for (const { slot, target, removals } of going) {
    const edits = slot.flatMap(({ signature, parameter }) => {
      const names = going.flatMap((other) =>
        other.slot.filter((each) => each.signature === signature).map((each) => each.parameter.name.getText()),
      );
      return [parameterRemoval(parameter, signature), ...removeParamTags(signature, parameter.name.getText(), names)];
    });
    yield { ...target, edits: [...edits, ...removals] };
  }
}

/** The `b` of `({ a, b }) => a`. It is no part of the signature, so the calls do not matter. */
function* unusedNamesIn(signature: Signature, context: Context): Iterable<Draft> {
  const { node, file } = signature;
  if (!node.body || !mayDropArgument(file, node) || file.summary.evaluates) return;
  const isSpare = ({ name, propertyName, initializer }: ts.BindingElement): boolean =>
    ts.isIdentifier(name) &&
    !name.text.startsWith('_') &&
    valueNamed(file.summary, name.text, node)?.uses.length === 0 &&
    !(node.body && namesIn(node.body).has(name.text)) &&
    !mayRunGetter(staticName(propertyName ?? name), context) &&
    (!initializer || context.pure(initializer));
  for (const { name, type } of parametersOf(signature.node)) {
    // Without a type the names are the type, and before a rest they decide what is in it.
    if (!type || !ts.isObjectBindingPattern(name) || name.elements.some((each) => each.dotDotDotToken)) continue;
    const spare = name.elements.filter(isSpare);
    for (const element of spare.length < name.elements.length ? spare : []) {
      const { path } = file.source;
      const target = { path, kind: 'parameter', name: `${signature.name}.${element.name.getText()}`, node: element };
      if (!context.keeps('params', target)) yield { ...target, edits: [removal(element)] };
    }
  }
}

const mayRunGetter = (key: string | undefined, { files }: Context): boolean =>
  key === undefined || [...files.values()].some(({ summary }) => summary.implicit.some(({ name }) => name === key));

function targetOf({ signature, parameter }: Slot[number]): Target {
  const name = `${signature.name}.${parameter.name.getText()}`;
  return { path: signature.file.source.path, kind: 'parameter', name, node: parameter };
}

function isUnused({ name, modifiers }: ts.ParameterDeclaration, { node, file }: Signature): boolean {
  // A leading underscore says that it is unused on purpose, and a modifier makes it a property.
  if (!ts.isIdentifier(name) || name.text.startsWith('_') || modifiers) return false;
  if (valueNamed(file.summary, name.text, node)?.uses.length !== 0) return false;
  // `var x` in the body is the parameter `x`.
  if (node.body && namesIn(node.body).has(name.text)) return false;
  return !(node.type && ts.isTypePredicateNode(node.type) && node.type.parameterName.getText() === name.text);
}

/** Why the declarations need a parameter that no body reads. */
function obstacleIn(signatures: readonly Signature[], slot: Slot, index: number, context: Context): Reason | undefined {
  const bodies = signatures.flatMap(({ node }) => node.body ?? []);
  if (signatures.some(({ file }) => !file.editableScripts)) return { kind: 'parameter-locked' };
  // `function expectType<T>(value: T) {}` and hooks that subclasses fill in exist to take their arguments.
  if (bodies.every((body) => ts.isBlock(body) && body.statements.length === 0)) return { kind: 'parameter-of-stub' };
  if (signatures.some(({ node, file }) => file.summary.evaluates || mayReadArguments(node)))
    return { kind: 'parameter-in-arguments' };
  if (signatures.some((each) => isJavaScript(each.file.tree) && /@(?:type|overload)\b/.test(docOf(each)?.text ?? '')))
    return { kind: 'imposed-signature' };

  const restsAt = signatures.map((each) => parametersOf(each.node).findIndex(({ dotDotDotToken }) => dotDotDotToken));
  if (restsAt.some((at) => at >= 0 && at <= index) && restsAt.some((at) => at !== index))
    return { kind: 'parameter-of-rest' };
  const overloads = slot.filter(({ signature }) => !signature.node.body);
  if (new Set(overloads.map(({ parameter }) => parameter.type?.getText())).size > 1)
    return { kind: 'parameter-of-overload' };
  if (overloads.length > 0 && slot.length < signatures.length) return { kind: 'parameter-of-overload' };

  for (const { signature, parameter } of slot) {
    if (parameter.type?.kind === K.NeverKeyword) return { kind: 'parameter-check' };
    if (infersFrom(parameter, signature)) return { kind: 'parameter-infers' };
    if (parameter.initializer && !context.pure(parameter.initializer)) return { kind: 'parameter-default' };
  }
  return undefined;
}

function obstacleAt(call: Call, passed: readonly ts.Expression[], index: number, context: Context): Reason | undefined {
  const path = call.node.getSourceFile().fileName;
  const file = context.project.relative(path);
  if (ts.isJsxOpeningLikeElement(call.node)) return { kind: 'argument-in-jsx', file };
  if ([...call.arguments.slice(0, index), ...passed].some(ts.isSpreadElement)) return { kind: 'argument-spread', file };
  const caller = context.files.get(path);
  if (passed.length > 0 && !(caller && mayDropArgument(caller, call.node))) return { kind: 'argument-locked', file };
  return passed.every((argument) => context.pure(argument)) ? undefined : { kind: 'argument-effects', file };
}

// A step of `whereValuesGo`: an object type goes nowhere when it only describes parameters that are asked for fields by
// name, and each call writes out the object.
//
//   function run(job: Job) { start(job.id); }
//   run({ id: 1, retries: 2 });
import { ts } from '../compiler.cjs';
import { append } from '../base/lists.js';
import { memo } from '../base/memo.js';
import { keysPicked } from '../syntax/keys-read.js';
import type { Word } from '../syntax/member-access.js';
import { isCallee, isJavaScript, isTypeDeclaration, parametersOf, staticName, wrapped } from '../syntax/nodes.js';
import { bindingOf, referencesTo } from '../syntax/scopes.js';
import { type LiveCode, perPass } from './code.js';
import { type Picked, everyReferenceTo } from './confined.js';
import { type Owner, ownerAt } from './members.js';
import { fileOf, isExposed } from './names.js';

export interface ConfinedType {
  readonly type: Owner;
  /** The object literals and the attributes that are all its values. */
  readonly values: readonly Owner[];
  readonly picked: ReadonlyMap<string, readonly Picked[]>;
}

/** What each mention of the type annotates. */
function annotatedBy(code: LiveCode, type: ts.Node): ts.Node[] | undefined {
  const named = ts.isInterfaceDeclaration(type) ? type : type.parent;
  if (!isTypeDeclaration(named)) return [named];
  if (named.typeParameters) return undefined;
  const mentions = everyReferenceTo(code, named)?.map(({ parent }) => parent);
  return mentions?.every(ts.isTypeReferenceNode) ? mentions.map(({ parent }) => parent) : undefined;
}

/** `job.run()` gives the object to a function as its `this`. */
const isCalled = ({ parent }: Word): boolean => isCallee(wrapped(parent));

function keysTakenBy({ name }: ts.ParameterDeclaration): Word[] | undefined {
  if (ts.isObjectBindingPattern(name)) {
    const keys = name.elements.map((each) => (each.dotDotDotToken ? undefined : (each.propertyName ?? each.name)));
    return keys.every((key) => staticName(key) !== undefined) ? (keys as Word[]) : undefined;
  }
  const binding = ts.isIdentifier(name) && name.text !== 'this' ? bindingOf(name) : undefined;
  if (binding?.declarations.length !== 1) return undefined;
  const keys = referencesTo(binding).map((use) =>
    ts.isVariableDeclaration(use.parent) && use.parent.type ? undefined : keysPicked(use),
  );
  return keys.every((each) => each?.every((key) => !isCalled(key))) ? (keys.flat() as Word[]) : undefined;
}

/** The mentions of a function that has one signature, and takes its arguments by name alone. */
function mentionsOf(code: LiveCode, owner: ts.SignatureDeclaration): ts.Node[] | undefined {
  const { parent, type } = owner;
  const isVariable = ts.isArrowFunction(owner) && ts.isVariableDeclaration(parent) && !parent.type;
  if (!isVariable && !(ts.isFunctionDeclaration(owner) && owner.body)) return undefined;
  if (type && ts.isTypePredicateNode(type)) return undefined;
  const { summary } = fileOf(code, owner) ?? {};
  if (!summary || summary.evaluates || /\barguments\b/.test(summary.code.slice(owner.pos, owner.end))) return undefined;
  const declaration = isVariable ? parent : owner;
  return isExposed(code, declaration) ? undefined : everyReferenceTo(code, declaration);
}

const isData = (part: ts.Node): boolean =>
  (ts.isPropertyAssignment(part) || ts.isShorthandPropertyAssignment(part) || ts.isJsxAttribute(part)) &&
  !((staticName(part.name) ?? 'constructor') in Object.prototype);

/** What a mention of a function passes at a position: an object that is written there, or nothing. */
function objectPassedBy(mention: ts.Node, index: number): ts.Node[] | undefined {
  const { parent } = mention;
  if (ts.isJsxClosingElement(parent)) return [];
  if (ts.isJsxOpeningLikeElement(parent))
    return index === 0 && parent.attributes.properties.every(isData) ? [parent.attributes] : undefined;
  if (!ts.isCallExpression(parent) || parent.expression !== mention || parent.arguments.some(ts.isSpreadElement))
    return undefined;
  const value = parent.arguments[index];
  if (!value) return [];
  return ts.isObjectLiteralExpression(value) && value.properties.every(isData) ? [value] : undefined;
}

function confine(code: LiveCode, type: Owner): ConfinedType | undefined {
  const { node } = type;
  if (!ts.isInterfaceDeclaration(node) && !ts.isTypeLiteralNode(node)) return undefined;
  if (type.facts.above || isJavaScript(type.summary.tree) || !node.members.every(ts.isPropertySignature))
    return undefined;
  if (/\bthis\b/.test(type.summary.code.slice(node.getStart(), node.end))) return undefined;
  const parameters = annotatedBy(code, node);
  if (!parameters?.every(ts.isParameter)) return undefined;

  const picked = new Map<string, Picked[]>();
  const values: Owner[] = [];
  for (const parameter of parameters) {
    const owner = parameter.parent;
    const keys = (parameter.initializer ?? parameter.dotDotDotToken) ? undefined : keysTakenBy(parameter);
    // `hasOwnProperty` and its kin see every key.
    const mentions = keys?.every(({ text }) => !(text in Object.prototype)) && mentionsOf(code, owner);
    if (!keys || !mentions) return undefined;
    for (const word of keys) append(picked, word.text, { word, isStatic: false });
    const index = parametersOf(owner).indexOf(parameter);
    for (const mention of mentions) {
      const passed = objectPassedBy(mention, index)?.map((value) => ownerAt(code, value));
      if (!passed?.every((value) => value !== undefined)) return undefined;
      values.push(...passed);
    }
  }
  return { type, values, picked };
}

/** For an object type, and after that for each of its values. Undefined if anything else is done with one. */
export const confinedTypeOf = perPass((code) => {
  const ofValues = new Map<Owner, ConfinedType>();
  const ofType = memo((type: Owner) => {
    const found = confine(code, type);
    for (const value of found?.values ?? []) ofValues.set(value, found as ConfinedType);
    return found;
  });
  return (owner: Owner): ConfinedType | undefined => ofValues.get(owner) ?? ofType(owner);
});

// The function components of the live code, each with its elements.
//   const Card = memo(forwardRef((props, ref) => …));    <Card />    createElement(Card)    Card(props)
import { ts } from '../../compiler.cjs';
import { lazy } from '../../base/memo.js';
import { qualifiedName } from '../../facts/declared-names.js';
import type { Declaration } from '../../facts/summary.js';
import { COMPONENT_WRAPPERS, COMPONENTS } from '../../knowledge/calls/special-calls.js';
import { COMPONENT_LABEL } from '../../knowledge/component-names.js';
import {
  COMPONENT_STATICS,
  ELEMENT_MAKERS,
  FALL_THROUGH_JSX,
  MEMO_WRAPPERS,
  PLAIN_JSX,
  REF_WRAPPERS,
} from '../../knowledge/view-calls.js';
import { perPass } from '../../members/code.js';
import { declaredRange } from '../../project/manifest.js';
import { keyAfter } from '../../syntax/keys-read.js';
import { importsFrom, isCallOf } from '../../syntax/library-names.js';
import { assignmentTo, isPlainFunction } from '../../syntax/nodes.js';
import { bindingOf, Meaning, referencesTo } from '../../syntax/scopes.js';
import { callOf } from '../references/call.js';
import { hasWrittenType, isTested } from '../references/value-places.js';
import type { CodeFile, Context } from '../rule.js';
import { type Doubt, fileNameOf, type Receiver, type Sender, type Senders } from './receiver.js';
import { storiesAt, typesStories } from './stories.js';

const NO_FUNCTIONS = new Set(['class', 'enum', 'interface', 'namespace', 'type']);

export const isComponentName = (name: string): boolean => /^[A-Z]|^default$/.test(name);

export const lastName = (name: ts.Node): string => name.getText().split('.').at(-1) ?? '';

/** A value, and then what each `memo` and `forwardRef` in it wraps. */
export function layersOf(value: ts.Node): ts.Node[] {
  if (ts.isParenthesizedExpression(value)) return layersOf(value.expression);
  const inner = isCallOf(value, COMPONENT_WRAPPERS) ? value.arguments[0] : undefined;
  return inner ? [value, ...layersOf(inner)] : [value];
}

/** The type of the props that a layer or a variable is given. `null` is a type that says more than that. */
function propsTypeOn(node: ts.Node): ts.TypeNode | undefined | null {
  if (ts.isCallExpression(node)) return node.typeArguments?.[isCallOf(node, REF_WRAPPERS) ? 1 : 0];
  if (!ts.isVariableDeclaration(node) || !hasWrittenType(node)) return undefined;
  const { type } = node;
  return type && ts.isTypeReferenceNode(type) && COMPONENTS.types.includes(lastName(type.typeName))
    ? type.typeArguments?.[0]
    : null;
}

function senderAt(reference: ts.Node): Sender | undefined {
  const { parent } = reference;
  if (isCallOf(parent, ELEMENT_MAKERS) && parent.arguments[0] === reference) {
    const [, object, ...children] = parent.arguments;
    return { node: parent, object, isElement: true, hasChildren: children.length > 0 };
  }
  const call = callOf(reference);
  if (!call || ts.isNewExpression(call.node)) return undefined;
  const node = ts.isJsxOpeningElement(call.node) ? call.node.parent : call.node;
  const hasChildren = ts.isJsxElement(node) && node.children.length > 0;
  return { node, object: call.arguments[0], isElement: !ts.isCallExpression(node), hasChildren };
}

function hasPlainJsx({ source, text }: CodeFile): boolean {
  const named = /@jsxImportSource\s+([\w@/.-]+)/.exec(text)?.[1] ?? source.tsconfig?.options.jsxImportSource;
  return named
    ? PLAIN_JSX.test(named)
    : FALL_THROUGH_JSX.every((name) => declaredRange(source.package.manifest, name) === undefined);
}

/** Follows the function outwards: through its wrappers, to the names that it gets and to their references. */
function sendersTo(code: ts.FunctionLikeDeclaration, file: CodeFile, context: Context): Senders {
  const { references } = context;
  const listed: Sender[] = [];
  const descriptions: ts.ObjectLiteralExpression[] = [];
  const doubts: Doubt[] = hasPlainJsx(file) ? [] : [{ reason: { kind: 'prop-of-library' } }];
  const ownName = ts.isFunctionExpression(code) && code.name && bindingOf(code.name);
  const values = new Set<ts.Node>(ownName ? referencesTo(ownName) : []);
  let isMemoized = false;

  function addReferences(node: ts.Node): void {
    const declaration = references.declaredBy(node);
    if (!declaration || declaration.written || references.isOpen(declaration))
      doubts.unshift({ reason: { kind: 'open-function' } });
    for (const { node, use } of declaration ? references.to(declaration) : [])
      if (use.meaning !== Meaning.Type) values.add(node);
  }

  if (ts.isFunctionDeclaration(code)) addReferences(code);
  else values.add(code);
  for (const value of values) {
    const { parent } = value;
    const [sender, key] = [senderAt(value) ?? storiesAt(value), keyAfter(value)];
    const set = key === undefined ? undefined : assignmentTo(parent)?.right;
    if (sender) listed.push(sender);
    else if (key === COMPONENT_LABEL || ts.isJsxClosingElement(parent) || isTested(value) || typesStories(value))
      continue;
    else if (set && ts.isObjectLiteralExpression(set) && key === COMPONENT_STATICS.types) descriptions.push(set);
    else if (set && key === COMPONENT_STATICS.defaults)
      listed.push({ node: parent, object: set, isElement: false, hasChildren: false });
    else if (ts.isParenthesizedExpression(parent)) values.add(parent);
    else if (isCallOf(parent, COMPONENT_WRAPPERS) && parent.arguments[0] === value) {
      if (parent.arguments.length > 1) doubts.push({ reason: { kind: 'prop-compared' }, site: parent });
      isMemoized ||= isCallOf(parent, MEMO_WRAPPERS);
      values.add(parent);
    } else if (
      ts.isExportAssignment(parent)
        ? !parent.isExportEquals
        : ts.isVariableDeclaration(parent) && propsTypeOn(parent) !== null
    )
      addReferences(parent);
    else doubts.push({ reason: { kind: 'prop-of-handed-on', file: fileNameOf(value, context) }, site: value });
  }
  return { listed, doubt: doubts[0], isMemoized, descriptions };
}

function componentAt(declaration: Declaration, file: CodeFile, context: Context): Receiver | undefined {
  if (declaration.parts.filter(({ role }) => role === 'declares').length !== 1) return undefined;
  const { node } = declaration;
  const value = ts.isVariableDeclaration(node)
    ? node.initializer
    : ts.isExportAssignment(node)
      ? node.expression
      : node;
  const layers = value ? layersOf(value) : [];
  const code = layers.at(-1);
  if (!isPlainFunction(code) || !code.body) return undefined;
  const [parameter] = code.parameters;
  const types = [parameter?.type, ...[node, ...layers].map(propsTypeOn)].flatMap((type) => type ?? []);
  const signature = { node: code, file, name: qualifiedName(declaration) };
  return { kind: 'prop', signature, parameter, types, senders: lazy(() => sendersTo(code, file, context)) };
}

function hasElements({ files }: Context): boolean {
  return [...files.values()].some(
    ({ summary, text, specifiers }) =>
      (summary.allowsJsx && /<\/|\/>/.test(text)) || importsFrom(specifiers, ELEMENT_MAKERS),
  );
}

/** A function that has a component's name, and is only ever called, is an ordinary function. */
export const componentsOf = perPass((context: Context): Receiver[] =>
  (hasElements(context) ? [...context.files.values()] : [])
    .filter(({ editable, source }) => editable && !context.modules.tests.has(source.path))
    .flatMap((file) =>
      file.summary.declarations
        .filter(({ name, binding, kind }) => !binding && isComponentName(name) && !NO_FUNCTIONS.has(kind))
        .flatMap((declaration) => componentAt(declaration, file, context) ?? []),
    )
    .filter(
      (component) =>
        component.senders().doubt ?? component.senders().listed.some(({ isElement, keys }) => isElement || keys),
    ),
);

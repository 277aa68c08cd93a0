// export default { component: Card };
// export const Wide = { args: { wide: true } };
//
// A story is a caller that passes its `args`.
import { ts } from '../../compiler.cjs';
import { STORIES } from '../../knowledge/view-calls.js';
import { keyAfter } from '../../syntax/keys-read.js';
import { assignmentTo, rootOf, staticName, unwrap } from '../../syntax/nodes.js';
import { bindingOf } from '../../syntax/scopes.js';
import { nodesIn } from '../../syntax/walk.js';
import type { Sender } from './receiver.js';

const isInStories = (node: ts.Node): boolean => STORIES.file.test(node.getSourceFile().fileName);

const declarationOf = (name: ts.Node): ts.Node | undefined =>
  ts.isIdentifier(name) ? bindingOf(name)?.declarations[0] : undefined;

/** `Wide` or `Wide.args`, whose keys are written in the same file. */
function isOwn(value: ts.Expression): boolean {
  const declared = declarationOf(rootOf(value));
  const made = declared && ts.isVariableDeclaration(declared) && declared.initializer && unwrap(declared.initializer);
  const isArgs = ts.isPropertyAccessExpression(value) && value.name.text === STORIES.args;
  return (
    !!made &&
    (isArgs ? ts.isIdentifier(value.expression) : ts.isIdentifier(value) && ts.isObjectLiteralExpression(made))
  );
}

/** Whether args may come from code that does not write their keys out. */
function hidesKeys(node: ts.Node): boolean {
  if (ts.isComputedPropertyName(node)) return true;
  if (ts.isSpreadAssignment(node)) return !isOwn(node.expression);
  if (ts.isShorthandPropertyAssignment(node)) return node.name.text === STORIES.args && !isOwn(node.name);
  const isSet = ts.isExpression(node) && keyAfter(node) === STORIES.args;
  const value =
    ts.isPropertyAssignment(node) && staticName(node.name) === STORIES.args
      ? node.initializer
      : isSet && assignmentTo(node.parent)?.right;
  return !!value && !ts.isObjectLiteralExpression(unwrap(value)) && !isOwn(value);
}

/** For the `Card` of `component: Card`. Any key that the file names may be an arg. */
export function storiesAt(reference: ts.Node): Sender | undefined {
  const { parent } = reference;
  if (!ts.isPropertyAssignment(parent) || staticName(parent.name) !== STORIES.component || !isInStories(parent))
    return undefined;
  const nodes = nodesIn(parent.getSourceFile());
  const keys = nodes.flatMap((node) =>
    ts.isObjectLiteralElement(node) || ts.isPropertyAccessExpression(node) || ts.isBindingElement(node)
      ? (staticName(node.name) ?? [])
      : [],
  );
  return {
    node: parent,
    object: undefined,
    keys: nodes.some(hidesKeys) ? [undefined] : keys,
    isElement: false,
    hasChildren: false,
  };
}

/** `Meta<typeof Card>`. */
export function typesStories({ parent }: ts.Node): boolean {
  const type = ts.isTypeQueryNode(parent) && parent.parent;
  return !!type && ts.isTypeReferenceNode(type) && STORIES.types.includes(type.typeName.getText()) && isInStories(type);
}

/** The `args` of `render: (args) => <Card {...args} />`, where the file's stories are among the senders. */
export function isArgsOfStory(value: ts.Node, senders: readonly Sender[]): boolean {
  const declared = value.getText() === STORIES.args ? declarationOf(value) : undefined;
  return (
    !!declared &&
    ts.isParameter(declared) &&
    senders.some(({ keys, node }) => keys && node.getSourceFile() === value.getSourceFile())
  );
}

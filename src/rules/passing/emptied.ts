// const Card: FC<Props> = ({}) => …;    →    const Card: FC = () => …;
//
// What is left once the last prop or option has gone.
import { ts } from '../../compiler.cjs';
import { type Edit, removal } from '../../edit/edit.js';
import { terminatorAt } from '../../fold/semicolons.js';
import { isLinted } from '../../project/linted.js';
import { hasModifier, parametersOf, staticName } from '../../syntax/nodes.js';
import { referencesOf } from '../../syntax/scopes.js';
import { isEditable } from '../members/file-around.js';
import { removeParamTags } from '../references/doc.js';
import type { Context, Draft } from '../rule.js';
import { parameterRemoval } from './parameter-edits.js';
import { isUndefined } from './passed.js';
import type { Props } from './prop-verdicts.js';

/** Whether the parameter, and the types that it is given, can go once these keys have. */
function mayGoWhole({ receiver, passed }: Props, keys: ReadonlySet<string>, context: Context): boolean {
  const { signature, parameter, types, kind } = receiver;
  const { listed, doubt } = receiver.senders();
  if (doubt || listed.length === 0 || signature.node.typeParameters) return false;
  if (passed().hasOthers(keys)) return false;
  const isWrittenOut = ({ object }: (typeof listed)[number]) =>
    !object ||
    ts.isJsxAttributes(object) ||
    ((ts.isObjectLiteralExpression(object) || isUndefined(object)) && isEditable(context, object));
  // `forwardRef` has its props before the ref, and before the end of its type arguments.
  const isLast = kind === 'option' || signature.node.parameters.length < 2;
  return (
    isLast && listed.every(isWrittenOut) && types.every((type) => type === parameter?.type || isSoleArgument(type))
  );
}

const isSoleArgument = (type: ts.TypeNode): boolean =>
  (type.parent as ts.NodeWithTypeArguments).typeArguments?.length === 1;

function takesNothing({ taken, receiver }: Props, keys: ReadonlySet<string>): boolean {
  return (
    receiver.parameter !== undefined &&
    taken.rests.length + taken.wholes.length === 0 &&
    [...taken.byKey.keys()].every((key) => keys.has(key))
  );
}

/** `Base & { last }` and `interface Props extends Base { last }` become `Base`. Undefined for a type that is all there is. */
export function withoutOwner(owner: ts.Node): Edit[] | undefined {
  const path = owner.getSourceFile().fileName;
  const cut = (start: number, end: number, text = ''): Edit => ({ kind: 'replace', path, start, end, text });
  if (ts.isInterfaceDeclaration(owner)) {
    const bases = owner.heritageClauses?.[0]?.types;
    if (!bases || hasModifier(owner, ts.SyntaxKind.DefaultKeyword)) return undefined;
    const keyword = owner.name.pos - 'interface'.length;
    const end = terminatorAt(owner);
    const head = owner.typeParameters ? owner.typeParameters.end + 1 : owner.name.end;
    return [
      cut(keyword, owner.name.pos, 'type'),
      cut(head, owner.end, ` = ${bases.map((base) => base.getText()).join(' & ')}${end}`),
    ];
  }
  const parts: readonly ts.Node[] = ts.isIntersectionTypeNode(owner.parent) ? owner.parent.types : [];
  const [before, after] = [parts[parts.indexOf(owner) - 1], parts[parts.indexOf(owner) + 1]];
  // Two literals that go in one pass would take the same `&`.
  if (parts.filter(ts.isTypeLiteralNode).length !== 1) return undefined;
  return before ? [cut(before.end, owner.end)] : after && [cut(owner.getStart(), after.getStart())];
}

/** False when a linter would reject what is left: a parameter that takes nothing, or a type with no members. */
export function mayLose(props: Props, keys: ReadonlySet<string>, context: Context): boolean {
  if (!isLinted(context.project)) return true;
  const { byKey, hasMore } = props.declared();
  const leavesNoType = !hasMore && [...byKey.keys()].every((key) => keys.has(key));
  const owners = [...keys].flatMap((key) =>
    props.membersOf(key).map(({ node }) => node.parent as ts.InterfaceDeclaration),
  );
  const emptiesType = owners.some(
    (owner) => owner.members.every(({ name }) => keys.has(staticName(name) ?? '')) && !withoutOwner(owner),
  );
  if (emptiesType) return leavesNoType && mayGoWhole(props, keys, context);
  const emptiesParameter = takesNothing(props, keys) && [...keys].some((key) => props.taken.byKey.has(key));
  // As `_props`, it may stand before a parameter that is used.
  return (
    !emptiesParameter ||
    mayGoWhole(props, keys, context) ||
    props.receiver.signature.node.parameters.at(-1) !== props.receiver.parameter
  );
}

export function* emptiedIn(props: Props, context: Context): Iterable<Draft> {
  const { receiver, taken } = props;
  const { signature, parameter, types } = receiver;
  const path = signature.file.source.path;
  const { text } = signature.file;
  if (context.original.textOf(path) === text && types.every((type) => type.getSourceFile().fileName === path)) return;
  const target = {
    path,
    kind: 'parameter',
    name: `${signature.name}.${parameter && ts.isIdentifier(parameter.name) ? parameter.name.text : `${receiver.kind}s`}`,
    stays: true,
    message: `it has no ${receiver.kind}s left`,
  };
  const variables = taken.patterns.flatMap(({ elements, parent }) =>
    elements.length === 0 && ts.isVariableDeclaration(parent) ? parent : [],
  );
  if (variables[0]) return yield { ...target, node: variables[0], edits: variables.map(removal) };

  const none = new Set<string>();
  const isPattern = parameter && !ts.isIdentifier(parameter.name);
  const hasNoType = props.declared().byKey.size === 0 && !props.declared().hasMore;
  const isSpare = !parameter
    ? types.length > 0 && hasNoType
    : isPattern
      ? takesNothing(props, none)
      : receiver.kind === 'prop' && isUnnamed(props);
  if (!isSpare) return;
  if (mayGoWhole(props, none, context))
    return yield { ...target, node: parameter ?? types[0], edits: wholeRemoval(props) };
  // An empty pattern that its author wrote needs no other name.
  if (parameter && signature.file.source.text.includes(parameter.getText())) return;
  if (!isPattern || new RegExp(String.raw`\b_${receiver.kind}s\b`).test(signature.node.getText())) return;
  const { name } = parameter;
  yield {
    ...target,
    node: parameter,
    edits: [{ kind: 'replace', path, start: name.getStart(), end: name.end, text: `_${receiver.kind}s` }],
  };
}

function isUnnamed({ receiver: { parameter } }: Props): boolean {
  return parameter !== undefined && !parameter.name.getText().startsWith('_') && referencesOf(parameter).length === 0;
}

function wholeRemoval({ receiver }: Props): Edit[] {
  const { signature, parameter, types } = receiver;
  const { path } = signature.file.source;
  const objects = receiver
    .senders()
    .listed.flatMap(({ object, isElement }) =>
      object && !isElement && ts.isCallOrNewExpression(object.parent) ? object : [],
    );
  const typeArguments = types
    .filter((type) => type !== parameter?.type)
    .map((type): Edit => {
      const end = signature.file.text.indexOf('>', type.end) + 1;
      return { kind: 'replace', path, start: type.pos - 1, end, text: '' };
    });
  if (!parameter) return typeArguments;
  const name = parameter.name.getText();
  // Cut as text: a finding that removes a node would take in the findings of the props that were in it.
  const own: Edit =
    parametersOf(signature.node).length > 1 || signature.node.getStart() === parameter.getStart()
      ? parameterRemoval(parameter, signature)
      : {
          kind: 'replace',
          path,
          start: parameter.pos,
          end: signature.file.text.indexOf(')', signature.node.parameters.end),
          text: '',
        };
  return [own, ...typeArguments, ...objects.map(removal), ...removeParamTags(signature, name, [name])];
}

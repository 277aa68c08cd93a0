// The values that a written type lists.
import { ts } from '../../compiler.cjs';
import type { Path } from '../../syntax/keys-read.js';
import { staticName } from '../../syntax/nodes.js';
import { lookUp, Meaning } from '../../syntax/scopes.js';
import type { Context } from '../rule.js';

/** Ends `type A = B; type B = A`. */
const MOST_ALIASES = 8;

/** The values that a written type allows at `path`, when it lists them: `'a' | 'b'`, or an enum of strings. */
export function literalsIn(type: ts.Node, path: Path, context: Context, depth = 0): ts.Node[] | undefined {
  const all = (types: readonly (ts.Node | undefined)[], keys: Path) => {
    const lists = types.map((each) =>
      each && depth < MOST_ALIASES ? literalsIn(each, keys, context, depth + 1) : undefined,
    );
    return lists.length > 0 && lists.every((list) => list !== undefined) ? lists.flat() : undefined;
  };
  const [key, ...rest] = path;
  if (type.kind === ts.SyntaxKind.UndefinedKeyword) return [];
  if (ts.isLiteralTypeNode(type)) return key === undefined ? [type.literal] : [];
  if (ts.isUnionTypeNode(type)) return all(type.types, path);
  if (ts.isTypeAliasDeclaration(type) || ts.isParenthesizedTypeNode(type) || ts.isTypeOperatorNode(type))
    return ts.isTypeOperatorNode(type) && type.operator !== ts.SyntaxKind.ReadonlyKeyword
      ? undefined
      : all([type.type], path);
  if (ts.isArrayTypeNode(type)) return key === undefined ? undefined : all([type.elementType], rest);
  if (ts.isEnumDeclaration(type)) return key === undefined ? [type] : undefined;
  if (ts.isTypeLiteralNode(type) || ts.isInterfaceDeclaration(type)) {
    const fields = type.members.filter(ts.isPropertySignature).filter(({ name }) => staticName(name) === key);
    return all(
      fields.map((field) => field.type),
      rest,
    );
  }
  if (!ts.isTypeReferenceNode(type) || !ts.isIdentifier(type.typeName) || type.typeArguments) return undefined;
  const binding = lookUp(type.typeName.text, type, Meaning.Type);
  const declaration = binding && context.files.get(type.getSourceFile().fileName)?.summary.declarationOf(binding);
  const origins = declaration ? context.modules.originsOf(declaration) : [];
  return all(
    origins.map((each) => ('node' in each ? each.node : undefined)),
    path,
  );
}

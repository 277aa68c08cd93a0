import { ts } from '../../compiler.cjs';
import type { Located } from '../../facts/summary.js';
import type { Member } from '../../members/members.js';
import type { Context } from '../rule.js';

/** A member of an interface or an object type, or an abstract one. */
export const isDeclaredOnly = (context: Context, { owner, traits }: Member): boolean =>
  owner.isClass
    ? traits.isAbstract === true
    : !isTestInput(context, owner.node) && describesValues(context, owner.node);

/** A type that is written inside a test is what that test is about: `type Input = { a: 1 } | { b: 2 }`. */
export const isTestInput = ({ modules }: Context, type: ts.Node): boolean =>
  modules.tests.has(type.getSourceFile().fileName) && ts.findAncestor(type, ts.isFunctionLike) !== undefined;

const isConditional = ({ syntax, node }: Located): boolean =>
  syntax === ts.SyntaxKind.TypeAliasDeclaration && ts.isConditionalTypeNode((node as ts.TypeAliasDeclaration).type);

/** False for a type that tests or builds other types, as in `T extends { id: infer Id }`: its members are its point. */
function describesValues({ references }: Context, type: ts.Node): boolean {
  for (
    let node = type;
    ts.isTypeNode(node.parent) || ts.isTypeElement(node.parent) || ts.isTypeParameterDeclaration(node.parent);
    node = node.parent
  ) {
    const { parent } = node;
    if (ts.isConditionalTypeNode(parent) || ts.isMappedTypeNode(parent) || ts.isIndexedAccessTypeNode(parent))
      return false;
    if (ts.isTypeParameterDeclaration(parent) || ts.isTypePredicateNode(parent)) return false;
    // `Equal<Result, { id: 1 }>`
    if (ts.isTypeReferenceNode(parent) && references.namedBy(parent.typeName).some(isConditional)) return false;
    // `string & { brand: 'id' }`
    if (ts.isIntersectionTypeNode(parent) && parent.types.some((part) => ts.isToken(part))) return false;
    // `stream as Stream & { fd: 1 }` is written to fit a type of someone else's.
    if (ts.isIntersectionTypeNode(parent) && ts.isAssertionExpression(parent.parent)) return false;
  }
  return !(type.flags & ts.NodeFlags.JSDoc);
}

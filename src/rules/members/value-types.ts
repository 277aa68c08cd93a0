import { ts } from '../../compiler.cjs';
import type { Member } from '../../members/members.js';

/** A member of an interface or an object type, or an abstract one. */
export const isDeclaredOnly = ({ owner, traits }: Member): boolean =>
  owner.isClass ? traits.isAbstract === true : describesValues(owner.node);

/** False for a type that tests or builds other types, as in `T extends { id: infer Id }`: its members are its point. */
function describesValues(type: ts.Node): boolean {
  for (
    let node = type;
    ts.isTypeNode(node.parent) || ts.isTypeElement(node.parent) || ts.isTypeParameterDeclaration(node.parent);
    node = node.parent
  ) {
    const { parent } = node;
    if (ts.isConditionalTypeNode(parent) || ts.isMappedTypeNode(parent) || ts.isIndexedAccessTypeNode(parent))
      return false;
    if (ts.isTypeParameterDeclaration(parent) || ts.isTypePredicateNode(parent)) return false;
    // `string & { brand: 'id' }`
    if (ts.isIntersectionTypeNode(parent) && parent.types.some((part) => ts.isToken(part))) return false;
    // `stream as Stream & { fd: 1 }` is written to fit a type of someone else's.
    if (ts.isIntersectionTypeNode(parent) && ts.isAssertionExpression(parent.parent)) return false;
  }
  return !(type.flags & ts.NodeFlags.JSDoc);
}

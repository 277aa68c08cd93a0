// The accesses by a name, as the type checker sees the objects that they are made on.
import { ts } from '../compiler.cjs';
import { groupBy } from '../base/lists.js';
import { memo } from '../base/memo.js';
import { type Access, accessBy } from '../syntax/member-access.js';
import { classOfThis } from '../syntax/this-values.js';
import { statementOf, unwrap } from '../syntax/nodes.js';
import { perPass } from './code.js';
import { holdersOf } from './holders.js';
import { namesOf } from './names.js';
import { constituentsOf, isUntyped, type Shape, shapesOf } from './shapes.js';
import { ownTypesOf } from './types.js';

export const receiversOf = perPass((code) =>
  memo((name: string) => {
    const all = namesOf(code)
      .words(name)
      .flatMap((word) => accessBy(word) ?? [])
      .filter(({ receiver }) => receiver);
    const byStatement = groupBy(all, ({ word }) => statementOf(word));
    const typesOf = memo(({ receiver }: Access) => {
      const nodes = !receiver ? [] : ts.isExpression(receiver) ? [receiver, unwrap(receiver)] : [receiver];
      return [...new Set(nodes)].map((node) => ownTypesOf(code).checker.getTypeAtLocation(node));
    });

    /** Those in the statements that can hold a value of the type that a node declares. */
    const near = memo((declaration: ts.Node): readonly Access[] => {
      const holders = holdersOf(code, declaration);
      const places =
        holders.size < byStatement.size
          ? [...holders.keys()]
          : [...byStatement.keys()].filter((each) => holders.has(each));
      return places.flatMap((statement) => byStatement.get(statement) ?? []);
    });
    const isOn = (access: Access, shape: Shape) =>
      typesOf(access).some((type) => shapesOf(code).surface(type).includes(shape));
    const hasIt = (type: ts.Type) =>
      constituentsOf(type).some((part) => ownTypesOf(code).checker.getApparentType(part).getProperty(name));
    // A slot that starts as `null` says as little of its members as `any` does.
    const isLost = (access: Access) => typesOf(access).some(isUntyped) || !typesOf(access).some(hasIt);
    // `this` in a plain function is whatever object the function is put on.
    const isLooseThis = ({ receiver }: Access) =>
      receiver?.kind === ts.SyntaxKind.ThisKeyword && !classOfThis(receiver);
    return {
      near,
      isOn,
      on: memo((shape: Shape) => shape.declarations.flatMap(near).filter((access) => isOn(access, shape))),
      untypedNear: memo((shape: Shape) => shape.declarations.flatMap(near).filter(isLost)),
      // A private member outlives its object's escape, so an untyped access anywhere may be to it.
      untypedAnywhere: memo((isPrivate: boolean) =>
        all.filter((access) => (isPrivate || isLooseThis(access)) && isLost(access)),
      ),
    };
  }),
);

// What a file declares and reads by member name. With it, most members are shown to be used and no tree is opened.
import { Places } from '../base/lists.js';
import { ts } from '../compiler.cjs';
import { accessBy, type Word } from '../syntax/member-access.js';
import { isJavaScript, staticName, unwrap } from '../syntax/nodes.js';
import { isHandedOn } from '../syntax/this-values.js';
import { declarationsByMember, LONGEST_NAME, ownerFactsOf, traitsOf, typesShownBy, type OwnerFacts } from './owners.js';
import { TypePaths, type TypePath } from './type-paths.js';

/** `loose` is a string or a key in an assignment's pattern. `declares` is any other key, and the name of a member. */
export const Does = { Reads: 0, Assigns: 1, Loose: 2, Declares: 3 } as const;

/** For a word outside every member. */
export const OUTSIDE = -1;
export const WORD_SIZE = 5;

export interface MemberFacts {
  readonly owners: readonly OwnerFacts[];
  /** Each top-level or namespace declaration that has a written type, by its position. */
  readonly declared: readonly (readonly [pos: number, type: TypePath, shows: readonly TypePath[]])[];
  /** The names of the members of each enum, by its position. */
  readonly enums: readonly (readonly [pos: number, members: readonly string[]])[];
  readonly names: readonly string[];
  readonly receivers: readonly TypePath[];
  /**
   * Five numbers for the first word of each sort: its place in `names`, what it `Does`, its place in `receivers`, the
   * member that it is inside, and its position.
   */
  readonly words: readonly number[];
  /** The `x` of each `x as any` and `const y: any = x`, with its position. */
  readonly untyped: readonly (readonly [type: TypePath, pos: number, end: number, syntax: ts.SyntaxKind])[];
  /** The `on` of `target['on' + event]`. */
  readonly keyStarts: readonly string[];
  /** The `Changed` of `target[field + 'Changed']`. */
  readonly keyEnds: readonly string[];
  /** It has a plain function that hands its `this` on, and so may let out an object that it is made a member of. */
  readonly handsOnThis: boolean;
}

const K = ts.SyntaxKind;

function isKey(word: Word): boolean {
  const { parent } = word;
  if (parent.kind === K.ImportType || parent.kind === K.QualifiedName)
    return ts.findAncestor(parent, (node) => node.kind !== K.QualifiedName)?.kind === K.ImportType;
  if ((parent as ts.NamedDeclaration).name !== word) return false;
  return (
    ts.isObjectLiteralElement(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent) ||
    (ts.isParameter(parent) && parent.modifiers !== undefined)
  );
}

function startOf(key: ts.Expression): string {
  let start = unwrap(key);
  if (ts.isTemplateExpression(start)) return start.head.text;
  if (!ts.isBinaryExpression(start)) return '';
  while (ts.isBinaryExpression(start)) start = start.left;
  return ts.isStringLiteralLike(start) ? start.text : '';
}

function endOf(key: ts.Expression): string {
  const whole = unwrap(key);
  if (ts.isTemplateExpression(whole)) return whole.templateSpans.at(-1)?.literal.text ?? '';
  return ts.isBinaryExpression(whole) && ts.isStringLiteralLike(whole.right) ? whole.right.text : '';
}

export function memberFactsOf(tree: ts.SourceFile): MemberFacts {
  const paths = new TypePaths();
  const [names, receivers] = [new Places(), new Places()];
  const owners: OwnerFacts[] = [];
  const declared: [number, TypePath, TypePath[]][] = [];
  const untyped: [TypePath, number, number, ts.SyntaxKind][] = [];
  const enums: [number, string[]][] = [];
  const [keyStarts, keyEnds] = [new Set<string>(), new Set<string>()];
  const words: number[] = [];
  const sorts = new Set<string>();
  const members = new Map<ts.Node, number>();
  let memberCount = 0;
  let inside = OUTSIDE;
  let handsOnThis = false;

  function noteWord(word: Word): void {
    const access = accessBy(word);
    if ((!access && !isKey(word)) || word.text.length > LONGEST_NAME) return;
    const does = !access
      ? Does.Declares
      : !access.receiver
        ? Does.Loose
        : access.assignment
          ? Does.Assigns
          : Does.Reads;
    const name = names.placeOf(word.text);
    const receiver = receivers.placeOf(access?.receiver ? paths.ofValue(access.receiver) : '');
    const sort = `${name} ${does} ${receiver} ${inside}`;
    // Two declarations of a name are namesakes, so each counts.
    if (does === Does.Declares || !sorts.has(sort)) words.push(name, does, receiver, inside, word.pos);
    sorts.add(sort);
  }

  function noteOwner(node: ts.Node): void {
    const found = declarationsByMember(node);
    owners.push(
      ownerFactsOf(
        node,
        found.map((each) => traitsOf(each, paths)),
        inside,
        paths,
      ),
    );
    for (const [index, each] of found.entries()) for (const one of each) members.set(one, memberCount + index);
    memberCount += found.length;
  }

  function noteDeclaration(node: ts.Node, statement = node): void {
    if (!ts.isSourceFile(statement.parent) && !ts.isModuleBlock(statement.parent)) return;
    const [type, shows] = [paths.ofDeclaration(node), typesShownBy(node, paths)];
    if (type || shows.length > 0) declared.push([node.pos, type, shows]);
  }

  function note(node: ts.Node): void {
    switch (node.kind) {
      case K.Identifier:
      case K.PrivateIdentifier:
      case K.StringLiteral:
      case K.NoSubstitutionTemplateLiteral:
        return noteWord(node as Word);
      case K.ClassDeclaration:
      case K.ClassExpression:
      case K.InterfaceDeclaration:
      case K.TypeLiteral:
        return noteOwner(node);
      case K.FunctionDeclaration:
      case K.TypeAliasDeclaration:
      case K.ExportAssignment:
        return noteDeclaration(node);
      case K.EnumDeclaration:
        return void enums.push([
          node.pos,
          (node as ts.EnumDeclaration).members.map(({ name }) => staticName(name) ?? ''),
        ]);
      case K.VariableDeclaration:
        return noteDeclaration(node, node.parent.parent);
      case K.ElementAccessExpression:
        keyEnds.add(endOf((node as ts.ElementAccessExpression).argumentExpression));
        return void keyStarts.add(startOf((node as ts.ElementAccessExpression).argumentExpression));
      case K.ThisKeyword:
        return void (handsOnThis ||= isHandedOn(node));
      case K.AnyKeyword: {
        const { parent } = node;
        const value = ts.isAssertionExpression(parent)
          ? parent.expression
          : ts.isVariableDeclaration(parent) && parent.initializer;
        const type = value ? paths.ofValue(value) : '';
        if (value && type) untyped.push([type, value.pos, value.end, value.kind]);
      }
    }
  }

  // Not recursive, and in the order of the text: a long chain of `+` is as deep as it is long.
  const pending: ts.Node[] = [tree];
  const insides = [OUTSIDE];
  const children: ts.Node[] = [];
  const addChild = (node: ts.Node) => void children.push(node);
  const commentsHoldTypes = isJavaScript(tree);
  for (let node = pending.pop(); node; node = pending.pop()) {
    inside = insides.pop() ?? OUTSIDE;
    if (node.kind >= K.Parameter) inside = members.get(node) ?? inside;
    note(node);
    if (node.kind < K.FirstNode) continue;
    if (commentsHoldTypes) (node as { jsDoc?: ts.Node[] }).jsDoc?.forEach(addChild);
    ts.forEachChild(node, addChild);
    for (let child = children.pop(); child; child = children.pop()) {
      pending.push(child);
      insides.push(inside);
    }
  }
  keyStarts.delete('');
  keyEnds.delete('');
  return {
    owners,
    declared,
    enums,
    names: [...names.keys()],
    receivers: [...receivers.keys()],
    words,
    untyped,
    keyStarts: [...keyStarts],
    keyEnds: [...keyEnds],
    handsOnThis,
  };
}

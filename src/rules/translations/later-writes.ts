// const labels = { ok: 'done' };
// fill(labels);                        function fill(table) { table[code] = reply.key; }
//
// What is put into a value after it is made, followed forwards through other names for it and the functions that get it.
import { ts } from '../../compiler.cjs';
import { lazy, weakMemo } from '../../base/memo.js';
import { anyOf, escapeExpression } from '../../base/regexps.js';
import { MESSAGE_LIBRARIES, OWN_TRANSLATORS } from '../../knowledge/message-libraries.js';
import { GIVES_ARGUMENT, ONLY_READS } from '../../knowledge/value-carriers.js';
import { isWritten } from '../../syntax/assignments.js';
import type { Path } from '../../syntax/keys-read.js';
import { refersTo } from '../../syntax/library-names.js';
import { USE } from '../../syntax/markup.js';
import {
  accessedName,
  assignmentTo,
  dottedName,
  isAccess,
  isElement,
  isPlainAssignment,
  mayReadArguments,
  staticName,
  wrapped,
} from '../../syntax/nodes.js';
import { bindingDeclaredBy, referencesOf } from '../../syntax/scopes.js';
import { nodesIn } from '../../syntax/walk.js';
import { callOf } from '../references/call.js';
import { functionReturning, outcomeOf } from '../references/value-places.js';
import type { Context } from '../rule.js';
import { type Follower, ONE_ITEM, SAME_ITEMS } from './call-results.js';
import {
  ANY,
  declarationOfFunction,
  fits,
  keyOfAccess,
  keyOfElement,
  usesInSight,
  type Variable,
  VISITS_ITEMS,
} from './given-values.js';

/** As a path: the keys that an object was not written with. */
export const ADDED = '\0added';

const ADDS = 'push|unshift|splice|add|fill';
const ADDS_ITEMS = new RegExp(`^(?:${ADDS})$`);
const TRANSLATORS = [anyOf(MESSAGE_LIBRARIES.flatMap(({ translators }) => translators)), ...OWN_TRANSLATORS];
/** Translators, the stand-in for markup, and the methods of lists, which leave what they are given as it is. */
const LEAVES_ALONE = new RegExp(
  `^(?:${TRANSLATORS.join('|')}|${USE}|push|unshift|splice|concat|includes|indexOf|has)$`,
);

/** By the text, since to list the uses of an export parses every file that has one. */
function mayBeWrittenElsewhere(name: string, { files }: Context): boolean {
  const word = escapeExpression(name);
  const write = new RegExp(
    String.raw`${word}(?:\s+as\s|[!?]?[.[][^\n=;]*(?:(?<![!<>=])=(?![=>])|\b(?:${ADDS}|set|forEach)\())|(?:[(=]|\([^()]*,|\bof|\bdefault)\s*(?:\w+\.)?${word}\b`,
  );
  return [...files.values()].some(({ text }) => text.includes(name) && write.test(text));
}

export const usesIn = weakMemo((context: Context) =>
  weakMemo((node: Variable): readonly ts.Node[] => {
    const binding = bindingDeclaredBy(node);
    const isShared = binding && ts.isSourceFile(binding.scope) && mayBeWrittenElsewhere(binding.name, context);
    // An element counts as a use of a name that may be the JSX factory.
    return isShared ? usesInSight(node, context.references).filter((use) => !isElement(use)) : referencesOf(node);
  }),
);

/** Hands the search all that may be written at `path` of a value. */
export class LaterWrites {
  count = 0;
  private readonly passed = new Map<ts.Node, Set<string>>();

  constructor(
    private readonly search: Follower,
    private readonly context: Context,
    /** Past a prop, a field or a result, nearly every table gets to some package. Only a write that is seen counts there. */
    private readonly isDistant = false,
  ) {}

  private readonly distant = lazy((): LaterWrites =>
    this.isDistant ? this : new LaterWrites(this.search, this.context, true),
  );

  /** For a place that has the value: `key = …` counts, as `key.a = …` does. */
  at(place: ts.Node, path: Path): void {
    const node = wrapped(place);
    if (isWritten(node)) this.write(assignmentTo(node)?.right, path);
    else this.inside(node, path);
  }

  private write(value: ts.Node | undefined, path: Path): void {
    this.count++;
    if (value) this.search.follow(value, path);
    else this.search.lose();
  }

  private inside(value: ts.Node, path: Path): void {
    const node = wrapped(value);
    const { parent } = node;
    const paths = this.passed.get(node) ?? new Set<string>();
    if (path.length === 0 || paths.has(path.join('\n')) || !this.search.goesOn(path)) return;
    this.passed.set(node, paths.add(path.join('\n')));
    if (isAccess(parent)) return parent.expression === node ? this.member(parent, path) : undefined;
    if (ts.isCallOrNewExpression(parent))
      return this.handed(parent, parent.arguments?.findIndex((each) => each === node) ?? -1, path);
    if (ts.isVariableDeclaration(parent)) return this.named(parent, path);
    if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer))
      return this.named(parent.initializer.declarations[0], path.slice(1));
    if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent))
      return this.inside(parent.parent, [staticName(parent.name) ?? ANY, ...path]);
    const outcome = outcomeOf(node);
    if (outcome) this.inside(outcome, path);
    else this.distant().handedOn(node, path);
  }

  private handedOn(value: ts.Node, path: Path): void {
    const { parent } = value;
    if (ts.isJsxExpression(parent) && ts.isJsxAttribute(parent.parent)) {
      const tag = parent.parent.parent.parent.tagName as ts.Expression;
      return this.givenTo(tag, 0, [parent.parent.name.getText(), ...path]);
    }
    const target = isPlainAssignment(parent) && parent.right === value ? parent.left : undefined;
    const field =
      target && isAccess(target) ? accessedName(target) : ts.isPropertyDeclaration(parent) && staticName(parent.name);
    for (const use of field ? nodesIn(value.getSourceFile()).filter(isAccess) : [])
      if (accessedName(use) === field) this.inside(use, path);
    const code = functionReturning(value);
    const declaration = code && declarationOfFunction(code);
    for (const call of declaration ? usesInSight(declaration, this.context.references).map(callOf) : [])
      if (call) this.inside(call.node, path);
  }

  /** For code that is not seen. */
  private mayWrite(path: Path): void {
    if (!this.isDistant) this.write(undefined, path);
  }

  private member(access: ts.AccessExpression, path: Path): void {
    const [name, [key, ...rest], call] = [keyOfAccess(access), path, callOf(access)];
    if (!call) {
      if (key === ADDED && isWritten(access)) this.search.lose();
      return fits(name, key) ? this.at(access, rest) : undefined;
    }
    const [first, second] = call.arguments;
    if (ADDS_ITEMS.test(name))
      for (const item of call.arguments)
        if (ts.isSpreadElement(item)) this.write(item.expression, [ANY, ...rest]);
        else this.write(item, rest);
    // A map is read as a list of pairs.
    if (name === 'set' && fits('1', rest[0])) this.write(second, rest.slice(1));
    if (name === 'get') this.inside(call.node, rest.slice(1));
    if (ONE_ITEM.test(name)) this.inside(call.node, rest);
    if (SAME_ITEMS.test(name) && rest.length > 0) this.inside(call.node, [ANY, ...rest]);
    if (VISITS_ITEMS.test(name) && first && rest.length > 0) this.givenTo(first, 0, rest);
  }

  /** After `const same = list`, `same.push(key)` adds to the list, and `same = other` does not. */
  private named(node: Variable | undefined, path: Path): void {
    if (!node || path.length === 0) return;
    if (ts.isIdentifier(node.name)) return usesIn(this.context)(node).forEach((use) => this.inside(use, path));
    for (const element of node.name.elements)
      if (ts.isBindingElement(element) && fits(keyOfElement(element), path[0]))
        this.named(element, element.dotDotDotToken ? path : path.slice(1));
  }

  private handed(call: ts.CallExpression | ts.NewExpression, index: number, path: Path): void {
    const { expression: callee } = call;
    if (index < 0) return;
    if (refersTo(callee, GIVES_ARGUMENT)) return this.inside(call, path);
    if (dottedName(callee) !== 'Object.assign') return this.givenTo(callee, index, path);
    for (const source of index === 0 ? (call.arguments?.slice(1) ?? []) : [])
      this.write(path[0] === ADDED ? undefined : source, path);
  }

  private givenTo(callee: ts.Expression, index: number, path: Path): void {
    if (
      LEAVES_ALONE.test(staticName(ts.isPropertyAccessExpression(callee) ? callee.name : callee) ?? '') ||
      refersTo(callee, ONLY_READS)
    )
      return;
    const { found, open } = this.search.apart(callee, []);
    if (open || found.length === 0) return this.mayWrite(path);
    for (const code of found) {
      const parameters =
        'kind' in code &&
        ts.isFunctionLike(code) &&
        'body' in code &&
        code.body &&
        !mayReadArguments(code) &&
        code.parameters;
      const isListed =
        parameters &&
        !parameters.some((each, at) => (each.dotDotDotToken && at <= index) || staticName(each.name) === 'this');
      if (isListed) this.named(parameters[index], path);
      else this.mayWrite(path);
    }
  }
}

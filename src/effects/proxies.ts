// const connect = () => { log(); return new Proxy({}, handler); };
// const unused = connect().users;
//
// The interpreter stops at the first effect, and so never sees what such a call gives. This follows the syntax instead.
import { lazy, weakMemo } from '../base/memo.js';
import { ts } from '../compiler.cjs';
import { valueNamed } from '../facts/declared-names.js';
import type { Declaration, Summary } from '../facts/summary.js';
import {
  accessedName,
  assignmentTo,
  dottedName,
  isAccess,
  isPlainAssignment,
  isShortCircuit,
  staticName,
  unwrap,
  wrapped,
} from '../syntax/nodes.js';
import { nodesIn, returnedBy } from '../syntax/walk.js';
import type { Callers } from './callers.js';
import type { ModuleIndex } from './evaluation.js';

const MAKES_A_PROXY = /\bnew\s+Proxy\b|\bProxy\.revocable\b/;

const isMaker = (node: ts.Node): boolean =>
  (ts.isNewExpression(node) || ts.isCallExpression(node)) &&
  /^Proxy(\.revocable)?$/.test(dottedName(node.expression) ?? '');

/** They give what they are given, or a collection of it. */
const COLLECTS =
  /^(Object\.(create|values|entries|fromEntries|freeze|assign)|Array\.(from|of)|Promise\.\w+|(Weak)?(Map|Set|Ref))$/;
const STORES = /^(push|unshift|splice|fill|add|set)$/;

/** The value that a name of a destructuring is taken from. */
export function sourceOf(element: ts.BindingElement): ts.Expression | undefined {
  return ts.walkUpBindingElementsAndPatterns(element).initializer;
}

/** The collection whose items a variable or a parameter takes in turn: `for (const x of all)`, `all.forEach((x) => …)`. */
function collectionOf(name: ts.Node): ts.Expression | undefined {
  const declaration = ts.isBindingElement(name) ? ts.walkUpBindingElementsAndPatterns(name) : name;
  const isTaken = ts.isParameter(declaration) || ts.isVariableDeclaration(declaration);
  const outer = isTaken ? wrapped(declaration.parent).parent : undefined;
  return outer && (ts.isForOfStatement(outer) ? outer.expression : receiverOf(outer));
}

function receiverOf(call: ts.Node): ts.Expression | undefined {
  return ts.isCallExpression(call) && isAccess(call.expression) ? call.expression.expression : undefined;
}

/** What `all.push(x)` and `all[key] = x` put in the value that a name has. */
function storedIn(name: ts.Node): readonly ts.Node[] {
  const access = wrapped(name).parent;
  if (!isAccess(access) || access.expression !== wrapped(name)) return [];
  if (receiverOf(access.parent) && STORES.test(accessedName(access) ?? ''))
    return (access.parent as ts.CallExpression).arguments;
  const assignment = assignmentTo(access);
  return assignment ? [assignment.right] : [];
}

/**
 * The code that a value comes from. A function stands for what it returns, a class for what its constructor does, and
 * a collection for its items.
 */
function inflows(node: ts.Node): readonly (ts.Node | undefined)[] {
  if (ts.isFunctionLike(node)) return returnedBy(node);
  if (ts.isClassLike(node)) return node.members.filter(ts.isConstructorDeclaration);
  if (ts.isCallOrNewExpression(node) && COLLECTS.test(dottedName(node.expression) ?? '')) return node.arguments ?? [];
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (ts.isObjectLiteralExpression(node)) return node.properties;
  if (ts.isSpreadElement(node) || ts.isSpreadAssignment(node)) return [node.expression];
  if (ts.isBindingElement(node)) return [sourceOf(node), node.initializer, collectionOf(node)];
  if (ts.hasOnlyExpressionInitializer(node)) return [node.initializer, collectionOf(node)];
  // `names.map(() => new Proxy(…))`
  if (ts.isCallExpression(node) && receiverOf(node))
    return [node.expression, ...node.arguments.filter(ts.isFunctionLike)];
  if (ts.isShorthandPropertyAssignment(node)) return [node.name];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isBinaryExpression(node)) {
    if (isShortCircuit(node)) return [node.left, node.right];
    return node.operatorToken.kind === ts.SyntaxKind.CommaToken || isPlainAssignment(node) ? [node.right] : [];
  }
  const passes = ts.isCallExpression(node) || ts.isNewExpression(node) || ts.isAwaitExpression(node);
  return passes || ts.isExportAssignment(node) ? [node.expression] : [];
}

/** The name of the member that a node gives a value or a body to. */
function memberSetBy(node: ts.Node): string | undefined {
  if (isPlainAssignment(node)) return isAccess(node.left) ? accessedName(node.left) : undefined;
  return ts.isClassElement(node) || ts.isObjectLiteralElement(node) ? staticName(node.name) : undefined;
}

const makesOne = weakMemo(({ code }: Summary) => MAKES_A_PROXY.test(code));

const membersSetIn = weakMemo(({ tree }: Summary) =>
  nodesIn(tree).flatMap((node) => {
    const name = memberSetBy(node);
    return name === undefined ? [] : [[name, node] as const];
  }),
);

export class Proxies {
  private answers = new Map<Declaration, boolean>();
  /** The names of the members that hold or return one, in the files that make one. */
  private members: Set<string> | undefined;

  constructor(
    private readonly modules: ModuleIndex,
    private readonly callers: Callers,
  ) {}

  private readonly makers = lazy(() =>
    Array.from(this.modules.all.values(), ({ summary }) => summary).filter(makesOne),
  );

  /** To follow every member of those files may take the trees of many others, so it waits until one is read. */
  private isHolder(name: string): boolean {
    if (!this.makers().some((summary) => membersSetIn(summary).some(([each]) => each === name))) return false;
    if (!this.members) {
      const members = (this.members = new Set());
      const { answers } = this;
      // These are given before all the members are known.
      this.answers = new Map();
      for (const summary of this.makers())
        for (const [each, node] of membersSetIn(summary)) if (this.mayBe(node, summary)) members.add(each);
      this.answers = answers;
    }
    return this.members.has(name);
  }

  mayBe(code: ts.Node | undefined, summary: Summary): boolean {
    if (!code || this.makers().length === 0) return false;
    const node = ts.isExpression(code) ? unwrap(code) : code;
    if (isMaker(node)) return true;
    if (ts.isIdentifier(node)) return this.mayHold(valueNamed(summary, node.text, node));
    if (!isAccess(node)) return inflows(node).some((inner) => this.mayBe(inner, summary));
    const name = accessedName(node) ?? '';
    const object = unwrap(node.expression);
    const named = ts.isIdentifier(object) ? valueNamed(summary, object.text, object) : undefined;
    const binding = named && this.modules.origin(named).binding;
    const module = binding?.name === '*' ? this.modules.soleTarget(binding.from) : undefined;
    if (module) return this.mayHold(this.modules.exported(module, name));
    return this.isHolder(name) || this.mayBe(object, summary);
  }

  /** Only a plain function is followed to its callers: by its name alone, a method would be taken for too many. */
  private isGivenOne(declaration: ts.Node): boolean {
    const parameter = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
    if (!ts.isParameter(parameter) || ts.isMethodDeclaration(parameter.parent)) return false;
    const passed = this.callers.mentionsOf(parameter.parent).map((mention) => receiverOf(wrapped(mention).parent));
    return [...this.callers.argumentsFor(parameter), ...passed].some((argument) => {
      const summary = argument && this.modules.all.get(argument.getSourceFile().fileName)?.summary;
      return summary !== undefined && this.mayBe(argument, summary);
    });
  }

  private mayHold(named: Declaration | undefined): boolean {
    if (!named) return false;
    const declaration = this.modules.origin(named);
    let answer = this.answers.get(declaration);
    if (answer === undefined) {
      // A function that calls itself gives no proxy by that alone.
      this.answers.set(declaration, false);
      const { node, parts, uses, summary } = declaration;
      const writes = uses.flatMap((use) => assignmentTo(use.node) ?? storedIn(use.node));
      const sources = [node, ...parts.slice(1).map((part) => part.node), ...writes];
      answer = sources.some((source) => this.mayBe(source, summary)) || this.isGivenOne(node);
      this.answers.set(declaration, answer);
    }
    return answer;
  }
}

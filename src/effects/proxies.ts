// const connect = () => { log(); return new Proxy({}, handler); };
// const unused = connect().users;
//
// The interpreter stops at the first effect, and so never sees what such a call gives. This follows the syntax instead.
import { groupBy } from '../base/lists.js';
import { lazy, weakMemo } from '../base/memo.js';
import { ts } from '../compiler.cjs';
import { valueNamed } from '../facts/declared-names.js';
import type { Declaration, Implicit, Located, Summary, Use } from '../facts/summary.js';
import { constantOf } from '../syntax/assignments.js';
import {
  accessedName,
  assignmentTo,
  dottedName,
  isAccess,
  isPlainAssignment,
  isShortCircuit,
  staticName,
  unwrap,
  wholeDeclaration,
  wrapped,
} from '../syntax/nodes.js';
import { nodesIn, returnedBy } from '../syntax/walk.js';
import { type Callers, invocationOf, readsIn } from './callers.js';
import type { ModuleIndex } from './evaluation.js';

/** Where the objects are made that may run code on any read. */
export interface Trapped {
  /** By its text or its facts. */
  isMadeIn(code: Pick<Located, 'summary' | 'pos' | 'end'>): boolean;
  isMaker(node: ts.Node): boolean;
}

export const PROXIES: Trapped = {
  isMadeIn: ({ summary, pos, end }) => makersIn(summary).some((offset) => pos <= offset && offset < end),
  isMaker: (node) => ts.isCallOrNewExpression(node) && /^Proxy(\.revocable)?$/.test(dottedName(node.expression) ?? ''),
};

const makersIn = weakMemo(({ code }: Summary) =>
  Array.from(code.matchAll(/\bnew\s+Proxy\b|\bProxy\.revocable\b/g), ({ index }) => index),
);

/** The object that has a getter, which under an unknown name is as good as a proxy. Undefined if it may be any object. */
export function ownerOfGetter(getter: Implicit): Trapped | undefined {
  const { node, summary } = getter;
  const definition = ts.findAncestor((getter.key?.node ?? node).parent, ts.isCallExpression);
  const target = ts.isGetAccessor(node) ? node.parent : definition?.arguments[0];
  const owner = target && ts.isIdentifier(target) ? constantOf(target) : target;
  if (!owner || !(ts.isObjectLiteralExpression(owner) || ts.isClassLike(owner))) return undefined;
  const isThis = (each: ts.Node) => each.kind === ts.SyntaxKind.ThisKeyword;
  return {
    isMadeIn: (code) => code.summary === summary && code.pos <= owner.pos && owner.end <= code.end,
    isMaker: (each) => each === owner || isThis(each),
  };
}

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
  const declaration = wholeDeclaration(name);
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
  const isMember =
    ts.isClassElement(node) || ts.isObjectLiteralElement(node) || ts.isParameterPropertyDeclaration(node, node.parent);
  return isMember ? staticName(node.name) : undefined;
}

const membersSetIn = weakMemo(({ tree }: Summary) =>
  groupBy(
    nodesIn(tree).filter((node) => node !== tree && memberSetBy(node) !== undefined),
    memberSetBy,
  ),
);

export class Proxies {
  private answers = new Map<Declaration | string | ts.Node, boolean>();
  private near: Set<Summary> | undefined;

  constructor(
    private readonly modules: ModuleIndex,
    private readonly callers: Callers,
    private readonly trapped: Trapped,
  ) {}

  private readonly makers = lazy(() =>
    Array.from(this.modules.all.values(), ({ summary }) => summary).filter(({ body }) => this.trapped.isMadeIn(body)),
  );

  /** The files that make one or name a top-level value that has one. Only these are searched by the name of a member. */
  private carriers(): Summary[] {
    if (!this.near) {
      const near = (this.near = new Set(this.makers()));
      const { answers } = this;
      // These are given before all the files are known.
      this.answers = new Map();
      const holders = new Set(
        [...near].flatMap(({ topLevel }) => [...topLevel.values()].filter(this.trapped.isMadeIn)),
      );
      for (const holder of holders)
        for (const node of this.mayHold(holder) ? this.callers.referencesTo(holder) : []) {
          const summary = this.modules.summaryAt(node);
          if (summary) near.add(summary);
          for (const around of summary?.topLevel.values() ?? [])
            if (around.pos <= node.pos && node.end <= around.end) holders.add(around);
        }
      this.answers = answers;
    }
    return [...this.near];
  }

  private once(question: Declaration | string | ts.Node, answer: () => boolean): boolean {
    const { answers } = this;
    // A function that calls itself gives no proxy by that alone.
    if (!answers.has(question)) answers.set(question, false).set(question, answer());
    return answers.get(question) === true;
  }

  private carriersOf(name: string): Summary[] {
    return this.carriers().filter(({ identifiers }) => identifiers.includes(` ${name} `));
  }

  private isSetIn(summary: Summary, name: string): boolean {
    const isOne = (node: ts.Node) => this.mayBe(node, summary) || this.isGivenOne(node);
    return (
      membersSetIn(summary)
        .get(name)
        ?.some((node) => this.once(node, () => isOne(node))) ?? false
    );
  }

  mayBe(code: ts.Node | undefined, summary: Summary): boolean {
    if (!code || this.makers().length === 0) return false;
    const node = ts.isExpression(code) ? unwrap(code) : code;
    if (this.trapped.isMaker(node)) return true;
    if (ts.isIdentifier(node)) return this.mayHold(valueNamed(summary, node.text, node));
    if (!isAccess(node)) return inflows(node).some((inner) => this.mayBe(inner, summary));
    const name = accessedName(node) ?? '';
    const object = unwrap(node.expression);
    const named = ts.isIdentifier(object) ? valueNamed(summary, object.text, object) : undefined;
    const binding = named && this.modules.origin(named).binding;
    const module = binding?.name === '*' ? this.modules.soleTarget(binding.from) : undefined;
    if (module) return this.mayHold(this.modules.exported(module, name));
    if (object.kind === ts.SyntaxKind.ThisKeyword && this.isSetIn(summary, name)) return true;
    const isHolder = this.once(name, () => this.carriersOf(name).some((each) => this.isSetIn(each, name)));
    return isHolder || this.mayBe(object, summary);
  }

  private isGivenOne(declaration: ts.Node): boolean {
    const parameter = wholeDeclaration(declaration);
    if (!ts.isParameter(parameter)) return false;
    return this.argumentsFor(parameter).some((argument) => {
      const summary = argument && this.modules.summaryAt(argument);
      return summary !== undefined && this.mayBe(argument, summary);
    });
  }

  private argumentsFor(parameter: ts.ParameterDeclaration): (ts.Node | undefined)[] {
    const { parent: code } = parameter;
    if (!ts.isMethodDeclaration(code)) {
      const lists = this.callers.mentionsOf(code).map((mention) => receiverOf(wrapped(mention).parent));
      return [...this.callers.argumentsFor(parameter), ...lists];
    }
    // A method goes by its name alone, which in the whole project would be taken for too many.
    const name = staticName(code.name) ?? '';
    const calls = this.carriersOf(name).flatMap((each) => readsIn(each)(name).map(invocationOf));
    return calls.map((call) =>
      call && ts.isCallExpression(call) ? call.arguments[code.parameters.indexOf(parameter)] : undefined,
    );
  }

  private usesElsewhere(declaration: Declaration): Use[] {
    const bindings = declaration.exported
      ? this.carriers().flatMap(({ imports }) => imports.flatMap((each) => each.bindings))
      : [];
    return bindings.filter((each) => this.modules.origin(each) === declaration).flatMap(({ uses }) => uses);
  }

  private mayHold(named: Declaration | undefined): boolean {
    if (!named) return false;
    const declaration = this.modules.origin(named);
    const { node, parts, uses, summary } = declaration;
    const isWritten = (use: Use) =>
      [assignmentTo(use.node) ?? storedIn(use.node)].flat().some((value) => this.mayBe(value, use.summary));
    return this.once(
      declaration,
      () =>
        [node, ...parts.slice(1).map((part) => part.node)].some((source) => this.mayBe(source, summary)) ||
        uses.some(isWritten) ||
        (declaration.kind === 'variable' && this.usesElsewhere(declaration).some(isWritten)) ||
        this.isGivenOne(node),
    );
  }
}

// Which top-level statements can hold a value of a type. Only these are shown to the type checker.
//
// A statement can only come by such a value through a name: the type's own, or that of a declaration whose type
// mentions it. `function make(): Shape { return new Circle(); }` holds a Circle, but its callers do not.
import { ts } from '../compiler.cjs';
import { memo, weakMemo } from '../base/memo.js';
import type { Declaration } from '../facts/summary.js';
import { isAmbient, isComparison, isJavaScript, isPlainAssignment, rootOf, statementOf } from '../syntax/nodes.js';
import { returnedBy } from '../syntax/walk.js';
import { type LiveCode, perPass } from './code.js';
import { declaredIn, fileOf, referencesTo } from './names.js';

/** The statements where a value of the type that this node declares can be, the near and short ones first. */
export function statementsHolding(code: LiveCode, declaration: ts.Node): ReadonlySet<ts.Node> {
  const statement = statementOf(declaration);
  // Callers never see a type parameter; an override or an implementation of its method does.
  const isLocal = ts.isTypeParameterDeclaration(declaration) && !ts.isMethodDeclaration(declaration.parent);
  return isLocal || !showsInType(declaration) ? new Set([statement]) : spreadFrom(code)(statement);
}

/**
 * In characters. To follow an interface through more code than this takes seconds, and one so widely held is nearly always
 * serialized or spread somewhere. Classes and enums are few, and are followed all the way.
 */
export const WIDEST = 150_000;

export const sizeOf = (statement: ts.Node): number => statement.end - statement.getStart();

export function isWidelyHeld(code: LiveCode, declaration: ts.Node): boolean {
  let size = 0;
  for (const statement of statementsHolding(code, declaration)) if ((size += sizeOf(statement)) > WIDEST) return true;
  return false;
}

/** To check this many characters of code costs about as much as to look at one more statement. */
const CHARACTERS_PER_STEP = 5;

/** An escape is this many times as likely in the file that declares the type. */
const OWN_FILE_FIRST = 100;

const spreadFrom = perPass((code) => {
  /** The statements that name this one, and whether the name shows in their own types. */
  const usersOf = memo((used: ts.Node) => {
    const declared = isAmbient(used) ? [] : declaredBy(code, used);
    const merged = declared.flatMap(({ parts }) => parts.map(({ node }) => node));
    const users = new Map<ts.Node, boolean>();
    for (const node of [...merged, ...declared.flatMap((each) => referencesTo(code, each))])
      users.set(statementOf(node), users.get(statementOf(node)) || showsInType(node));
    return users;
  });

  return memo((start: ts.Node) => {
    const holders = new Set([start]);
    const typed = new Set([start]);
    for (const statement of typed) {
      for (const [user, shows] of usersOf(statement)) {
        holders.add(user);
        if (shows) typed.add(user);
      }
    }
    const costs = [...holders].map((node, distance) => ({
      node,
      cost: (distance * CHARACTERS_PER_STEP + sizeOf(node)) / (node.parent === start.parent ? OWN_FILE_FIRST : 1),
    }));
    return new Set(costs.sort((a, b) => a.cost - b.cost).map(({ node }) => node));
  });
});

const KEYWORDS = new Set([ts.SyntaxKind.NullKeyword, ts.SyntaxKind.TrueKeyword, ts.SyntaxKind.FalseKeyword]);

const isElement = (node: ts.Node) =>
  ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node);

function holdsNothing(value: ts.Expression): boolean {
  let inner = value;
  while (ts.isParenthesizedExpression(inner)) inner = inner.expression;
  if (ts.isConditionalExpression(inner)) return holdsNothing(inner.whenTrue) && holdsNothing(inner.whenFalse);
  return (
    isElement(inner) ||
    ts.isLiteralExpression(inner) ||
    ts.isTemplateExpression(inner) ||
    isComparison(inner) ||
    KEYWORDS.has(inner.kind)
  );
}

/** It returns markup, plain values or nothing. In JavaScript, `this.cart = …` gives it a type all the same. */
const returnsNothing = weakMemo((code: ts.FunctionLikeDeclaration): boolean => {
  const { body, asteriskToken } = code;
  if (!body || asteriskToken || (isJavaScript(code.getSourceFile()) && /\bthis\b/.test(body.getText()))) return false;
  return returnedBy(code).every((value) => !value || holdsNothing(value));
});

/** False inside an element, and inside a body or an initializer whose type is written out or holds no object. */
function showsInType(node: ts.Node): boolean {
  for (let inner = node; inner.parent; inner = inner.parent) {
    const { parent } = inner;
    const { type, body, initializer } = parent as { type?: ts.Node; body?: ts.Node; initializer?: ts.Node };
    if (isElement(parent) || (type && (inner === body || inner === initializer))) return false;
    if (inner === body && ts.isFunctionLike(parent) && returnsNothing(parent as ts.FunctionLikeDeclaration))
      return false;
  }
  return true;
}

function declaredBy(code: LiveCode, statement: ts.Node): Declaration[] {
  const { references } = code;
  // `handler.cache = new Cache()` adds to the type of `handler`.
  if (ts.isExpressionStatement(statement) && isPlainAssignment(statement.expression))
    return references.namedBy(rootOf(statement.expression.left));
  // `if (ready) { var cart = new Cart(); }`
  if (!ts.isExpressionStatement(statement) && declaredIn(statement).length === 0) {
    const all = [...(fileOf(code, statement)?.summary.topLevel.values() ?? [])];
    return all.filter((each) =>
      [each, ...each.parts].some(({ pos, end }) => statement.pos <= pos && end <= statement.end),
    );
  }
  const declared = new Set(declaredIn(statement).flatMap((node) => references.declaredBy(node) ?? []));
  for (const { members } of declared) for (const member of members?.values() ?? []) declared.add(member);
  return [...declared];
}

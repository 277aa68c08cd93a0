// Which code can hold a value of a type. Only that is shown to the type checker.
//
// A statement can only come by such a value through a name: the type's own, or that of a declaration whose type
// mentions it. `function make(): Shape { return new Circle(); }` holds a Circle, but its callers do not. In the same way
// `<Card size={1} />` holds the props of a Card, and the code around the element does not.
import { ts } from '../compiler.cjs';
import { append } from '../base/lists.js';
import { memo, weakMemo } from '../base/memo.js';
import type { Declaration } from '../facts/summary.js';
import {
  isAmbient,
  isComparison,
  isElement,
  isJavaScript,
  isPlainAssignment,
  rootOf,
  statementOf,
} from '../syntax/nodes.js';
import { returnedBy } from '../syntax/walk.js';
import { type LiveCode, perPass } from './code.js';
import { declaredIn, fileOf, referencesTo } from './names.js';

/** Each statement, with the code in it that can hold the values. */
export type Holders = ReadonlyMap<ts.Node, readonly ts.Node[]>;

const alone = weakMemo((region: ts.Node): Holders => new Map([[statementOf(region), [region]]]));

/** Where a value of the type that this node declares can be, the near and short statements first. */
export function holdersOf(code: LiveCode, declaration: ts.Node): Holders {
  const statement = statementOf(declaration);
  // Callers never see a type parameter; an override or an implementation of its method does.
  if (ts.isTypeParameterDeclaration(declaration) && !ts.isMethodDeclaration(declaration.parent))
    return alone(statement);
  return hiderOf(declaration) ? alone(regionOf(declaration)) : spreadFrom(code)(statement);
}

/**
 * In characters. To follow an interface through more code than this takes seconds, and one so widely held is nearly always
 * serialized or spread somewhere. Classes and enums are few, and are followed all the way.
 */
export const WIDEST = 150_000;

export const sizeOf = (statement: ts.Node): number => statement.end - statement.getStart();

export function isWidelyHeld(code: LiveCode, declaration: ts.Node): boolean {
  let size = 0;
  for (const statement of holdersOf(code, declaration).keys()) if ((size += sizeOf(statement)) > WIDEST) return true;
  return false;
}

/** To check this many characters of code costs about as much as to look at one more statement. */
const CHARACTERS_PER_STEP = 5;

/** An escape is this many times as likely in the file that declares the type. */
const OWN_FILE_FIRST = 100;

const spreadFrom = perPass((code) => {
  /** The words that name this statement, in any other. */
  const mentionsOf = memo((used: ts.Node) => {
    const declared = isAmbient(used) ? [] : declaredBy(code, used);
    const merged = declared.flatMap(({ parts }) => parts.map(({ node }) => node));
    return [...merged, ...declared.flatMap((each) => referencesTo(code, each))].map((node) => ({
      statement: statementOf(node),
      region: regionOf(node),
      shows: !hiderOf(node),
    }));
  });

  return memo((start: ts.Node): Holders => {
    const regions = new Map([[start, [start]]]);
    const typed = new Set([start]);
    for (const used of typed) {
      for (const { statement, region, shows } of mentionsOf(used)) {
        append(regions, statement, region);
        if (shows) typed.add(statement);
      }
    }
    const costs = [...regions].map(([node, all], distance) => {
      const own = outermost(all);
      const cost = distance * CHARACTERS_PER_STEP + own.reduce((sum, { pos, end }) => sum + end - pos, 0);
      return { node, own, cost: node.parent === start.parent ? cost / OWN_FILE_FIRST : cost };
    });
    return new Map(costs.sort((a, b) => a.cost - b.cost).map(({ node, own }) => [node, own]));
  });
});

function outermost(nodes: readonly ts.Node[]): ts.Node[] {
  const all = new Set(nodes);
  return [...all].filter(({ parent }) => !ts.findAncestor(parent, (above) => all.has(above)));
}

const KEYWORDS = new Set([ts.SyntaxKind.NullKeyword, ts.SyntaxKind.TrueKeyword, ts.SyntaxKind.FalseKeyword]);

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

/** The nearest element around a node, or the owner of a body or an initializer whose type is written or holds no object. */
function hiderOf(node: ts.Node): ts.Node | undefined {
  for (let inner = node; inner.parent; inner = inner.parent) {
    const { parent } = inner;
    const { type, body, initializer } = parent as { type?: ts.Node; body?: ts.Node; initializer?: ts.Node };
    if (isElement(parent) || (type && (inner === body || inner === initializer))) return parent;
    if (inner === body && ts.isFunctionLike(parent) && returnsNothing(parent as ts.FunctionLikeDeclaration))
      return parent;
  }
  return undefined;
}

/** The code in its statement that can hold what a node gives. */
function regionOf(node: ts.Node): ts.Node {
  // In JavaScript any assignment may give a member its type, and in TypeScript that of a constructor may.
  let region = isJavaScript(node.getSourceFile()) ? undefined : hiderOf(node);
  while (region && ts.isConstructorDeclaration(region)) region = hiderOf(region);
  return region ?? statementOf(node);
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

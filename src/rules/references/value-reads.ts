// Which keys of a value are read in any file. It is followed through variables and their exports, into markup, out of
// the functions that return it and the objects that hold it, and into functions that give it no type.
import { ts } from '../../compiler.cjs';
import { isDependency } from '../../effects/hook-dependencies.js';
import { CONTEXT_MAKERS, CONTEXT_READERS, MEMO_HOOKS } from '../../knowledge/calls/special-calls.js';
import { STORE_VIEWS } from '../../knowledge/stores.js';
import { CALLBACK_HOOKS, PROVIDER } from '../../knowledge/view-calls.js';
import { perPass } from '../../members/code.js';
import { fileOf } from '../../members/names.js';
import {
  keyAfter,
  keysRead,
  keysReadOnceResolved,
  keysReadThrough,
  NO_MEMBERS,
  under,
  WHOLE,
} from '../../syntax/keys-read.js';
import type { Following, Path, Paths } from '../../syntax/keys-read.js';
import { isHandedOut } from '../../graph/compiler-reads.js';
import { isCallOf } from '../../syntax/library-names.js';
import { hasModifier, staticName, wholeDeclaration } from '../../syntax/nodes.js';
import { bindingOf, referencesTo } from '../../syntax/scopes.js';
import { templateOf } from '../../syntax/template.js';
import { CALLED, EscapeSteps, isKey, readsAll, RESOLVED, shortened, through } from '../keys/steps.js';
import { readsThroughThis } from '../keys/this-reads.js';
import type { Context } from '../rule.js';
import { functionCalledBy, functionReturning, hasWrittenType, isTested, outcomeOf } from './value-places.js';

/** Functions and objects that one value is followed through, each inside the last. */
const DEEPEST = 40;
const FREEZES = [{ global: true, names: ['Object.freeze', 'Object.seal'] }];

type Read = (node: ts.Node) => Paths;

export class ValueReads {
  readonly escapes = new EscapeSteps();
  private readonly known = new Map<ts.Node, Paths>();
  private readonly following: Following;
  private depth = 0;

  constructor(
    private readonly context: Context,
    valuesOnly: boolean,
  ) {
    this.following = {
      valuesOnly,
      special: (value, read) => this.atPlace(value, read),
      unlisted: ({ declarations: [node] }, read) => this.elsewhere(node, read),
    };
  }

  /** The paths have the steps of `keys/steps.ts` among their keys. */
  readonly of: Read = (value) => keysRead(value, this.following);

  /** By its own methods too. */
  ofLiteral(literal: ts.ObjectLiteralExpression): Paths {
    return this.once(literal, () => {
      const paths = this.of(literal);
      return paths.some(readsAll) ? paths : [...paths, ...readsThroughThis(literal, paths, this.context, this.of)];
    });
  }

  /** A value that flows back into itself is taken as read whole. */
  private once(node: ts.Node, find: () => Paths): Paths {
    const known = this.known.get(node);
    if (known || this.depth > DEEPEST) return known ?? WHOLE;
    this.known.set(node, WHOLE);
    this.depth++;
    const paths = shortened(find());
    this.depth--;
    this.known.set(node, paths);
    return paths;
  }

  /** What is read of a declaration where its own scope has no reference. */
  private elsewhere(node: ts.Node, read: Read): Paths {
    const { references } = this.context;
    const file = fileOf(this.context, node);
    const root = wholeDeclaration(node);
    if (ts.isParameter(root)) return file && !file.summary.evaluates ? [] : WHOLE;
    const [variable, template] = [references.declaredBy(node), file && templateOf(file)];
    if (!variable || references.hasUnlisted(variable) || (template && isHandedOut(variable, this.context.modules)))
      return this.escapes.at(node, 'open');
    // The first value of a variable decides which keys the later ones may have.
    if (variable.written && !this.following.valuesOnly) return this.escapes.at(node);
    const others = references
      .to(variable)
      .filter(({ use }) => use.declaration !== variable || !ts.isIdentifier(use.node));
    return [...others.flatMap((reference) => read(reference.node)), ...(template?.keysRead(variable.name) ?? [])];
  }

  private ofDeclared(node: ts.FunctionDeclaration | ts.ExportAssignment): Paths {
    if (ts.isFunctionDeclaration(node) && node.name) return keysReadThrough(node.name, this.following);
    return this.elsewhere(node, this.of);
  }

  private atPlace(value: ts.Node, read: Read): Paths | undefined {
    const { parent } = value;
    if (!ts.isExpression(value) || ts.isTypeNode(parent) || ts.isHeritageClause(parent)) return undefined;
    if (hasWrittenType(value) && !this.following.valuesOnly) return this.escapes.at(value);
    if (ts.isExpressionStatement(parent) || ts.isVoidExpression(parent) || isTested(value) || isDependency(value))
      return [];
    if (ts.isVariableDeclaration(parent)) {
      const isTyped = hasWrittenType(parent) && !this.following.valuesOnly;
      return isTyped ? this.escapes.at(parent) : this.once(parent, () => keysReadThrough(parent.name, this.following));
    }
    if (ts.isExportAssignment(parent) && !parent.isExportEquals) return this.ofDeclared(parent);
    if (ts.isCallExpression(parent)) return this.inCall(value, parent, read);
    if (ts.isShorthandPropertyAssignment(parent) || ts.isPropertyAssignment(parent)) return this.ofMember(parent);
    const [outcome, code] = [outcomeOf(value), functionReturning(value)];
    if (outcome) return read(outcome);
    return code ? this.ofResult(code) : (this.ofProvided(parent.parent) ?? this.escapes.at(value));
  }

  private ofMember(member: ts.ObjectLiteralElementLike): Paths {
    const key = staticName(member.name);
    if (key === undefined || !isKey(key)) return this.escapes.at(member);
    return through(key, this.ofLiteral(member.parent as ts.ObjectLiteralExpression));
  }

  private ofResult(code: ts.SignatureDeclaration): Paths {
    return this.once(code, () => {
      const paths = hasWrittenType(code) ? undefined : this.ofFunction(code);
      // `load.call(…)` gives the result by a way that is not followed.
      const isCalled = ([first]: Path) => first === undefined || first.startsWith('\0');
      if (!paths?.every(isCalled) || (code as ts.FunctionDeclaration).asteriskToken) return this.escapes.at(code);
      return through(hasModifier(code, ts.SyntaxKind.AsyncKeyword) ? RESOLVED : CALLED, paths);
    });
  }

  private ofFunction(code: ts.SignatureDeclaration): Paths | undefined {
    const own =
      code.name && ts.isIdentifier(code.name) && !ts.isMethodDeclaration(code) ? bindingOf(code.name) : undefined;
    // Overloads have types of their own.
    if (ts.isFunctionDeclaration(code)) return own && own.declarations.length > 1 ? undefined : this.ofDeclared(code);
    if (ts.isMethodDeclaration(code))
      return ts.isObjectLiteralExpression(code.parent) ? this.ofMember(code) : undefined;
    if (!ts.isArrowFunction(code) && !ts.isFunctionExpression(code)) return undefined;
    return own && referencesTo(own).length > 0 ? undefined : this.of(code);
  }

  private inCall(value: ts.Expression, call: ts.CallExpression, read: Read): Paths {
    const results = () => under(CALLED, read(call));
    if (call.expression === value)
      return [...results(), ...under(RESOLVED, keysReadOnceResolved(call, this.following))];
    const index = call.arguments.indexOf(value);
    if (call.typeArguments) return this.escapes.at(call);
    if (index === 0 && isCallOf(call, [...STORE_VIEWS, ...FREEZES, ...CALLBACK_HOOKS])) return read(call);
    if (index === 0 && isCallOf(call, MEMO_HOOKS)) return results();
    const code = functionCalledBy(call, this.context);
    const parameter = code?.parameters[index];
    if (!code || !parameter || parameter.dotDotDotToken || call.arguments.some(ts.isSpreadElement))
      return this.escapes.at(call);
    if (code.parameters.some(hasWrittenType) || hasWrittenType(code)) return this.escapes.at(call, 'typed');
    // A default or a pattern gives the parameter a type, which wants no key that is not read.
    const isPlain = !parameter.initializer || !ts.isIdentifier(parameter.name);
    return isPlain
      ? this.once(parameter, () => keysReadThrough(parameter.name, this.following))
      : this.escapes.at(call);
  }

  /** For the `value` of a context that has no type. */
  private ofProvided(attribute: ts.Node | undefined): Paths | undefined {
    if (!attribute || !ts.isJsxAttribute(attribute) || attribute.name.getText() !== PROVIDER.prop) return undefined;
    const { references } = this.context;
    const tag = attribute.parent.parent.tagName;
    const [made, other] = references.namedBy(
      ts.isPropertyAccessExpression(tag) && tag.name.text === PROVIDER.key ? tag.expression : tag,
    );
    const call = made && ts.isVariableDeclaration(made.node) && !hasWrittenType(made.node) && made.node.initializer;
    if (!call || other || !isCallOf(call, CONTEXT_MAKERS) || call.typeArguments || references.hasUnlisted(made))
      return undefined;
    if (made.written || call.arguments.some((first) => !/^(?:null|undefined|\{\})$/.test(first.getText())))
      return undefined;
    return this.once(call, () =>
      references.to(made).flatMap(({ node }) => {
        const { parent } = keyAfter(node) === PROVIDER.key ? node.parent : node;
        if (ts.isJsxOpeningLikeElement(parent) || ts.isJsxClosingElement(parent)) return [];
        return isCallOf(parent, CONTEXT_READERS) ? this.of(parent) : this.escapes.at(node);
      }),
    );
  }
}

export const valueReadsOf = perPass((context: Context) => new ValueReads(context, false));
const runtimeReadsOf = perPass((context: Context) => new ValueReads(context, true));

/** Each path ends where its keys do: what it leads to may be read whole. */
export function keysReadAnywhere(value: ts.Node, context: Context, { valuesOnly = false } = {}): Paths {
  const paths = (valuesOnly ? runtimeReadsOf : valueReadsOf)(context).of(value);
  return paths.map((path) =>
    path.slice(
      0,
      [...path, NO_MEMBERS].findIndex((step) => step.startsWith('\0')),
    ),
  );
}

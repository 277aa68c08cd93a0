// <Tooltip><Button /></Tooltip>
//
// Whoever gets an element may clone it with more props, or read those that it has. So an element is followed from where it
// is written until it is rendered.
import { ts } from '../../compiler.cjs';
import { isDependency } from '../../effects/hook-dependencies.js';
import { COMPONENT_WRAPPERS, MEMO_HOOKS } from '../../knowledge/calls/special-calls.js';
import * as view from '../../knowledge/view-calls.js';
import { perPass } from '../../members/code.js';
import { isWritten } from '../../syntax/assignments.js';
import { calleeName } from '../../syntax/constant-text.js';
import { keyAfter } from '../../syntax/keys-read.js';
import { isCallOf, libraryName, refersTo } from '../../syntax/library-names.js';
import { isPlainAssignment, isPlainFunction, staticName, wrapped } from '../../syntax/nodes.js';
import { referencesOf } from '../../syntax/scopes.js';
import { selvesIn } from '../../syntax/this-values.js';
import { callOf } from '../references/call.js';
import { placesNaming } from '../references/member-names.js';
import { functionCalledBy, functionReturning, isTested, outcomeOf } from '../references/value-places.js';
import type { Context } from '../rule.js';
import { isComponentName } from './function-components.js';
import { componentNamedBy, packageExportOf, isIntrinsic, isProvider, rendersAsGiven } from './jsx-tags.js';
import { Taken, takenBy, valuesOfTaking } from './taken.js';

export interface Handling {
  /** The props that some code adds or reads, each with the place. */
  readonly touched: Map<string, ts.Node>;
  /** Where it goes out of sight, so that any prop may be. */
  lost?: ts.Node;
}

/** They hand each item to a callback, or give a list of what a callback returns. */
const MAPS = /^(?:map|flatMap|from)$/;
const KEEPS_ITEMS = /^(?:filter|slice|concat|flat|reverse|toReversed)$/;
/** Only code that reads `child.props` can reach an element that is inside another. */
const opensElements = perPass((context: Context) =>
  placesNaming(context, view.PROPS_KEY).some(
    (node) => !ts.isTypeElement(node) && !ts.isObjectLiteralElement(node) && !node.getText().startsWith('this.'),
  ),
);

class ElementFlow {
  readonly handling: Handling = { touched: new Map() };
  private readonly seen = new Set<unknown>();
  /** What holds the element further out. It is followed last, and a package is not taken to search inside it. */
  private readonly outer: ts.Node[] = [];
  /** The spreads with which components pass their own props on, and whether those may have one that merges. */
  private readonly forwarded = new Map<ts.Node, boolean>();
  private isInside = false;

  constructor(private readonly context: Context) {}

  run(element: ts.Node): Handling {
    this.follow(element);
    this.isInside = true;
    for (const node of this.outer) this.follow(node);
    return this.handling;
  }

  private lose(site: ts.Node): void {
    this.handling.lost ??= site;
  }

  private follow(value: ts.Node): void {
    if (this.handling.lost || this.seen.has(value)) return;
    this.seen.add(value);
    const node = wrapped(value);
    const { parent } = node;
    if (isTested(node) || isDependency(node) || isWritten(node) || ts.isExpressionStatement(parent)) return;
    const holder = ts.isJsxExpression(parent) ? parent.parent : parent;
    const [outcome, code] = [outcomeOf(node), functionReturning(node)];
    if (outcome) this.follow(outcome);
    else if (code) this.followResult(code);
    else if (ts.isJsxFragment(holder) || ts.isArrayLiteralExpression(holder) || ts.isSpreadElement(holder))
      this.follow(holder);
    else if (ts.isJsxElement(holder)) this.giveTo(holder.openingElement, view.CHILDREN);
    else if (ts.isJsxAttribute(holder)) this.giveTo(holder.parent.parent, holder.name.getText());
    else if (ts.isVariableDeclaration(parent)) this.followUses(parent, (use) => this.follow(use));
    else if (isPlainAssignment(parent) && ts.isExpressionStatement(parent.parent)) this.storeIn(parent.left);
    else if (ts.isCallExpression(parent) && parent.expression !== node) this.passTo(parent, node);
    else if (keyAfter(node) !== undefined) this.readFrom(parent, keyAfter(node) ?? '');
    else this.lose(node);
  }

  private followUses(node: ts.Node | undefined, each: (use: ts.Node) => void, site = node): void {
    const { references } = this.context;
    const declaration = node && references.declaredBy(node);
    if (declaration && !references.isOpen(declaration)) for (const use of references.to(declaration)) each(use.node);
    else if (site) this.lose(site);
  }

  private storeIn(name: ts.Expression): void {
    const variable = this.context.references.namedBy(name)[0]?.node;
    // Any other list may have more names than this one.
    const isOwn =
      variable &&
      ts.isVariableDeclaration(variable) &&
      (isWritten(name) || variable.initializer?.kind === ts.SyntaxKind.ArrayLiteralExpression);
    this.followUses(isOwn ? variable : undefined, (use) => this.follow(use), name);
  }

  private followParameter(code: ts.Node | undefined, index: number, site: ts.Node): void {
    const parameter =
      isPlainFunction(code) && !code.parameters.some((each) => each.dotDotDotToken) && code.parameters[index];
    if (parameter === false || (parameter && !ts.isIdentifier(parameter.name))) this.lose(site);
    else for (const use of parameter ? referencesOf(parameter) : []) this.follow(use);
  }

  private readFrom(access: ts.Node, key: string): void {
    const call = callOf(access)?.node;
    const prop = key === view.PROPS_KEY && keyAfter(wrapped(access));
    if (call && ts.isCallExpression(call) && (MAPS.test(key) || KEEPS_ITEMS.test(key))) {
      if (call.arguments.some(isPlainFunction) || MAPS.test(key)) this.followParameter(call.arguments[0], 0, call);
      this.follow(call);
    } else if (prop) {
      this.handling.touched.set(prop, access);
      if (this.isInside) this.follow(wrapped(access).parent);
    } else if (!/^(?:length|push|key)$/.test(key)) this.lose(access);
  }

  private followResult(code: ts.Node): void {
    const value = ts.isExpression(code) ? wrapped(code) : code;
    const { parent } = value;
    if (ts.isCallExpression(parent)) {
      if (refersTo(parent.expression, [...COMPONENT_WRAPPERS, ...view.CALLBACK_HOOKS]))
        return this.followResult(parent);
      const isResult = parent.expression === value || isCallOf(parent, MEMO_HOOKS) || MAPS.test(calleeName(parent));
      return isResult ? this.follow(parent) : this.lose(parent);
    }
    const holder = !ts.isExpression(value) ? value : ts.isJsxExpression(parent) ? parent.parent : parent;
    const name =
      ts.isExportAssignment(holder) || ts.isFunctionDeclaration(holder)
        ? (holder.name?.getText() ?? 'default')
        : staticName((holder as ts.NamedDeclaration).name);
    const declaration = this.context.references.declaredBy(holder);
    if (!declaration) return view.RENDERS.test(name ?? '') ? undefined : this.lose(value);
    const isComponent = isComponentName(name ?? '');
    // What a component returns is rendered, whoever has the component.
    if (!isComponent && this.context.references.isOpen(declaration)) return this.lose(holder);
    for (const { node } of this.context.references.to(declaration)) {
      const call = callOf(node)?.node;
      if (call && ts.isCallExpression(call)) this.follow(call);
      else if (!isComponent && !isDependency(node) && !this.seen.has(node) && this.seen.add(node))
        this.followResult(node);
    }
  }

  private passTo(call: ts.CallExpression, argument: ts.Node): void {
    const index = call.arguments.indexOf(argument as ts.Expression);
    const [first, second] = call.arguments;
    const { expression: callee } = call;
    const own = functionCalledBy(call, this.context);
    if (own) return this.followParameter(own, index, call);
    if (refersTo(callee, view.ELEMENT_SINKS) || view.RENDERS.test(calleeName(call))) return;
    if (first && index > 1 && refersTo(callee, view.ELEMENT_MAKERS))
      return this.give(first, call, view.CHILDREN, !isIntrinsic(first) && second?.kind !== ts.SyntaxKind.NullKeyword);
    if (ts.isPropertyAccessExpression(callee) && callee.name.text === 'push') return this.storeIn(callee.expression);
    if (index === 0 && refersTo(callee, view.CHILD_LISTERS)) {
      if (second) this.followParameter(second, 0, call);
    } else if (index === 0 && refersTo(callee, view.ELEMENT_CLONERS)) {
      const keys = !second
        ? []
        : ts.isObjectLiteralExpression(second)
          ? second.properties.map(({ name }) => staticName(name))
          : [undefined];
      for (const key of call.arguments.length > 2 ? [...keys, view.CHILDREN] : keys)
        if (key === undefined) this.lose(call);
        else this.handling.touched.set(key, call);
    } else if (!this.isInside || !libraryName(callee)?.from) return this.lose(call);
    this.follow(call);
  }

  private giveTo(opening: ts.JsxOpeningLikeElement, key: string): void {
    const merges = opening.attributes.properties.some((each) =>
      ts.isJsxAttribute(each) ? view.MERGING_PROPS.includes(each.name.getText()) : this.forwarded.get(each) !== false,
    );
    this.give(opening.tagName, ts.isJsxOpeningElement(opening) ? opening.parent : opening, key, merges);
  }

  /** With `merges`, the element may have a prop such as `asChild`. */
  private give(tag: ts.Node, element: ts.Node, key: string, merges: boolean): void {
    if (refersTo(tag as ts.Expression, view.FRAGMENTS)) return this.follow(element);
    if (opensElements(this.context)) this.outer.push(element);
    const component = isIntrinsic(tag) ? undefined : componentNamedBy(tag, this.context);
    if (!component || isProvider(tag, component)) return key === view.CHILDREN ? undefined : this.lose(tag);
    if (isPlainFunction(component) || ts.isClassLike(component)) return this.takeIn(component, key, merges);
    const imported = packageExportOf(component);
    const isPlain = imported && !merges && view.RENDERED_PROPS.includes(key) && rendersAsGiven(imported);
    if (!isPlain && !(this.isInside && imported)) this.lose(tag);
  }

  private takeIn(component: ts.FunctionLikeDeclaration | ts.ClassLikeDeclaration, key: string, merges: boolean): void {
    const visit = `${component.getSourceFile().fileName} ${component.pos} ${key} ${merges}`;
    if (this.seen.has(visit) || !this.seen.add(visit)) return;
    const selves = ts.isClassLike(component) ? selvesIn(component).map(([self]) => self) : [];
    const [parameter] = ts.isClassLike(component) ? [] : component.parameters;
    const taken = parameter
      ? takenBy(parameter)
      : new Taken().addReferences(selves.flatMap((self) => (keyAfter(self) === view.PROPS_KEY ? self.parent : [])));
    // `const { props } = this`, and a base class, read them in other ways.
    if (ts.isClassLike(component) && !taken.byKey.has(key)) this.lose(component);
    const rests = taken.rests.filter(({ parent }) => !taken.byKey.get(key)?.some((each) => each.parent === parent));
    for (const { parent } of [...taken.wholes, ...taken.rests.flatMap(referencesOf)]) {
      // What was followed through it before would now have to be followed again.
      if (merges && this.forwarded.get(parent) === false) this.lose(parent);
      this.forwarded.set(parent, merges || this.forwarded.get(parent) === true);
    }
    for (const taking of taken.byKey.get(key) ?? [])
      if (ts.isBindingElement(taking) && !ts.isIdentifier(taking.name)) this.lose(taking);
      else for (const use of valuesOfTaking(taking)) this.follow(use);
    for (const { parent } of [...taken.wholes, ...rests.flatMap(referencesOf)])
      if (ts.isJsxSpreadAttribute(parent)) this.giveTo(parent.parent.parent, key);
      else this.lose(parent);
  }
}

export const handlingOf = (element: ts.Node, context: Context): Handling => new ElementFlow(context).run(element);

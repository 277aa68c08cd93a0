// What the calls of a function, or the elements of a component, put in the object that it is given.
import { ts } from '../../compiler.cjs';
import { append } from '../../base/lists.js';
import { lazy } from '../../base/memo.js';
import { CHILDREN, COMPILED_ATTRIBUTES } from '../../knowledge/view-calls.js';
import { isWritten } from '../../syntax/assignments.js';
import { alternativesOf } from '../../syntax/constant-values.js';
import { keyAfter } from '../../syntax/keys-read.js';
import { staticName, unwrap, wrapped } from '../../syntax/nodes.js';
import { bindingOf, referencesOf } from '../../syntax/scopes.js';
import { thisesOf } from '../../syntax/this-values.js';
import { codeOfMember, valueOfMember } from '../keys/this-reads.js';
import { callOf } from '../references/call.js';
import { declaredValueOf } from '../references/value-places.js';
import type { Context } from '../rule.js';
import { handlingOf } from './element-flow.js';
import { componentsOf } from './function-components.js';
import { type Doubt, fileNameOf, type Sender } from './receiver.js';
import { isArgsOfStory } from './stories.js';

/** An attribute, or a member of an object that is written in the call. */
export type Setting = ts.JsxAttribute | ts.ObjectLiteralElementLike;

type Source = `prop-from-${'spread' | 'variable' | 'compiler' | 'story'}`;

/** Ends `const a = { ...b }, b = { ...a }`. */
const DEEPEST = 8;
/** Components that props are followed through, each spreading them into the next. */
const MOST_WRAPPERS = 3;

export const isUndefined = (node: ts.Node): boolean => /^(?:undefined|void 0)$/.test(node.getText());

/** Undefined for an attribute that has only a name. */
export function valueOfSetting(setting: Setting): ts.Node | undefined {
  if (!ts.isJsxAttribute(setting)) return valueOfMember(setting);
  const { initializer } = setting;
  return initializer && ts.isJsxExpression(initializer) ? initializer.expression : initializer;
}

/** The member may read its object through `this`, or is what the object inherits from. */
const reachesOthers = (member: ts.ObjectLiteralElementLike, context: Context): boolean =>
  staticName(member.name) === '__proto__' || thisesOf(codeOfMember(member, context)).length > 0;

export class Passed {
  readonly settings = new Map<string, Setting[]>();
  /** The keys that arrive where they cannot be taken out. */
  private readonly fixed = new Map<string, Doubt>();
  private readonly doubts: Doubt[] = [];
  private readonly objects: ReadonlySet<ts.Node | undefined>;
  readonly hasChildren: boolean;

  constructor(
    private readonly senders: readonly Sender[],
    private readonly context: Context,
    private readonly depth = 0,
  ) {
    this.objects = new Set(senders.map(({ object }) => object));
    this.hasChildren = senders.some(({ hasChildren }) => hasChildren);
    for (const { object, keys, node } of senders) {
      if (object) this.addObject(object);
      if (keys) this.addKeys(keys, node, 'prop-from-story');
    }
  }

  /** Some call is seen to give it a value, other than one of `own`, with which the function hands it on to itself. */
  has(key: string, own: readonly ts.Node[] = []): boolean {
    const isSet = (setting: Setting) => {
      const value = valueOfSetting(setting);
      return !value || !(isUndefined(value) || own.includes(value));
    };
    return (
      this.fixed.has(key) || (key === CHILDREN && this.hasChildren) || (this.settings.get(key)?.some(isSet) ?? false)
    );
  }

  /** Whether the calls pass anything but these keys. */
  hasOthers(keys: ReadonlySet<string>): boolean {
    return (
      this.hasChildren ||
      this.doubts.length + this.fixed.size > 0 ||
      [...this.settings.keys()].some((key) => !keys.has(key))
    );
  }

  /** Why the key may be passed, or read, where prune cannot take it out. */
  doubtOn(key: string): Doubt | undefined {
    const known = this.fixed.get(key) ?? this.doubts[0];
    if (known) return known;
    for (const { touched, lost } of this.handlings()) {
      const site = touched.get(key) ?? lost;
      if (!site) continue;
      const [file, to] = [fileNameOf(site, this.context), takerAt(site)];
      return {
        reason: site === lost ? { kind: 'prop-of-handed-element', file, to } : { kind: 'prop-from-clone', file },
        site,
      };
    }
    return undefined;
  }

  private readonly handlings = lazy(() =>
    this.senders.filter(({ isElement }) => isElement).map(({ node }) => handlingOf(node, this.context)),
  );

  private addObject(object: ts.Expression): void {
    const isWrittenOut = ts.isJsxAttributes(object) || ts.isObjectLiteralExpression(object);
    if (!isWrittenOut) return this.addKeys(this.keysOf(object), object, 'prop-from-variable');
    for (const member of object.properties) {
      const key = ts.isJsxAttribute(member) ? member.name.getText() : staticName(member.name);
      if (ts.isJsxSpreadAttribute(member) || ts.isSpreadAssignment(member))
        this.addKeys(this.keysOf(member.expression), member, 'prop-from-spread');
      else if (key === undefined || (!ts.isJsxAttribute(member) && reachesOthers(member, this.context)))
        this.doubts.push(this.doubt(member, 'prop-from-variable'));
      else append(this.settings, key, member);
      if (ts.isJsxAttribute(member) && COMPILED_ATTRIBUTES.names.includes(key ?? ''))
        for (const name of [key ?? '', ...COMPILED_ATTRIBUTES.become])
          this.fixed.set(name, this.doubt(member, 'prop-from-compiler'));
    }
  }

  private doubt(site: ts.Node, kind: Source): Doubt {
    return { reason: { kind, file: fileNameOf(site, this.context) }, site };
  }

  private addKeys(keys: readonly (string | undefined)[], site: ts.Node, kind: Source): void {
    for (const key of keys)
      if (key === undefined) this.doubts.push(this.doubt(site, kind));
      else this.fixed.set(key, this.doubt(site, kind));
  }

  /** Undefined stands for any. */
  private keysOf(expression: ts.Expression, depth = 0): (string | undefined)[] {
    const value = unwrap(expression);
    if (isArgsOfStory(value, this.senders) || isUndefined(value) || value.kind === ts.SyntaxKind.NullKeyword) return [];
    if (ts.isObjectLiteralExpression(value))
      return value.properties.flatMap((member) => {
        if (ts.isSpreadAssignment(member)) return this.keysOf(member.expression, depth + 1);
        return reachesOthers(member, this.context) ? undefined : staticName(member.name);
      });
    const forwarded = ts.isIdentifier(value) && this.forwardedKeys(value);
    if (forwarded) return forwarded;
    const options =
      depth > DEEPEST ? undefined : ts.isIdentifier(value) ? this.unchangedValueOf(value) : alternativesOf(value);
    return options ? options.flatMap((option) => this.keysOf(option, depth + 1)) : [undefined];
  }

  /** The object of a constant, when nothing can add a key to it. */
  private unchangedValueOf(name: ts.Identifier): ts.Expression[] | undefined {
    const { references } = this.context;
    const [value, [variable]] = [declaredValueOf(name, this.context), references.namedBy(name)];
    if (!value || !variable || !ts.isObjectLiteralExpression(value) || references.isOpen(variable)) return undefined;
    return references.to(variable).every(({ node }) => this.onlyReads(wrapped(node))) ? [value] : undefined;
  }

  private onlyReads(use: ts.Node): boolean {
    const { parent } = use;
    if (keyAfter(use) !== undefined) return !isWritten(parent) && !callOf(parent);
    return this.objects.has(use) || ts.isJsxSpreadAttribute(parent) || ts.isSpreadAssignment(parent);
  }

  /** The `rest` or the `props` of a component have what its own elements pass. */
  private forwardedKeys(name: ts.Identifier): (string | undefined)[] | undefined {
    const [declared] = bindingOf(name)?.declarations ?? [];
    const rest = declared && ts.isBindingElement(declared) && declared.dotDotDotToken ? declared.parent : undefined;
    const parameter = rest?.parent ?? declared;
    const isForwarded = declared && parameter && ts.isParameter(parameter) && this.depth < MOST_WRAPPERS;
    const component = isForwarded && componentsOf(this.context).find((each) => each.parameter === parameter);
    if (!component || parameter.initializer || parameter.dotDotDotToken || component.senders().doubt) return undefined;
    if (!referencesOf(declared).every((use) => this.onlyReads(use))) return undefined;
    const outer = new Passed(component.senders().listed, this.context, this.depth + 1);
    if (outer.doubts.length > 0 || outer.handlings().some(({ lost }) => lost)) return undefined;
    const named = rest?.elements.map((each) =>
      ts.isBindingElement(each) && !each.dotDotDotToken ? staticName(each.propertyName ?? each.name) : undefined,
    );
    const added = outer.handlings().flatMap(({ touched }) => [...touched.keys()]);
    const keys = [...outer.settings.keys(), ...outer.fixed.keys(), ...added, ...(outer.hasChildren ? [CHILDREN] : [])];
    return keys.filter((key) => !named?.includes(key));
  }
}

/** What to call the code that an element goes to. */
function takerAt(site: ts.Node): string {
  const named = ts.findAncestor(
    site,
    (node) => ts.isCallExpression(node) || ts.isJsxOpeningLikeElement(node) || ('name' in node && !!node.name),
  );
  const name =
    !named || ts.isPropertyAccessExpression(named)
      ? site
      : ts.isCallExpression(named)
        ? named.expression
        : ts.isJsxOpeningLikeElement(named)
          ? named.tagName
          : ((named as ts.NamedDeclaration).name ?? site);
  return /^[\w$.]*/.exec(name.getText())?.[0] ?? '';
}

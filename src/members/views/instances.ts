// Where the instances of a view can go. The framework makes them, so the type checker does not see them come.
import { memo } from '../../base/memo.js';
import { ts } from '../../compiler.cjs';
import { isParameterProperty } from '../../facts/owners.js';
import {
  CREATORS,
  FINDS_INSTANCES,
  HOOK_INTERFACES,
  METADATA,
  PRINTS_INSTANCES,
  ROUTE,
} from '../../knowledge/view-classes.js';
import { maySelect, type ViewElement } from '../../syntax/angular-template.js';
import { isWritten } from '../../syntax/assignments.js';
import { isExported, keyAfter, keysPicked } from '../../syntax/keys-read.js';
import { stringOf } from '../../syntax/decorators.js';
import { isCallOf } from '../../syntax/library-names.js';
import { accessBy } from '../../syntax/member-access.js';
import { accessedName, isComparison, isPlainAssignment, isShortCircuit, staticName } from '../../syntax/nodes.js';
import { unwrap, wrapped } from '../../syntax/nodes.js';
import { bindingOf, referencesTo } from '../../syntax/scopes.js';
import { classOfThis, selvesIn } from '../../syntax/this-values.js';
import { nodesIn } from '../../syntax/walk.js';
import { type LiveCode, type LiveFile, perPass } from '../code.js';
import { escapeReason, type Why } from '../marks.js';
import { fileOf, namesOf } from '../names.js';
import { inheritsFromPackage } from '../origins.js';
import { type ClassUse, holderOf, usesOfClass } from './class-uses.js';
import type { Family } from './families.js';
import { templatesOf, viewsOf } from './views.js';

export interface Instances {
  /** Why any member may be used. */
  readonly all?: Why;
  /** Why any member that is not private may be. */
  readonly open?: Why;
  /** Only the framework and the class's own code are known to get an instance. */
  readonly isSealed: boolean;
  /** The tests that name the class. */
  readonly tests: readonly LiveFile[];
}

const K = ts.SyntaxKind;
const doubt = (kind: 'view-unread' | 'view-handed-on' | 'view-class-passed', site?: Why['site']): Why => ({
  reason: { kind },
  site,
  doubt: true,
});

const isComputed = (node: ts.Node): node is ts.ElementAccessExpression =>
  ts.isElementAccessExpression(node) &&
  accessedName(node) === undefined &&
  !ts.isNumericLiteral(node.argumentExpression);

const isPassedInMarkup = (code: LiveCode, name: string): boolean =>
  templatesOf(code).some(({ text, markup }) => text.includes(name) && (markup()?.whole.has(name) ?? true));

/** Follows an instance, or a signal, a list or a reference that has one. True if only members are ever picked by name. */
function staysInSight(code: LiveCode, { classes }: Family, start: ts.Node): boolean {
  const pending = new Set([start]);
  const add = (nodes: readonly ts.Node[]) => nodes.every((node) => pending.add(node));

  function addField(name: string | undefined, at: ts.Node): boolean {
    const home = ts.findAncestor(at, ts.isClassLike);
    const mayBeIt = (receiver: ts.Node) => {
      const owner = classOfThis(receiver)?.owner;
      return !owner || owner === home || owner.heritageClauses?.some(({ token }) => token === K.ExtendsKeyword);
    };
    if (name === undefined || isPassedInMarkup(code, name)) return false;
    const words = namesOf(code).words(name);
    const accesses = words
      .flatMap((word) => accessBy(word) ?? [])
      .filter(({ receiver }) => receiver && mayBeIt(receiver));
    return add(accesses.map(({ word }) => word.parent));
  }

  function addVariable(name: ts.Node): boolean {
    const binding = ts.isIdentifier(name) && bindingOf(name);
    return !!binding && !isExported(binding) && add(referencesTo(binding));
  }

  function step(value: ts.Node): boolean {
    if (code.modules.tests.has(value.getSourceFile().fileName)) return true;
    if (ts.isPropertyDeclaration(value)) return addField(staticName(value.name), value);
    if (ts.isSetAccessor(value)) return add(value.parameters);
    if (ts.isParameter(value) || ts.isVariableDeclaration(value))
      return addVariable(value.name) && (!isParameterProperty(value) || addField(staticName(value.name), value));
    const node = wrapped(value);
    const { parent } = node;
    const key = keyAfter(node);
    if (key !== undefined) return [...classes].some((owner) => owner.named(key)) || add([parent]);
    if (ts.isCallExpression(parent) && parent.expression === node) {
      // `cards.forEach((card) => …)`. A function that is not written on the spot may do anything with a card.
      const given = parent.arguments.filter((each) => !ts.isLiteralExpression(each));
      return given.every(ts.isArrowFunction) && add([parent, ...given.flatMap(({ parameters }) => parameters)]);
    }
    if (isWritten(node) || keysPicked(node)) return true;
    if (isPlainAssignment(parent)) {
      const { left } = parent;
      return ts.isPropertyAccessExpression(left)
        ? left.expression.kind === K.ThisKeyword && addField(left.name.text, left)
        : addVariable(left);
    }
    if (ts.isForOfStatement(parent))
      return ts.isVariableDeclarationList(parent.initializer) && add(parent.initializer.declarations);
    const isChoice = ts.isConditionalExpression(parent) || (ts.isBinaryExpression(parent) && isShortCircuit(parent));
    if (isChoice || ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent)) return add([parent]);
    const isTest = ts.isIfStatement(parent) || ts.isPrefixUnaryExpression(parent) || isComparison(parent);
    return isTest || ts.isExpressionStatement(parent);
  }

  for (const value of pending) if (!step(value)) return false;
  return true;
}

/** The names of the references in any template that may stand for an instance: `<app-menu #menu>`. */
function referencesOn(code: LiveCode, { views }: Family): string[] {
  const given = (key: string) => views.flatMap(({ metadata }) => metadata?.get(key) ?? []).map(stringOf);
  const [selectors, exported] = [given(METADATA.selector), given(METADATA.exportAs)];
  const isComponent = given(METADATA.template).length + given(METADATA.templateUrl).length > 0;
  const isOn = (element: ViewElement, value: string) =>
    value
      ? exported.some((names) => names?.includes(value) ?? true)
      : isComponent && selectors.some((selector) => selector === undefined || maySelect(selector, element));
  return referringElements(code).flatMap((element) =>
    element.references.flatMap(({ name, value }) => (isOn(element, value) ? name : [])),
  );
}

const referringElements = perPass((code) =>
  templatesOf(code).flatMap(({ markup }) => markup()?.elements.filter(({ references }) => references.length > 0) ?? []),
);

/** The files that the router may give a page to. */
const pageReceivers = perPass((code) => {
  const views = [...viewsOf(code).values()].filter(({ templates }) =>
    templates.some(({ text }) => ROUTE.receivers.test(text)),
  );
  const paths = new Set(views.map(({ owner }) => owner.summary.path));
  return [...code.files.values()].filter(({ text, source }) => paths.has(source.path) || ROUTE.receivers.test(text));
});

function isParameter(value: ts.Expression): boolean {
  const name = unwrap(value);
  return ts.isIdentifier(name) && (bindingOf(name)?.declarations.some(ts.isParameter) ?? false);
}

/** `this.save.bind(this)` gives a method the object that it always had. */
const isBound = ({ parent }: ts.Node): boolean =>
  ts.isCallExpression(parent) && /^this\.\w+\.bind$/.test(parent.expression.getText());

function inOwnCode({ classes, views }: Family): Why | undefined {
  const unread = views.find(({ isKnown, templates }) => !isKnown || templates.some(({ markup }) => !markup()));
  if (unread) return doubt('view-unread');
  if (views.some(({ templates }) => templates.some(({ markup }) => markup()?.whole.has('this'))))
    return doubt('view-handed-on');
  const selves = [...classes].flatMap(({ node }) => selvesIn(node).map(([self]) => wrapped(self)));
  const handed = selves.find((self) => {
    const keys = self.kind === K.SuperKeyword ? [] : keysPicked(self);
    return keys ? keys.some(({ text }) => text === 'constructor') : !isBound(self);
  });
  return handed && doubt('view-handed-on', handed);
}

export const instancesOf = perPass((code) =>
  memo((family: Family): Instances => {
    const uses = family.heirs.flatMap((heir) => usesOfClass(code, heir));
    const sites = (how: ClassUse['how']) => uses.filter((use) => use.how === how).map(({ site }) => site);
    const tests = [...new Set(sites('tested').flatMap((site) => fileOf(code, site) ?? []))];
    const references = referencesOn(code, family);
    const receivers = sites('routed').length > 0 ? pageReceivers(code) : [];
    const isSealed =
      references.length + receivers.length === 0 && uses.every(({ how }) => /^(?:rendered|routed|tested)$/.test(how));

    function outside(): Why | undefined {
      const [[exposed], [unknown]] = [sites('exposed'), sites('unknown')];
      if (exposed) return { reason: { kind: 'member-of-api' } };
      if (unknown) return doubt('view-class-passed', unknown);
      const bound = [...family.classes].find(({ node }) => inheritsFromPackage(code, node, HOOK_INTERFACES));
      if (bound) return { reason: { kind: 'member-required' }, site: bound };
      const words = (name: string) => namesOf(code).words(name);
      const queries = references.flatMap(words).filter(({ parent }) => isCallOf(parent, FINDS_INSTANCES));
      const made = sites('created').length > 0 ? CREATORS.keys.flatMap(words).filter((word) => accessBy(word)) : [];
      const held = [
        ...sites('held'),
        ...queries.map(({ parent }) => holderOf(parent)),
        ...made.map(({ parent }) => parent),
      ];
      const lost =
        held.find((site) => !staysInSight(code, family, site)) ??
        receivers.flatMap(({ tree }) => nodesIn(tree)).find((node) => isComputed(node) && isParameter(node.expression));
      return lost || references.some((name) => isPassedInMarkup(code, name))
        ? doubt('view-handed-on', lost)
        : undefined;
    }

    const printed = tests.find(({ text }) => PRINTS_INSTANCES.test(text))?.tree;
    const site = printed ?? tests.flatMap(({ tree }) => nodesIn(tree)).find(isComputed);
    const all =
      inOwnCode(family) ?? (site && escapeReason('object', { how: printed ? 'serialized' : 'read-by-key', site }));
    return { all, open: outside(), isSealed, tests };
  }),
);

// What code does with the class of a view. Each way that is not listed here may hand its instances to anyone.
import { ts } from '../../compiler.cjs';
import type { Declaration } from '../../facts/summary.js';
import { CREATORS, FINDS_INSTANCES, FORWARDS, METADATA, MODULE_DECORATORS } from '../../knowledge/view-classes.js';
import { PROVIDER, ROUTE, VIEW_DECORATORS } from '../../knowledge/view-classes.js';
import { keyAfter } from '../../syntax/keys-read.js';
import { entriesOf } from '../../syntax/decorators.js';
import { isCallOf, refersTo } from '../../syntax/library-names.js';
import { staticName, wrapped } from '../../syntax/nodes.js';
import { type LiveCode, perPass } from '../code.js';
import type { Owner } from '../members.js';
import { fileOf, isExposed, referencesTo } from '../names.js';

/**
 * - `rendered`, `routed`, `created`: the framework makes the instance for a tag, for a route, or for a call.
 * - `named`: as a type, or for a static member. That gives no instance.
 * - `held`: the site is an instance, or the declaration that is given one.
 */
export interface ClassUse {
  readonly how: 'rendered' | 'routed' | 'created' | 'named' | 'held' | 'tested' | 'exposed' | 'unknown';
  readonly site: ts.Node;
}

const isRouteEntry = (entry: ts.Node): boolean =>
  ts.isPropertyAssignment(entry) &&
  ROUTE.keys.includes(staticName(entry.name) ?? '') &&
  entry.parent.properties.some(({ name }) => ROUTE.signs.includes(staticName(name) ?? ''));

/** What stands for the same classes: a list of them, `forwardRef(() => Card)`, `import(…).then((m) => m.Card)`. */
function carrierOf(value: ts.Node): ts.Node | undefined {
  const { parent } = value;
  if (ts.isArrayLiteralExpression(parent) || ts.isSpreadElement(parent) || ts.isAwaitExpression(parent)) return parent;
  if (ts.isConditionalExpression(parent) || ts.isArrowFunction(parent)) return parent;
  if (ts.isReturnStatement(parent)) return ts.findAncestor(parent, ts.isFunctionLike);
  const isCallback = ts.isCallExpression(parent) && ts.isFunctionLike(value);
  const isThen =
    isCallback && ts.isPropertyAccessExpression(parent.expression) && parent.expression.name.text === 'then';
  return isThen || isCallOf(parent, FORWARDS) ? parent : undefined;
}

function inEntry(entry: ts.PropertyAssignment): ClassUse['how'] {
  const key = staticName(entry.name) ?? '';
  if (isRouteEntry(entry)) return 'routed';
  if (isCallOf(entry.parent.parent, [...VIEW_DECORATORS, ...MODULE_DECORATORS]) && METADATA.rendering.includes(key))
    return 'rendered';
  const token = key === PROVIDER.existing && entriesOf(entry.parent)?.get(PROVIDER.token);
  return token && refersTo(token, PROVIDER.ofForms) ? 'rendered' : 'unknown';
}

/** The field or the parameter that a decorator fills, or else the call. */
export const holderOf = (call: ts.Node): ts.Node => (ts.isDecorator(call.parent) ? call.parent.parent : call);

function inCall(code: LiveCode, call: ts.CallExpression | ts.NewExpression, value: ts.Node): ClassUse {
  const { expression: callee } = call;
  if (callee === value) return { how: ts.isNewExpression(call) ? 'held' : 'unknown', site: call };
  if (refersTo(callee, FINDS_INSTANCES)) return { how: 'held', site: holderOf(call) };
  const imported = fileOf(code, call)?.summary.specifiers ?? [];
  const isMethod = CREATORS.methods.some(
    ({ names, from }) =>
      ts.isPropertyAccessExpression(callee) &&
      names.includes(callee.name.text) &&
      from?.some((each) => imported.includes(each)),
  );
  return { how: isMethod || refersTo(callee, CREATORS.functions) ? 'created' : 'unknown', site: value };
}

function usesAt(code: LiveCode, reference: ts.Node, followed: Set<Declaration>): ClassUse[] {
  if (code.modules.tests.has(reference.getSourceFile().fileName)) return [{ how: 'tested', site: reference }];
  // The key of a module object is listed in place of the whole access.
  const isKey = ts.isPropertyAccessExpression(reference.parent) && reference.parent.name === reference;
  let site = wrapped(isKey ? reference.parent : reference);
  const key = keyAfter(site);
  if (key !== undefined) return [{ how: ownerNamed(code, site, key) ? 'named' : 'unknown', site }];
  if (ts.isHeritageClause(site.parent)) return [];
  if (ts.isTypeNode(site.parent)) {
    const holder = ts.findAncestor(site.parent, (node) => !ts.isTypeReferenceNode(node) && !ts.isUnionTypeNode(node));
    const isOwnType = !ts.isTypeReferenceNode(site.parent.parent);
    const isInjected = holder && isOwnType && ts.isParameter(holder) && ts.isConstructorDeclaration(holder.parent);
    return [isInjected ? { how: 'held', site: holder } : { how: 'named', site }];
  }
  for (let carrier; (carrier = carrierOf(site));) site = wrapped(carrier);
  const { parent } = site;
  if (ts.isPropertyAssignment(parent)) return [{ how: inEntry(parent), site }];
  if (ts.isCallOrNewExpression(parent)) return [inCall(code, parent, site)];
  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword)
    return [{ how: 'named', site }];
  const isAlias = ts.isVariableDeclaration(parent) || ts.isExportAssignment(parent);
  return isAlias ? usesOfDeclared(code, parent, followed) : [{ how: 'unknown', site }];
}

/** `Card.prototype` has every member, and `CARDS.map(…)` hands each class on. */
function ownerNamed(code: LiveCode, value: ts.Node, key: string): boolean {
  return key !== 'prototype' && code.references.namedBy(value).some(({ kind }) => kind === 'class');
}

/** The files that only `loadComponent: () => import('./page')` loads whole, which takes the default export alone. */
const routedFiles = perPass(({ files, modules, project }) => {
  const [routed, others] = [new Set<string>(), new Set(project.roots.map(({ path }) => path))];
  for (const { summary } of files.values()) {
    const targets = (specifier: string) => modules.targets(summary, specifier).modules.map(({ source }) => source.path);
    for (const { specifier, node } of summary.requests) {
      const arrow = ts.findAncestor(node, ts.isCallExpression)?.parent;
      const isRouted = arrow && ts.isArrowFunction(arrow) && isRouteEntry(arrow.parent);
      for (const path of targets(specifier)) (isRouted ? routed : others).add(path);
    }
    for (const { specifier, form, bindings } of summary.imports)
      if (form === 'star' || bindings.some(({ exported, binding }) => exported || binding?.name === '*'))
        for (const path of targets(specifier)) others.add(path);
  }
  return new Set([...routed].filter((path) => !others.has(path)));
});

function usesOfDeclared(code: LiveCode, site: ts.Node, followed: Set<Declaration>): ClassUse[] {
  const declaration = code.references.declaredBy(site);
  if (!declaration) return [{ how: 'unknown', site }];
  if (followed.has(declaration)) return [];
  followed.add(declaration);
  const uses = referencesTo(code, declaration).flatMap((node) => usesAt(code, node, followed));
  if (!isExposed(code, site)) return uses;
  return [...uses, { how: routedFiles(code).has(declaration.summary.path) ? 'routed' : 'exposed', site }];
}

export const usesOfClass = (code: LiveCode, { node }: Owner): ClassUse[] => usesOfDeclared(code, node, new Set());

// Where a value was written, followed backwards through variables, tables, imports and calls.
import { ts } from '../../compiler.cjs';
import type { Declaration } from '../../facts/summary.js';
import { isDeclaration } from '../../graph/subject.js';
import { BOXES, PROPS_OBJECTS } from '../../knowledge/value-carriers.js';
import { isConcatenation } from '../../syntax/constant-text.js';
import { alternativesOf } from '../../syntax/constant-values.js';
import { keyAfter, type Path } from '../../syntax/keys-read.js';
import { isCallOf } from '../../syntax/library-names.js';
import {
  assignmentTo,
  dottedName,
  hasExportKeyword,
  importedFrom,
  isAccess,
  isTypeDeclaration,
  staticName,
  unwrap,
} from '../../syntax/nodes.js';
import { USE } from '../../syntax/markup.js';
import { bindingOf } from '../../syntax/scopes.js';
import { returnedBy } from '../../syntax/walk.js';
import type { Context } from '../rule.js';
import { followCall, type Follower, type ValueOrigin, type ValueOrigins } from './call-results.js';
import { instanceValue, propGiven, routeData } from './component-values.js';
import { ANY, dataFileAt, fits, type Given, givenTo, keyOfAccess, type Variable } from './given-values.js';
import { ADDED, LaterWrites, usesIn } from './later-writes.js';
import { literalsIn } from './listed-types.js';

/** A function that walks a tree of routes reads ever longer paths of the same value. */
const LONGEST_PATH = 10;
const MOST_STEPS = 20_000;
const DEEPEST = 200;
const HAS_NO_TEXT = new Set([ts.SyntaxKind.NullKeyword, ts.SyntaxKind.TrueKeyword, ts.SyntaxKind.FalseKeyword]);

const isText = (node: ts.Node): boolean =>
  ts.isLiteralExpression(node) || ts.isTemplateExpression(node) || isConcatenation(node);

const isExportedVariable = (node: ts.Declaration): boolean =>
  ts.isVariableDeclaration(node) && !(node.parent.flags & ts.NodeFlags.Const) && hasExportKeyword(node);

/** Nobody reads keys from a list that stays empty, so something that is not seen here fills it. */
function startsEmpty(node: Variable, path: Path): boolean {
  if (!ts.isVariableDeclaration(node)) return false;
  const { parent: statement } = node.parent;
  if (!node.initializer) return !ts.isForOfStatement(statement) && !ts.isForInStatement(statement);
  return path.length > 0 && /^[[{]\s*[\]}]$/.test(node.initializer.getText());
}

class Search implements Follower {
  readonly found = new Set<ValueOrigin>();
  open = false;
  private readonly passed = new Map<ts.Node, Set<string>>();
  private steps = 0;

  constructor(
    private readonly context: Context,
    private depth: number,
    private readonly stopsWhenOpen: boolean,
  ) {}

  /** Finds what is read from the node's value by the keys of `path`. */
  follow(node: ts.Node | undefined, path: Path): void {
    if (!node) return;
    const paths = this.passed.get(node) ?? new Set<string>();
    if (paths.has(path.join('\n'))) return;
    this.passed.set(node, paths.add(path.join('\n')));
    if (!this.goesOn(path)) return;
    this.depth++;
    if (ts.isExpression(node) || ts.isJsxAttributes(node) || ts.isJsxExpression(node)) this.expression(node, path);
    else this.declaration(node, path);
    this.depth--;
  }

  goesOn(path: Path): boolean {
    if (++this.steps > MOST_STEPS || this.depth > DEEPEST) this.lose();
    else return path.length <= LONGEST_PATH && !(this.open && this.stopsWhenOpen);
    return false;
  }

  /** A search within this one, which may lead back to it. */
  apart(value: ts.Node, path: Path = []): ValueOrigins {
    return valueOrigins(value, path, this.context, {
      depth: this.depth + DEEPEST / 5,
      stopsWhenOpen: this.stopsWhenOpen,
    });
  }

  reach(origin: ts.Node): void {
    this.found.add(origin);
  }

  lose(): void {
    this.open = true;
  }

  private expression(written: ts.Expression, path: Path): void {
    const listed = ts.isAssertionExpression(written) && literalsIn(written.type, path, this.context);
    if (listed) return listed.forEach((each) => this.follow(each, []));
    const node = unwrap(written);
    if (PROPS_OBJECTS.test(dottedName(node) ?? '')) return this.prop(node, path);
    if (ts.isIdentifier(node)) return this.name(node, path);
    if (ts.isAwaitExpression(node) || ts.isJsxExpression(node)) return this.follow(node.expression, path);
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) return followCall(node, path, this);
    if (isAccess(node)) return this.access(node, path);
    const sides = alternativesOf(node);
    if (sides) return sides.forEach((side) => this.follow(side, path));
    if (HAS_NO_TEXT.has(node.kind) || ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node)) return;
    const isObject = ts.isObjectLiteralExpression(node) || ts.isJsxAttributes(node);
    const isList = ts.isArrayLiteralExpression(node);
    if (!isObject && !isList && !isText(node) && !ts.isFunctionLike(node)) return this.lose();
    if (path.length === 0) this.found.add(node);
    else if (isObject) this.properties(node, path);
    else if (isList) this.items(node, path);
    // A letter of a string is no string that the code has written.
    else if (isText(node) && path.length === 1 && path[0] === ANY) this.lose();
  }

  private access(node: ts.AccessExpression, path: Path): void {
    const routes = routeData(node, this.context);
    if (routes) routes.forEach((given) => this.given(given, path));
    else if (node.expression.kind === ts.SyntaxKind.ThisKeyword) this.instance(keyOfAccess(node), node, path);
    else this.follow(node.expression, [keyOfAccess(node), ...path]);
  }

  private instance(name: string, at: ts.Node, path: Path): void {
    const { given, uses } = instanceValue(name, at, this.context);
    for (const each of given) this.given(each, path);
    const writes = new LaterWrites(this, this.context);
    for (const use of uses) writes.at(use, path);
  }

  prop(at: ts.Node, [name = ANY, ...rest]: Path): void {
    for (const given of propGiven(at.getSourceFile().fileName, name, this.context)) this.given(given, rest);
  }

  private properties(object: ts.ObjectLiteralExpression | ts.JsxAttributes, path: Path): void {
    const [key, ...rest] = path;
    if (key === 'children' && ts.isJsxAttributes(object)) this.lose();
    for (const property of object.properties) {
      if (ts.isSpreadAssignment(property) || ts.isJsxSpreadAttribute(property)) this.follow(property.expression, path);
      else if (!fits(staticName(property.name), key)) continue;
      else if (ts.isShorthandPropertyAssignment(property)) this.follow(property.name, rest);
      else if (ts.isGetAccessor(property)) this.results(property, rest);
      else if ('initializer' in property) this.follow(property.initializer, rest);
    }
  }

  private items({ elements }: ts.ArrayLiteralExpression, path: Path): void {
    const [key = ANY, ...rest] = path;
    if (key !== ANY && !/^\d+$/.test(key)) return;
    const isExact = key !== ANY && !elements.some(ts.isSpreadElement);
    for (const item of isExact ? elements.slice(+key, +key + 1) : elements) {
      if (ts.isSpreadElement(item)) this.follow(item.expression, [ANY, ...rest]);
      else this.follow(item, rest);
    }
  }

  private name(node: ts.Identifier, path: Path): void {
    const binding = bindingOf(node);
    // `String` stands for the type of a prop.
    if (!binding)
      return /^(?:undefined|String|Array|Object)$/.test(node.text) ? undefined : this.instance(node.text, node, path);
    const [first] = binding.declarations;
    const from = importedFrom(first);
    if (!from) return binding.declarations.forEach((each) => this.follow(each, path));
    const { fileName } = node.getSourceFile();
    const file = dataFileAt(from, fileName, this.context.project);
    const name = ts.isImportSpecifier(first) ? (first.propertyName ?? first.name).text : 'default';
    if (file !== undefined) return void this.found.add({ file, path: name === 'default' ? path : [name, ...path] });

    const { modules, files } = this.context;
    const imported = files.get(fileName)?.summary.declarationOf(binding);
    const origins = imported ? modules.originsOf(imported) : [];
    const [key = ANY, ...rest] = path;
    const inside = (declarations: readonly Declaration[], keys: Path) =>
      declarations.length > 0 ? declarations.forEach((each) => this.follow(each.node, keys)) : this.lose();
    if (origins.every(isDeclaration)) inside(origins, path);
    else inside(modules.membersOf(origins, key).filter(isDeclaration), rest);
  }

  private declaration(node: ts.Node, path: Path): void {
    if (ts.isExportAssignment(node)) return this.follow(node.expression, path);
    if (isTypeDeclaration(node)) return;
    if (ts.isFunctionDeclaration(node)) return void (path.length === 0 && this.found.add(node));
    if (ts.isEnumDeclaration(node)) {
      const members = node.members.filter(({ name }) => fits(staticName(name), path[0] ?? ANY));
      return members.forEach(({ initializer }) => (initializer ? this.follow(initializer, []) : this.lose()));
    }
    if (!ts.isVariableDeclaration(node) && !ts.isParameter(node) && !ts.isBindingElement(node)) return this.lose();
    const listed = !ts.isBindingElement(node) && node.type && literalsIn(node.type, path, this.context);
    if (listed) return listed.forEach((each) => this.follow(each, []));
    this.variable(node, path);
  }

  private variable(node: Variable, path: Path): void {
    // `count.value` in a script, and `count` in a template, are what was given to `ref`.
    const value = node.initializer && unwrap(node.initializer);
    const field = value && BOXES.find((box) => isCallOf(value, [box]))?.field;
    const wanted = field !== undefined && path[0] === field ? path.slice(1) : path;
    this.follow(node.initializer, wanted);
    if (this.open && this.stopsWhenOpen) return;
    const file = this.context.files.get(node.getSourceFile().fileName);
    const isProp = isExportedVariable(node) && file?.source.component;
    if (isProp) this.prop(node, [staticName(node.name) ?? ANY, ...wanted]);
    const writes = new LaterWrites(this, this.context);
    for (const use of usesIn(this.context)(node)) {
      // The markup's stand-in assigns an unknown value to a prop that is declared as `export let`.
      if (isProp && assignmentTo(use)?.right.getText() === `${USE}()`) continue;
      const isInMarkup = use.pos >= (this.context.files.get(use.getSourceFile().fileName)?.text.length ?? 0);
      writes.at(use, field === undefined || (isInMarkup && keyAfter(use) !== field) ? wanted : [field, ...wanted]);
    }
    if (writes.count === 0 && !isProp && startsEmpty(node, wanted)) this.lose();
    for (const given of givenTo(node, this.context)) this.given(given, wanted);
  }

  private given(given: Given, path: Path): void {
    if (!given) this.lose();
    else if (given.names) this.keysOf(given.node, path);
    else this.follow(given.node, [...(given.keys ?? []), ...path]);
  }

  keysOf(object: ts.Node, path: Path): void {
    const { found, open } = this.apart(object);
    if (open || path.length > 0 || this.apart(object, [ADDED]).open) this.lose();
    for (const origin of found) {
      if (!('kind' in origin) || !ts.isObjectLiteralExpression(origin) || origin.properties.length === 0) this.lose();
      else
        for (const { name } of origin.properties) {
          if (name && ts.isComputedPropertyName(name)) this.follow(name.expression, []);
          else if (name) this.found.add(name);
          else this.lose();
        }
    }
  }

  results(code: ts.Node | undefined, path: Path): void {
    if (!code) return;
    const { found, open } = ts.isFunctionLike(code) ? { found: [code], open: false } : this.apart(code);
    if (open || found.length === 0) this.lose();
    for (const origin of found) {
      const hasBody = 'kind' in origin && ts.isFunctionLike(origin) && 'body' in origin && origin.body;
      if (!hasBody || (origin as ts.FunctionLikeDeclaration).asteriskToken) this.lose();
      else for (const result of returnedBy(origin)) this.follow(result, path);
    }
  }
}

/** The origins of what `path` reads from a value. `ANY` stands for an item of a list, or a computed key. */
export function valueOrigins(
  value: ts.Node,
  path: Path,
  context: Context,
  { depth = 0, stopsWhenOpen = false } = {},
): ValueOrigins {
  const search = new Search(context, depth, stopsWhenOpen);
  search.follow(value, path);
  return { found: [...search.found], open: search.open };
}

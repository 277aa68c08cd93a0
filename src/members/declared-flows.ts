// The flows that declarations and types state: heritage, overloads, constraints, decorators and the public API.
import { ts } from '../compiler.cjs';
import { hasModifier } from '../syntax/nodes.js';
import { isLibrary } from './library-files.js';
import type { Cause } from './escapes.js';
import { hasAnyDecorator } from './members.js';
import { isAmbient, isOpen, namesOf } from './names.js';
import { originOf } from './origins.js';
import { walk } from '../syntax/walk.js';
import type { Relater, Tools } from './relate.js';
import { constituentsOf } from './shapes.js';

export interface Declarations {
  /** Notes what unseen code gets from a top-level statement. False when there is no more to learn from it. */
  statement(node: ts.Node): boolean;
  heritage(node: ts.ClassLikeDeclaration | ts.InterfaceDeclaration): void;
  overloads(node: ts.FunctionDeclaration | ts.MethodDeclaration | ts.ConstructorDeclaration): void;
  typeArguments(node: ts.TypeReferenceNode | ts.ExpressionWithTypeArguments | ts.ImportTypeNode): void;
}

const READ_BY_JSX = /^(?:Intrinsic\w*(?:Elements|Attributes)|Element(?:Class|ChildrenAttribute|AttributesProperty))$/;

export function createDeclarations({ code, checker, shapes, ledger }: Tools, relater: Relater): Declarations {
  const { relate, release } = relater;
  const typeOf = (node: ts.Node) => checker.getTypeAtLocation(node);

  function sidesOf(node: ts.ClassLikeDeclaration): ts.Type[] {
    const symbol: ts.Symbol | undefined = typeOf(node).symbol;
    return symbol ? [checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbol(symbol)] : [];
  }

  function publish(node: ts.Node, cause: Cause): void {
    if (ts.isVariableStatement(node))
      for (const variable of node.declarationList.declarations) publish(variable, cause);
    else if (ts.isModuleDeclaration(node)) ts.forEachChild(node, (child) => publish(child, cause));
    else if (ts.isModuleBlock(node)) node.statements.filter(isExported).forEach((inner) => publish(inner, cause));
    else if (ts.isClassDeclaration(node)) for (const side of sidesOf(node)) release(side, cause);
    else if (ts.isExportAssignment(node)) release(typeOf(node.expression), cause);
    else if (ts.isImportEqualsDeclaration(node)) release(typeOf(node.name), cause);
    else if (!ts.isIdentifier(node) && !ts.isModifier(node)) release(typeOf(node), cause);
  }

  function exposedIn(node: ts.Node): ts.Node[] {
    if (!ts.isVariableStatement(node))
      return isWholeExport(node) || (isDeclaration(node) && isOpen(code, node)) ? [node] : [];
    const bindings: ts.Node[] = [];
    for (const variable of node.declarationList.declarations) {
      if (ts.isIdentifier(variable.name)) bindings.push(variable);
      else walk(variable.name, (inner) => void (ts.isBindingElement(inner) && bindings.push(inner)));
    }
    return bindings.filter((binding) => isOpen(code, binding));
  }

  function statement(node: ts.Node): boolean {
    const isTemplate = namesOf(code).fileOf(node)?.source.component !== undefined;
    if (!isTemplate && !isAmbient(node)) {
      for (const site of exposedIn(node)) publish(site, { reason: 'is part of the public API', site, intended: true });
      return true;
    }
    const reason = isTemplate ? 'reaches a component, whose template may use it' : 'appears in an ambient declaration';
    walk(node, (site) => {
      if (!ts.isIdentifier(site) && !ts.isCallExpression(site) && !ts.isImportTypeNode(site)) return;
      release(typeOf(site), { reason, site, intended: true });
    });
    return false;
  }

  function heritage(node: ts.ClassLikeDeclaration | ts.InterfaceDeclaration): void {
    const [instance = typeOf(node), statics] = ts.isClassLike(node) ? sidesOf(node) : [];
    const inherit = (heir: ts.Type, base: ts.Type, site: ts.Node) => {
      for (const from of shapes.surface(base)) for (const to of shapes.surface(heir)) ledger.inherit(to, from);
      relate(heir, base, site);
    };
    if (statics && ts.isClassLike(node) && hasAnyDecorator(node)) {
      const cause = { reason: 'is given to a decorator', site: node.name ?? node, intended: true };
      for (const side of [instance, statics]) {
        release(side, cause);
        ledger.escape(side, 'keys', cause);
      }
    }
    if (READ_BY_JSX.test(node.name?.text ?? ''))
      release(instance, { reason: 'describes JSX', site: node, intended: true });
    for (const clause of node.heritageClauses ?? []) {
      for (const site of clause.types) {
        const base = typeOf(site);
        if (clause.token === ts.SyntaxKind.ImplementsKeyword) {
          relate(instance, base, site);
          continue;
        }
        inherit(instance, base, site);
        if (!statics) continue;
        const constructor = typeOf(site.expression);
        for (const shape of shapes.surface(constructor)) {
          ledger.view(statics, shape);
          for (const heir of shapes.surface(statics)) ledger.inherit(heir, shape);
        }
        // A package's base class calls its hooks by name, and `private` does not stop it.
        if (constituentsOf(base).every((part) => shapes.surface(part).length > 0)) continue;
        const cause = { reason: "extends a class that is not the project's", site, intended: true };
        release(instance, cause);
        if (!isLibraryType(base)) ledger.escape(instance, 'keys', cause);
      }
    }
  }

  function overloads(node: ts.FunctionDeclaration | ts.MethodDeclaration | ts.ConstructorDeclaration): void {
    if (node.body) return;
    const siblings: ts.Node[] = [];
    ts.forEachChild(node.parent, (sibling) => void siblings.push(sibling));
    const later = siblings.slice(siblings.indexOf(node)) as (typeof node)[];
    const implementation = later.find(
      ({ kind, body, name }) => kind === node.kind && body && name?.getText() === node.name?.getText(),
    );
    const [source, target] = [implementation, node].map(
      (declaration) => declaration && checker.getSignatureFromDeclaration(declaration),
    );
    if (source && target) relater.relateSignatures(source, target, node);
  }

  function typeArguments(node: ts.TypeReferenceNode | ts.ExpressionWithTypeArguments | ts.ImportTypeNode): void {
    if (!node.typeArguments) return;
    const name = ts.isTypeReferenceNode(node)
      ? node.typeName
      : ts.isImportTypeNode(node)
        ? node.qualifier
        : node.expression;
    const found = name && checker.getSymbolAtLocation(name);
    const symbol = found && found.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found;
    const declaration = symbol?.declarations?.find(
      (candidate) => (candidate as ts.InterfaceDeclaration).typeParameters,
    );
    const given = node.typeArguments.map((argument) => checker.getTypeFromTypeNode(argument));
    if (declaration && isLibrary(declaration.getSourceFile().fileName)) {
      const [union, filter] = given;
      if (union && filter && /^(?:Extract|Exclude)$/.test(symbol?.name ?? '')) relate(union, filter, node);
      return;
    }
    const origin = declaration ? originOf(code, declaration) : 'outside';
    given.forEach((argument, index) => {
      const parameter = (declaration as ts.InterfaceDeclaration | undefined)?.typeParameters?.[index];
      if (origin === 'project' && parameter) relate(argument, typeOf(parameter), node);
      else if (origin === 'outside') release(argument, { reason: "is an argument of a package's type", site: node });
    });
  }

  return { statement, heritage, overloads, typeArguments };
}

const isExported = (node: ts.Node) => hasModifier(node, ts.SyntaxKind.ExportKeyword);
/** `export = x` is imported under names that regions do not follow. */
const isWholeExport = (node: ts.Node) => ts.isExportAssignment(node) && node.isExportEquals;
const isDeclaration = (node: ts.Node) => ts.isDeclarationStatement(node) && !ts.isExportDeclaration(node);
const isLibraryType = (type: ts.Type) => isLibrary(type.symbol?.declarations?.[0]?.getSourceFile().fileName ?? '');

// The flows that declarations and types state: heritage, overloads, constraints, decorators and the public API.
import { ts } from '../compiler.cjs';
import { hasModifier, isAmbient } from '../syntax/nodes.js';
import { isShownByComponent } from './component-flows.js';
import { isLibrary } from './library-files.js';
import type { Escape } from './flows.js';
import { ownerAt } from './members.js';
import { isExposed, declaredIn } from './names.js';
import { originOf } from './origins.js';
import type { Relater, Tools } from './relate.js';
import { constituentsOf } from './shapes.js';
import { type Stretch, walkStretch } from './stretches.js';

interface Declarations {
  /** Notes what unseen code gets from a top-level statement. False when there is no more to learn from it. */
  statement(stretch: Stretch): boolean;
  heritage(node: ts.ClassLikeDeclaration | ts.InterfaceDeclaration): void;
  overloads(node: ts.FunctionDeclaration | ts.MethodDeclaration | ts.ConstructorDeclaration): void;
  typeArguments(node: ts.TypeReferenceNode | ts.ExpressionWithTypeArguments | ts.ImportTypeNode): void;
}

const READ_BY_JSX = /^(?:Intrinsic\w*(?:Elements|Attributes)|Element(?:Class|ChildrenAttribute|AttributesProperty))$/;

export function createDeclarations({ code, checker, shapes, flows }: Tools, relater: Relater): Declarations {
  const { relate, release } = relater;
  const typeOf = (node: ts.Node) => checker.getTypeAtLocation(node);

  function sidesOf(node: ts.ClassLikeDeclaration): ts.Type[] {
    const symbol: ts.Symbol | undefined = typeOf(node).symbol;
    return symbol ? [checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbol(symbol)] : [];
  }

  function publish(node: ts.Node, escape: Escape): void {
    if (ts.isVariableStatement(node))
      for (const variable of node.declarationList.declarations) publish(variable, escape);
    else if (ts.isModuleDeclaration(node)) ts.forEachChild(node, (child) => publish(child, escape));
    else if (ts.isModuleBlock(node)) node.statements.filter(isExported).forEach((inner) => publish(inner, escape));
    else if (ts.isClassDeclaration(node)) for (const side of sidesOf(node)) release(side, escape);
    else if (ts.isExportAssignment(node)) release(typeOf(node.expression), escape);
    else if (ts.isImportEqualsDeclaration(node)) release(typeOf(node.name), escape);
    else if (!ts.isIdentifier(node) && !ts.isModifier(node)) release(typeOf(node), escape);
  }

  function statement(stretch: Stretch): boolean {
    const { statement: node, region, isFirst } = stretch;
    const isTemplate = isShownByComponent(code, node);
    if (!isTemplate && !isAmbient(node)) {
      for (const site of isFirst && region === node ? declaredIn(node) : [])
        if (isWholeExport(site) || isExposed(code, site)) publish(site, { how: 'public-api', site });
      return true;
    }
    const how = isTemplate ? 'template' : 'ambient';
    walkStretch(stretch, (site) => {
      const isTyped = ts.isImportTypeNode(site) || (isTemplate && ts.isTypeLiteralNode(site));
      if (ts.isIdentifier(site) || ts.isCallExpression(site) || isTyped) release(typeOf(site), { how, site });
    });
    return isTemplate;
  }

  function heritage(node: ts.ClassLikeDeclaration | ts.InterfaceDeclaration): void {
    const [instance = typeOf(node), statics] = ts.isClassLike(node) ? sidesOf(node) : [];
    for (const side of statics ? [instance, statics] : [instance]) shapes.surface(side).forEach(flows.declare);
    const inherit = (heir: ts.Type, base: ts.Type, site: ts.Node) => {
      for (const from of shapes.surface(base)) for (const to of shapes.surface(heir)) flows.inherit(to, from);
      relate(heir, base, site);
    };
    if (statics && ownerAt(code, node)?.facts.isDecorated) {
      const escape: Escape = { how: 'decorator', site: node.name ?? node };
      for (const side of [instance, statics]) {
        release(side, escape);
        flows.escape(side, 'keys', escape);
      }
    }
    if (READ_BY_JSX.test(node.name?.text ?? '')) release(instance, { how: 'describes-jsx', site: node });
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
          flows.view(statics, shape);
          for (const heir of shapes.surface(statics)) flows.inherit(heir, shape);
        }
        // A package's base class calls its hooks by name, and `private` does not stop it.
        if (constituentsOf(base).every((part) => shapes.surface(part).length > 0)) continue;
        const escape: Escape = { how: 'foreign-base', site };
        release(instance, escape);
        if (!isLibraryType(base)) flows.escape(instance, 'keys', escape);
      }
    }
  }

  function overloads(node: ts.FunctionDeclaration | ts.MethodDeclaration | ts.ConstructorDeclaration): void {
    if (node.body) return;
    const { declarations = [] } = (node as { symbol?: ts.Symbol }).symbol ?? {};
    const implementation = (declarations as (typeof node)[]).find(({ kind, body }) => kind === node.kind && body);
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
      else if (origin === 'outside') release(argument, { how: 'to-package-type', site: node });
    });
  }

  return { statement, heritage, overloads, typeArguments };
}

const isExported = (node: ts.Node) => hasModifier(node, ts.SyntaxKind.ExportKeyword);
/** `export = x` is imported under names that nothing links to it. */
const isWholeExport = (node: ts.Node) => ts.isExportAssignment(node) && node.isExportEquals;
const isLibraryType = (type: ts.Type) => isLibrary(type.symbol?.declarations?.[0]?.getSourceFile().fileName ?? '');

// What folding does to the names that statements declare.
import { ts } from '../compiler.cjs';
import { isWritten } from '../syntax/assignments.js';
import { isExported } from '../syntax/keys-read.js';
import { hasModifier, inStatementList, isPlainAssignment } from '../syntax/nodes.js';
import {
  type Binding,
  bindingDeclaredBy,
  bindingOf,
  isReference,
  lookUp,
  Meaning,
  namesIn,
  referencesTo,
} from '../syntax/scopes.js';
import { isInside, nodesIn } from '../syntax/walk.js';
import { statementRange, terminatorAt } from './semicolons.js';
import { rangeOf, type Site } from './site.js';

const isVariable = (node: ts.Node): node is ts.VariableDeclaration | ts.BindingElement =>
  ts.isVariableDeclaration(node) || ts.isBindingElement(node);

/** The names that a statement adds to the block that it stands in. A `var` belongs to the function. */
export function declaredBy(statement: ts.Statement): Binding[] {
  const scope = ts.isCaseBlock(statement.parent.parent ?? statement) ? statement.parent.parent : statement.parent;
  const isOwn = (node: ts.Node) =>
    isInside(node, statement) &&
    (!isVariable(node) || (ts.getCombinedNodeFlags(node) & ts.NodeFlags.BlockScoped) !== 0);
  return [...namesIn(scope).values()].filter(({ declarations }) => declarations.some(isOwn));
}

/** Of statements that never run, those that the rest of the code needs for the names that they declare. */
export function stillNeeded(unreached: readonly ts.Statement[]): Set<ts.Statement> {
  const needed = new Set<ts.Statement>();
  const isLive = (use: ts.Node) => !unreached.some((each) => !needed.has(each) && isInside(use, each));
  const isNeeded = (statement: ts.Statement): boolean => {
    if (ts.isSourceFile(statement.parent) || ts.isModuleBlock(statement.parent)) {
      const isLink =
        ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement) || ts.isExportAssignment(statement);
      if (isLink || hasModifier(statement, ts.SyntaxKind.ExportKeyword) || ts.isDeclarationStatement(statement))
        return true;
    }
    const isBareVar =
      ts.isVariableStatement(statement) &&
      statement.declarationList.declarations.every(({ initializer }) => !initializer);
    const named = isBareVar
      ? statement.declarationList.declarations
      : ts.isFunctionDeclaration(statement)
        ? [statement]
        : [];
    const bindings = [...declaredBy(statement), ...named.flatMap((each) => bindingDeclaredBy(each) ?? [])];
    return bindings.some((binding) => referencesTo(binding).some(isLive));
  };
  for (let size = -1; size < needed.size;) {
    size = needed.size;
    for (const statement of unreached) if (isNeeded(statement)) needed.add(statement);
  }
  return needed;
}

/** Whether the statements of `block` mean the same, and leave others meaning the same, when they stand in `target`. */
export function canLift(
  statements: readonly ts.Statement[],
  block: ts.Node,
  target: ts.Node,
  site: Site,
  taken: Set<string>,
): boolean {
  const tree = target.getSourceFile();
  const isScript = !ts.isExternalModule(tree);
  // `using` disposes at the end of its block, and outside strict mode a function in a block is a `var` as well.
  const needsBlock = (statement: ts.Statement) =>
    ts.isVariableStatement(statement)
      ? (statement.declarationList.flags & ts.NodeFlags.Using) !== 0
      : isScript && ts.isFunctionDeclaration(statement);
  if (statements.some(needsBlock)) return false;
  const names = new Set(statements.flatMap(declaredBy).map(({ name }) => name));
  if (names.size === 0) return true;
  if (ts.isCaseBlock(target.parent ?? target) || (isScript && target === tree)) return false;
  const hasParameters = ts.isBlock(target) && (ts.isFunctionLike(target.parent) || ts.isCatchClause(target.parent));
  const clashes = (node: ts.Node): boolean => {
    if (!ts.isIdentifier(node) || !names.has(node.text) || site.isDropped(node)) return false;
    const binding = lookUp(node.text, node, Meaning.Any);
    if (!isReference(node) && !binding?.declarations.includes(node.parent as ts.NamedDeclaration)) return false;
    // A type of that name further in does not hide the value, nor the other way round.
    return [Meaning.Value, Meaning.Type].every((meaning) => {
      const scope = lookUp(node.text, node, meaning)?.scope;
      return !scope || scope === target || !isInside(scope, target);
    });
  };
  const others = nodesIn(hasParameters ? target.parent : target, (node) => node !== block);
  if ([...names].some((name) => taken.has(name)) || others.some(clashes)) return false;
  for (const name of names) taken.add(name);
  site.reliesOn(rangeOf(target));
  return true;
}

/** A `var` is declared even where its statement never runs. `isGone` speaks for every site. */
export function keepHoisted(site: Site, isGone: (node: ts.Node) => boolean): void {
  const declared = site.dropped
    .filter((node) => !ts.isExpression(node))
    .flatMap((dropped) => nodesIn(dropped, (node) => !ts.isExpression(node) && !ts.isFunctionLike(node)))
    .filter((node) => ts.isFunctionDeclaration(node) || isVariable(node));
  const names = new Map<string, string>();
  for (const node of declared) {
    const binding = bindingDeclaredBy(node);
    const isLexical = isVariable(node)
      ? ts.getCombinedNodeFlags(node) & ts.NodeFlags.BlockScoped
      : binding?.scope === node.parent;
    if (!binding || isLexical || isGone(binding.scope) || ts.isCatchClause(binding.scope)) continue;
    site.reliesOn(rangeOf(binding.scope));
    const isGlobal = ts.isSourceFile(binding.scope) && !ts.isExternalModule(binding.scope);
    if (!binding.declarations.every(isGone) || (!isGlobal && referencesTo(binding).every(isGone))) continue;
    const type = ts.isVariableDeclaration(node) && node.type ? `: ${node.type.getText()}` : '';
    names.set(binding.name, binding.name + type);
  }
  const anchor = ts.findAncestor(site.node, (node) => node.parent !== undefined && inStatementList(node));
  if (anchor && names.size > 0)
    site.declareBefore(anchor, `var ${[...names.values()].join(', ')}${terminatorAt(anchor)}`);
}

/** `let a = 1; if (off) a = 2;` leaves a constant, and so does `let a; if (on) a = 1; else a = 2;`. */
export function makeConstants(site: Site, isGone: (node: ts.Node) => boolean): void {
  const written = site.dropped
    .flatMap((node) => nodesIn(node).filter(ts.isIdentifier))
    .filter(isReference)
    .filter(isWritten);
  for (const binding of new Set(written.map(bindingOf))) {
    const [variable] = binding?.declarations ?? [];
    if (!binding || !variable || !ts.isVariableDeclaration(variable) || isGone(variable) || isExported(binding))
      continue;
    const list = variable.parent;
    if (!ts.isVariableDeclarationList(list) || !(list.flags & ts.NodeFlags.Let) || list.declarations.length > 1)
      continue;
    if (!ts.isVariableStatement(list.parent)) continue;
    const uses = referencesTo(binding).filter((use) => !isGone(use));
    const [write, ...others] = uses.filter(isWritten);
    // The compiler rejects `mode === 'b'` for `const mode = 'a'`, and not for `let`.
    const isCompared = uses.some(
      ({ parent }) =>
        ts.isSwitchStatement(parent) || (ts.isBinaryExpression(parent) && /==|!=/.test(parent.operatorToken.getText())),
    );
    if (others.length > 0 || (isCompared && !variable.type) || Boolean(variable.initializer) === Boolean(write))
      continue;
    if (write) {
      const statement = write.parent.parent;
      const between = { start: statementRange(list.parent).end, end: write.getStart() };
      if (!isPlainAssignment(write.parent) || !ts.isExpressionStatement(statement) || !site.leavesBlank(between))
        continue;
      if (uses.some((use) => use !== write && use.pos < statement.end)) continue;
      site.overwrite({ start: variable.end, end: write.end });
    }
    site.reliesOn(rangeOf(binding.scope));
    site.replace({ start: list.getStart(), end: list.getStart() + 'let'.length }, 'const');
  }
}

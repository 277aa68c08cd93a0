// Questions about the whole of the live code that names alone answer.
import { ts } from '../compiler.cjs';
import { append } from '../base/lists.js';
import { lazy, memo } from '../base/memo.js';
import type { Declaration } from '../facts/summary.js';
import { isGlobalScript } from '../graph/modules.js';
import { hasModifier, requiredSpecifier, statementOf } from '../syntax/nodes.js';
import { bindingOf } from '../syntax/scopes.js';
import { wordsIn } from '../syntax/template.js';
import { nodesIn } from '../syntax/walk.js';
import { type LiveCode, type LiveFile, perPass } from './code.js';
import { outlineOf, type Word } from './outline.js';

export const namesOf = perPass(({ files }) => {
  const index = lazy(() => {
    const lists = new Map<string, (readonly Word[])[]>();
    for (const { tree } of files.values())
      for (const [text, words] of outlineOf(tree).words) append(lists, text, words);
    return lists;
  });
  const unread = lazy(() => {
    const found = new Map<string, LiveFile>();
    for (const file of files.values())
      if (!file.parses || file.source.component || file.summary.evaluates)
        for (const word of wordsIn(file.source)) found.set(word, file);
    return found;
  });
  return {
    /** Every identifier and string with this text. */
    words: memo((text: string): readonly Word[] => index().get(text)?.flat() ?? []),
    /** A file that holds this word, and has a template, does not parse, or calls `eval`. */
    inUnreadText: (text: string): LiveFile | undefined => unread().get(text),
  };
});

export const fileOf = ({ files }: LiveCode, node: ts.Node): LiveFile | undefined =>
  files.get(node.getSourceFile().fileName);

/** The paths of the files that are loaded in a way that the type checker does not follow. */
const loadedUntyped = perPass(({ project, files }) => {
  const paths = [...files.values()].flatMap(({ source, specifiers, tree }) => {
    const required = (outlineOf(tree).words.get('require') ?? []).flatMap(
      ({ parent }) => requiredSpecifier(parent) ?? [],
    );
    return [...specifiers, ...required].flatMap((specifier) => {
      const { kind, paths } = project.resolve(source, specifier);
      // Of `disk.ios.ts` and `disk.android.ts`, the checker sees one.
      return kind !== 'source' || paths.length > 1 || required.includes(specifier) ? paths : [];
    });
  });
  return new Set(paths);
});

const isInVariables = (node: ts.Node) =>
  ts.isBindingElement(node) ||
  ts.isObjectBindingPattern(node) ||
  ts.isArrayBindingPattern(node) ||
  ts.isVariableDeclaration(node) ||
  ts.isVariableDeclarationList(node);

/** The declarations of the names in `const a = 1, { b } = c`. Any other declaration is its own. */
export function declaredIn(statement: ts.Node): ts.Node[] {
  if (!ts.isVariableStatement(statement))
    return ts.isDeclarationStatement(statement) && !ts.isExportDeclaration(statement) ? [statement] : [];
  return nodesIn(statement, isInVariables).filter(
    (node) => isInVariables(node) && 'name' in node && ts.isIdentifier(node.name as ts.Node),
  );
}

/** Whether code out of the checker's sight may use this declaration, itself or as an export of a namespace. */
export function isExposed(code: LiveCode, declaration: ts.Node): boolean {
  const statement = ts.findAncestor(declaration, (node) => !isInVariables(node)) ?? declaration;
  const { parent } = statement;
  if (ts.isSourceFile(parent)) return code.exposed(declaration) || loadedUntyped(code).has(parent.fileName);
  const isExported = ts.isModuleBlock(parent) && hasModifier(statement, ts.SyntaxKind.ExportKeyword);
  return isExported && isExposed(code, statementOf(declaration));
}

/** The declarations that `a` or `a.b` stands for, in its own file or another. */
export function declarationsNamedBy({ references }: LiveCode, name: ts.Node): readonly ts.Node[] {
  const found = references.namedBy(name).flatMap(({ parts }) => parts.map(({ node }) => node));
  return found.length === 0 && ts.isIdentifier(name) ? (bindingOf(name)?.declarations ?? []) : found;
}

const importersOf = perPass(({ project, files }) => {
  const importers = new Map<string, LiveFile[]>();
  for (const file of files.values())
    for (const specifier of file.specifiers)
      for (const path of project.resolve(file.source, specifier).paths) append(importers, path, file);
  return importers;
});

/** The code that may name a declaration. After `import()` or the like, any namesake in a file that loads it counts. */
export function referencesTo(code: LiveCode, declaration: Declaration): ts.Node[] {
  const found = code.references.to(declaration).map(({ node }) => node);
  if (!code.references.hasUnlisted(declaration)) return found;
  const own = fileOf(code, declaration.node);
  const files = new Set(own && !isGlobalScript(own) ? [own] : code.files.values());
  for (const { source } of files) for (const importer of importersOf(code).get(source.path) ?? []) files.add(importer);
  const names = new Set([declaration.name]);
  if (hasModifier(declaration.node, ts.SyntaxKind.DefaultKeyword)) names.add('default');
  for (const name of names) {
    for (const word of [...files].flatMap(({ tree }) => outlineOf(tree).words.get(name) ?? [])) {
      if (ts.isImportOrExportSpecifier(word.parent)) names.add(word.parent.name.text);
      else if (ts.isExportAssignment(word.parent)) names.add('default');
      else found.push(word);
    }
  }
  return found;
}

// Questions about the whole of the live code that names alone answer.
import { ts } from '../compiler.cjs';
import { hasModifier, requiredSpecifier, statementOf } from '../syntax/nodes.js';
import { wordsIn } from '../syntax/template.js';
import { append } from '../base/lists.js';
import { lazy, memo } from '../base/memo.js';
import { type LiveCode, type LiveFile, perPass } from './code.js';
import { outlineOf, type Word } from './outline.js';

export interface Names {
  /** Every identifier and string with this text. */
  words(text: string): readonly Word[];
  /** A file that holds this word, and has a template, does not parse, or calls `eval`. */
  inUnreadText(text: string): LiveFile | undefined;
  importers(file: LiveFile): readonly LiveFile[];
  fileOf(node: ts.Node): LiveFile | undefined;
  /** Whether the file is loaded in a way that the type checker does not follow. */
  isLoadedUntyped(file: LiveFile): boolean;
}

export const namesOf: (code: LiveCode) => Names = perPass(({ project, files }) => {
  const all = [...files.values()];
  const index = lazy(() => {
    const lists = new Map<string, (readonly Word[])[]>();
    for (const { tree } of all) for (const [text, words] of outlineOf(tree).words) append(lists, text, words);
    return lists;
  });
  const unread = lazy(() => {
    const found = new Map<string, LiveFile>();
    for (const file of all.filter(hasUnreadCode)) {
      for (const word of wordsIn(file.source)) found.set(word, file);
    }
    return found;
  });
  const importers = lazy(() => {
    const lists = new Map<string, LiveFile[]>();
    for (const file of all) {
      const paths = file.specifiers.flatMap((specifier) => project.resolve(file.source, specifier).paths);
      for (const path of new Set(paths)) append(lists, path, file);
    }
    return lists;
  });
  const untyped = lazy(() => {
    const paths = all.flatMap(({ source, specifiers, tree }) => {
      const required =
        outlineOf(tree)
          .words.get('require')
          ?.flatMap(({ parent }) => requiredSpecifier(parent) ?? []) ?? [];
      return [...new Set([...specifiers, ...required])].flatMap((specifier) => {
        const { kind, paths } = project.resolve(source, specifier);
        // Of `disk.ios.ts` and `disk.android.ts`, the checker sees one.
        return kind !== 'source' || paths.length > 1 || required.includes(specifier) ? paths : [];
      });
    });
    return new Set(paths);
  });
  const byTree = new Map(all.map((file) => [file.tree, file]));
  return {
    words: memo((text) => index().get(text)?.flat() ?? []),
    inUnreadText: (text) => unread().get(text),
    importers: (file) => importers().get(file.source.path) ?? [],
    fileOf: (node) => byTree.get(node.getSourceFile()),
    isLoadedUntyped: (file) => untyped().has(file.source.path),
  };
});

function hasUnreadCode({ parses, source, tree }: LiveFile): boolean {
  const evaluates = outlineOf(tree)
    .words.get('eval')
    ?.some(({ parent }) => ts.isCallExpression(parent));
  return !parses || source.component !== undefined || evaluates === true;
}

/** Whether code out of the checker's sight may use a top-level declaration. */
export function isOpen(code: LiveCode, declaration: ts.Node): boolean {
  const names = namesOf(code);
  const file = names.fileOf(declaration);
  return code.exposed(declaration) || (file !== undefined && names.isLoadedUntyped(file));
}

/** It describes code that is somewhere else. */
export function isAmbient(node: ts.Node): boolean {
  const declares = (above: ts.Node) =>
    ts.isSourceFile(above)
      ? above.isDeclarationFile
      : !ts.isClassElement(above) && hasModifier(above, ts.SyntaxKind.DeclareKeyword);
  return ts.findAncestor(node, declares) !== undefined;
}

/** Whether an entry exports this declaration, itself or as an export of a namespace. */
export function isExposed(code: LiveCode, declaration: ts.Node): boolean {
  const block = declaration.parent;
  if (!ts.isModuleBlock(block)) return ts.isSourceFile(block) && isOpen(code, declaration);
  return hasModifier(declaration, ts.SyntaxKind.ExportKeyword) && isOpen(code, statementOf(declaration));
}

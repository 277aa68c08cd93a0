import { ts } from '../support/source.js';
import { planned } from '../support/pruned.js';

/** Adds a harmless use of each top-level name. Were it swept as unused, a test would lose the code that it is about. */
function withUses(path, text) {
  const names = (node) => {
    if (ts.isIdentifier(node)) return [node.text];
    if (ts.isImportDeclaration(node)) return [node.importClause?.namedBindings?.name ?? []].flat().flatMap(names);
    const parts = node.declarationList?.declarations ?? node.elements ?? [node.name ?? []].flat();
    return ts.isEnumDeclaration(node) || ts.isModuleDeclaration(node) ? [] : parts.flatMap(names);
  };
  const uses = ts.createSourceFile(path, text, ts.ScriptTarget.Latest).statements.flatMap((statement) => {
    const isType = ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement);
    return names(statement).map((name) => (isType ? `void ((_: ${name}) => 0);` : `void ${name};`));
  });
  return [text, ...uses, 'export {};'].join('\n');
}

/** The names of what `rules` find. A string is the text of src/main.ts. */
export function found(code, rules, compilerOptions = {}) {
  const files = Object.entries(typeof code === 'string' ? { 'src/main.ts': code } : code).map(([path, text]) => [
    path,
    path.startsWith('src/main.') ? withUses(path, text) : text,
  ]);
  const settings = { only: rules, compilerOptions: { jsx: 'preserve', ...compilerOptions } };
  return planned(Object.fromEntries(files), settings)
    .findings.map(({ name }) => name)
    .sort();
}

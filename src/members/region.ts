// Which top-level statements can hold a value of a type. Only these are shown to the type checker.
//
// A statement can only come by such a value through a name: the type's own, or that of a declaration whose type
// mentions it. `function make(): Shape { return new Circle(); }` holds a Circle, but its callers do not.
import { ts } from '../compiler.cjs';
import { hasModifier, isJavaScript, isPlainAssignment, namesBoundBy, rootOf, statementOf } from '../syntax/nodes.js';
import { memo } from '../base/memo.js';
import { type LiveCode, type LiveFile, perPass } from './code.js';
import { isAmbient, namesOf } from './names.js';
import { outlineOf, type Word } from './outline.js';

export interface Regions {
  /** The statements where a value of the type that this node declares can be. */
  around(declaration: ts.Node): ReadonlySet<ts.Node>;
  /** The words that may name this declaration, under any alias. Imports and exports are left out. */
  references(declaration: ts.Node & { readonly name: ts.Identifier }): readonly Word[];
}

export const regionsOf: (code: LiveCode) => Regions = perPass((code) => {
  const names = namesOf(code);
  const passesNamesOn = memo(({ tree }: LiveFile) => mayExportModules(tree));

  /** Calls `meet` with each word that may mean one of the names that `declare` was given. */
  function follower(meet: (word: Word) => void) {
    const done = new Set<string>();
    const pending: (() => void)[] = [];
    const once = (step: string, work: (file: LiveFile, name: string) => void) => (file: LiveFile, name: string) => {
      const key = `${step} ${name} ${file.source.path}`;
      if (!done.has(key)) pending.push(() => work(file, name));
      done.add(key);
    };
    const wordsIn = (file: LiveFile, name: string) => outlineOf(file.tree).words.get(name) ?? [];

    const bind = once('bind', (file, name) => {
      for (const word of wordsIn(file, name)) {
        if (ts.isExportSpecifier(word.parent)) offer(file, word.parent.name.text);
        else if (!ts.isImportSpecifier(word.parent) && !ts.isImportClause(word.parent)) meet(word);
      }
    });
    const receive = once('receive', (file, name) => {
      if (passesNamesOn(file)) offer(file, name);
      for (const word of wordsIn(file, name)) {
        const { parent } = word;
        if (ts.isImportSpecifier(parent)) bind(file, parent.name.text);
        else if (ts.isExportSpecifier(parent)) offer(file, parent.name.text);
        else if (mayPickFromModule(word)) meet(word);
      }
    });
    const offer = once('offer', (file, name) => {
      for (const importer of names.importers(file)) {
        receive(importer, name);
        if (name === 'default') for (const local of defaultImports(code, importer, file)) bind(importer, local);
      }
    });

    return {
      declare(statement: ts.Node, declared: readonly string[]) {
        const file = names.fileOf(statement);
        if (!file) return;
        for (const name of declared) {
          for (const other of isGlobal(file.tree) ? code.files.values() : [file]) bind(other, name);
          offer(file, name);
        }
      },
      finish() {
        for (let work = pending.pop(); work; work = pending.pop()) work();
      },
    };
  }

  /** The statements that name this one, and whether the name shows in their own types. */
  const usersOf = memo((used: ts.Node) => {
    const users = new Map<ts.Node, boolean>();
    const follow = follower((word) => {
      const statement = statementOf(word);
      users.set(statement, users.get(statement) || showsInType(word));
    });
    follow.declare(used, declaredBy(used));
    follow.finish();
    return users;
  });

  const spreadFrom = memo((start: ts.Node) => {
    const region = new Set([start]);
    const carriers = new Set([start]);
    for (const carrier of carriers) {
      for (const [user, shows] of usersOf(carrier)) {
        region.add(user);
        if (shows) carriers.add(user);
      }
    }
    return region;
  });

  return {
    around(declaration) {
      const statement = statementOf(declaration);
      // Callers never see a type parameter; an override or an implementation of its method does.
      const isLocal = ts.isTypeParameterDeclaration(declaration) && !ts.isMethodDeclaration(declaration.parent);
      return isLocal || !showsInType(declaration) ? new Set([statement]) : spreadFrom(statement);
    },
    references(declaration) {
      const found = new Set<Word>();
      const follow = follower((word) => void found.add(word));
      const statement = statementOf(declaration);
      follow.declare(statement, [declaration.name.text]);
      follow.finish();
      // Inside a namespace it is reached as `Outer.Name`, by files that import only `Outer`.
      const words = statement === declaration ? [...found] : names.words(declaration.name.text);
      return words.filter((word) => word !== declaration.name);
    },
  };
});

function isGlobal(tree: ts.SourceFile): boolean {
  const isCommonJs = isJavaScript(tree) && ['require', 'exports'].some((word) => outlineOf(tree).words.has(word));
  return !ts.isExternalModule(tree) && !isCommonJs;
}

/** False inside a body or an initializer whose type is written out. */
function showsInType(node: ts.Node): boolean {
  for (let inner = node; inner.parent; inner = inner.parent) {
    const { type, body, initializer } = inner.parent as { type?: ts.Node; body?: ts.Node; initializer?: ts.Node };
    if (type && (inner === body || inner === initializer)) return false;
  }
  return true;
}

/** `shapes.Circle`, `shapes['Circle']`, `const { Circle } = shapes` and `import('./shapes').Circle`. */
function mayPickFromModule(word: Word): boolean {
  const { parent } = word;
  if (ts.isPropertyAccessExpression(parent)) return parent.name === word;
  if (ts.isQualifiedName(parent))
    return parent.right === word || ts.findAncestor(parent, ts.isImportTypeNode) !== undefined;
  if (!ts.isIdentifier(word)) return ts.isElementAccessExpression(parent) || ts.isLiteralTypeNode(parent);
  return ts.isBindingElement(parent) || ts.isImportTypeNode(parent) || ts.isShorthandPropertyAssignment(parent);
}

function mayExportModules({ statements }: ts.SourceFile): boolean {
  const holdsModule = statements.some(
    (statement) =>
      ts.isImportEqualsDeclaration(statement) ||
      (ts.isImportDeclaration(statement) &&
        statement.importClause?.namedBindings?.kind === ts.SyntaxKind.NamespaceImport),
  );
  return statements.some((statement) => {
    if (!ts.isExportDeclaration(statement)) return holdsModule && ts.isExportAssignment(statement);
    const isList = statement.exportClause?.kind === ts.SyntaxKind.NamedExports;
    // A list may pass on a module object that another file exported with `export * as`.
    return !isList || holdsModule || statement.moduleSpecifier !== undefined;
  });
}

function defaultImports({ project }: LiveCode, importer: LiveFile, from: LiveFile): string[] {
  return importer.tree.statements.filter(ts.isImportDeclaration).flatMap(({ importClause, moduleSpecifier }) => {
    if (!importClause?.name || !ts.isStringLiteral(moduleSpecifier)) return [];
    const { paths } = project.resolve(importer.source, moduleSpecifier.text);
    return paths.includes(from.source.path) ? [importClause.name.text] : [];
  });
}

function declaredBy(statement: ts.Node): string[] {
  // What is ambient has escaped already, so there is no need to follow it.
  if (isAmbient(statement)) return [];
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.flatMap(({ name }) => namesBoundBy(name));
  if (ts.isExportAssignment(statement)) return ['default'];
  if (ts.isExpressionStatement(statement) && isPlainAssignment(statement.expression)) {
    // `handler.cache = new Cache()` adds to the type of `handler`.
    const root = rootOf(statement.expression.left);
    return ts.isIdentifier(root) ? [root.text] : [];
  }
  const { name } = statement as ts.DeclarationStatement;
  return [...(name ? [name.text] : []), ...(hasModifier(statement, ts.SyntaxKind.DefaultKeyword) ? ['default'] : [])];
}

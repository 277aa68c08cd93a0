import { ts } from '../compiler.cjs';
import { isAssignmentOperator, isIncrement, isJavaScript, isWrapper } from '../syntax/nodes.js';
import { settleCommonJs } from './commonjs.js';
import { DECLARATIONS } from './declarations.js';
import { walkJsDoc } from './jsdoc.js';
import { MODULES } from './imports-and-exports.js';
import { lookUp } from './scopes.js';
import { type Declaration, type Dialect, type Part, type Summary, type Use } from './summary.js';
import { Meaning } from '../syntax/scopes.js';
import { isDefiner, USES } from './uses.js';
import { createPart, Walker, type Visitor } from './walker.js';

const K = ts.SyntaxKind;
const VISITORS = Object.assign(Array.from<Visitor | undefined>({ length: K.Count }), USES, DECLARATIONS, MODULES);
const PATTERN_PARTS = new Set([
  K.ArrayLiteralExpression,
  K.ObjectLiteralExpression,
  K.ShorthandPropertyAssignment,
  K.SpreadElement,
  K.SpreadAssignment,
  K.PropertyAssignment,
]);

function emptySummary(tree: ts.SourceFile): Summary {
  const summary: Omit<Summary, 'body'> & { body?: Part } = {
    tree,
    failure: undefined,
    scope: { parent: undefined, hoists: true, names: undefined },
    scopes: new Map(),
    declarations: [],
    imports: [],
    exports: new Map(),
    assigned: new Set(),
    implicit: [],
    methods: new Set(),
    mocked: [],
    commonJs: false,
    ambient: false,
    looseThis: false,
    evaluates: false,
  };
  return Object.assign(summary, { body: createPart(summary as Summary, 'body', tree, undefined) });
}

/** Whether the use gives the name another value, or changes the value under keys that the code does not spell out. */
function overwrites(use: Use): boolean {
  let node = use.node;
  while (isWrapper(node.parent)) node = node.parent;
  if (ts.isCallExpression(node.parent) && node.parent.arguments[0] === node && isDefiner(node.parent.expression)) {
    return (
      use.part.role !== 'extends' &&
      node.parent.arguments
        .slice(1)
        .some((added) => !ts.isObjectLiteralExpression(added) && !ts.isStringLiteralLike(added))
    );
  }
  if (ts.isElementAccessExpression(node.parent) && node.parent.expression === node && use.part.role !== 'extends')
    node = node.parent;
  while (PATTERN_PARTS.has(node.parent.kind)) node = node.parent;
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) return parent.left === node && isAssignmentOperator(parent.operatorToken.kind);
  if (ts.isForInStatement(parent) || ts.isForOfStatement(parent)) return parent.initializer === node;
  return isIncrement(parent);
}

function resolveUses(walker: Walker): void {
  for (const use of walker.uses) {
    const declaration = lookUp(use.scope, use.name, use.meaning);
    if (!declaration) continue;
    use.declaration = declaration;
    declaration.uses.push(use);
    if (use.runtime && use.meaning === Meaning.Value && !declaration.written && overwrites(use))
      declaration.written = true;
    if (declaration.kind === 'namespace' && declaration.parts[0]?.parent?.parent && use.meaning === Meaning.Value) {
      // A namespace of types alone does not hide an outer value of the same name.
      const outer = lookUp(walker.summary.scope, use.name, Meaning.Value);
      if (outer && outer !== declaration) use.part.uses.push({ ...use, declaration: outer });
    }
  }
}

function resolveExports(walker: Walker): void {
  for (const [listed, name] of walker.listed) {
    listed.declaration = lookUp(walker.summary.scope, name, Meaning.Any);
    if (listed.declaration) listed.declaration.exported = true;
    // `export default handler` may name a global or an auto-import.
    else walker.use(name, listed.node, Meaning.Any, [[]]);
  }
  // Two exports of one name both stay: only the first is in the table, and the second needs what it names.
  walker.twins.forEach(({ name, node, declaration }) => {
    const { body, scope } = walker.summary;
    if (!declaration) return;
    declaration.fixed = 'its name is exported twice';
    body.uses.push({
      name,
      node,
      part: body,
      scope,
      meaning: Meaning.Any,
      runtime: true,
      signature: false,
      paths: [[]],
      declaration,
    });
  });
}

function fixAll(declarations: Iterable<Declaration>, reason: string): void {
  for (const declaration of declarations) declaration.fixed ??= reason;
}

/** What `{@link X}` names stays imported, so that the link keeps working. */
function keepLinkedImports(summary: Summary): void {
  const unused = summary.imports
    .flatMap(({ bindings }) => bindings)
    .filter(({ uses, exported }) => uses.length === 0 && !exported);
  if (unused.length === 0) return;
  const linked = new Set(
    Array.from(summary.tree.text.matchAll(/\{@link(?:code|plain)?\s+([\w$]+)/g), (match) => match[1]),
  );
  fixAll(
    unused.filter(({ name }) => linked.has(name)),
    'a doc comment links to it',
  );
}

export function summarize(tree: ts.SourceFile, dialect: Dialect): Summary {
  const summary = emptySummary(tree);
  const walker = new Walker(summary, dialect, VISITORS);
  if (isJavaScript(tree)) walker.onJsDoc = walkJsDoc;
  walker.inType = tree.isDeclarationFile;
  walker.children(tree);
  for (const { fileName } of tree.referencedFiles) {
    const specifier = fileName.startsWith('.') ? fileName : `./${fileName}`;
    summary.body.requests.push({ specifier, runtime: false, node: tree, paths: [] });
  }
  resolveUses(walker);
  resolveExports(walker);
  settleCommonJs(walker);
  keepLinkedImports(summary);
  if (summary.evaluates)
    fixAll(
      summary.declarations.filter(({ exported }) => !exported),
      '`eval` or `with` in its file can name it',
    );
  return summary;
}

/** For a file that cannot be read as code: whatever looks like a specifier in it is used whole. */
export function summarizeUnread(tree: ts.SourceFile, text: string, failure: string): Summary {
  const summary = emptySummary(tree);
  summary.failure = failure;
  const quoted = text.matchAll(
    /\b(?:from|import|require)\s*\(?\s*(['"`])([^'"`\n]{1,500})\1|(['"])(\.\.?\/[^'"\n]{1,500})\3/g,
  );
  for (const specifier of new Set(Array.from(quoted, (match) => match[2] ?? match[4] ?? ''))) {
    summary.body.requests.push({ specifier, runtime: true, node: tree, paths: [[]] });
  }
  return summary;
}

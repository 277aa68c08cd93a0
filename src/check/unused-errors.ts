// What a compiler's "is declared but never used" errors are about.
import { ts } from '../compiler.cjs';
import type { Diagnostic } from './diagnostic.js';

export interface Unused {
  readonly names: readonly string[];
  /** Parameters and type parameters fall under noUnusedParameters, and the rest under noUnusedLocals. */
  readonly parameter: boolean;
}

const NAMED = new Set([6133, 6138, 6196]);
/** All imports, all destructured elements, all variables, all type parameters. */
const UNNAMED = new Set([6192, 6198, 6199, 6205]);
/** svelte-check prints no codes. */
const WORDING = /^'[^']+' is declared but (its value is never read|never used)/;

export const isUnused = ({ code, message }: Diagnostic): boolean =>
  NAMED.has(code) || UNNAMED.has(code) || (code === 0 && WORDING.test(message));

/** The nodes that hold a position, the innermost first. */
function nodesAt(tree: ts.SourceFile, { line, column }: Diagnostic): ts.Node[] {
  const position = (tree.getLineStarts()[line - 1] ?? 0) + column - 1;
  const nodes: ts.Node[] = [];
  for (let node: ts.Node | undefined = tree; node;) {
    nodes.push(node);
    node = ts.forEachChild(node, (child) => (child.pos <= position && position < child.end ? child : undefined));
  }
  return nodes.reverse();
}

function namesIn(node: ts.Node): string[] {
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isImportDeclaration(node)) return node.importClause ? namesIn(node.importClause) : [];
  if (ts.isImportClause(node)) return [node.name, node.namedBindings].flatMap((part) => (part ? namesIn(part) : []));
  if (ts.isVariableStatement(node)) return namesIn(node.declarationList);
  if (ts.isVariableDeclarationList(node)) return node.declarations.flatMap(namesIn);
  if (ts.isNamedImports(node) || ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node)) {
    return node.elements.flatMap(namesIn);
  }
  const { name } = node as ts.NamedDeclaration;
  return name ? namesIn(name) : [];
}

/** `treeOf` parses the file as it was checked; it is called only when the message does not say enough. */
export function readUnused(diagnostic: Diagnostic, parameters: boolean, treeOf: () => ts.SourceFile): Unused {
  const named = /'([^']+)'/.exec(diagnostic.message)?.[1];
  if (diagnostic.code === 6205) return { names: [], parameter: true };
  // 6138 is a constructor's parameter property that is never read as a property.
  if (named !== undefined && (!parameters || diagnostic.code === 6138)) return { names: [named], parameter: false };
  const tree = treeOf();
  const nodes = nodesAt(tree, diagnostic);
  const owner = nodes.find((node) => !ts.isIdentifier(node) && !isPattern(node) && !ts.isBindingElement(node));
  const parameter =
    owner !== undefined &&
    (ts.isParameter(owner) || ts.isTypeParameterDeclaration(owner) || isAtTypeParameters(tree, diagnostic));
  if (named !== undefined) return { names: [named], parameter };
  const list = nodes.find(diagnostic.code === 6198 ? isPattern : isDeclarationList);
  return { names: list ? namesIn(list) : [], parameter };
}

const isPattern = (node: ts.Node): boolean => ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node);
const isDeclarationList = (node: ts.Node): boolean =>
  ts.isImportDeclaration(node) || ts.isVariableDeclarationList(node) || ts.isVariableStatement(node);

/** A sole unused type parameter is reported at its `<`. */
const isAtTypeParameters = (tree: ts.SourceFile, { line, column }: Diagnostic): boolean =>
  tree.text[(tree.getLineStarts()[line - 1] ?? 0) + column - 1] === '<';

// The one place where text becomes a tree.
import { count } from '../base/work.js';
import { ts } from '../compiler.cjs';

export interface Parsing {
  /** The default goes by the extension of the path. */
  readonly kind?: ts.ScriptKind;
  /** False saves a walk, for a tree that only the type checker reads: it links parents itself. */
  readonly parents?: boolean;
}

/** Quicker than the compiler's own, which keeps a stack of its own and looks for JSDoc. */
function linkParents(tree: ts.SourceFile): ts.SourceFile {
  let parent: ts.Node = tree;
  const link = (node: ts.Node): undefined => {
    const outer = ((node as { parent: ts.Node }).parent = parent);
    parent = node;
    ts.forEachChild(node, link);
    parent = outer;
  };
  ts.forEachChild(tree, link);
  return tree;
}

/** JSDoc is parsed in JavaScript alone, where it holds the types. */
export function parseScript(path: string, text: string, { kind, parents = true }: Parsing = {}): ts.SourceFile {
  count('parses');
  const hasJsDoc = /\.[cm]?jsx?$/.test(path);
  const jsDocParsingMode = hasJsDoc ? ts.JSDocParsingMode.ParseAll : ts.JSDocParsingMode.ParseNone;
  const create = (withParents: boolean): ts.SourceFile =>
    ts.createSourceFile(path, text, { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode }, withParents, kind);
  if (hasJsDoc || !parents) return create(parents);
  try {
    return linkParents(create(false));
  } catch (error) {
    // A long sum is too deep for `linkParents`.
    if (error instanceof RangeError) return create(true);
    throw error;
  }
}

/** The first, if the text does not parse. */
export function syntaxErrorIn(tree: ts.SourceFile): ts.DiagnosticWithLocation | undefined {
  return (tree as ts.SourceFile & { parseDiagnostics: ts.DiagnosticWithLocation[] }).parseDiagnostics[0];
}

/** The parser lists them as it goes, with the keys of `a['b']` and `{ 'b': 1 }`. */
export function identifiersOf(tree: ts.SourceFile): string[] {
  return [...(tree as ts.SourceFile & { identifiers: ReadonlyMap<string, string> }).identifiers.keys()];
}

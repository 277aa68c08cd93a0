// The public shape of a user's own rule.
import type { ts } from '../compiler.cjs';

export type SyntaxNode = ts.Node;

export interface RuleFile {
  /** From the project's folder, with forward slashes. */
  readonly file: string;
  readonly text: string;
  /** With parent links. */
  readonly tree: ts.SourceFile;
  /** False when the file is excluded, generated or marked: it uses code, and findings in it are dropped. */
  readonly editable: boolean;
}

export interface RuleFinding {
  /** A node of one of the context's trees. */
  readonly node: ts.Node;
  readonly name: string;
  /** What sort of code it is: `call`, `function`. */
  readonly kind?: string;
  readonly message?: string;
  /** What `clean` does: remove the statement, member or list item, or replace its text. Without it, nothing. */
  readonly fix?: 'remove' | { readonly replace: string };
}

export interface RuleContext {
  /** The compiler that made the trees. Another copy numbers `SyntaxKind` differently. */
  readonly ts: typeof ts;
  /** The live code: dead files and declarations are already gone from it. */
  readonly files: readonly RuleFile[];
  /** Whether evaluating the expression where it stands is shown to do nothing observable. */
  isPure(expression: ts.Expression): boolean;
  report(finding: RuleFinding): void;
}

/** It runs again on what its fixes leave, until nothing changes. */
export interface CustomRule {
  /** Lower case, with hyphens. */
  readonly name: string;
  readonly description?: string;
  find(context: RuleContext): void;
}

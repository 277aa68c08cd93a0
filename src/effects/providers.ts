// const context = useContext(Theme);
// if (!context) throw new Error('There is no ThemeProvider');
//
// This guards the use of the context. A component that ignores the result has nothing for it to guard.
import { ts } from '../compiler.cjs';
import { CONTEXT_READERS } from '../knowledge/calls/special-calls.js';
import { constantOf } from '../syntax/assignments.js';
import { isCallOf } from '../syntax/library-names.js';
import { unwrap } from '../syntax/nodes.js';
import { lookUp } from '../syntax/scopes.js';
import type { Evaluation } from './evaluation.js';

const MISSING = /^!(?<name>[\w$]+)$|^(?<compared>[\w$]+)\s*===?\s*(undefined|null)$/;

export function demandsProvider(state: Evaluation, node: ts.IfStatement): boolean {
  const [first] = ts.isBlock(node.thenStatement) ? node.thenStatement.statements : [node.thenStatement];
  if (!first || !ts.isThrowStatement(first) || node.elseStatement) return false;
  // A test may call the hook to see it throw.
  if (state.probing || state.program.modules.tests.has(state.summary.path)) return false;
  const { name, compared } = MISSING.exec(node.expression.getText())?.groups ?? {};
  const [variable] = lookUp(name ?? compared ?? '', node)?.declarations ?? [];
  const value = variable?.name && ts.isIdentifier(variable.name) ? constantOf(variable.name) : undefined;
  return value !== undefined && isCallOf(unwrap(value), CONTEXT_READERS);
}

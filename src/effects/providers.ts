// const context = useContext(Theme);
// if (!context) throw new Error('There is no ThemeProvider');
//
// This guards the use of the context. A component that ignores the result has nothing for it to guard.
import { ts } from '../compiler.cjs';
import { valueNamed } from '../facts/scopes.js';
import { evaluate } from './expressions.js';
import type { Run } from './evaluation.js';
import type { Environment } from './values.js';

const MISSING = /^!(?<name>[\w$]+)$|^(?<compared>[\w$]+)\s*===?\s*(undefined|null)$/;
const READS_A_CONTEXT = /^(react|preact\/compat|preact\/hooks)#useContext$/;

export function demandsProvider(run: Run, node: ts.IfStatement, environment: Environment): boolean {
  const { summary } = environment;
  const [first] = ts.isBlock(node.thenStatement) ? node.thenStatement.statements : [node.thenStatement];
  if (!first || !ts.isThrowStatement(first) || node.elseStatement) return false;
  // A test may call the hook to see it throw.
  if (run.probing || run.world.modules.tests.has(run.summary.tree.fileName)) return false;
  const { name, compared } = MISSING.exec(node.expression.getText(summary.tree))?.groups ?? {};
  const variable = valueNamed(summary, name ?? compared ?? '', node);
  const call = variable && !variable.written && ts.isVariableDeclaration(variable.node) && variable.node.initializer;
  if (!call || !ts.isCallExpression(call) || !/\buseContext$/.test(call.expression.getText(summary.tree))) return false;
  const callee = evaluate(run, call.expression, environment);
  return callee.kind === 'foreign' && READS_A_CONTEXT.test(callee.path);
}

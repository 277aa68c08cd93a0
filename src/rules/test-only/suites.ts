// The shape of a test file: suites, cases, and the code around them.
import { ts } from '../../compiler.cjs';
import { TEST_CASE, TEST_HOOK, TEST_MODIFIERS, TEST_SUITE } from '../../knowledge/test-code.js';
import { dottedName, firstCallee } from '../../syntax/nodes.js';

export interface Suite {
  /** The file, or a `describe` statement. */
  readonly node: ts.Node;
  readonly parent: Suite | undefined;
  readonly title: string;
  readonly suites: Suite[];
  readonly cases: Case[];
  readonly hooks: ts.Node[];
  /** Code that runs as the suite is read and declares nothing: the arguments of `describe.each`, a bare assertion. */
  readonly loose: ts.Node[];
}

export interface Case {
  readonly node: ts.Statement;
  readonly suite: Suite;
  readonly title: string;
}

export function suiteOf(tree: ts.SourceFile): Suite {
  return read(tree, undefined, '', tree.statements);
}

function read(node: ts.Node, parent: Suite | undefined, title: string, statements: readonly ts.Statement[]): Suite {
  const suite: Suite = { node, parent, title, suites: [], cases: [], hooks: [], loose: [] };
  for (const statement of statements) {
    if (ts.isDeclarationStatement(statement) || ts.isVariableStatement(statement)) continue;
    const expression = ts.isExpressionStatement(statement) ? statement.expression : undefined;
    const call = expression && ts.isAwaitExpression(expression) ? expression.expression : expression;
    if (!call || !ts.isCallExpression(call)) {
      suite.loose.push(statement);
      continue;
    }
    const name = dottedName(firstCallee(call))?.replace(TEST_MODIFIERS, '') ?? '';
    const [first] = call.arguments;
    const named = first && !ts.isFunctionLike(first) ? first.getText() : '';
    const callback = call.arguments.find(
      (argument) => ts.isArrowFunction(argument) || ts.isFunctionExpression(argument),
    );
    if (TEST_CASE.test(name)) suite.cases.push({ node: statement, suite, title: named });
    else if (TEST_HOOK.test(name)) suite.hooks.push(statement);
    else if (TEST_SUITE.test(name) && callback && ts.isBlock(callback.body)) {
      const inner = read(statement, suite, named, callback.body.statements);
      inner.loose.push(call.expression, ...call.arguments.filter((argument) => argument !== callback));
      suite.suites.push(inner);
    } else suite.loose.push(statement);
  }
  return suite;
}

/** A suite and all those inside it. */
export function suitesIn(outer: Suite): Suite[] {
  return [outer, ...outer.suites.flatMap(suitesIn)];
}

/** A suite and all those around it. */
export function suitesAround(inner: Suite): Suite[] {
  return inner.parent ? [inner, ...suitesAround(inner.parent)] : [inner];
}

// In a file that no tsconfig checks, only a missing name or module counts as an error. So a file that is not edited can
// get one only if it imports an edited file, or has the name of an export or a member that one has lost. This goes by the
// two texts alone, and so is still a second opinion.
import { ts } from '../compiler.cjs';
import { isWritten } from '../syntax/assignments.js';
import { calleeName } from '../syntax/constant-text.js';
import { accessedName, isAccess, staticName } from '../syntax/nodes.js';
import { parseScript } from '../syntax/parse.js';
import { nodesIn } from '../syntax/walk.js';

const K = ts.SyntaxKind;
const BINDINGS = new Set([K.VariableDeclaration, K.BindingElement, K.FunctionDeclaration, K.ClassDeclaration]);
const IMPORTS = new Set([K.ImportSpecifier, K.ImportClause, K.NamespaceImport]);
/** For code that passes on names without writing them. */
const ANY = '*';

const nameOf = (node: ts.Node): string | undefined => staticName((node as ts.NamedDeclaration).name);

const passesNamesOn = (node: ts.Node): boolean =>
  (ts.isExportDeclaration(node) && !node.exportClause) ||
  ts.isSpreadAssignment(node) ||
  ts.isHeritageClause(node) ||
  (ts.isCallExpression(node) && /^(?:assign|definePropert(?:y|ies))$/.test(calleeName(node)));

function nameGivenBy(node: ts.Node): string | undefined {
  if (passesNamesOn(node)) return ANY;
  if (isAccess(node)) return isWritten(node) ? accessedName(node) : undefined;
  if (IMPORTS.has(node.kind) || (ts.isParameter(node) && !node.modifiers)) return undefined;
  const isOwn =
    BINDINGS.has(node.kind) && !(ts.getCombinedModifierFlags(node as ts.Declaration) & ts.ModifierFlags.Export);
  return isOwn ? undefined : nameOf(node);
}

function namesLostBy({ path, before, after }: Edited): string[] {
  const left = nodesIn(parseScript(path, after));
  const bound = new Set(left.filter(({ kind }) => BINDINGS.has(kind)).map(nameOf));
  const counts = new Map<string | undefined, number>();
  const count = (nodes: readonly ts.Node[], step: number): void => {
    for (const name of nodes.map(nameGivenBy)) counts.set(name, (counts.get(name) ?? 0) + step);
  };
  // Whatever could reach the members of a class that has gone had its name.
  count(
    nodesIn(parseScript(path, before), (node) => !BINDINGS.has(node.kind) || bound.has(nameOf(node))),
    1,
  );
  count(left, -1);
  return [...counts].flatMap(([name, lost]) => (name !== undefined && lost > 0 ? name : []));
}

interface Edited {
  readonly path: string;
  readonly before: string;
  readonly after: string;
}

export function usesLostName(edited: readonly Edited[]): (text: string) => boolean {
  const lost = edited.flatMap(namesLostBy);
  return (text) => lost.some((name) => name === ANY || text.includes(name));
}

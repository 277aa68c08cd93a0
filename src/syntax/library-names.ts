// Which export of a package, or which global, an expression names, whatever its file calls it.
import { ts } from '../compiler.cjs';
import { constantOf, isReassigned } from './assignments.js';
import { accessedName, importedFrom, isAccess, requiredSpecifier, staticName, unwrap } from './nodes.js';
import { bindingOf } from './scopes.js';

/** Functions or other values of a library. The rows are in `knowledge/`. */
export interface LibraryNames {
  /** From the package's exports, or from the global scope: `lazy`, `vi.mock`. The empty name is the default export. */
  readonly names: readonly string[];
  /** The specifiers that they are imported from, without `node:`. */
  readonly from?: readonly string[];
  /** They can also be used with no import. */
  readonly global?: boolean;
}

export interface LibraryName {
  /** Undefined for a global. */
  readonly from?: string;
  readonly name: string;
}

/** Ends `const a = b, b = a`. */
const MOST_ALIASES = 8;

/** `React.lazy` and `lazy` are one name, since a default export often stands for the whole package. */
function member({ from, name }: LibraryName, key: string): LibraryName {
  return { from, name: name ? `${name}.${key}` : from !== undefined && key === 'default' ? '' : key };
}

const moduleAt = (specifier: string): LibraryName => ({ from: specifier.replace(/^node:/, ''), name: '' });

function declaredBy(node: ts.Node, aliases: number): LibraryName | undefined {
  const specifier = importedFrom(node);
  if (specifier !== undefined) {
    const module = moduleAt(specifier);
    return ts.isImportSpecifier(node) ? member(module, (node.propertyName ?? node.name).text) : module;
  }
  if (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference))
    return moduleAt(staticName(node.moduleReference.expression) ?? '');
  if (!ts.isBindingElement(node) || !ts.isObjectBindingPattern(node.parent) || node.dotDotDotToken) return undefined;
  const holder = node.parent.parent;
  const whole = ts.isVariableDeclaration(holder) && holder.initializer && libraryName(holder.initializer, aliases + 1);
  const key = staticName(node.propertyName ?? node.name);
  return whole && key !== undefined ? member(whole, key) : undefined;
}

/** Undefined for what the file makes itself. */
export function libraryName(expression: ts.Expression, aliases = 0): LibraryName | undefined {
  const node = unwrap(expression);
  const required = requiredSpecifier(node);
  if (required !== undefined) return moduleAt(required);
  if (ts.isMetaProperty(node)) return { name: node.getText() };
  if (isAccess(node)) {
    const key = accessedName(node);
    const owner = key === undefined ? undefined : libraryName(node.expression, aliases);
    return owner && key !== undefined ? member(owner, key) : undefined;
  }
  if (!ts.isIdentifier(node) || aliases > MOST_ALIASES) return undefined;
  const binding = bindingOf(node);
  if (!binding) return { name: node.text };
  if (isReassigned(binding)) return undefined;
  const value = constantOf(node);
  return value ? libraryName(value, aliases + 1) : declaredBy(binding.declarations[0], aliases);
}

export function refersTo(expression: ts.Expression, rows: readonly LibraryNames[]): boolean {
  const found = libraryName(expression);
  return rows.some(
    ({ names, from, global }) =>
      found && names.includes(found.name) && (found.from === undefined ? global : from?.includes(found.from)),
  );
}

export function isCallOf(node: ts.Node, rows: readonly LibraryNames[]): node is ts.CallExpression {
  return ts.isCallExpression(node) && refersTo(node.expression, rows);
}

/** Whether a file with these specifiers imports a package of the rows. It takes no tree. */
export const importsFrom = (specifiers: readonly string[], rows: readonly LibraryNames[]): boolean =>
  rows.some(({ from }) => from?.some((name) => specifiers.includes(name)));

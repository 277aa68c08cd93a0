// Which keys of a value the code around it reads, through variables and destructuring.
import { ts } from '../../compiler.cjs';
import { valueNamed } from '../../facts/scopes.js';
import type { Declaration } from '../../facts/summary.js';
import { staticName, wrapped } from '../../syntax/nodes.js';
import type { CodeFile } from '../rule.js';
import { type Links, memberRead } from './links.js';
import { readsInMarkup } from './markup.js';

/** The keys that lead to a value, all of which may then be read. */
export type Path = readonly string[];

/** Whether the node is a call of this export of a package. */
export function callsExport(
  node: ts.Node,
  specifier: string,
  name: string,
  { summary }: CodeFile,
): node is ts.CallExpression {
  if (!ts.isCallExpression(node) || !ts.isIdentifier(node.expression)) return false;
  const binding = valueNamed(summary, node.expression.text, node)?.binding;
  return binding?.name === name && binding.from.specifier === specifier;
}

interface Following {
  /** A type that is taken from the value, or given to it, counts as a read of all of it. */
  readonly typesRead?: boolean;
  /** The variables followed so far. */
  readonly seen?: readonly Declaration[];
}

export function pathsFrom(start: ts.Node, file: CodeFile, links: Links, following: Following = {}): Path[] {
  const { typesRead = false, seen = [] } = following;
  const path: string[] = [];
  let node = wrapped(start);
  for (let name = memberRead(node); name !== undefined; name = memberRead(node)) {
    path.push(name);
    node = wrapped(node.parent);
  }
  const { parent } = node;
  // `type Config = typeof config` reads no value.
  if (ts.isTypeQueryNode(parent) && path.length === 0 && !typesRead) return [];
  if (ts.isExpressionStatement(parent) && path.length === 0) return [];
  // What it gives has the keys of its argument.
  if (path.length === 0 && callsExport(parent, 'pinia', 'storeToRefs', file))
    return pathsFrom(parent, file, links, following);
  if (!ts.isVariableDeclaration(parent) || parent.initializer !== node || (typesRead && parent.type)) return [path];

  const through = (name: ts.BindingName): Path[] => {
    if (ts.isArrayBindingPattern(name)) return [[]];
    if (ts.isObjectBindingPattern(name)) {
      return name.elements.flatMap((element) => {
        const key = element.dotDotDotToken ? undefined : staticName(element.propertyName ?? element.name);
        return key === undefined ? [[]] : through(element.name).map((rest) => [key, ...rest]);
      });
    }
    const alias = valueNamed(file.summary, name.text, name);
    if (!alias || seen.includes(alias) || links.isOpen(alias) || (file.source.component && alias.exported)) return [[]];
    const paths = [
      ...links
        .referencesTo(alias)
        .flatMap((each) => pathsFrom(each.node, each.file, links, { typesRead, seen: [...seen, alias] })),
      ...readsInMarkup(name.text, file),
    ];
    return paths.length > 0 ? paths : [[]];
  };
  return through(parent.name).map((rest) => [...path, ...rest]);
}

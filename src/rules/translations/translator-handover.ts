// Where a translator goes when it is used as a value, and where the library's instance does.
import { ts } from '../../compiler.cjs';
import { escapeExpression } from '../../base/regexps.js';
import { INSTANCE } from '../../knowledge/message-libraries.js';
import { MAX_DEPTH } from '../../syntax/constant-values.js';
import { keyAfter } from '../../syntax/keys-read.js';
import { libraryName } from '../../syntax/library-names.js';
import { hasExportKeyword, isAccess, isPlainAssignment, staticName, wrapped } from '../../syntax/nodes.js';
import { bindingOf } from '../../syntax/scopes.js';
import { returnedBy } from '../../syntax/walk.js';
import { callOf } from '../references/call.js';
import type { CodeFile, Context } from '../rule.js';
import { nodesFor } from './asks.js';
import type { Dialect } from './dialect.js';
import { declarationOfFunction } from './given-values.js';
import type { KeyScope } from './key-index.js';
import type { KeyTexts } from './key-texts.js';
import { valueOrigins } from './value-origins.js';

/** What is learnt of translators in one file and holds in others. */
export interface Shared {
  readonly context: Context;
  readonly dialect: Dialect;
  readonly texts: KeyTexts;
  /** The scopes of translators that leave the name that they were made under, by their JSON. */
  readonly scopes: Map<string, KeyScope>;
  /** Another name for a translator, in one file or in all. */
  alias(name: string, path?: string): void;
  /** A function of the project that returns a translator. */
  maker(name: string): void;
}

/** Learns the name that a translator gets next. Whether it goes to a package, which may ask it for anything. */
export function handedOn(translator: ts.Node, file: CodeFile, shared: Shared): boolean {
  const bound = keyAfter(translator) === 'bind' ? callOf(translator.parent)?.node : undefined;
  const value = wrapped(bound ?? translator);
  const holder = ts.isJsxExpression(value.parent) ? value.parent.parent : value.parent;
  const name = staticName((holder as ts.NamedDeclaration).name);
  if (ts.isArrowFunction(holder) || ts.isReturnStatement(holder)) {
    const code = ts.findAncestor(holder, ts.isFunctionLike);
    const maker = staticName(code && declarationOfFunction(code)?.name);
    if (maker !== undefined) shared.maker(maker);
  } else if (ts.isVariableDeclaration(holder) && name !== undefined) {
    shared.alias(name, hasExportKeyword(holder) ? undefined : file.source.path);
  } else if (isPlainAssignment(holder) && holder.right === value) {
    shared.alias(/[\w$]*$/.exec(holder.left.getText())?.[0] ?? '');
  } else if (ts.isObjectLiteralElement(holder) && name !== undefined) {
    shared.alias(name);
    const owner = holder.parent.parent;
    return ts.isJsxOpeningLikeElement(owner)
      ? isOfPackage(owner.tagName, file, shared)
      : ts.isCallExpression(owner) && isOfPackage(owner.expression, file, shared);
  } else if (ts.isCallExpression(holder) || ts.isNewExpression(holder)) {
    const index = holder.arguments?.findIndex((each) => each === value) ?? -1;
    for (const code of valueOrigins(holder.expression, [], shared.context).found) {
      const parameter =
        'kind' in code && ts.isFunctionLike(code) ? staticName(code.parameters[index]?.name) : undefined;
      if (parameter !== undefined && 'kind' in code) shared.alias(parameter, code.getSourceFile().fileName);
    }
    return index >= 0 && isOfPackage(holder.expression, file, shared);
  }
  return false;
}

function isOfPackage(callee: ts.Node, file: CodeFile, { context, dialect }: Shared): boolean {
  const from = ts.isExpression(callee) ? libraryName(callee)?.from : undefined;
  return (
    from !== undefined && !dialect.isLibrary(from) && context.project.resolve(file.source, from).kind === 'package'
  );
}

/** For a method whose name other objects have too: `exists` may be that of a file system or a database. */
export function isOfInstance(file: CodeFile, offset: number, method: string, shared: Shared): boolean {
  const owner = /([\w$]+)\??\.$/.exec(file.text.slice(Math.max(0, offset - 60), offset))?.[1] ?? '';
  if (/i18n/i.test(owner) || INSTANCE.test(owner)) return true;
  if (owner !== '' && new RegExp(String.raw`\b${escapeExpression(owner)}\??\.\$?t\(`).test(file.text)) return true;
  const callees = file.text.startsWith('()', offset + method.length) ? [] : (nodesFor(file, offset, method) ?? []);
  return callees.some((name) => comesFromLibrary(isAccess(name.parent) ? name.parent : name, shared));
}

/** Whether the value is made of an import from the library, or has a type of it, in whichever file. */
function comesFromLibrary(node: ts.Node | undefined, shared: Shared, depth = 0): boolean {
  if (!node || depth > MAX_DEPTH) return false;
  const from = (inner: ts.Node | undefined) => comesFromLibrary(inner, shared, depth + 1);
  const library = ts.isExpression(node) ? libraryName(node)?.from : undefined;
  if (library !== undefined && shared.dialect.isLibrary(library)) return true;
  if (ts.isIdentifier(node)) {
    const named = shared.context.references.namedBy(node).map((each) => each.node);
    return [...named, ...(bindingOf(node)?.declarations ?? [])].some(from);
  }
  if (ts.isFunctionLike(node)) return returnedBy(node).some(from);
  if (ts.isTypeReferenceNode(node)) return from(node.typeName);
  if (ts.isBindingElement(node)) return from(node.parent.parent);
  const { expression, initializer, type } = node as Partial<Record<'expression' | 'initializer' | 'type', ts.Node>>;
  return [expression, initializer, type].some(from);
}

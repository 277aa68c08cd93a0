// Where a translator goes when it is used as a value.
import { ts } from '../../compiler.cjs';
import { keyAfter } from '../../syntax/keys-read.js';
import { libraryName } from '../../syntax/library-names.js';
import { staticName, wrapped } from '../../syntax/nodes.js';
import { callOf } from '../references/call.js';
import type { CodeFile, Context } from '../rule.js';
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
    shared.alias(name, ts.getCombinedModifierFlags(holder) & ts.ModifierFlags.Export ? undefined : file.source.path);
  } else if (
    ts.isBinaryExpression(holder) &&
    holder.right === value &&
    holder.operatorToken.kind === ts.SyntaxKind.EqualsToken
  ) {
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

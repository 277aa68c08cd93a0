// Where a function is called, and what its parameters are given.
import { ts } from '../compiler.cjs';
import { append } from '../base/lists.js';
import { lazy, memo, weakMemo } from '../base/memo.js';
import { valueNamed } from '../facts/declared-names.js';
import type { Declaration, Summary } from '../facts/summary.js';
import { accessedName, isAccess, staticName, wrapped } from '../syntax/nodes.js';
import { bindingOf, referencesTo } from '../syntax/scopes.js';
import { walk } from '../syntax/walk.js';
import type { ModuleIndex } from './evaluation.js';

/** The references to each declaration, from every file. `graph/` has the index that answers. */
export interface ReferenceIndex {
  to(declaration: Declaration): readonly { readonly node: ts.Node }[];
  hasUnlisted(declaration: Declaration): boolean;
}

/** The call or construction whose callee this is, also as in `f.call(…)`. */
export function invocationOf(callee: ts.Node): ts.CallLikeExpression | undefined {
  const outer = wrapped(callee);
  const { parent } = outer;
  if (isAccess(parent) && /^(call|apply)$/.test(accessedName(parent) ?? '')) return invocationOf(parent);
  if (ts.isTaggedTemplateExpression(parent)) return parent.tag === outer ? parent : undefined;
  return (ts.isCallExpression(parent) || ts.isNewExpression(parent)) && parent.expression === outer
    ? parent
    : undefined;
}

function keyOf(node: ts.Node): ts.Node | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name;
  if (ts.isElementAccessExpression(node))
    return ts.isIdentifier(node.argumentExpression) ? undefined : node.argumentExpression;
  return ts.isBindingElement(node) ? (node.propertyName ?? node.name) : undefined;
}

/** For the key in `a.run` and `a['run']` the access, and in `const { run } = a` the uses of that variable. */
function readsBy({ parent }: ts.Node): readonly ts.Node[] {
  if (!ts.isBindingElement(parent)) return [parent];
  const binding = ts.isObjectBindingPattern(parent.parent) && ts.isIdentifier(parent.name) && bindingOf(parent.name);
  return binding ? referencesTo(binding) : [];
}

/** Each read by a key in a file. One walk serves every name, as a file that is asked about one is mostly asked about many. */
export const readsIn = weakMemo(({ tree }: Summary) => {
  const words = new Map<string, ts.Node[]>();
  walk(tree, (node) => {
    const key = keyOf(node);
    if (key && (ts.isMemberName(key) || ts.isStringLiteralLike(key))) append(words, key.text, key);
    return !ts.isTypeNode(node) || ts.isExpressionWithTypeArguments(node);
  });
  return memo((name: string) => (words.get(name) ?? []).sort((a, b) => a.pos - b.pos).flatMap(readsBy));
});

export class Callers {
  constructor(
    private readonly modules: ModuleIndex,
    private readonly references: () => ReferenceIndex,
  ) {}

  declarationOf(name: ts.Identifier, at: ts.Node = name): Declaration | undefined {
    const summary = this.modules.summaryAt(at);
    const declaration = summary && valueNamed(summary, name.text, at);
    return declaration && this.modules.origin(declaration);
  }

  /** The expressions that stand for a declaration. */
  referencesTo(declaration: Declaration): ts.Node[] {
    const isShared = declaration.exported || declaration.owner;
    return (isShared ? this.references().to(declaration) : declaration.uses).map(({ node }) => node);
  }

  /** The expressions that may stand for a function or a class. A method goes by its name alone. */
  readonly mentionsOf = memo((code: ts.Node): readonly ts.Node[] => {
    if (ts.isConstructorDeclaration(code)) return this.mentionsOf(code.parent);
    const holder = ts.isExpression(code) ? wrapped(code).parent : code;
    const { name } = holder as ts.NamedDeclaration;
    if (ts.isClassElement(holder) || ts.isObjectLiteralElement(holder)) return this.readsOf(staticName(name));
    if (ts.isBinaryExpression(holder) && isAccess(holder.left)) return this.readsOf(accessedName(holder.left));
    const summary = this.modules.summaryAt(code);
    const isNamed = name !== undefined && ts.isIdentifier(name) && !ts.isJsxAttribute(holder);
    const declaration = isNamed
      ? this.declarationOf(name, holder.parent)
      : summary?.declarations.find(({ pos, syntax }) => pos === holder.pos && syntax === holder.kind);
    if (!declaration) return [code];
    // Like a function with no name, one that `import()` hands out stands for itself, with calls that cannot be seen.
    const unseen =
      declaration.exported && this.references().hasUnlisted(declaration)
        ? [code, ...this.readsOf(declaration.name)]
        : [];
    // `module.exports = { check }` and `return { check }` make a method of it.
    return [...unseen, ...this.referencesTo(declaration)].flatMap((node) =>
      ts.isObjectLiteralElement(node.parent) ? this.readsOf(staticName(node.parent.name)) : [node],
    );
  });

  /** What each mention of its function passes for a parameter: undefined where that cannot be seen. */
  argumentsFor(parameter: ts.ParameterDeclaration): (ts.Expression | undefined)[] {
    const index = parameter.parent.parameters.indexOf(parameter);
    return this.mentionsOf(parameter.parent).map((mention) => {
      const call = invocationOf(mention);
      const isPlain =
        call && (ts.isCallExpression(call) || ts.isNewExpression(call)) && call === wrapped(mention).parent;
      return isPlain && !call.arguments?.some(ts.isSpreadElement) ? call.arguments?.[index] : undefined;
    });
  }

  private readonly readsOf = memo((name: string | undefined): ts.Node[] => {
    if (name === undefined) return [];
    const word = ` ${name} `;
    const files = this.summaries().filter(({ identifiers }) => identifiers.includes(word));
    return files.flatMap((summary) => readsIn(summary)(name));
  });

  private readonly summaries = lazy(() => Array.from(this.modules.all.values(), ({ summary }) => summary));
}

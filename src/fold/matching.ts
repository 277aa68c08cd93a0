// The places in the code that an assumption is about.
import leven from 'leven';
import { unique } from '../base/lists.js';
import { memo } from '../base/memo.js';
import { ts } from '../compiler.cjs';
import type { Module, Modules } from '../graph/modules.js';
import { isWritten } from '../syntax/assignments.js';
import { keyAfter } from '../syntax/keys-read.js';
import { accessedName, isAccess, unwrap, wrapped } from '../syntax/nodes.js';
import { bindingOf, isReference } from '../syntax/scopes.js';
import { nodesIn } from '../syntax/walk.js';
import type { Assumption } from './assumption.js';
import { Constants } from './constants.js';
import { Evaluator } from './evaluator.js';
import { asWritten, Speller, type Spelling, Width } from './spelling.js';

const MOST_SUGGESTED = 5;

/** The name of a flag is not assigned, whoever may hold the table of names. */
const NOTHING_ESCAPES = { escapes: () => false, isOpen: () => false, to: () => [] };

interface Read extends Spelling {
  readonly node: ts.Expression;
  readonly written: string;
}

/** The words by which other code and other files may name the flag: its strings, or else its last name. */
export function flagNamesOf({ expression }: Assumption): string[] {
  const node = unwrap(expression);
  const strings = nodesIn(node)
    .filter(ts.isStringLiteralLike)
    .map(({ text }) => text);
  const last = (inner: ts.Expression): string | undefined =>
    ts.isCallExpression(inner)
      ? last(inner.arguments.find(isAccess) ?? inner.expression)
      : isAccess(inner)
        ? accessedName(inner)
        : inner.getText();
  return (ts.isCallExpression(node) && strings.length > 0 ? strings.slice(0, 1) : [last(node) ?? '']).filter(Boolean);
}

function isRead(node: ts.Node): node is ts.Expression {
  if (ts.isIdentifier(node) ? !isReference(node) : !isAccess(node) && !ts.isCallExpression(node)) return false;
  const { parent } = node;
  return !ts.isExportSpecifier(parent) && !('tagName' in parent && parent.tagName === node) && !isWritten(node);
}

export class Matcher {
  private readonly speller: Speller;

  /** With `paths`, it looks only at those files. */
  constructor(
    private readonly modules: Modules,
    private readonly paths?: ReadonlySet<string>,
  ) {
    const constants = new Constants(
      modules,
      () => NOTHING_ESCAPES,
      () => true,
    );
    this.speller = new Speller(modules, constants, new Evaluator({ constants, pure: () => false }));
  }

  /** The width of the widest name that is spelled so. Undefined when there is none. */
  widthOf(assumption: Assumption): number | undefined {
    const spelled = this.spelledAs(assumption);
    const outsideTests = spelled.filter(({ node }) => !this.modules.tests.has(node.getSourceFile().fileName));
    const widths = (outsideTests.length > 0 ? outsideTests : spelled).map(({ width }) => width);
    return widths.length > 0 ? widths.reduce((a, b) => Math.min(a, b)) : undefined;
  }

  /** The expressions that have the value, with their `await`. */
  matches(assumption: Assumption, width: number): ts.Expression[] {
    const meanings = new Set(this.spelledAs(assumption).flatMap((read) => (read.width <= width ? read.meaning : [])));
    return this.reads(ts.isCallExpression(assumption.expression)).flatMap(({ node, meaning }) => {
      if (!meanings.has(meaning)) return [];
      // `const { beta = true } = flags` is not undefined where `flags.beta` is.
      const declaration = ts.isIdentifier(node) ? bindingOf(node)?.declarations[0] : undefined;
      const hasDefault = declaration && ts.isBindingElement(declaration) && declaration.initializer;
      const outer = wrapped(node);
      // It is a promise of the value.
      if (/^(then|catch|finally)$/.test(keyAfter(outer) ?? '') || (hasDefault && assumption.value === undefined))
        return [];
      return ts.isAwaitExpression(outer.parent) ? outer.parent : node;
    });
  }

  /** As they would be written in an assumption, the nearest first. */
  nearest({ expression }: Assumption): string[] {
    const wanted = asWritten(expression);
    const spellings = unique(
      [...this.reads(true), ...this.reads(false)].flatMap(({ written, declared }) => [written, declared]),
    );
    const head = wanted.replace(/(\(.*|\.[^.]*)$/, '');
    const near = spellings.flatMap((text) => {
      const isKin =
        text.startsWith(`${head}(`) || text.startsWith(`${head}.`) || text.endsWith(wanted.slice(head.length) || '\0');
      if (text.length > 2 * wanted.length + 40 || text === wanted) return [];
      const distance = leven(wanted, text);
      return isKin || distance <= wanted.length / 2 ? { text, distance } : [];
    });
    return near
      .sort((a, b) => a.distance - b.distance)
      .slice(0, MOST_SUGGESTED)
      .map(({ text }) => text);
  }

  private spelledAs({ expression }: Assumption): Read[] {
    const wanted = asWritten(expression);
    const head = (text: string) => text.replace(/\(.*/s, '');
    return this.reads(ts.isCallExpression(expression)).flatMap((read) => {
      if (read.declared === wanted) return read;
      if (
        read.written !== wanted &&
        head(read.written) + read.declared.slice(read.declared.lastIndexOf('(')) !== wanted
      )
        return [];
      const isRenamed = head(read.written) !== head(read.declared);
      return { ...read, width: Math.max(read.width, isRenamed ? Width.Renamed : Width.Shared) };
    });
  }

  /** The calls, or else the names and properties. */
  private readonly reads = memo((calls: boolean) =>
    this.modules.at([...(this.paths ?? this.modules.all.keys())]).flatMap((module) => this.readsIn(module, calls)),
  );

  private readsIn({ summary }: Module, calls: boolean): Read[] {
    if (summary.isDeclarationFile) return [];
    const isCode = (node: ts.Node) => !ts.isTypeNode(node) || ts.isExpressionWithTypeArguments(node);
    // A flag is read in a few words. This keeps a call with a long callback from being spelled out.
    const isShort = (node: ts.Node) => node.end - node.getStart() < 300;
    return nodesIn(summary.tree, isCode)
      .filter((node) => ts.isCallExpression(node) === calls)
      .filter(isRead)
      .filter(isShort)
      .map((node) => ({ ...this.speller.spell(node), node, written: asWritten(node) }));
  }
}

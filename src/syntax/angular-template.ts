// An Angular template: https://angular.dev/guide/templates
import type * as Angular from '@angular/compiler';
import { memo } from '../base/memo.js';
import { onDemand } from '../base/on-demand.js';
import { count } from '../base/work.js';

// eslint-disable-next-line prune/no-tool-names -- the parser of this format
const angular = onDemand<typeof Angular>('@angular/compiler');

export interface ViewElement {
  /** Undefined for the `<ng-template>` that `*appIf` stands for. */
  readonly tag?: string;
  readonly attributes: readonly string[];
  /** `#form="ngForm"` has the name `form` and the value `ngForm`. */
  readonly references: readonly { readonly name: string; readonly value: string }[];
}

export interface ViewMarkup {
  /** The members of its own instance that it names. A variable of the template hides one. */
  readonly own: Set<string>;
  /** The members of other values that it names: the `open` of `menu.open()`. */
  readonly keys: Set<string>;
  readonly strings: Set<string>;
  /** The names, `this` among them, whose value it does more with than pick a member by name. */
  readonly whole: Set<string>;
  readonly pipes: Set<string>;
  readonly elements: ViewElement[];
}

const BLOCK = /@(?:if|for|switch|defer|let)\b/;
/** The fields of a node that hold places and messages, and no code. */
const NO_CODE = /[sS]pan$|^i18n$|^errors$/;

function parse(text: string): Angular.TmplAstNode[] | undefined {
  count('parses');
  // Before Angular 17 an `@` or a `}` was plain text.
  for (const hasBlocks of BLOCK.test(text) ? [true] : [true, false]) {
    const options = { enableBlockSyntax: hasBlocks, enableLetSyntax: hasBlocks };
    const { nodes, errors } = angular().parseTemplate(text, 'template.html', options);
    if (!errors?.length) return nodes;
  }
  return undefined;
}

/** Each node with the one around it. It goes by fields and not by kinds, so that no kind of node is passed over. */
function parentsIn(nodes: readonly object[]): Map<object, object | undefined> {
  const parents = new Map<object, object | undefined>(nodes.map((node) => [node, undefined]));
  for (const node of parents.keys()) {
    const values: unknown[] = Object.entries(node).flatMap(([field, value]) => (NO_CODE.test(field) ? [] : value));
    for (const value of values) if (typeof value === 'object' && value && !parents.has(value)) parents.set(value, node);
  }
  return parents;
}

/** `<g>` in an `<svg>` is `:svg:g`. */
const localName = (name: string): string => name.replace(/^.*:/, '').toLowerCase();

function elementOf(node: Angular.TmplAstElement | Angular.TmplAstTemplate): ViewElement {
  const isTemplate = 'templateAttrs' in node;
  const given = [...node.attributes, ...node.inputs, ...node.outputs, ...(isTemplate ? node.templateAttrs : [])];
  return {
    tag: isTemplate ? undefined : localName(node.name),
    attributes: given.map(({ name }) => localName(name)),
    references: node.references.map(({ name, value }) => ({ name, value })),
  };
}

function read(nodes: Angular.TmplAstNode[]): ViewMarkup {
  const A = angular();
  const scopes = new A.R3TargetBinder(null).bind({ template: nodes });
  const parents = parentsIn(nodes);
  const set = () => new Set<string>();
  const markup: ViewMarkup = { own: set(), keys: set(), strings: set(), whole: set(), pipes: set(), elements: [] };
  const isRead = (node: unknown) => node instanceof A.PropertyRead || node instanceof A.SafePropertyRead;

  /** As `menu` is in `menu.open()`, `menu!.open()` and, for a signal, `menu().open()`. */
  function isPicked(node: object): boolean {
    const parent = parents.get(node);
    const isCallee = (parent instanceof A.Call || parent instanceof A.SafeCall) && parent.receiver === node;
    const isWrapped = parent instanceof A.NonNullAssert || parent instanceof A.ParenthesizedExpression;
    return isCallee || isWrapped ? isPicked(parent) : isRead(parent);
  }

  for (const node of parents.keys()) {
    if (isRead(node)) {
      const isOwn = node.receiver instanceof A.ImplicitReceiver || node.receiver instanceof A.ThisReceiver;
      if (!isOwn) markup.keys.add(node.name);
      else if (!scopes.getExpressionTarget(node)) markup.own.add(node.name);
      if (!isPicked(node)) markup.whole.add(node.name);
    } else if (node instanceof A.ThisReceiver && !isRead(parents.get(node))) markup.whole.add('this');
    else if (node instanceof A.LiteralPrimitive && typeof node.value === 'string') markup.strings.add(node.value);
    else if (node instanceof A.BindingPipe) markup.pipes.add(node.name);
    else if (node instanceof A.TmplAstElement || node instanceof A.TmplAstTemplate)
      markup.elements.push(elementOf(node));
    else if (node instanceof A.TmplAstTextAttribute) markup.strings.add(node.value);
  }
  return markup;
}

/** Undefined when the compiler rejects it. */
export function readViewMarkup(text: string): ViewMarkup | undefined {
  try {
    const nodes = parse(text);
    return nodes && read(nodes);
  } catch (error) {
    // The parser gives up on some input by throwing. One that cannot be loaded is prune's fault.
    if (!(error instanceof Error) || 'code' in error) throw error;
    return undefined;
  }
}

/** A template that uses what the bindings of a host element use: `'(click)': 'save()'`. */
export function hostMarkup(bindings: readonly (readonly [key: string, code: string])[]): string {
  const quoted = (code: string) => `"${code.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;
  const bound = bindings.filter(([key]) => /^[[(]/.test(key));
  return bound.map(([key, code]) => `<p ${key.startsWith('(') ? '(a)' : '[a]'}=${quoted(code)}></p>`).join('');
}

const selectorsIn = memo((selector: string) => {
  try {
    return angular().CssSelector.parse(selector.toLowerCase());
  } catch {
    return undefined;
  }
});

/** It goes by the tag and the names of the attributes alone, so it errs towards yes. */
export function maySelect(selector: string, { tag, attributes }: ViewElement): boolean {
  const matches = ({ element, attrs }: Angular.CssSelector) =>
    (!element || element === '*' || localName(element) === (tag ?? 'ng-template')) &&
    attrs.every((name, index) => index % 2 === 1 || attributes.includes(localName(name)));
  return selectorsIn(selector)?.some(matches) ?? true;
}

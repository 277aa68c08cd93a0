// What the stylesheets that are compiled into a CSS module may do to it.
import { groupBy } from '../../base/lists.js';
import { lazy } from '../../base/memo.js';
import { lastNameOf } from '../../base/splitting.js';
import type { Css } from '../../knowledge/style-parsers.js';
import type { Context } from '../rule.js';
import { extendedIn } from './composition.js';
import { parseStylesheet } from './stylesheet.js';

export const isModule = (path: string): boolean => /\.module\.(?:p?css|scss|less)$/i.test(path);

/** A mixin with one of these writes more than the rule that includes it, or makes the classes in its block global. */
const REACHES_OUT =
  /@at-root|keyframes|@font-face|@property|!global|&[\w#-]|#\{&|\(&|:\s*&\s*;|:global[^]*@(?:mixin-)?content/;

/** Undefined when the node uses no mixin. */
export function mixinUsedBy(node: Css.Node): string | undefined {
  if (node.type !== 'atrule') return undefined;
  const { name, params, mixin } = node as Css.AtRule & { mixin?: boolean };
  if (mixin) return name;
  return /^(?:include|mixin)$/.test(name) ? lastNameOf(/^[\w.-]*/.exec(params)?.[0] ?? '') : undefined;
}

export class Mixins {
  constructor(
    private readonly context: Context,
    private readonly staying: readonly string[],
  ) {}

  private readonly definitions = lazy(() => {
    const found: Css.AtRule[] = [];
    for (const path of this.staying.filter((each) => this.context.current.textOf(each)?.includes('mixin')))
      for (const node of parseStylesheet(this.context, path).root?.nodes ?? [])
        if (node.type === 'atrule' && /^(?:define-)?mixin$/.test(node.name)) found.push(node);
    return groupBy(found, ({ params }) => /^[\w-]*/.exec(params)?.[0]);
  });

  isKnown(name: string): boolean {
    return this.definitions().has(name);
  }

  reachesOut(name: string, seen = new Set<string>()): boolean {
    if (seen.has(name)) return false;
    seen.add(name);
    return (this.definitions().get(name) ?? []).some((definition) => {
      const text = definition.toString();
      const inner = Array.from(text.matchAll(/@include\s+([\w.-]+)/g), ([, used = '']) => lastNameOf(used));
      return REACHES_OUT.test(text) || inner.some((used) => this.reachesOut(used, seen));
    });
  }

  readonly extended = lazy(() => extendedIn(this.shared()));

  /** The text of the partials, which may extend a class of the module that loads them, or start its keyframes. */
  readonly shared = lazy(() =>
    this.staying
      .filter((path) => !isModule(path))
      .map((path) => this.context.current.textOf(path) ?? '')
      .join('\n'),
  );
}

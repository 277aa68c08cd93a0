// The references to each declaration, from every file, and whether it may have others.

import { memo } from '../base/memo.js';
import { ts } from '../compiler.cjs';
import type { Declaration, Use } from '../facts/summary.js';
import { isGlobalScript, type Modules, type Named } from './modules.js';
import { isDeclaration, isModule } from './subject.js';
import { Tracer } from './trace.js';
import { UseIndex } from './use-index.js';

export interface Reference {
  /** The whole expression or type name that names the declaration: `f`, or `shapes.f`. */
  readonly node: ts.Node;
  readonly use: Use;
}

export class References {
  constructor(
    private readonly modules: Modules,
    private readonly index = new UseIndex(modules),
    private readonly isExposed: (declaration: Declaration) => boolean = () => false,
  ) {}

  /** The same index, which also knows what code outside the graph may use. That is known only once marking has ended. */
  withExposed(isExposed: (declaration: Declaration) => boolean): References {
    return new References(this.modules, this.index, isExposed);
  }

  /** Imports and exports are not listed: the uses of the names that they bind are. */
  to(declaration: Declaration): readonly Reference[] {
    const above = (node: ts.Node, steps: number): ts.Node => (steps > 0 ? above(node.parent, steps - 1) : node);
    return this.index.usesOf(declaration).map((use) => ({ node: above(use.node, this.index.descend(use).keys), use }));
  }

  /** Whether a mock, markup, or code that holds its module object may read or replace it. */
  escapes(declaration: Declaration): boolean {
    return this.index.escaped.has(declaration);
  }

  /** Whether it may have uses that `to` does not list. */
  hasUnlisted(declaration: Declaration): boolean {
    const { summary, name, owner } = declaration;
    if (this.index.escaped.has(declaration) || summary.evaluates || this.isExposed(declaration)) return true;
    if (isGlobalScript(this.modules.of(summary)) && summary.topLevel.get(name) === declaration) return true;
    return owner !== undefined && (summary.looseThis || this.isOpen(owner));
  }

  /** Whether it may have uses that are unlisted, or that cannot be edited since they are in a component. */
  isOpen(declaration: Declaration): boolean {
    return this.index.inComponents.has(declaration) || this.hasUnlisted(declaration);
  }

  /** The declaration that a node is, or is an overload or a merged part of. */
  declaredBy(node: ts.Node): Declaration | undefined {
    return this.byNode(node.getSourceFile()).declarations.get(node);
  }

  /** What `a`, `a.b` or the type name `a.B` may stand for. Empty for a global, a package's export or a property. */
  namedBy(name: ts.Node): Declaration[] {
    return this.resolve(name).filter(isDeclaration);
  }

  /** The declarations that a use may reach. A module object reaches all that it exports. */
  targetsOf(use: Use): Declaration[] {
    const { found } = this.index.descend(use);
    const targets = new Set(found.filter(isDeclaration));
    const tracer = new Tracer(this.modules, { declaration: (each) => void (each.binding ?? targets.add(each)) });
    for (const module of found.filter(isModule)) tracer.trace(module, []);
    return [...targets];
  }

  private readonly byNode = memo(({ fileName }: ts.SourceFile) => {
    const parts = this.modules.at([fileName]).flatMap(({ summary }) => summary.allParts);
    return {
      uses: new Map(parts.flatMap(({ uses }) => uses.map((use) => [use.node, use]))),
      declarations: new Map(parts.flatMap((part) => (part.role === 'declares' ? [[part.node, part.declaration]] : []))),
    };
  });

  private resolve(name: ts.Node): readonly Named[] {
    if (ts.isQualifiedName(name)) return this.modules.membersOf(this.resolve(name.left), name.right.text);
    if (ts.isPropertyAccessExpression(name))
      return this.modules.membersOf(this.resolve(name.expression), name.name.text);
    const declaration = this.byNode(name.getSourceFile()).uses.get(name)?.declaration;
    return declaration ? this.modules.originsOf(declaration) : [];
  }
}

// What one top-level statement does with values: the shapes that it sees them as, and how it lets them out of sight.
import type { ts } from '../compiler.cjs';
import { append } from '../base/lists.js';
import { memo } from '../base/memo.js';
import type { Located } from '../facts/summary.js';
import type { Route } from '../reasons/member-reasons.js';
import type { Parts, Shape, Shapes } from './shapes.js';

/**
 * - `data`: its own properties are read, and theirs, as by `JSON.stringify`.
 * - `public`: unseen code has it, and with it all that its members give and take.
 * - `keys`: any member of it may be picked by a computed name, a private one too. What they hold stays in sight.
 * - `filled`: a value of this type may have been made by unseen code.
 */
export type EscapeKind = 'data' | 'public' | 'keys' | 'filled';

/** A node, or a place whose file is parsed only if its node is asked for. */
export type Site = ts.Node | Pick<Located, 'summary' | 'node'>;

export const nodeAt = (site: Site): ts.Node => ('summary' in site ? site.node : site);

export interface Escape extends Route {
  readonly site: Site;
  /** The statements that lead from the type in question to what escapes. */
  readonly path?: readonly ts.Node[];
}

/** Besides escapes: the shapes that extend a shape, and those whose values are seen as it. */
export type Relation = EscapeKind | 'heirs' | 'sources';

/** An escape, or another shape to go on from: a Box is serialized if the Crate that holds it is. */
export type Step = Escape | { readonly shape: Shape; readonly relation: Relation };

export interface Flows {
  escape(type: ts.Type, kind: EscapeKind, escape: Escape): void;
  /** Values of `source` are also seen as `target`. The attributes of a JSX element are a shape with no type. */
  view(source: ts.Type | Shape, target: Shape): void;
  inherit(heir: Shape, base: Shape): void;
  /** The statement declares this class or interface, whose members hold other values. */
  declare(shape: Shape): void;
  /** To be asked once all of the statement is recorded. */
  stepsFrom(shape: Shape, relation: Relation): readonly Step[];
}

const only = (shapes: readonly Shape[]): Parts => ({ shapes: new Set(shapes), inputs: new Set() });

export function createFlows(statement: ts.Node, shapes: Shapes): Flows {
  const escapes: [ts.Type, EscapeKind, Escape][] = [];
  const views: [ts.Type | Shape, Shape][] = [];
  const heirs: [Shape, Shape][] = [];
  const declared: Shape[] = [];
  const surfaceOf = (source: ts.Type | Shape) => ('flags' in source ? shapes.surface(source) : [source]);

  /** Each step, with the shapes that take it. */
  function* stepsOf(relation: Relation): Iterable<[Parts, Step]> {
    if (relation === 'heirs')
      return yield* heirs.map(([shape, base]): [Parts, Step] => [only([base]), { shape, relation }]);
    if (relation === 'sources') {
      for (const [source, target] of views)
        for (const shape of surfaceOf(source)) yield [only([target]), { shape, relation }];
      return;
    }
    const depth = relation === 'data' ? 'data' : 'all';
    const partsOf = (source: ts.Type | Shape) =>
      relation !== 'keys' && 'flags' in source ? shapes.parts[depth](source) : only(surfaceOf(source));
    for (const [type, kind, escape] of escapes) if (kind === relation) yield [partsOf(type), escape];
    // What unseen code makes for a T is of the type of T's argument. What it makes for an interface is no class's.
    for (const [source, shape] of views)
      if (relation !== 'filled' || shape.type?.isTypeParameter()) yield [partsOf(source), { shape, relation }];
    for (const shape of relation === 'keys' ? [] : declared)
      for (const parts of shapes.contents[depth](shape)) yield [parts, { shape, relation }];
    // A function that unseen code made is unseen code.
    for (const [parts, step] of relation === 'public' ? stepsOf('filled') : [])
      yield [parts.isCut ? parts : shapes.inputsOf(parts), 'site' in step ? { ...step, isCallback: true } : step];
  }

  const indexOf = memo((relation: Relation) => {
    const index = new Map<Shape, Step[]>();
    for (const [parts, step] of stepsOf(relation)) {
      if (parts.isCut) return undefined;
      for (const shape of parts.shapes) append(index, shape, step);
    }
    return index;
  });

  return {
    escape: (type, kind, escape) => void escapes.push([type, kind, escape]),
    view: (source, target) => void views.push([source, target]),
    inherit: (heir, base) => void heirs.push([heir, base]),
    declare: (shape) => void declared.push(shape),
    stepsFrom(shape, relation) {
      const index = indexOf(relation);
      return index ? (index.get(shape) ?? []) : [{ how: 'too-many-types', site: statement }];
    },
  };
}

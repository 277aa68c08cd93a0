// The last step of `whereValuesGo`. An answer rests only on the statements that can hold those values, read in an
// order that depends on nothing else, so unrelated code and earlier questions do not change it.
import type { ts } from '../compiler.cjs';
import { lazy, memo, weakMemo } from '../base/memo.js';
import { type LiveCode, perPass } from './code.js';
import type { Escape, EscapeKind, Relation, Step } from './flows.js';
import { type Holders, holdersOf } from './holders.js';
import { ownerAt } from './members.js';
import { flowsIn } from './scan.js';
import { type Shape, shapesOf } from './shapes.js';
import { type Stretch, stretchesOf } from './stretches.js';
import { writtenEscapesOf } from './written-escapes.js';

interface Followed {
  readonly escape?: undefined;
  /** The type, those that extend it, and all that their values are seen as. */
  views(): ReadonlySet<Shape>;
  /** The views, and the shapes whose values are seen as the type or as one that extends it. */
  lookalikes(): ReadonlySet<Shape>;
}

type Answer = { readonly escape: Escape } | Followed;

/** Such as "is a Box serialized?", with the part of the answer that the stretches read so far give. */
interface Question {
  readonly shape: Shape;
  readonly relation: Relation;
  readonly stretches: readonly Stretch[];
  /** Each with the index of the first stretch that gave it. */
  readonly next: Map<Question | Escape, number>;
  read: number;
  /** How many characters the stretches have that were read for it. */
  size: number;
  /** No escape can be reached from it. */
  isSafe?: boolean;
}

/** The statement that gave each step from the start of a search to a question. */
function pathTo(last: Question, reached: ReadonlyMap<Question, Question | undefined>): ts.Node[] {
  const path: ts.Node[] = [];
  for (let to = last, from = reached.get(to); from; to = from, from = reached.get(to)) {
    const statement = from.stretches[from.next.get(to) ?? 0]?.statement;
    if (statement) path.push(statement);
  }
  return path;
}

const stretchesHolding = weakMemo((holders: Holders) => [...holders.values()].flat().flatMap(stretchesOf));

export const searchOf = perPass((code) => memo((widest: number) => createSearch(code, widest)));

/** No shape is followed through more than `widest` characters of code. */
function createSearch(code: LiveCode, widest: number) {
  const written = writtenEscapesOf(code);

  function ask(shape: Shape, relation: Relation, declarations = shape.declarations): Question {
    const stretches = declarations.flatMap((node) => stretchesHolding(holdersOf(code, node)));
    const owners = relation === 'public' ? declarations.flatMap((node) => ownerAt(code, node) ?? []) : [];
    const escapes = owners.flatMap((owner) => written.get(owner) ?? []);
    return { shape, relation, stretches, next: new Map(escapes.map((escape) => [escape, 0])), read: 0, size: 0 };
  }
  const about = memo((shape: Shape) => memo((relation: Relation) => ask(shape, relation)));

  /** What the first `limit` stretches lead to. */
  function* after(question: Question, limit: number): Iterable<Question | Escape> {
    const { shape, relation, stretches, next } = question;
    for (const [step, index] of next) if (index < limit) yield step;
    for (let stretch; question.read < limit && (stretch = stretches[question.read]);) {
      const index = question.read++;
      question.size += stretch.to - stretch.from;
      const steps: readonly Step[] =
        question.size > widest
          ? [{ how: 'too-wide', site: stretch.statement }]
          : flowsIn(code)(stretch).stepsFrom(shape, relation);
      const found = steps.map((step) => ('site' in step ? step : about(step.shape)(step.relation)));
      const fresh = found.filter((step) => !next.has(step));
      for (const step of fresh) next.set(step, index);
      yield* fresh;
    }
  }

  /** Most searches end in an escape near by, so each round reads a little more around every shape that it meets. */
  function search(start: readonly Question[], kinds: readonly EscapeKind[]): Escape | undefined {
    for (let limit = 1; ; limit *= 3) {
      // Each question with the one that led to it, so that the way to an escape can be retraced.
      const reached = new Map<Question, Question | undefined>(start.map((question) => [question, undefined]));
      for (const question of reached.keys()) {
        if (question.relation === 'heirs')
          for (const own of kinds.map(about(question.shape))) if (!reached.has(own)) reached.set(own, question);
        for (const step of after(question, limit)) {
          if (!('site' in step)) {
            if (!step.isSafe && !reached.has(step)) reached.set(step, question);
            continue;
          }
          const isCallback = step.isCallback ?? (question.relation === 'filled' && !kinds.includes('filled'));
          return { ...step, isCallback, path: pathTo(question, reached) };
        }
      }
      if ([...reached.keys()].some(({ stretches }) => stretches.length > limit)) continue;
      for (const question of reached.keys()) if (question.relation !== 'heirs') question.isSafe = true;
      return undefined;
    }
  }

  const related = (shape: Shape, relation: Relation): Shape[] =>
    [...after(about(shape)(relation), Infinity)].flatMap((step) => ('site' in step ? [] : [step.shape]));

  function closure(start: Iterable<Shape>, relation: Relation): Set<Shape> {
    const found = new Set(start);
    for (const shape of found) for (const other of related(shape, relation)) found.add(other);
    return found;
  }

  function follow(shapes: readonly Shape[], start: readonly Question[], kinds: readonly EscapeKind[]): Answer {
    const escape = search(start, kinds);
    if (escape) return { escape };
    const family = lazy(() => [...closure(shapes, 'heirs')]);
    // A computed key reaches exactly the values that are seen as its object, so those steps are the views.
    const views = lazy(() => closure(family(), 'keys'));
    const lookalikes = lazy(() => new Set([...views(), ...family().flatMap((heir) => related(heir, 'sources'))]));
    return { views, lookalikes };
  }

  // Every member of a class asks the same.
  const answers = memo<Shape, Map<string, Answer>>(() => new Map());
  return (subject: ts.Node, kinds: readonly EscapeKind[]): Answer => {
    const shapes = shapesOf(code).of(subject);
    const [shape, other] = shapes;
    if (!shape) return { escape: { how: 'unknown-type', site: subject } };
    // Nothing declares a string, so it is looked for where the union that lists it can be.
    if (shape.declarations.length === 0)
      return follow(
        shapes,
        kinds.map((kind) => ask(shape, kind, [subject])),
        kinds,
      );
    const known = other ? undefined : answers(shape);
    const found =
      known?.get(kinds.join()) ??
      follow(
        shapes,
        shapes.map((each) => about(each)('heirs')),
        kinds,
      );
    known?.set(kinds.join(), found);
    return found;
  };
}

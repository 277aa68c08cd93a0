// What follows when a value of one type is put where another is expected.
import { ts } from '../compiler.cjs';
import { memo } from '../base/memo.js';
import { isJavaScript } from '../syntax/nodes.js';
import type { LiveCode } from './code.js';
import type { Escape, Flows } from './flows.js';
import { type Origin, originOf, SEQUENCES } from './origins.js';
import { constituentsOf, objectFlagsOf, type Shapes, signaturesOf, typeArgumentsOf } from './shapes.js';

export interface Tools {
  readonly code: LiveCode;
  readonly checker: ts.TypeChecker;
  readonly shapes: Shapes;
  readonly flows: Flows;
}

export interface Relater {
  relate(source: ts.Type, target: ts.Type, site: ts.Node): void;
  relateSignatures(source: ts.Signature, target: ts.Signature, site: ts.Node): void;
  lose(type: ts.Type, escape: Escape): void;
  release(type: ts.Type, escape: Escape): void;
}

const T = ts.TypeFlags;
const OPAQUE = T.Any | T.Unknown | T.NonPrimitive;
const HOLDS_MEMBERS = T.Object | T.Instantiable | T.UnionOrIntersection;
/** For one value put in one place. */
const MAX_DEPTH = 8;
const MAX_PAIRS = 1000;

export function createRelater({ code, checker, shapes, flows }: Tools): Relater {
  const related = memo<ts.Type, Set<ts.Type>>(() => new Set());
  const originOfSymbol = memo((symbol: ts.Symbol | undefined): Origin | undefined => {
    const origins = symbol?.declarations?.map((node) => originOf(code, node)) ?? [];
    // Packages add to Array, and that does not make it theirs.
    return origins.includes('transparent') ? 'transparent' : origins.includes('outside') ? 'outside' : origins[0];
  });
  let depth = 0;
  let pairs = 0;

  /** Unseen code gets the value. It may read it, and fill it with values of its own. */
  function lose(type: ts.Type, escape: Escape): void {
    for (const part of constituentsOf(type)) {
      if (!(part.flags & HOLDS_MEMBERS)) continue;
      flows.escape(part, 'public', escape);
      flows.escape(part, 'filled', escape);
    }
  }

  /** Unseen code gets the type itself, so it may also make a value of an enum or of a union of strings. */
  function release(type: ts.Type, escape: Escape): void {
    lose(type, escape);
    flows.escape(type, 'filled', escape);
  }

  function relate(source: ts.Type, target: ts.Type, site: ts.Node): void {
    if (source === target || source.flags & T.Never || related(source).has(target)) return;
    related(source).add(target);
    pairs = depth === 0 ? 0 : pairs + 1;
    if (depth >= MAX_DEPTH || pairs > MAX_PAIRS) {
      for (const type of [source, target]) lose(type, { how: 'too-deep', site });
      return;
    }
    depth++;
    compare(source, target, site);
    depth--;
  }

  function compare(source: ts.Type, target: ts.Type, site: ts.Node): void {
    if (source.flags & OPAQUE) {
      return flows.escape(target, 'filled', { how: 'from-untyped', site });
    }
    if (source.isUnion()) return source.types.forEach((part) => relate(part, target, site));
    if (!(source.flags & HOLDS_MEMBERS)) {
      if (!(source.flags & (T.Number | T.NumberLiteral)) || source.flags & T.EnumLike) return;
      const enums = constituentsOf(target).filter(({ flags }) => flags & T.EnumLike);
      return enums.forEach((type) => flows.escape(type, 'filled', { how: 'from-number', site }));
    }
    if (target.flags & (OPAQUE | T.Never)) {
      return lose(source, { how: 'becomes', name: checker.typeToString(target), site });
    }
    if (target.isUnion() && target.types.some(({ flags }) => flags & (HOLDS_MEMBERS | T.NonPrimitive)))
      return choicesFor(source, target).forEach((part) => relate(source, part, site));
    if (target.isIntersection()) {
      const parts = target.types.filter((part) => !isEmpty(part) || part.flags & T.Instantiable);
      return (parts.length > 0 ? parts : target.types).forEach((part) => relate(source, part, site));
    }
    if (target.flags & T.Instantiable) return toTypeParameter(source, target, site);
    if (target.flags & T.Object) return toObject(source, target, site);
    misfit(source, target, site);
  }

  /**
   * An object is put where its type says that none can be. In JavaScript, `{ user: null }` is given a user later, and
   * nothing that is read from there shows it.
   */
  function misfit(source: ts.Type, target: ts.Type, site: ts.Node): void {
    const isDropped = constituentsOf(target).some(({ flags }) => flags & T.Void);
    const movesValue = ts.isTypeNode(site) ? ts.isHeritageClause(site.parent) : ts.isExpression(site);
    if (isDropped || !movesValue || checker.isTypeAssignableTo(source, target)) return;
    lose(source, { how: ts.isAssertionExpression(site) ? 'cast-to-primitive' : 'to-unfit-slot', site });
  }

  function choicesFor(source: ts.Type, target: ts.UnionType): readonly ts.Type[] {
    const choices = target.types.filter(({ flags }) => flags & (HOLDS_MEMBERS | T.NonPrimitive));
    if (choices.includes(source)) return [];
    const fitting = choices.length > 1 ? choices.filter((choice) => checker.isTypeAssignableTo(source, choice)) : [];
    return fitting.length > 0 ? fitting : choices;
  }

  function toTypeParameter(source: ts.Type, target: ts.Type, site: ts.Node): void {
    if (!target.isTypeParameter() || originOfSymbol(target.symbol) !== 'project') {
      return lose(source, { how: 'to-unfollowed-type', site });
    }
    const [own] = shapes.surface(target);
    if (own) flows.view(source, own);
    // `T extends object` hides nothing: T itself is followed.
    const constraint = target.getConstraint();
    if (constraint && !isEmpty(constraint)) relate(source, constraint, site);
  }

  const isEmpty = (type: ts.Type) =>
    (type.flags & OPAQUE) !== 0 ||
    ((type.flags & T.Object) !== 0 &&
      !type.isClassOrInterface() &&
      !(objectFlagsOf(type) & ts.ObjectFlags.Reference) &&
      type.getProperties().length + signaturesOf(type).length + checker.getIndexInfosOfType(type).length === 0);

  function elementsOf(type: ts.Type): readonly ts.Type[] | undefined {
    if (checker.isTupleType(type)) return typeArgumentsOf(checker, type);
    const isSequence = type.symbol && SEQUENCES.test(type.symbol.name) && originOfSymbol(type.symbol) !== 'project';
    return isSequence ? typeArgumentsOf(checker, type).slice(0, 1) : undefined;
  }

  function toObject(given: ts.Type, target: ts.Type, site: ts.Node): void {
    const source = given.flags & T.Instantiable ? (checker.getBaseConstraintOfType(given) ?? given) : given;
    const targets = shapes.surface(target);
    if (source !== given) {
      for (const shape of targets) flows.view(given, shape);
      if (targets.length === 0) lose(given, { how: 'to-unfollowed-type', site });
      return relate(source, target, site);
    }
    if (relateGenerics(source, target, site)) return;

    const origin = originOfSymbol(target.symbol);
    const isNamed = target.isClassOrInterface() || (objectFlagsOf(target) & ts.ObjectFlags.Reference) !== 0;
    const isCallable = signaturesOf(target).length > 0;
    const isMapped = (objectFlagsOf(target) & ts.ObjectFlags.Mapped) !== 0;
    const isForeign =
      origin !== 'project' &&
      (isNamed ? origin !== 'transparent' || !isCallable : !isMapped && target.getProperties().length > 0);
    if (isEmpty(target) || isForeign) {
      const name = isNamed ? target.symbol?.name : undefined;
      lose(source, { how: name ? 'to-foreign-type' : 'to-unfollowed-type', name, site });
      return flows.escape(target, 'filled', { how: 'from-unfollowed-type', site });
    }
    if (isCallable && signaturesOf(source).length === 0) misfit(source, target, site);
    for (const shape of targets) flows.view(source, shape);
    if (targets.length > 0 && originOfSymbol(source.symbol) === 'outside' && shapes.surface(source).length === 0) {
      flows.escape(target, 'filled', { how: 'from-package', site });
    }
    relateMembers(source, target, site);
  }

  /** Two uses of one generic type, or two sequences, meet only in their type arguments. */
  function relateGenerics(source: ts.Type, target: ts.Type, site: ts.Node): boolean {
    const [from, to] = [elementsOf(source), elementsOf(target)];
    const [given, expected] = [typeArgumentsOf(checker, source), typeArgumentsOf(checker, target)];
    const isSame = expected.length > 0 && (source as ts.TypeReference).target === (target as ts.TypeReference).target;
    const areMaps = [source, target].every(
      ({ symbol }) => /^(?:Readonly)?Map$/.test(symbol?.name) && originOfSymbol(symbol) === 'transparent',
    );
    const arePairs = checker.isTupleType(source) && checker.isTupleType(target) && given.length === expected.length;
    if (isSame || areMaps || arePairs) {
      given.forEach((argument, index) => {
        const other = expected[index] ?? argument;
        relate(argument, other, site);
        // `Sink<Animal>` is a `Sink<Dog>`, and then dogs are seen as animals.
        if (!to && !areMaps) relate(other, argument, site);
      });
      return true;
    }
    if (!from || !to) return false;
    for (const element of from) for (const slot of to) relate(element, slot, site);
    return true;
  }

  function relateMembers(source: ts.Type, target: ts.Type, site: ts.Node): void {
    const byKey: Escape = { how: 'read-by-key', site };
    for (const wanted of target.getProperties()) {
      const given = source.getProperties().find(({ escapedName }) => escapedName === wanted.escapedName);
      if (!given || wanted.flags & ts.SymbolFlags.Prototype) continue;
      // The members of `Record<'a' | 'b', X>` are declared nowhere, so their reads cannot be matched.
      if (!wanted.declarations?.length) flows.escape(source, 'keys', byKey);
      // A generic method that is merely inherited has nothing new to say.
      else if (wanted.flags & ts.SymbolFlags.Method && given.declarations?.[0] === wanted.declarations[0]) continue;
      relate(checker.getTypeOfSymbol(given), checker.getTypeOfSymbol(wanted), site);
    }
    // JavaScript may read what the type does not list, and then gets `any`.
    for (const extra of isJavaScript(site.getSourceFile()) ? source.getProperties() : [])
      if (extra.flags & ts.SymbolFlags.Property && !target.getProperty(extra.name) && !target.getStringIndexType())
        lose(checker.getTypeOfSymbol(extra), { how: 'to-unfit-slot', site });
    for (const index of checker.getIndexInfosOfType(target)) {
      flows.escape(source, 'keys', byKey);
      const own = source
        .getProperties()
        .filter(({ declarations }) => !declarations?.[0] || originOf(code, declarations[0]) === 'project');
      for (const property of own) relate(checker.getTypeOfSymbol(property), index.type, site);
      for (const given of checker.getIndexInfosOfType(source)) relate(given.type, index.type, site);
    }
    for (const kind of [ts.SignatureKind.Call, ts.SignatureKind.Construct]) {
      const [given, wanted] = [checker.getSignaturesOfType(source, kind), checker.getSignaturesOfType(target, kind)];
      for (const signature of wanted) for (const other of given) relateSignatures(other, signature, site);
    }
  }

  /** The types that a signature may take at a position. */
  function takenAt({ parameters }: ts.Signature, index: number): readonly ts.Type[] {
    const last = parameters.at(-1);
    const node = last?.valueDeclaration;
    if (last && index >= parameters.length - 1 && node && ts.isParameter(node) && node.dotDotDotToken) {
      const rest = checker.getTypeOfSymbol(last);
      return elementsOf(rest) ?? [rest];
    }
    const parameter = parameters[index];
    return parameter ? [checker.getTypeOfSymbol(parameter)] : [];
  }

  function relateSignatures(source: ts.Signature, target: ts.Signature, site: ts.Node): void {
    const isForeign = source.declaration && originOf(code, source.declaration) === 'outside';
    for (let index = 0; index < Math.max(source.parameters.length, target.parameters.length); index++) {
      for (const passed of takenAt(target, index)) {
        if (isForeign) lose(passed, { how: 'to-package', site });
        for (const taken of takenAt(source, index)) relate(passed, taken, site);
      }
    }
    if (source.thisParameter) {
      const taken = checker.getTypeOfSymbol(source.thisParameter);
      if (target.thisParameter) relate(checker.getTypeOfSymbol(target.thisParameter), taken, site);
    }
    const [given, expected] = [source, target].map((signature) => checker.getTypePredicateOfSignature(signature)?.type);
    if (given && expected) relate(given, expected, site);
    // `make() {}` is a placeholder: its callers get what its override returns, although its type is `void`.
    const { body, type } = (target.declaration ?? {}) as Partial<ts.MethodDeclaration>;
    if (body && !type && target.getReturnType().flags & (T.Void | T.Never))
      lose(source.getReturnType(), { how: 'to-unfit-slot', site });
    else relate(source.getReturnType(), target.getReturnType(), site);
  }

  return { relate, relateSignatures, lose, release };
}

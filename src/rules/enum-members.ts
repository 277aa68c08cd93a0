// enum Level { Low, Middle, High }    →    enum Level { Low, High = 2 }
// log(Level.Low, Level.High);              log(Level.Low, Level.High);
import { ts } from '../compiler.cjs';
import type { Edit } from '../edit/edit.js';
import { fillingOfEnum, isPlainlyUsed, usesOfEnum } from '../members/enums.js';
import { nodeAt } from '../members/flows.js';
import { escapeReason, type Why } from '../members/marks.js';
import { namesOf } from '../members/names.js';
import { walk } from '../syntax/walk.js';
import { ownTypesOf } from '../members/types.js';
import { isAmbient, staticName } from '../syntax/nodes.js';
import { located } from './members/file-around.js';
import { mayChange } from './component-code.js';
import type { Context, Draft, Rule, Target } from './rule.js';

const NAME = 'enum-members';

export const enumMembers: Rule = {
  name: NAME,
  *find(context) {
    for (const file of context.files.values()) {
      const { summary } = file;
      const declarations = summary.code.includes('enum') ? summary.declarations : [];
      const parts = declarations.flatMap((each) => (mayChange(file, each, context) ? each.parts : []));
      for (const part of parts.filter(({ syntax }) => syntax === ts.SyntaxKind.EnumDeclaration)) {
        if (context.options.isLiveToday?.(summary.path, summary.code.slice(part.pos, part.end).trim())) continue;
        if ((!context.explain && isPlainlyUsed(context, part)) || isAmbient(part.node)) continue;
        yield* findIn(context, summary.path, part.node as ts.EnumDeclaration);
      }
    }
  },
};

const nameOf = (member: ts.EnumMember) => staticName(member.name) ?? member.name.getText();

function* findIn(context: Context, path: string, node: ts.EnumDeclaration): Iterable<Draft> {
  const targetOf = (member: ts.EnumMember): Target => ({
    path,
    kind: 'enum member',
    name: `${node.name.text}.${nameOf(member)}`,
    node: member,
  });
  const alive = judge(context, node, targetOf);
  for (const [index, member] of node.members.entries()) {
    const why = alive.get(member);
    if (why?.doubt) context.hold(targetOf(member), located(context, why, targetOf(member)));
    else if (why) context.explain?.(targetOf(member), why.reason, why.site && nodeAt(why.site));
    if (why) continue;
    const edits: Edit[] = [{ kind: 'remove', path, node: member }];
    const next = node.members[index + 1];
    if (next && alive.has(next) && !next.initializer) {
      edits.push({
        kind: 'replace',
        path,
        start: next.name.end,
        end: next.name.end,
        text: ` = ${valueOf(context, next)}`,
      });
    }
    yield { ...targetOf(member), edits };
  }
}

function judge(
  context: Context,
  node: ts.EnumDeclaration,
  targetOf: (member: ts.EnumMember) => Target,
): Map<ts.EnumMember, Why> {
  const { whole, named, isType } = usesOfEnum(context, node);
  const alive = new Map<ts.EnumMember, Why>();
  const inInitializers = new Map<string, ts.Node>();
  const noteNames = ({ initializer }: ts.EnumMember) =>
    initializer && walk(initializer, (word) => void (ts.isIdentifier(word) && inInitializers.set(word.text, word)));

  function whyAlive(member: ts.EnumMember, next: ts.EnumMember | undefined): Why | undefined {
    const { initializer } = member;
    const site = named.get(nameOf(member)) ?? inInitializers.get(nameOf(member));
    if (site) return { reason: { kind: 'member-used' }, site };
    if (whole) return whole;
    if (!node.members.some((other) => named.has(nameOf(other)))) return { reason: { kind: 'enum-unnamed' } };
    if (initializer && ts.isStringLiteralLike(initializer)) {
      const written = namesOf(context)
        .words(initializer.text)
        .find((word) => writesValue(word) && (isType || !ts.isIdentifier(word)));
      if (written) return { reason: { kind: 'enum-value-written' }, site: written };
    }
    if (context.keeps(NAME, targetOf(member))) return { reason: { kind: 'member-marked' } };
    if (initializer && !context.pure(initializer)) return { reason: { kind: 'member-has-effect' }, doubt: true };
    if (next && alive.has(next) && !next.initializer && valueOf(context, next) === undefined) {
      return { reason: { kind: 'enum-counts-on' }, doubt: true };
    }
    const escape = isType ? fillingOfEnum(context, node) : undefined;
    return escape && escapeReason('enum', escape);
  }

  // Backwards, since an initializer can only name the members before it.
  for (const [index, member] of [...node.members.entries()].reverse()) {
    const why = whyAlive(member, node.members[index + 1]);
    if (why) alive.set(member, why);
    if (why || context.options.stepWise) noteNames(member);
  }
  return alive;
}

/** `kind === 'red'`, or the key in `{ red: 1 }` for a `Record<Color, number>`. */
function writesValue(word: ts.Node): boolean {
  const { parent } = word;
  if (ts.isEnumMember(parent)) return false;
  return (
    !ts.isIdentifier(word) ||
    ((ts.isObjectLiteralElement(parent) || ts.isPropertyAccessExpression(parent)) && parent.name === word)
  );
}

/** The value of a member that has no initializer. */
function valueOf(context: Context, member: ts.EnumMember): number | undefined {
  const before = member.parent.members.slice(0, member.parent.members.indexOf(member));
  const anchor = before.findLastIndex(({ initializer }) => initializer);
  const initializer = before[anchor]?.initializer;
  if (!initializer) return before.length;
  if (ts.isNumericLiteral(initializer)) return Number(initializer.text) + before.length - anchor;
  const value = ownTypesOf(context).checker.getConstantValue(member);
  return typeof value === 'number' ? value : undefined;
}

// The uses of a member of a view: in its templates, in those of others, and in code.
import { groupBy } from '../../base/lists.js';
import { ts } from '../../compiler.cjs';
import { BINDING_CALLS, VIEW_HOOKS } from '../../knowledge/view-classes.js';
import { isCallOf } from '../../syntax/library-names.js';
import { accessBy } from '../../syntax/member-access.js';
import { unwrap } from '../../syntax/nodes.js';
import { wordsIn } from '../../syntax/template.js';
import { classOfThis } from '../../syntax/this-values.js';
import { type LiveCode, type LiveFile, perPass } from '../code.js';
import type { Marks, Why } from '../marks.js';
import { type Member, ownerAt } from '../members.js';
import { namesOf } from '../names.js';
import { accessesTo } from '../plain-uses.js';
import type { Followed } from '../typed-uses.js';
import type { Family } from './families.js';
import { type Instances, instancesOf } from './instances.js';
import { templatesOf, viewsOf } from './views.js';

/** `<app-menu #menu>`, through which a template can name a member after a dot. */
const HAS_REFERENCE = /<[\w-]+\s(?:[^<]*\s)?#\w/;

/** Texts that may use a member, and that no parser has shown whole. */
const unreadFiles = perPass((code) => {
  const views = [...viewsOf(code).values()].filter(({ isKnown }) => isKnown);
  const read = groupBy(
    views.flatMap(({ templates }) => templates),
    ({ path }) => path,
  );
  const rest = ({ source, text }: LiveFile) =>
    (read.get(source.path) ?? []).reduce((left, template) => left.replace(template.text, ''), text);
  const files = [...code.files.values()];
  const isComponent = ({ source }: LiveFile) => source.component && !/\.html?$/.test(source.path);
  return {
    code: files.filter((file) => !file.parses || file.summary.evaluates || isComponent(file)),
    /** Pages and strings that are templates for all that prune knows. */
    markup: files.filter((file) => HAS_REFERENCE.test(rest(file))),
  };
});

function inMarkup(code: LiveCode, { name }: Member, family: Family, { isSealed, tests }: Instances): Why | undefined {
  const own = new Set(family.views.flatMap(({ templates }) => templates));
  const template = templatesOf(code).find((each) => {
    if (!wordsIn(each).has(name)) return false;
    const markup = each.markup();
    if (own.has(each) && (markup?.own.has(name) || markup?.strings.has(name))) return true;
    return markup ? !isSealed && (markup.keys.has(name) || markup.strings.has(name)) : true;
  });
  if (template) return { reason: { kind: 'member-in-template', file: code.project.relative(template.path) } };
  // A test may give the class a template of its own.
  const unread = unreadFiles(code);
  const file =
    [...unread.code, ...tests].find((each) => wordsIn(each).has(name)) ??
    unread.markup.find(({ text }) => text.includes(`.${name}`));
  return file && { reason: { kind: 'member-in-text', file: code.project.relative(file.source.path) } };
}

function whyKept(code: LiveCode, member: Member, family: Family): Why | undefined {
  const { name, node, access } = member;
  const { initializer } = node as Partial<ts.PropertyDeclaration>;
  const isBinding = initializer !== undefined && isCallOf(unwrap(initializer), BINDING_CALLS);
  if (isBinding || VIEW_HOOKS.test(name) || family.views.some(({ named }) => named.has(name)))
    return { reason: { kind: 'member-of-framework' } };
  const instances = instancesOf(code)(family);
  const found = inMarkup(code, member, family, instances);
  if (found) return found;
  if (namesOf(code).mayBeComputed(name)) return { reason: { kind: 'member-in-string' } };
  const why = instances.all ?? (access === 'public' ? instances.open : undefined);
  // What a template that is not read would be the only use of is no news, member by member.
  return why && { ...why, doubt: why.doubt && accessesTo(code)(name).all.length === 0 };
}

/** Its object has no type where the framework hands it out, so each access by its name counts unless it plainly means another. */
export function markViewUses(code: LiveCode, marks: Marks, member: Member, family: Family): Followed | undefined {
  const why = whyKept(code, member, family);
  if (why) return void marks.keep(member, why);
  const { isSealed } = instancesOf(code)(family);
  for (const [other, words] of accessesTo(code)(member.name).certain) {
    if (other && (other.owner.isClass || isSealed)) continue;
    for (const site of words) marks.use(member, { reason: { kind: 'member-on-untyped' }, site });
  }

  const writes: ts.BinaryExpression[] = [];
  for (const word of namesOf(code).words(member.name)) {
    const { receiver, assignment } = accessBy(word) ?? {};
    const self = receiver && classOfThis(receiver);
    const owner = self && ownerAt(code, self.owner);
    if (assignment && owner && family.classes.has(owner)) writes.push(assignment);
    // `modal.show(Card, { initialState: { title } })` sets a member by a key.
    else if (assignment ? !self : !isSealed && ts.isObjectLiteralElement(word.parent))
      marks.use(member, { reason: { kind: 'member-set-elsewhere' }, site: word });
  }
  const namesakes = [...family.classes].flatMap((owner) => owner.named(member.name, member.isStatic) ?? []);
  return { partners: namesakes.flatMap((other) => (other === member ? [] : other.declarations)), writes };
}

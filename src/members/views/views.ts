// The classes that have a template or host bindings, as Angular's components do, with what their decorators say.
import { memo, weakMemo } from '../../base/memo.js';
import { parentOf, resolvePath } from '../../base/paths.js';
import { ts } from '../../compiler.cjs';
import { LISTENER_DECORATORS, METADATA, VIEW_DECORATORS, VIEW_PACKAGE } from '../../knowledge/view-classes.js';
import type { Project } from '../../project/model.js';
import { hostMarkup, readViewMarkup, type ViewMarkup } from '../../syntax/angular-template.js';
import { itemsOf } from '../../syntax/constant-values.js';
import { decoratorsIn, entriesOf, stringOf } from '../../syntax/decorators.js';
import { isCallOf } from '../../syntax/library-names.js';
import { wordsIn } from '../../syntax/template.js';
import { perPass } from '../code.js';
import { declaredInFile, type Owner } from '../members.js';

/** The text of a template, which is parsed when it is first asked for. */
export interface ViewTemplate {
  readonly path: string;
  readonly text: string;
  /** Undefined when the compiler rejects it. */
  markup(): ViewMarkup | undefined;
}

export interface View {
  readonly owner: Owner;
  /** By key. Undefined when the decorator's argument is not all written out. */
  readonly metadata?: ReadonlyMap<string, ts.Expression>;
  readonly templates: readonly ViewTemplate[];
  /** The members that its `inputs`, `outputs` and `queries` may name. */
  readonly named: ReadonlySet<string>;
  /** False when a template, or some of what the decorator is given, cannot be read. */
  readonly isKnown: boolean;
}

const parsedIn = weakMemo<Project, (text: string) => ViewMarkup | undefined>(() => memo(readViewMarkup));

/** NativeScript builds `a.android.html` in the place of `a.html`. */
const twinsIn = weakMemo(({ sources }: Project) => {
  const pages = [...sources.keys()].filter((path) => /\.\w+\.html$/.test(path));
  return (path: string) => pages.filter((other) => other.replace(/\.\w+\.html$/, '.html') === path);
});

const KNOWN_KEYS = new Set(Object.values(METADATA).flat());

function hostOf(owner: Owner, given: ts.Expression | undefined): string | undefined {
  const entries = entriesOf(given);
  const listeners = decoratorsIn(owner.node).filter((call) => isCallOf(call, LISTENER_DECORATORS));
  const passed = listeners.flatMap(({ arguments: [, list] }) => (list ? itemsOf(list) : []));
  const isEmptyList = (item: ts.Expression) => ts.isArrayLiteralExpression(item);
  const bindings = [
    ...[...(entries ?? [])].filter(([key]) => /^[[(]/.test(key)),
    ...passed.flatMap((item) => (isEmptyList(item) ? [] : [['(event)', item] as const])),
  ].map(([key, value]) => [key, stringOf(value)] as const);
  const known = bindings.flatMap(([key, code]) => (code === undefined ? [] : [[key, code] as const]));
  return entries && known.length === bindings.length ? hostMarkup(known) : undefined;
}

function viewOf(project: Project, owner: Owner): View[] {
  const call = ts.getDecorators(owner.node as ts.ClassLikeDeclaration)?.map(({ expression }) => expression);
  const [decorator] = call?.filter((each) => isCallOf(each, VIEW_DECORATORS)) ?? [];
  if (!decorator) return [];
  const { path } = owner.summary;
  const metadata = entriesOf(decorator.arguments[0]);
  const given = (key: string) => metadata?.get(key);
  const texts: [path: string, text: string | undefined][] = [[path, hostOf(owner, given(METADATA.host))]];
  if (given(METADATA.template)) texts.push([path, stringOf(given(METADATA.template))]);
  if (given(METADATA.templateUrl)) {
    const file = resolvePath(parentOf(path), stringOf(given(METADATA.templateUrl)) ?? '');
    // A loader turns any other language into HTML first.
    for (const each of [file, ...twinsIn(project)(file)])
      texts.push([each, /\.(?:html?|svg)$/.test(each) ? project.text(each) : undefined]);
  }
  const lists = METADATA.naming.flatMap((key) => given(key) ?? []);
  const isWrittenOut = (list: ts.Expression) =>
    ts.isArrayLiteralExpression(list)
      ? list.elements.every((item) => ts.isStringLiteralLike(item) || entriesOf(item))
      : entriesOf(list);
  const isKnown =
    metadata !== undefined &&
    [...metadata.keys()].every((key) => KNOWN_KEYS.has(key)) &&
    lists.every(isWrittenOut) &&
    texts.every(([, text]) => text !== undefined);
  const templates = texts.flatMap(([file, text]) =>
    text ? { path: file, text, markup: () => parsedIn(project)(text) } : [],
  );
  const named = wordsIn({ text: lists.map((list) => list.getText()).join(' ') });
  return [{ owner, metadata, templates, named, isKnown }];
}

/** Empty, at no cost, in a project that has none. */
export const viewsOf = perPass(({ project, files }): ReadonlyMap<Owner, View> => {
  const owners = [...files.values()]
    .filter(({ summary }) => summary.specifiers.includes(VIEW_PACKAGE))
    .flatMap(({ summary }) => [...declaredInFile(summary).owners.values()]);
  const views = owners.flatMap((owner) => (owner.facts.isDecorated ? viewOf(project, owner) : []));
  return new Map(views.map((view) => [view.owner, view]));
});

export const templatesOf = perPass((code) => [...viewsOf(code).values()].flatMap(({ templates }) => templates));

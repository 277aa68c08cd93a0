// @Component({ imports: [Banner, Menu], template: '<app-menu />' })    →    @Component({ imports: [Menu], … })
//
// An Angular component, directive or pipe that is imported or declared, and that no template uses. The sweep then
// takes its import and its file.
import { ts } from '../compiler.cjs';
import { removal } from '../edit/edit.js';
import { METADATA, MODULE_DECORATORS, REPLACES_TEMPLATES, VIEW_DECORATORS } from '../knowledge/view-classes.js';
import { ownerAt } from '../members/members.js';
import { isExposed } from '../members/names.js';
import { templatesOf, type View, type ViewTemplate, viewsOf } from '../members/views/views.js';
import { maySelect } from '../syntax/angular-template.js';
import { stringOf } from '../syntax/decorators.js';
import { isCallOf, type LibraryNames } from '../syntax/library-names.js';
import { staticName } from '../syntax/nodes.js';
import { wordsIn } from '../syntax/template.js';
import type { Context, Draft } from './rule.js';

/** The class whose decorator lists this item under one of the keys. */
function listerOf(item: ts.Node, keys: readonly string[], decorators: readonly LibraryNames[]): ts.Node | undefined {
  const entry = ts.isArrayLiteralExpression(item.parent) && item.parent.parent;
  if (!entry || !ts.isPropertyAssignment(entry) || !keys.includes(staticName(entry.name) ?? '')) return undefined;
  const call = entry.parent.parent;
  return isCallOf(call, decorators) ? call.parent.parent : undefined;
}

function isRenderedBy({ markup }: ViewTemplate, { metadata }: View): boolean {
  const [selector, pipe] = [METADATA.selector, METADATA.pipeName].map((key) => stringOf(metadata?.get(key)));
  const { elements, pipes } = markup() ?? {};
  if (pipe !== undefined) return pipes?.has(pipe) ?? true;
  return selector === undefined || (elements?.some((element) => maySelect(selector, element)) ?? true);
}

/** A template that prune does not know for one may be in any string or page. */
function isSpelledElsewhere({ owner, metadata }: View, context: Context): boolean {
  const text = stringOf(metadata?.get(METADATA.selector) ?? metadata?.get(METADATA.pipeName)) ?? '';
  const spellings = text.split(',').map((each) => each.match(/[\w-]+/g) ?? []);
  const known = new Set(
    templatesOf(context).flatMap(({ path }) => (context.files.get(path)?.source.component ? path : [])),
  );
  return [...context.files.values()].some(
    (file) =>
      file.summary !== owner.summary &&
      !known.has(file.source.path) &&
      spellings.some((words) => words.every((word) => wordsIn(file).has(word))),
  );
}

export function* unrenderedViews(context: Context): Iterable<Draft> {
  const views = viewsOf(context);
  if (views.size === 0) return;
  const { references, modules, files } = context;
  const hasOneTemplate = ({ isKnown, owner }: View): boolean => {
    const declaration = references.declaredBy(owner.node);
    const users = declaration ? references.to(declaration).map(({ use }) => use.part.summary.code) : [];
    return isKnown && !users.some((code) => REPLACES_TEMPLATES.test(code));
  };
  for (const view of views.values()) {
    const declaration = references.declaredBy(view.owner.node);
    const uses = declaration ? references.to(declaration).map(({ node }) => node) : [];
    const isEditable = (item: ts.Node) => {
      const path = item.getSourceFile().fileName;
      return files.get(path)?.editable && !modules.tests.has(path);
    };
    const imported = uses.filter((item) => {
      const lister = listerOf(item, [METADATA.imports], VIEW_DECORATORS);
      const owner = lister && ownerAt(context, lister);
      const host = owner && views.get(owner);
      return host && hasOneTemplate(host) && !host.templates.some((template) => isRenderedBy(template, view));
    });
    const isOnlyDeclared = (item: ts.Node) => {
      const lister = listerOf(item, METADATA.declarations, MODULE_DECORATORS);
      return lister && !isExposed(context, lister) && isEditable(item);
    };
    const isIdle =
      declaration &&
      uses.length > 0 &&
      !references.hasUnlisted(declaration) &&
      uses.every(isOnlyDeclared) &&
      [...views.values()].every(
        ({ isKnown, templates }) => isKnown && !templates.some((each) => isRenderedBy(each, view)),
      ) &&
      !isSpelledElsewhere(view, context);
    const kind = view.metadata?.has(METADATA.pipeName) ? 'pipe' : 'component';
    const draftOf = (node: ts.Node, items: readonly ts.Node[]): Draft => {
      const path = node.getSourceFile().fileName;
      return { path, kind, name: node.getText(), node, edits: items.map(removal), message: 'no template uses it' };
    };
    // A module cannot export what it no longer declares, so its entries go as one.
    const groups = isIdle ? [uses] : imported.filter(isEditable).map((item) => [item]);
    for (const items of groups) {
      const drafts = items.map((item) => draftOf(item, items));
      if (!drafts.some((draft) => context.keeps('locals', draft))) yield* drafts.slice(0, 1);
    }
  }
}

// Values that a framework hands to code: the props of a component with markup, its state, and a route's data.
import { ts } from '../../compiler.cjs';
import { stemOf } from '../../base/extensions.js';
import { nameOf } from '../../base/paths.js';
import { BOUND_ATTRIBUTE, INSTANCE_OPTIONS, ROUTE_DATA, SPREAD_ATTRIBUTE } from '../../knowledge/value-carriers.js';
import { caseStyles } from '../../syntax/markup.js';
import { staticName } from '../../syntax/nodes.js';
import { nodesIn, returnedBy } from '../../syntax/walk.js';
import type { CodeFile, Context } from '../rule.js';
import { expressionsFor } from './asks.js';
import { type Given, UNKNOWN } from './given-values.js';

const BRACES = String.raw`\{(?:[^{}]|\{[^{}]*\})*\}`;
const TAG = new RegExp(String.raw`<([\w-]+)((?:"[^"]*"|'[^']*'|${BRACES}|[^>"'{])*)>`, 'g');
const ATTRIBUTE = new RegExp(String.raw`\s(?:([^\s={}]+)(?:=("[^"]*"|'[^']*'|${BRACES}))?|\{([\w$]+)\})`, 'g');

function attributeIn(file: CodeFile, tag: RegExpExecArray, prop: string): Given[] {
  const attributes = tag[2] ?? '';
  if (SPREAD_ATTRIBUTE.test(attributes)) return UNKNOWN;
  return [...attributes.matchAll(ATTRIBUTE)].flatMap(({ 1: written = '', 2: value, 3: short }): Given[] => {
    if (caseStyles(short ?? written.replace(BOUND_ATTRIBUTE, ''))[0] !== prop) return [];
    const code = value?.slice(1, -1) ?? prop;
    const isBound = short !== undefined || BOUND_ATTRIBUTE.test(written) || value?.startsWith('{');
    if (!isBound) return code.includes('{') ? UNKNOWN : [{ node: ts.factory.createStringLiteral(code) }];
    const nodes = expressionsFor(file, tag.index, code.trim()) ?? [];
    return nodes.length > 0 ? nodes.map((node) => ({ node })) : UNKNOWN;
  });
}

/** What the tags that render a component give it, when those are its only uses. */
export function propGiven(path: string, prop: string, { project, files, modules }: Context): Given[] {
  if ([...project.roots, ...project.autoImports].some((each) => each.path === path)) return UNKNOWN;
  const own = caseStyles(stemOf(nameOf(path)))[1];
  const given = [...files.values()].flatMap((file): Given[] => {
    const { summary, text, source } = file;
    const leadsHere = (specifier: string) =>
      modules.targets(summary, specifier).modules.some((each) => each.source.path === path);
    const imports = summary.imports.filter(({ specifier }) => leadsHere(specifier));
    if (imports.length === 0 && summary.specifiers.some(leadsHere)) return UNKNOWN;
    if (!source.component) return imports.length > 0 ? UNKNOWN : [];
    const names = imports.flatMap(({ bindings }) => bindings.map(({ name }) => name));
    // `<component :is="Card">` takes its props under another tag.
    const markup = text.slice(Math.max(0, ...imports.map(({ end }) => end))).replace(/\bcomponents:\s*\{[^}]*\}/, '');
    if (names.some((name) => new RegExp(String.raw`(?<![\w</$-])${name.replaceAll('$', '\\$')}(?![\w-])`).test(markup)))
      return UNKNOWN;
    const tags = [...text.matchAll(TAG)].filter(([, tag = '']) =>
      caseStyles(tag).some((each) => each === own || names.includes(each)),
    );
    return tags.flatMap((tag) => attributeIn(file, tag, prop));
  });
  return given.length > 0 ? given : UNKNOWN;
}

/** A name that a template, or `this`, has from the props or the options of its component. */
export function instanceValue(name: string, at: ts.Node, context: Context): { given: Given[]; uses: ts.Node[] } {
  const tree = at.getSourceFile();
  const file = context.files.get(tree.fileName);
  if (!file?.source.component || ts.findAncestor(at, ts.isClassLike)) return { given: UNKNOWN, uses: [] };
  const nodes = nodesIn(tree).filter((node) => staticName(node) === name);
  const sectionOf = (node: ts.Node) =>
    ts.findAncestor(
      node.parent.parent,
      (each) =>
        ts.isObjectLiteralElement(each) && Object.values(INSTANCE_OPTIONS).includes(staticName(each.name) ?? ''),
    ) as ts.ObjectLiteralElement | undefined;
  const given = nodes.flatMap((node): Given[] => {
    const { parent } = node;
    const section = staticName(sectionOf(node)?.name);
    const isKey =
      (parent as ts.NamedDeclaration).name === node &&
      (ts.isObjectLiteralElement(parent) || ts.isPropertySignature(parent));
    const isProp =
      section === INSTANCE_OPTIONS.props ||
      (!section && /Props\b/.test(ts.findAncestor(node, ts.isStatement)?.getText().slice(0, 60) ?? ''));
    if (isProp && (isKey || ts.isArrayLiteralExpression(parent))) {
      const value = ts.isPropertyAssignment(parent) ? parent.initializer : undefined;
      const defaults =
        value && !ts.isIdentifier(value)
          ? [{ node: value, keys: ts.isObjectLiteralExpression(value) ? ['default'] : [] }]
          : [];
      return [...defaults, ...propGiven(tree.fileName, name, context)];
    }
    if (!isKey || section === undefined) return [];
    if (section === INSTANCE_OPTIONS.state) return [{ node: parent.parent, keys: [name] }];
    return ts.isMethodDeclaration(parent) ? returnedBy(parent).map((result) => result && { node: result }) : UNKNOWN;
  });
  const isOwn = ({ parent }: ts.Node) =>
    ts.isPropertyAccessExpression(parent) && parent.expression.kind === ts.SyntaxKind.ThisKeyword;
  const uses = nodes.flatMap((node) => (isOwn(node) ? node.parent : node.pos >= file.text.length ? node : []));
  return { given: given.length > 0 ? given : UNKNOWN, uses };
}

/** For the `route.meta` of `route.meta.title`. Undefined for any other access. */
export function routeData(access: ts.AccessExpression, { files }: Context): Given[] | undefined {
  const { field, owner, table, adds } = ROUTE_DATA;
  if (!ts.isPropertyAccessExpression(access) || access.name.text !== field || !owner.test(access.expression.getText()))
    return undefined;
  const all = [...files.values()];
  if (!all.some(({ text }) => text.includes(table)) || all.some(({ text }) => adds.test(text))) return undefined;
  return all
    .filter(({ text }) => text.includes(field))
    .flatMap(({ tree }) => nodesIn(tree).filter(ts.isObjectLiteralExpression))
    .filter(({ properties }) => properties.some(({ name }) => staticName(name) === field))
    .map((node) => ({ node, keys: [field] }));
}

// app.component('TabBar', TabBar);        app.component('TabBar', TabBar);
// app.component('OldFooter', Footer);  →
//
// A component that is registered for a whole Vue app, under a name that nothing spells.
import { isMedia } from '../base/extensions.js';
import { ts } from '../compiler.cjs';
import { type Edit, removal } from '../edit/edit.js';
import { APP, REGISTRATION } from '../knowledge/component-names.js';
import { valuesOf } from '../syntax/constant-values.js';
import { isExported, keyAfter } from '../syntax/keys-read.js';
import { importsFrom, isCallOf } from '../syntax/library-names.js';
import { bareTag, mayRender } from '../syntax/markup.js';
import { importedFrom } from '../syntax/nodes.js';
import { bindingOf, referencesTo } from '../syntax/scopes.js';
import { templateOf, wordsIn } from '../syntax/template.js';
import { nodesIn } from '../syntax/walk.js';
import type { CodeFile, Context, Draft } from './rule.js';

type MethodCall = ts.CallExpression & { readonly expression: ts.PropertyAccessExpression };

/** The calls of an app's methods. Undefined if anything else is done with it. */
function callsOn(made: ts.CallExpression): MethodCall[] | undefined {
  const values: ts.Node[] = [made];
  const calls: MethodCall[] = [];
  for (const value of values) {
    const { parent } = value;
    const key = ts.isPropertyAccessExpression(parent) ? keyAfter(value) : undefined;
    const binding = ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name) && bindingOf(parent.name);
    if (binding && !isExported(binding)) values.push(...referencesTo(binding));
    else if (key && ts.isCallExpression(parent.parent) && parent.parent.expression === parent) {
      calls.push(parent.parent as MethodCall);
      values.push(parent.parent);
    } else if (key !== APP.settings && !ts.isExpressionStatement(parent)) return undefined;
  }
  return calls;
}

/** What a name is declared with, in this file or another. */
function valuesBehind(value: ts.Expression, { references }: Context): ts.Expression[] {
  const declared = references.namedBy(value).map(({ node }) => node);
  const given = declared.flatMap((node) =>
    ts.isExportAssignment(node) ? node.expression : ((node as ts.VariableDeclaration).initializer ?? []),
  );
  return (given.length > 0 ? given : [value]).flatMap(valuesOf);
}

/** A plugin may render any registered name, as those of content systems do. So may a root with no template of its own. */
function rendersOnlyTemplates(made: ts.CallExpression, calls: readonly MethodCall[], context: Context): boolean {
  const [root] = made.arguments;
  const specifier = root && ts.isIdentifier(root) ? importedFrom(bindingOf(root)?.declarations[0]) : undefined;
  const isKnown = ({ expression, arguments: [plugin] }: MethodCall) =>
    expression.name.text === APP.use
      ? plugin && valuesBehind(plugin, context).every((value) => isCallOf(value, APP.plainPlugins))
      : APP.methods.includes(expression.name.text);
  return !!specifier && specifier.endsWith(APP.extension) && calls.every(isKnown);
}

function mayBeRendered(name: string, home: CodeFile, { files, project, current }: Context): boolean {
  const spells = (text: string) => [...wordsIn({ text })].some((word) => bareTag(word) === bareTag(name));
  const others = project.otherFiles.filter((path) => !isMedia(path) && !/\.(?:css|s[ac]ss|less|lock)$/.test(path));
  return (
    [...files.values()].some((file) => {
      const { tags = [] } = templateOf(file)?.component ?? {};
      if (mayRender(tags, name) || APP.otherRenderers.test(file.text)) return true;
      // Its own file and its import may spell the name.
      const isItself = bareTag(file.source.path).endsWith(`/${bareTag(name)}${APP.extension}`) && tags.length > 0;
      return file !== home && !isItself && spells(file.text);
    }) || others.some((path) => spells(current.textOf(path) ?? ''))
  );
}

function editOf(call: MethodCall): Edit {
  const { expression: receiver } = call.expression;
  if (ts.isIdentifier(receiver) && ts.isExpressionStatement(call.parent)) return removal(call.parent);
  return { kind: 'replace', path: call.getSourceFile().fileName, start: receiver.end, end: call.end, text: '' };
}

export function* idleAppRegistrations(context: Context): Iterable<Draft> {
  for (const file of context.files.values()) {
    const { path } = file.source;
    if (!file.editable || !importsFrom(file.specifiers, APP.makers)) continue;
    if (!file.text.includes(`.${APP.register}(`) || context.modules.tests.has(path)) continue;
    const nodes = nodesIn(file.tree);
    for (const made of nodes.filter((node) => isCallOf(node, APP.makers))) {
      const calls = callsOn(made);
      if (!calls || !rendersOnlyTemplates(made, calls, context) || REGISTRATION.readers.test(file.text)) continue;
      for (const call of calls.filter(({ expression }) => expression.name.text === APP.register)) {
        const [key, value] = call.arguments;
        if (!key || !value || !ts.isStringLiteralLike(key) || !context.pure(value)) continue;
        const isNamesake = (node: ts.Node) =>
          node !== key && ts.isStringLiteralLike(node) && bareTag(node.text) === bareTag(key.text);
        const target = { path, kind: 'component', name: key.text, node: call };
        if (nodes.some(isNamesake) || mayBeRendered(key.text, file, context) || context.keeps('locals', target))
          continue;
        yield { ...target, edits: [editOf(call)], message: 'no template uses it' };
      }
    }
  }
}

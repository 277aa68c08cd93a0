// <template><tab-bar /></template>                             <template><tab-bar /></template>
// export default { components: { PageFooter, TabBar } };   →   export default { components: { TabBar } };
//
// A component that is registered, and that the template never renders. The sweep then takes its import.
import { ts } from '../compiler.cjs';
import { removal } from '../edit/edit.js';
import { hasEditableScripts } from '../graph/compiler-reads.js';
import type { Module } from '../graph/modules.js';
import { REGISTRATION } from '../knowledge/component-names.js';
import { isCallOf } from '../syntax/library-names.js';
import { mayRender } from '../syntax/markup.js';
import { staticName, unwrap } from '../syntax/nodes.js';
import { templateOf } from '../syntax/template.js';
import { idleAppRegistrations } from './app-registrations.js';
import type { Context, Draft, Rule } from './rule.js';
import { unrenderedViews } from './unrendered.js';

function optionsIn({ statements }: ts.SourceFile): ts.ObjectLiteralExpression | undefined {
  const exported = statements.find(ts.isExportAssignment)?.expression;
  const value = exported && unwrap(exported);
  const isDefined = value && ts.isCallExpression(value) && isCallOf(value, REGISTRATION.definers);
  const options = isDefined ? value.arguments[0] : value;
  return options && ts.isObjectLiteralExpression(options) ? options : undefined;
}

/** Whether another component may inherit its registrations, or look into them. */
function isShared(module: Module, context: Context): boolean {
  const { modules } = context;
  const exported = module.summary.exports.get('default')?.declaration;
  if (!exported || context.isExposed(exported)) return true;
  return [...modules.all.values()].some(({ text, summary }) => {
    if (REGISTRATION.readers.test(text)) return true;
    if (!REGISTRATION.heirs.test(text)) return false;
    const bindings = summary.imports.flatMap((from) => from.bindings);
    return bindings.some((binding) => modules.originsOf(binding).some((origin) => origin.summary === module.summary));
  });
}

function* find(context: Context): Iterable<Draft> {
  yield* unrenderedViews(context);
  yield* idleAppRegistrations(context);
  for (const module of context.modules.all.values()) {
    const { text, summary } = module;
    const tags = templateOf(module)?.component.tags;
    if (!tags?.length || !text.includes(REGISTRATION.key) || REGISTRATION.otherRenderers.test(text)) continue;
    const properties = hasEditableScripts(module) ? optionsIn(summary.tree)?.properties : undefined;
    if (!properties || properties.some(ts.isSpreadAssignment)) continue;
    const list = properties.find(({ name }) => staticName(name) === REGISTRATION.key);
    if (!list || !ts.isPropertyAssignment(list) || !ts.isObjectLiteralExpression(list.initializer)) continue;
    const idle = list.initializer.properties.flatMap((node) => {
      const name = staticName(node.name);
      const isPlain =
        ts.isShorthandPropertyAssignment(node) || (ts.isPropertyAssignment(node) && context.pure(node.initializer));
      if (name === undefined || !isPlain || mayRender(tags, name)) return [];
      const target = { path: summary.path, kind: 'component', name, node };
      return context.keeps('locals', target) ? [] : target;
    });
    if (idle.length === 0 || isShared(module, context)) continue;
    // With its last entry, the list goes too.
    const isLast = idle.length === 1 && list.initializer.properties.length === 1;
    const now = idle.length > 1 && idle.length === list.initializer.properties.length ? idle.slice(1) : idle;
    for (const target of now) yield { ...target, edits: [removal(isLast ? list : target.node)] };
  }
}

export const registrations: Rule = { name: 'locals', find };

// What a component's compiler reads in its scripts, which no code has to use.
import { weakMemo } from '../base/memo.js';
import { ts } from '../compiler.cjs';
import { partsIn } from '../facts/parts.js';
import type { Declaration, Import, Part, Use } from '../facts/summary.js';
import { MACRO, NAMES_FOR_THE_COMPILER, OPENS_INSTANCES } from '../knowledge/component-names.js';
import { PROP_MACROS, SETS_UP_MARKUP } from '../knowledge/component-names.js';
import { statementOf } from '../syntax/nodes.js';
import { parseScript } from '../syntax/parse.js';
import { namesIn, referencesTo } from '../syntax/scopes.js';
import { templateOf, type Template, wordsIn } from '../syntax/template.js';
import type { Module, Modules } from './modules.js';

/** Whether it is a component whose scripts can be edited. */
export const hasEditableScripts: (module: Module) => boolean = weakMemo((module) => {
  const template = templateOf(module);
  if (!template?.component.isComplete || module.summary.failure || module.summary.commonJs) return false;
  if (template.component.blocks.length < 2) return true;
  // The tree has one scope for both scripts, so a name that each declares would be one binding.
  return [...namesIn(module.summary.tree).values()].every(
    ({ declarations }) => new Set(declarations.map(({ end }) => template.blockAt(end - 1))).size === 1,
  );
});

/** In `const _ = count` the read may be all that matters: it makes the effect that calls the function run again. */
function maySubscribe({ syntax, parent, summary, uses }: Part): boolean {
  if (syntax !== ts.SyntaxKind.VariableDeclaration || parent === summary.body) return false;
  return uses.some(
    ({ name, declaration }) => declaration?.kind === 'variable' && summary.topLevel.get(name) === declaration,
  );
}

const namesForCompiler = (path: string): readonly string[] =>
  NAMES_FOR_THE_COMPILER.find(({ extension }) => path.endsWith(extension))?.names ?? [];

/** The parts that stay as long as the file does. Those that stand for the markup are among them. */
export function partsRead({ summary, source, text }: Module, template: Template): Part[] {
  const setups = SETS_UP_MARKUP.filter(({ markup }) => markup.test(text)).map(({ callee }) => callee);
  const { reactive = [], hasStores } = template.component;
  const names = namesForCompiler(source.path);
  return summary.allParts.flatMap((part) => {
    if (part === summary.body) return [];
    if (!template.blockAt(part.end - 1) || reactive.some(([start, end]) => start < part.end && part.end <= end))
      return part;
    if (part.role === 'pattern' && part.uses.some(({ name }) => PROP_MACROS.includes(name))) return partsIn(part);
    if (part.uses.some(({ name }) => setups.includes(name)) || (hasStores && maySubscribe(part))) return partsIn(part);
    return names.includes(part.declaration?.name ?? '') ? part : [];
  });
}

/** `.name`, `'name'` and `{ name } =`. */
const KEY = /[.'"`]([\w$]+)|\{([^{}]*)\}\s*=(?![=>])/g;

const keysOfInstances = weakMemo(({ all }: Modules) => {
  const texts = [...all.values()].map(({ text }) => text).filter((text) => OPENS_INSTANCES.by.test(text));
  const keysIn = (text: string) =>
    Array.from(text.matchAll(KEY), ([, key, list]) => key ?? list?.match(/[\w$]+/g) ?? []);
  return new Set(texts.flatMap((text) => keysIn(text).flat()));
});

/** Whether a test may read it from an instance of its component: `wrapper.vm.total`. */
export function isReadFromInstance(declaration: Declaration, modules: Modules): boolean {
  const { summary, name } = declaration;
  if (!summary.path.endsWith(OPENS_INSTANCES.extension) || summary.topLevel.get(name) !== declaration) return false;
  return keysOfInstances(modules).has(name);
}

const isMacro = ({ name, declaration }: Use): boolean => MACRO.test(name) && (!declaration || !!declaration.binding);

/** The statements that say what a component takes and gives, from which a checker makes its type. */
export function interfaceOf({ summary, source }: Module): ts.Node[] {
  const named = namesForCompiler(source.path).flatMap((name) => summary.topLevel.get(name)?.parts ?? []);
  const macros = summary.allParts.flatMap(({ uses }) => uses.filter(isMacro));
  return [...named, ...macros].map(({ node }) => statementOf(node));
}

/** Whether other code gets its value with no types: an export, a store, or what a test reads. */
export function isHandedOut(declaration: Declaration, modules: Modules): boolean {
  const { exported, summary, name } = declaration;
  return exported || isReadFromInstance(declaration, modules) || wordsIn(modules.of(summary)).has(`$${name}`);
}

export function exportsRead({ summary }: Module, template: Template): string[] {
  const exports = [...summary.exports.values()];
  return exports
    .filter(({ name, end }) => name === 'default' || template.blockAt(end - 1)?.exportsStay)
    .map(({ name }) => name);
}

/**
 * Whether the build's settings decide if this import loads its module: it is in a component in TypeScript, and no
 * code ever needed its names as values. Made a bare import, it might load what it never did.
 */
export function mayNeverLoad({ bindings }: Import, { source: { path, component } }: Module): boolean {
  if (!component?.language || bindings.some(({ exported }) => exported)) return false;
  const kind = component.jsx ? ts.ScriptKind.TSX : ts.ScriptKind.TS;
  const names = namesIn(parseScript(path, component.script, { kind }));
  const isType = (node: ts.Node) => ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node);
  return (
    bindings.length > 0 &&
    bindings.every(({ name }) => {
      const binding = names.get(name);
      const isStore = component.hasStores && component.script.includes(`$${name}`);
      return binding && !isStore && referencesTo(binding).every((node) => ts.findAncestor(node, isType));
    })
  );
}

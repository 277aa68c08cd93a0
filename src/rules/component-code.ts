// Which code of a component a rule may change.
import type { Declaration } from '../facts/summary.js';
import { isReadFromInstance } from '../graph/compiler-reads.js';
import { templateOf } from '../syntax/template.js';
import type { CodeFile, Context } from './rule.js';

/** In a component: it stands in a script, and neither the compiler nor a test hands it to other code. */
export function mayChange(file: CodeFile, declaration: Declaration, { modules }: Context): boolean {
  const template = templateOf(file);
  if (!file.editableScripts || !template) return file.editableScripts;
  const { exported, owner, end } = declaration;
  return !exported && !owner && template.blockAt(end - 1) !== undefined && !isReadFromInstance(declaration, modules);
}

/** In Svelte an argument may be what makes the call run again. */
export function mayDropArgument(file: CodeFile, { end }: { readonly end: number }): boolean {
  const template = templateOf(file);
  return file.editableScripts && (!template || (!template.component.hasStores && !!template.blockAt(end - 1)));
}

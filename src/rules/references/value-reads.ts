// Which keys of a value are read in any file: its variables are followed through their exports and into markup.
import { ts } from '../../compiler.cjs';
import { STORE_VIEWS } from '../../knowledge/stores.js';
import { keysRead, NO_MEMBERS, WHOLE, type Paths } from '../../syntax/keys-read.js';
import { isCallOf } from '../../syntax/library-names.js';
import { templateOf } from '../../syntax/template.js';
import type { Context } from '../rule.js';

export function keysReadAnywhere(value: ts.Node, context: Context, { valuesOnly = false } = {}): Paths {
  const { references } = context;
  const paths = keysRead(value, {
    valuesOnly,
    special: ({ parent }, read) => (isCallOf(parent, STORE_VIEWS) ? read(parent) : undefined),
    unlisted({ name, declarations: [node] }, read) {
      const file = context.files.get(node.getSourceFile().fileName);
      const [variable, template] = [references.declaredBy(node), file && templateOf(file)];
      if (!variable || references.isOpen(variable) || (template && variable.exported)) return WHOLE;
      const others = references
        .to(variable)
        .filter(({ use }) => use.declaration !== variable || !ts.isIdentifier(use.node));
      return [...others.flatMap((reference) => read(reference.node)), ...(template?.keysRead(name) ?? [])];
    },
  });
  return paths.map((path) => path.filter((key) => key !== NO_MEMBERS));
}

// Which keys of a value are read in any file: its variables are followed through their exports and into markup.
import type { ts } from '../../compiler.cjs';
import { valueNamed } from '../../facts/scopes.js';
import { STORE_VIEWS } from '../../knowledge/stores.js';
import { keysRead, NO_MEMBERS, WHOLE, type Paths } from '../../syntax/keys-read.js';
import { isCallOf } from '../../syntax/library-names.js';
import type { Context } from '../rule.js';
import { linksOf } from './links.js';
import { readsInMarkup } from './markup.js';

export function keysReadAnywhere(value: ts.Node, context: Context, { valuesOnly = false } = {}): Paths {
  const links = linksOf(context);
  const paths = keysRead(value, {
    valuesOnly,
    special: ({ parent }, read) => (isCallOf(parent, STORE_VIEWS) ? read(parent) : undefined),
    unlisted({ name, declarations: [node] }, read) {
      const file = context.files.get(node.getSourceFile().fileName);
      const variable = file && valueNamed(file.summary, name, node);
      if (!variable || links.isOpen(variable) || (file.source.component && variable.exported)) return WHOLE;
      const others = links.referencesTo(variable).filter(({ use }) => use.declaration !== variable || use.paths);
      return [...others.flatMap((reference) => read(reference.node)), ...readsInMarkup(name, file)];
    },
  });
  return paths.map((path) => path.filter((key) => key !== NO_MEMBERS));
}

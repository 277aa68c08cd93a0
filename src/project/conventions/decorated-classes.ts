// @Entity()
// export class Audit {}
//
// A package's decorator registers the class when its file is loaded. Such packages load files by a glob, which is often
// in the environment and so not in the repository.
import { isDeclaration } from '../../base/extensions.js';
import { IMPORTED_CLASSES } from '../../knowledge/loaded-names.js';
import type { Layout } from '../layout.js';
import type { Root } from '../model.js';
import { exportedNamesIn } from '../specifiers.js';
import { packagesGiving } from './host-signs.js';

/** At the start of a line, a decorator is that of the next class. */
const DECORATED_CLASS = /^(?:export )?@([\w$]+)(?=[^]*?(?:^|\) )(?:export (default )?)?(?:abstract )?class ([\w$]*))/gm;

export function holdDecoratedClasses(layout: Layout): Root[] {
  return [...layout.sources.values()].flatMap((source): Root | [] => {
    const { path, text, locked, component } = source;
    if (locked || component || isDeclaration(path) || !text.includes('class ')) return [];
    const classes = [...text.matchAll(DECORATED_CLASS)].flatMap(([, decorator = '', isDefault, name = '']) =>
      packagesGiving(new Set([decorator]), source, layout)
        .filter((tool) => !IMPORTED_CLASSES.test(tool))
        .map((tool) => ({ tool, name: isDefault ? 'default' : name })),
    );
    const [first] = classes;
    if (!first) return [];
    const exports = exportedNamesIn(text).filter(
      (each) => each === 'default' || classes.some(({ name }) => name === each),
    );
    return { path, reason: { kind: 'decorated-class', tool: first.tool }, exports, held: true };
  });
}

// export const used = 1;              export const used = 1;
// export function unused() {}    →
// export * from './unused';
//
// Members of namespaces too.
import { removal } from '../edit/edit.js';
import { isTypeAlive, type SweptDraft, type SweptFile } from './sweep/dead.js';
import { ruleOf, targetOf } from './sweep/naming.js';

export function* unusedExports({ reach, module, dead, exportsOf }: SweptFile): Iterable<SweptDraft> {
  const { marking, modules } = reach;
  const rule = 'exports';
  for (const [subject, nodes] of dead) {
    if (ruleOf(subject) !== rule) continue;
    if (isTypeAlive(subject, reach)) {
      yield { ...targetOf(subject, modules.project), node: nodes[0], rule, subject, edits: nodes.map(removal) };
      continue;
    }
    const listings = (exportsOf.get(subject) ?? []).filter(({ form }) => form === 'listed').map(({ node }) => node);
    const edits = [...nodes, ...listings].map(removal);
    yield { ...targetOf(subject, modules.project), rule, subject, edits };
  }
  const reexports = [...module.summary.exports.values()].filter(
    (found) => found.declaration?.kind === 're-export' && !marking.exports.has(found),
  );
  const stars = module.summary.imports.filter((from) => from.form === 'star' && !marking.stars.has(from));
  for (const subject of [...reexports, ...stars]) {
    yield { ...targetOf(subject, modules.project), rule, subject, edits: [removal(subject.node)] };
  }
}

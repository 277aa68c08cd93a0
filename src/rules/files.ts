// src/main.ts                 src/main.ts
// src/old/banner.ts     →
//
// A code file goes when nothing that stays loads it, uses its types, or names it by path.
import type { Reach } from '../graph/reach.js';
import { type SweptDraft } from './sweep/dead.js';
import { targetOf } from './sweep/naming.js';

export function unusedFiles({ modules, marking }: Reach): SweptDraft[] {
  return [...modules.all.values()]
    .filter((module) => !marking.present.has(module))
    .map((subject) => ({
      ...targetOf(subject, modules.project),
      rule: 'files',
      subject,
      edits: [{ kind: 'delete-file', path: subject.source.path }],
    }));
}

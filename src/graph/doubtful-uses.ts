// Follows the uses that waited until all sure ones were marked. What they alone keep is held, and reported so.
import { dottedName, isPlainAssignment } from '../syntax/nodes.js';
import type { Cause, Hold, Marking } from './marking.js';

/** With `module.exports = require('./lib')`, an entry's exports are those of the other file. */
function isPassedOnByEntry({ present, modules }: Marking, { by, at }: Cause): boolean {
  const holder = at?.summary.commonJs ? at.node.parent : undefined;
  if (!by || !holder || !isPlainAssignment(holder) || dottedName(holder.left) !== 'module.exports') return false;
  return present.get(modules.of(by.summary))?.reason !== undefined;
}

/** Whether there were any. */
export function followEscapes(marking: Marking): boolean {
  const escapes = marking.escapes.splice(0);
  for (const [module, cause] of escapes) {
    const spare = [...module.summary.exports.values()].some(
      (found) => found.name !== 'default' && !marking.exports.has(found),
    );
    const file = cause.by && marking.modules.project.relative(cause.by.summary.path);
    const hold: Hold = { subject: module, reason: { kind: 'used-whole', file }, escape: cause };
    const isHeld = spare && !isPassedOnByEntry(marking, cause);
    if (isHeld) marking.holds.push(hold);
    marking.reachExports(module, isHeld ? { ...cause, hold } : cause);
  }
  return escapes.length > 0;
}

/** Whether there were any. */
export function followGuesses(marking: Marking): boolean {
  const guesses = marking.guesses.splice(0);
  for (const [subject, exports, cause] of guesses) {
    const kept = marking.present.get(subject);
    const exportsOnly = kept !== undefined && kept.reason?.kind !== 'possible-test-input';
    const kind = exportsOnly ? 'guessed-exports' : 'guessed-root';
    const hold: Hold = { subject, reason: { kind, by: cause.reason }, exportsOnly };
    const known = marking.declarations.size;
    marking.root(subject, exports, { ...cause, hold });
    if (!exportsOnly || marking.declarations.size > known) marking.holds.push(hold);
  }
  return guesses.length > 0;
}

// import { unused } from './a';
// const limit = 3;                 →
// const result = save();                save();
//
// Imports and declarations that their own file does not use. Private members are found with the other members.
import { removal } from '../edit/edit.js';
import { statementPart } from '../facts/parts.js';
import type { Declaration, Part } from '../facts/summary.js';
import { isTypeAlive, type SweptDraft, type SweptFile } from './sweep/dead.js';
import { ruleOf, targetOf } from './sweep/naming.js';
import { stripToAction, stripWrites } from './sweep/strip.js';

export function* unusedLocals({ reach, module, dead }: SweptFile): Iterable<SweptDraft> {
  const { marking, modules } = reach;
  const draft = (subject: Declaration): Omit<SweptDraft, 'edits'> => ({
    ...targetOf(subject, modules.project),
    rule: 'locals',
    subject,
  });
  const isUnused = (part: Part): boolean =>
    part.declaration ? !marking.declarations.has(part.declaration) : part.children.every(isUnused);
  const message = 'its call stays, since it may have effects';

  for (const [subject, nodes] of dead) {
    if (ruleOf(subject) !== 'locals') continue;
    const whole = subject.parts[0] && statementPart(subject.parts[0]);
    // A destructuring that stays for its effects and has no name left.
    const emptied = whole?.role === 'pattern' && marking.parts.has(whole) && isUnused(whole);
    const edits = emptied ? stripToAction(whole, reach) : nodes.map(removal);
    const value = isTypeAlive(subject, reach) && { node: nodes[0] };
    if (edits) yield { ...draft(subject), ...value, edits, ...(emptied && { message }) };
  }
  for (const subject of module.summary.declarations) {
    const [part] = subject.parts;
    const writes = reach.unused.writesOf(subject) === 'stripped' ? stripWrites(subject, reach) : undefined;
    if (writes) yield { ...draft(subject), edits: writes };
    if (!part || !marking.parts.has(part) || marking.declarations.has(subject) || ruleOf(subject) !== 'locals')
      continue;
    const edits = stripToAction(part, reach);
    if (edits) yield { ...draft(subject), edits, message };
  }
}

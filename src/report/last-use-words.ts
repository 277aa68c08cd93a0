// When dead code lost its last use, as a sentence for `prune why`.
import type { Commit, LastUse } from '../reasons/last-use.js';
import { count } from './words.js';

const named = ({ id, subject, author, date }: Commit): string => `${id.slice(0, 7)} "${subject}" (${author}, ${date})`;

/** `hasUsers` is for code that dead code still uses. */
export function lastUseSentence(lastUse: LastUse, hasUsers: boolean): string {
  switch (lastUse.kind) {
    case 'use-removed': {
      const { commit, user, byName } = lastUse;
      const use =
        user === undefined ? `Its last ${hasUsers ? 'live ' : ''}use` : `It died with ${user}, whose last use`;
      return `${use}${byName ? ', going by the name,' : ''} went in ${commit ? named(commit) : 'changes that are not committed yet'}.`;
    }
    case 'never-used': {
      const never = `It never had a ${hasUsers ? 'live ' : ''}use`;
      return lastUse.added
        ? `${never}. It was added in ${named(lastUse.added)}.`
        : `${never}, and is not committed yet.`;
    }
    case 'history-too-long':
      return `The search for its last use stopped after ${count(lastUse.commits, 'commit')}. git log -S with its name goes further.`;
    case 'history-is-shallow':
      return 'This clone is shallow, and its last use is not in it. git fetch --unshallow gets the rest.';
  }
}

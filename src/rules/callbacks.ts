// interface Store { read(): string; flush(): void }      interface Store { read(): string }
// class Disk implements Store {                          class Disk implements Store {
//   read() { … }                                     →     read() { … }
//   flush() { … }                                        }
// }
import { ts } from '../compiler.cjs';
import { isAbstract } from '../members/members.js';
import { removeDeadMembers } from './members/removal.js';
import { describesValues } from './members/value-types.js';
import type { Rule } from './rule.js';

export const callbacks: Rule = {
  name: 'callbacks',
  find: (context) =>
    removeDeadMembers(context, 'callbacks', {
      owners: ({ objectTypes, classes }) => [...objectTypes.filter(describesValues), ...classes],
      ruleFor: (member) =>
        member.kind === 'method' && (!ts.isClassLike(member.owner) || isAbstract(member)) ? 'callbacks' : undefined,
      takesImplementations: true,
    }),
};

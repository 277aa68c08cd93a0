// interface Store { read(): string; flush(): void }      interface Store { read(): string }
// class Disk implements Store {                          class Disk implements Store {
//   read() { … }                                     →     read() { … }
//   flush() { … }                                        }
// }
import { removeDeadMembers } from './members/removal.js';
import { isDeclaredOnly } from './members/value-types.js';
import type { Rule } from './rule.js';

export const callbacks: Rule = {
  name: 'callbacks',
  find: (context) =>
    removeDeadMembers(context, 'callbacks', {
      ruleFor: (member) => (member.kind === 'method' && isDeclaredOnly(context, member) ? 'callbacks' : undefined),
      takesImplementations: true,
    }),
};

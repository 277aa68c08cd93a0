// interface Job { id: number; retries: number }      interface Job { id: number }
// const job: Job = { id: 1, retries: 2 };        →   const job: Job = { id: 1 };
// run(job.id);                                       run(job.id);
import { removeDeadMembers } from './members/removal.js';
import { unreadKeys } from './keys/literal-keys.js';
import { isDeclaredOnly } from './members/value-types.js';
import type { Rule } from './rule.js';

export const fields: Rule = {
  name: 'fields',
  *find(context) {
    // The unread keys of what a function returns, and of a store. `object-keys` takes these among others.
    if (!context.options.rules.has('object-keys')) yield* unreadKeys(context, 'fields');
    yield* removeDeadMembers(context, 'fields', {
      ruleFor: (member) => (member.kind !== 'method' && isDeclaredOnly(context, member) ? 'fields' : undefined),
      takesImplementations: true,
    });
  },
};

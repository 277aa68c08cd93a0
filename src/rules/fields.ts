// interface Job { id: number; retries: number }      interface Job { id: number }
// const job: Job = { id: 1, retries: 2 };        →   const job: Job = { id: 1 };
// run(job.id);                                       run(job.id);
import { ts } from '../compiler.cjs';
import { isAbstract } from '../members/members.js';
import { removeDeadMembers } from './members/removal.js';
import { unreadReturns } from './members/returned.js';
import { describesValues } from './members/value-types.js';
import type { Rule } from './rule.js';

export const fields: Rule = {
  name: 'fields',
  *find(context) {
    yield* unreadReturns(context);
    yield* removeDeadMembers(context, 'fields', {
      owners: ({ objectTypes, classes }) => [...objectTypes.filter(describesValues), ...classes],
      ruleFor: (member) =>
        member.kind !== 'method' && (!ts.isClassLike(member.owner) || isAbstract(member)) ? 'fields' : undefined,
      takesImplementations: true,
    });
  },
};

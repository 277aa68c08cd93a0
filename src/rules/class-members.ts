// class Cart {                  class Cart {
//   total() { … }                 total() { … }
//   rounded() { … }       →     }
//   private cache = 0;
// }
// new Cart().total();           new Cart().total();
//
// Private members are reported under `locals`. They are judged here since each kind may be the other's only user.
import { removeDeadMembers } from './members/removal.js';
import type { Context, Draft, Rule } from './rule.js';

function find(context: Context): Iterable<Draft> {
  return removeDeadMembers(context, 'class-members', {
    ruleFor(member) {
      const rule = member.access === 'public' ? 'class-members' : 'locals';
      return context.options.rules.has(rule) && member.owner.isClass && !member.traits.isAbstract ? rule : undefined;
    },
    takesImplementations: false,
  });
}

export const classMembers: Rule = { name: 'class-members', find };

export const privateMembers: Rule = {
  name: 'locals',
  find: (context) => (context.options.rules.has('class-members') ? [] : find(context)),
};

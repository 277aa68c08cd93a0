// const api = { list() {…}, cancel() {…} };    →    const api = { list() {…} };
// api.list();                                       api.list();
import { unreadKeys } from './keys/literal-keys.js';
import { leftovers } from './leftovers.js';
import type { Rule } from './rule.js';

export const objectKeys: Rule = {
  name: 'object-keys',
  *find(context) {
    yield* unreadKeys(context, 'object-keys');
    yield* leftovers(context, 'object-keys');
  },
};

// Before: const config = { db: { host: 'a', retries: 3 } };  connect(config.db.host);
// After:  the same. `config.db.retries` is reported, by its name and never with its value.
import { unreadVariables } from './config-options/env.js';
import { unreadObjectKeys } from './config-options/constant-keys.js';
import { unreadJsonKeys } from './config-options/json-keys.js';
import type { Rule } from './rule.js';

export const configOptions: Rule = {
  name: 'config-options',
  last: true,
  *find(context) {
    yield* unreadVariables(context);
    yield* unreadObjectKeys(context);
    yield* unreadJsonKeys(context);
  },
};

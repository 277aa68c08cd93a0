import type { CallReason } from '../../reasons/call-reasons.js';

import type { Table } from './table.js';

export const CALL_WORDS: Table<CallReason> = {
  
  'open-function': 'code that prune cannot see may call it',
  'function-as-value': 'it is used as a value',
  'class-as-value': 'its class is used as a value',
  'constructor-read': '`.constructor` may call it',
  'unnamed-heir': 'an unnamed class inherits it',
  'method-decorated': 'a decorator may call it',
  'method-computed': 'a computed name may call it',
  'method-in-string': 'a string names it',
  'method-in-template': 'a template may call it',
  'method-of-api': 'it is part of the public API',
  'method-of-runtime': 'the runtime may call it',
  'method-untyped-call': 'it may be called on a value of unknown type',
  'method-shared-call': 'a call may reach another method too',
  'parameter-uncalled': 'no call of it was found',
  'parameter-locked': 'an override of it may not be edited',
  'parameter-of-stub': 'the function is a stub',
  'parameter-in-arguments': '`arguments` or `eval` may read it',
  'parameter-of-rest': 'a rest parameter takes its place in another signature',
  'parameter-of-overload': 'it chooses an overload',
  'parameter-check': 'it is a compile-time check',
  'parameter-infers': 'a type argument is inferred from it',
  'parameter-default': 'its default value may have effects',
  'imposed-signature': 'a type imposes the signature',
  'key-read': 'it is read',
  'key-of-open-object': 'code that prune cannot see may read its object',
  'key-of-whole-object': 'its object is used whole, or a written type describes it',
  'argument-in-jsx': ({ file }) => `JSX passes it in ${file}`,
  'argument-spread': ({ file }) => `a call spreads its arguments in ${file}`,
  'argument-locked': ({ file }) => `it is passed in ${file}, which may not be edited`,
  'argument-effects': ({ file }) => `its argument may have effects in ${file}`,
};

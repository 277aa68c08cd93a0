/** Why a function may have calls that prune cannot list. */
type UnlistedCalls = 'open-function' | 'function-as-value' | 'class-as-value' | 'constructor-read' | 'unnamed-heir';
type UnlistedMethodCalls = `method-${
  'decorated' | 'computed' | 'in-string' | 'in-template' | 'of-api' | 'of-runtime' | 'untyped-call' | 'shared-call'}`;
/** Why a signature needs a parameter that no body reads. */
type NeededParameter = `parameter-${
  'uncalled' | 'locked' | 'of-stub' | 'in-arguments' | 'of-rest' | 'of-overload' | 'check' | 'infers' | 'default'}`;

/** Why a parameter stays. */
export type CallReason =
  | { kind: UnlistedCalls | UnlistedMethodCalls | NeededParameter | 'imposed-signature' }
  | { kind: `key-${'read' | 'of-open-object' | 'of-whole-object'}` }
  | { kind: `argument-${'in-jsx' | 'spread' | 'locked' | 'effects'}`; file: string };

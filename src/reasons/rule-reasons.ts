/** Why a rule leaves a parameter, a test or a dependency. */
export type RuleReason = { kind: 'needed-by-live-tests' };

/** Why a condition stays although its outcome is known. */
export type FoldReason = { kind: 'cannot-be-folded' | 'debug-switch' | 'holds-a-place' | 'meant-not-to-run' };

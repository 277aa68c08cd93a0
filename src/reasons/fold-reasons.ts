/** Why a condition stays although its outcome is known. */
export type FoldReason = { kind: 'cannot-be-folded' | 'meant-not-to-run' };

/** Why a condition stays although its outcome is known. */
export type FoldReason = {
  kind: 'cannot-be-folded' | 'cut-by-build' | 'debug-switch' | 'holds-a-place' | 'meant-not-to-run';
};

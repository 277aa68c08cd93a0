/** Why the graph keeps code that nothing seems to use. */
export type GraphReason = { kind: 'calls'; callee: string } | { kind: 'decorators-run' | 'evaluation-has-effects' };

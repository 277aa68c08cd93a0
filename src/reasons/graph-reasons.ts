import type { FileReason } from './file-reasons.js';

/** Why a declaration stays as long as the code around it does. */
export interface FixedReason {
  readonly kind:
    | 'ambient'
    | 'needs-a-name'
    | 'sole-body'
    | 'writes-catch-parameter'
    | 'exported-twice'
    | 'makes-a-module'
    | 'read-for-jsx'
    | 'read-by-interop'
    | 'uses-own-exports'
    | 'linked-in-comment'
    | 'named-by-eval';
}

/** Why a file could not be read as code. */
export type UnreadReason =
  | { kind: 'syntax-error'; line?: number; message: string }
  | { kind: 'too-many-characters'; millions: number }
  | { kind: 'nested-too-deeply' };

/** What shows that someone may run a file by hand. */
export type ScriptSign = 'shebang' | 'main-check' | 'top-level-work';

/** Why the graph keeps code that nothing seems to use. */
export type GraphReason =
  | FixedReason
  | UnreadReason
  | { kind: 'global' | 'in-declaration-file' | 'describes-live-file' | 'jsx-runtime' | 'may-have-effects' }
  | {
      kind:
        | 'read-by-compiler'
        | 'read-from-instance'
        | 'load-effects'
        | 'loads-effects'
        | 'named-test-input'
        | 'possible-test-input';
    }
  | { kind: 'script' | 'may-be-run'; sign: ScriptSign }
  | { kind: 'used-whole'; file?: string }
  | { kind: 'guessed-root' | 'guessed-exports'; by: FileReason }
  | { kind: 'calls'; callee: string }
  | { kind: 'safelist'; tool: string }
  | { kind: 'decorators-run' | 'evaluation-has-effects' | 'compile-time-check' | 'holds-native-object' };

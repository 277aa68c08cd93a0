/** What the user asked of the planner, and what it came to itself. */
export type PlanReason =
  | { kind: 'put-back' | 'ignored' | 'not-to-be-edited' | 'edits-conflict' | 'edits-do-not-parse' }
  | { kind: 'file-stays' | 'no-uses' | 'only-dead-uses' | 'modules-used-whole' | 'needed-by-live-tests' }
  | { kind: 'allowed-unused' | 'edits-change-component' }
  | { kind: 'marked' | 'nearly-marked'; marker: string }
  | { kind: 'recent' | 'used-by-recent'; age: string }
  | { kind: 'rule-off'; rule: string }
  | { kind: 'found'; rule: string; message?: string }
  | { kind: 'may-be-imported'; specifier: string; file: string };

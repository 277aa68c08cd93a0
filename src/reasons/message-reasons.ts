/** Why keys that nothing is seen to ask for may be asked for all the same. */
type MessageDoubt =
  | {
      kind:
        'key-from-outside' | 'translator-given-away' | 'messages-listed' | 'messages-unasked' | 'messages-published';
    }
  | { kind: 'messages-of-platform'; file: string }
  | { kind: 'messages-of-package'; name: string }
  | { kind: 'messages-do-not-parse'; error: string };

/** Why the key of a message stays. */
export type MessageReason =
  | MessageDoubt
  | { kind: 'key-asked'; file: string }
  | { kind: 'key-kept' }
  | { kind: 'key-held'; file: string; code?: string; by: MessageReason };

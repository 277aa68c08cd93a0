/** How a value leaves prune's sight, or comes from where prune cannot see. */
export interface Route {
  readonly how:
    | `${'public-api' | 'template' | 'ambient' | 'decorator' | 'foreign-base' | 'describes-jsx'}`
    | `to-${'unseen-code' | 'package' | 'package-type' | 'unseen-store' | 'foreign-type' | 'unfollowed-type' | 'unfit-slot' | 'this'}`
    | `from-${'untyped' | 'number' | 'package' | 'cast' | 'unfollowed-type'}`
    | `spread${'' | '-in-call' | '-in-element' | '-with-untyped'}`
    | `read-by-${'key' | 'keyof' | 'reflection' | 'arguments' | 'loop' | 'assignment' | 'property'}`
    | `${'becomes' | 'serialized' | 'enumerated' | 'thrown' | 'counted' | 'delegated' | 'returned' | 'child'}`
    | `${'applied' | 'cast-to-primitive' | 'too-deep' | 'too-wide' | 'too-many-types' | 'unknown-type'}`;
  /** Of the type or the property that the route goes through. */
  readonly name?: string;
  /** It is passed to a function that came by this route. */
  readonly isCallback?: boolean;
}

/** Why a member stays. A `file` is from the project's folder. */
export type MemberReason =
  | { kind: `member-${'used' | 'in-string' | 'on-untyped' | 'decorated' | 'required' | 'marked' | 'set-elsewhere'}` }
  | { kind: `member-of-${'runtime' | 'jsx' | 'decorated' | 'api' | 'constructor' | 'empty-type'}` }
  | { kind: `member-${'name-near' | 'has-effect' | 'is-brand' | 'stuck-write' | 'uses-parameter'}` }
  | { kind: `enum-${'in-template' | 'whole' | 'unnamed' | 'value-written' | 'counts-on'}` }
  | { kind: `variant-${'in-template' | 'constructed' | 'is-key'}` }
  | { kind: 'member-of-framework' | `view-${'unread' | 'handed-on' | 'class-passed'}` }
  | { kind: 'member-in-template' | 'member-in-text' | 'enum-in-text'; file: string }
  | { kind: 'member-agrees' | 'member-uses-type-parameter' | 'member-uses-private'; name: string }
  | { kind: 'member-escapes'; subject: 'object' | 'written' | 'enum' | 'type'; route: Route }
  | { kind: 'edit-strands-dependency' }
  | { kind: 'member-reason-in'; reason: MemberReason; file: string };

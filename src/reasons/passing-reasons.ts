/** Why a prop, an option or a piece of state stays. A `file` is from the project's folder. */
export type PassingReason =
  | {
      kind: `prop-${'in-use' | 'in-rest' | 'in-whole-object' | 'compared' | 'forces-render' | 'is-last' | 'of-library'}`;
    }
  | { kind: 'edit-unsorts-classes' }
  | { kind: `prop-type-${'shared' | 'elsewhere'}` | `value-${'reassigned' | 'awkward' | 'has-no-place'}` }
  | {
      kind: `prop-${'from-spread' | 'from-variable' | 'from-clone' | 'from-compiler' | 'from-story' | 'of-handed-on'}`;
      file: string;
    }
  | { kind: 'prop-of-handed-element'; file: string; to: string }
  | {
      kind: `state-${'in-use' | 'forces-render' | 'setter-handed-on' | 'has-effects' | 'keeps-first' | 'has-identity' | 'leaves-empty-block'}`;
    };

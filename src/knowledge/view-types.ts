// What the libraries that JSX compiles to do with the project's classes and types.

/** Packages whose types are followed, since hooks and elements hand values on as their types say. */
export const TYPED_VIEW_LIBRARIES = { packages: ['@types/react', 'preact'] } as const;

/** The members of a class component that the library reads. */
export const COMPONENT_MEMBERS: ReadonlySet<string> = new Set([
  'defaultProps',
  'displayName',
  'propTypes',
  'render',
  'props',
]);

/** The props that an element has without an attribute, or that the library takes for itself. */
export const ELEMENT_PROPS: ReadonlySet<string> = new Set(['children', 'key', 'ref']);

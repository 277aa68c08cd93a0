// What view libraries do with the components, elements and callbacks that they are given.
import type { LibraryNames } from '../syntax/library-names.js';
import { REACT } from './calls/ui-calls.js';

/** They give the function that they are given. */
export const CALLBACK_HOOKS: readonly LibraryNames[] = [{ from: REACT, names: ['useCallback'] }];
/** Without a list of dependencies, they run after every render. */
export const EFFECT_HOOKS: readonly LibraryNames[] = [
  { from: REACT, names: ['useEffect', 'useLayoutEffect', 'useInsertionEffect'] },
];
/** Their second argument lists values that are only compared with those of the last render. */
export const HOOKS_WITH_DEPENDENCIES: readonly LibraryNames[] = [
  ...CALLBACK_HOOKS,
  ...EFFECT_HOOKS,
  { from: REACT, names: ['useMemo'] },
];
/** `<Theme.Provider value={…}>` gives the readers of a context their value. */
export const PROVIDER = { key: 'Provider', prop: 'value' } as const;

/** `createElement(Card, { title })` is `<Card title={title} />`. */
export const ELEMENT_MAKERS: readonly LibraryNames[] = [{ from: REACT, names: ['createElement', 'h'] }];
/** It gives its first argument with the props of its second. */
export const ELEMENT_CLONERS: readonly LibraryNames[] = [{ from: REACT, names: ['cloneElement'] }];
/** They give the elements that they are given, or hand each to a callback. */
export const CHILD_LISTERS: readonly LibraryNames[] = [
  { from: REACT, names: ['Children.map', 'Children.forEach', 'Children.only', 'Children.toArray'] },
];
/** They render or count an element, and neither add nor read a prop. */
export const ELEMENT_SINKS: readonly LibraryNames[] = [
  { from: REACT, names: ['isValidElement', 'Children.count', 'render', 'hydrate', 'createPortal'] },
  { from: ['react-dom', 'react-dom/client'], names: ['render', 'hydrate', 'hydrateRoot', 'createPortal'] },
  {
    from: ['react-dom/server', 'preact-render-to-string'],
    names: ['render', 'renderToString', 'renderToStaticMarkup', 'renderToPipeableStream', 'renderToReadableStream'],
  },
  { from: ['@testing-library/react', '@testing-library/preact', '@testing-library/react-native'], names: ['render'] },
];
/** By any owner: `root.render(<App />)`, and the `render` of a class or a story, whose result is rendered. */
export const RENDERS = /^(?:re)?render$/;
/** Whoever gets a fragment may reach its children as if they were its own. */
export const FRAGMENTS: readonly LibraryNames[] = [{ from: REACT, names: ['Fragment'] }];
/** The key under which an element has its props, and a class component its own. */
export const PROPS_KEY = 'props';
export const CHILDREN = 'children';
/** They do the same whether a child is `false` or missing. */
export const DROPS_EMPTY_CHILDREN: readonly LibraryNames[] = [
  { from: REACT, names: ['Children.toArray'] },
  { from: ['react-dom'], names: ['createPortal'] },
];

/** Their children are their text: `<textarea>{false}</textarea>` says "false", and a `title` takes only one child. */
export const TEXT_TAGS: readonly string[] = ['textarea', 'title', 'style', 'script', 'option'];
/** They lose something when they are made anew, as a component may. */
export const STATEFUL_TAGS: readonly string[] = [
  ...['input', 'textarea', 'select', 'details', 'dialog'],
  ...['audio', 'video', 'canvas', 'iframe'],
];

/** The components of packages that render the elements that they are given as they are. Any other may clone them. */
export const PLAIN_CONTAINERS: readonly { readonly from: RegExp; readonly names: RegExp }[] = [
  { from: /./, names: /Provider$/ },
  { from: /^(?:react|preact\/compat)$/, names: /^(?:Suspense|StrictMode|Profiler)$/ },
  { from: /^react-router(?:-dom)?$/, names: /^(?:Route|\w*Router|Link|NavLink)$/ },
  { from: /^(?:@radix-ui\/react-(?!slot|accessible)|radix-ui$|vaul$|cmdk$)/, names: /^(?!Slot|Accessible)/ },
  { from: /^(?:framer-motion|motion\/react)$/, names: /^(?:motion\.[a-z]\w*|AnimatePresence)$/ },
  { from: /^react-native$/, names: /^(?:\w*View|Text|Pressable|TouchableOpacity|Modal)$/ },
  { from: /^@mui\/material$/, names: /^(?:Box|Container|Paper|Card|CardContent|Typography|DialogContent)$/ },
  { from: /^(?:styled-components|@emotion\/styled)$/, names: /^(?:styled\.)?(?!styled$)[a-z][a-z\d]*$/ },
];
/** The props under which they do. */
export const RENDERED_PROPS: readonly string[] = ['children', 'element', 'errorElement', 'fallback'];
/** With one of these props, such a component merges its own props into an element's. */
export const MERGING_PROPS: readonly string[] = ['asChild', 'as', 'component'];

/** The values of `jsxImportSource` with which a component gets the attributes as written, and alone reads them. */
export const PLAIN_JSX = /^(?:react|preact|solid-js|@emotion\/react|hono\/jsx)$/;
/** Where a package has one of these and names no import source, a prop that is not read falls through to an element. */
export const FALL_THROUGH_JSX: readonly string[] = ['vue'];
/** Attributes that a compiler turns into other props. */
export const COMPILED_ATTRIBUTES = { names: ['css', 'tw', 'sx', 'styleName'], become: ['className', 'class', 'style'] };
/** What is set on a component to describe its props, and to give them defaults. */
export const COMPONENT_STATICS = { types: 'propTypes', defaults: 'defaultProps' } as const;
/** The wrapper with which a component renders again only when a prop has changed. */
export const MEMO_WRAPPERS: readonly LibraryNames[] = [{ from: REACT, names: ['memo'] }];
/** The wrapper whose type arguments are the ref and then the props. */
export const REF_WRAPPERS: readonly LibraryNames[] = [{ from: REACT, names: ['forwardRef'] }];
/** Generic types that have the members of their argument. */
export const SAME_MEMBERS: readonly string[] = ['Readonly', 'PropsWithChildren'];
/** They join class names, and pass over an argument that is falsy. */
export const CLASS_JOINERS: readonly LibraryNames[] = [
  { from: ['clsx', 'classnames'], names: ['', 'clsx'] },
  { from: ['tailwind-merge', 'class-variance-authority'], names: ['twMerge', 'twJoin', 'cx'] },
];
/** A field with one of `props` is read-only, with a warning, unless it has the `handler`. */
export const CONTROLLED_FIELD = { props: ['value', 'checked'], handler: 'onChange' };
/** Storybook's format: https://storybook.js.org/docs/api/csf. A file's stories render its `component` with their `args`. */
export const STORIES = {
  file: /\.stor(?:y|ies)\.[jt]sx?$/,
  component: 'component',
  args: 'args',
  types: ['Meta', 'StoryObj', 'StoryFn'],
};
/** Their functions give the same result for the same arguments, but for those that read the clock. */
export const STEADY_PACKAGES: readonly { readonly from: RegExp; readonly except: RegExp }[] = [
  { from: /^date-fns(?:\/|$)/, except: /Now|Today|Tomorrow|Yesterday|isPast|isFuture|isThis|Options/ },
];

/** Props that take a list of styles, in which a false or missing one is skipped. */
export const STYLE_LIST_PROP = /^(?:style|\w+Style)$/;
/** As an element of the page does, they take a prop that is `undefined` for one that is not there. */
export const NATIVE_VIEWS: readonly LibraryNames[] = [
  { from: ['react-native'], names: ['View', 'SafeAreaView', 'Text', 'Image', 'Pressable', 'TouchableOpacity'] },
];
/** Nobody writes them as `false`. To an element of the page, the first are then as good as missing; `checked` is not. */
export const OFF_BY_DEFAULT = {
  html: /^(?:disabled|required|readOnly|hidden|autoFocus|multiple)$/,
  props: /^(?:loading|is(?:Disabled|Loading))$/,
};
/** `setUser(undefined)` and `useRef(undefined)` say what is meant. */
export const TAKES_ANY_VALUE = /^(?:set|use)[A-Z]/;

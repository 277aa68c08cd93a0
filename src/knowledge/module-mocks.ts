// The calls through which a test names a module to its runner.

export interface MockRunner {
  /** The objects that have these methods, as a test calls them. */
  readonly objects: readonly string[];
  /** They put something else in the module's place for all that import it: `jest.mock('./api')`. */
  readonly replace: readonly string[];
  /** They give the test the module, or a copy of its shape: `jest.requireActual('./api')`. */
  readonly load: readonly string[];
  /** A factory is given a function that loads the real module: `vi.mock('./api', (importOriginal) => …)`. */
  readonly passesOriginal?: boolean;
}

const REPLACE = ['mock', 'doMock', 'unmock', 'doUnmock'];
const REQUIRE = ['requireActual', 'requireMock'];
const IMPORT = ['importActual', 'importMock'];

export const MOCK_RUNNERS: readonly MockRunner[] = [
  {
    objects: ['jest'],
    replace: [...REPLACE, 'dontMock', 'setMock', 'unstable_mockModule'],
    load: [...REQUIRE, 'createMockFromModule'],
  },
  { objects: ['vi', 'vitest'], replace: REPLACE, load: IMPORT, passesOriginal: true },
  { objects: ['rs', 'rstest'], replace: REPLACE, load: [...REQUIRE, ...IMPORT] },
  // The runners of Bun and Node: `mock.module('./api')`, `t.mock.module('./api')`.
  { objects: ['mock'], replace: ['module'], load: [] },
];

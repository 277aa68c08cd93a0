// What one walk learns about one file. It is plain data, so it can leave a thread and be saved.
import type { LoadSite } from '../project/model.js';
import type { FixedReason, UnreadReason } from '../reasons/graph-reasons.js';
import type { Paths } from '../syntax/keys-read.js';

/** A node, by its place in `Facts.spans`. A declaration, a part or an import is referred to by its node. */
export type At = number;
/** The file's own node, and its outermost part. */
export const FILE: At = 0;

/** Ends the path of a use as a type, which needs no members, and no value that shares the type's name. */
export const AS_TYPE = '\0type';

/**
 * - `body`: the file's statements that declare nothing.
 * - `declares`: one declaration of a name.
 * - `pattern`: a destructuring, whose names are its children.
 * - `extends`: `X.y = …` beside the declaration of `X`.
 * - `writes`: the statement `x = …`, `x += …` or `x++`.
 */
export type Role = 'body' | 'declares' | 'pattern' | 'extends' | 'writes';

/** A stretch of code that stays or goes as one. Parts nest as the code does, and outer ones come first. */
export interface PartFacts {
  readonly at: At;
  readonly role: Role;
  readonly parent?: At;
  readonly declaration?: At;
  /** Its syntax alone shows that nothing runs. */
  readonly inert?: boolean;
}

/** What is known of a declaration, apart from its links to others. */
export interface Traits {
  readonly name: string;
  kind: string;
  exported?: boolean;
  /** Assigned after its declaration. */
  written?: boolean;
  /** Why it stays as long as the code around it does. */
  fixed?: FixedReason;
  /** An import or a re-export that says `type`. */
  typeOnly?: boolean;
  /** A `const enum`, whose uses the compiler may replace with values. */
  inlined?: boolean;
  /** The `rest` of `{ a, ...rest }`. */
  takesRest?: boolean;
  /** A function with a `this`, which in `shapes.area()` is the module object. */
  readsThis?: boolean;
}

/** A name, with its overloads and merged declarations. It stands at the first of them. */
export interface DeclarationFacts extends Traits {
  readonly at: At;
  /** Absent when no code in the file can name it, as with a re-export. */
  readonly scope?: 'file' | 'inner';
  /** The namespace that exports it. */
  owner?: At;
  binding?: { readonly from: At; readonly name: string };
}

/** These join a `Meaning` in the flags of a use. */
export const UseFlag = { Runtime: 8, Signature: 16 } as const;
/** The rest of the flags counts the keys that are written right after the name: two in `shapes.square.area`. */
export const KEYS_SHIFT = 5;

export const USE_SIZE = 5;

export interface ImportFacts {
  /** The statement, or the variable declaration of a `require`. */
  readonly at: At;
  readonly specifier: string;
  readonly form: 'import' | 'bare' | 'reexport' | 'star' | 'require';
  readonly typeOnly: boolean;
  /** The part that holds a `require`. */
  part?: At;
}

export interface RequestFacts {
  /** The expression whose value is the module object, or a promise of it. */
  readonly at: At;
  readonly part: At;
  readonly specifier: string;
  readonly runtime: boolean;
  readonly paths: Paths;
}

export interface ExportFacts {
  readonly at: At;
  /** `=` for `export =`. */
  readonly name: string;
  /** `inline`: it is part of the declaration. `listed`: a specifier or statement of its own, which its node is. */
  readonly form: 'inline' | 'listed';
  readonly typeOnly: boolean;
  readonly declaration?: At;
}

/**
 * - `getter`, `own-getter`: an accessor of a class, and of an object literal.
 * - `defined-getter`, `defined-setter`: from a descriptor, as `Object.defineProperty` takes it.
 * - `unseen-descriptor`: a definition whose descriptor is made elsewhere, or a member with a decorator.
 * - `loose-getter`: the `get` of a descriptor that is made apart from its definition.
 * - The others are `toString` and its kin, `toJSON`, `Symbol.hasInstance`, and generators or `Symbol.iterator`.
 */
export type ImplicitForm =
  | ('getter' | 'own-getter' | 'defined-getter' | 'defined-setter' | 'unseen-descriptor' | 'loose-getter')
  | ('conversion' | 'serializer' | 'instance-test' | 'iterator');

/** Code that runs with no call in sight. It stands at the function, or at the expression that gives it. */
export interface ImplicitFacts {
  readonly at: At;
  readonly form: ImplicitForm;
  readonly name?: string;
  /** The expression that gives its name, when that is computed. */
  readonly key?: At;
  /** It is defined on an object that was made elsewhere, so it may be on any. */
  readonly patches?: boolean;
}

/** What is known of a file as a whole. */
export interface FileTraits {
  /** Why it could not be read as code. Its imports are then guessed from its text. */
  failure?: UnreadReason;
  /** It has an `import` or an `export`. */
  readonly isModule: boolean;
  readonly isDeclarationFile: boolean;
  readonly isJavaScript: boolean;
  readonly allowsJsx: boolean;
  /** It has no code that runs, and a `/// <reference>` or a bare import, which are there for their globals. */
  bringsTypes: boolean;
  commonJs: boolean;
  /** It declares globals, or augments a module. */
  ambient: boolean;
  /** It has `this` outside a class, which may be a namespace or `exports`. */
  looseThis: boolean;
  /** It has a direct `eval` or a `with`. */
  evaluates: boolean;
  /** The names of properties that it assigns to objects that other code may hold. */
  readonly assigned: readonly string[];
  /** The names of its methods. */
  readonly methods: readonly string[];
  /** The specifiers of the modules that it has a test runner replace. */
  readonly mocked: readonly string[];
  /** Every identifier in it, and every key in quotes, once and with a space on each side. One text is quick to search. */
  readonly identifiers: string;
}

export interface Facts {
  readonly file: FileTraits;
  /** Three numbers for each node: its kind, its `pos` and its `end`. */
  readonly spans: readonly number[];
  readonly declarations: readonly DeclarationFacts[];
  readonly parts: readonly PartFacts[];
  /**
   * Five numbers for each, since there are far more uses than anything else: its node, its part, its declaration, its
   * flags and its place in `paths`. For a global, the declaration is `~index` of the name in `globals`.
   */
  readonly uses: readonly number[];
  readonly globals: readonly string[];
  /** Each different answer to which members a use reads. */
  readonly paths: readonly Paths[];
  /** In the order that the file loads them. */
  readonly imports: readonly ImportFacts[];
  readonly requests: readonly RequestFacts[];
  readonly exports: readonly ExportFacts[];
  readonly sites: readonly { readonly at: At; readonly part: At; readonly load: LoadSite }[];
  /** Getters and conversions, which run without a visible call. */
  readonly implicit: readonly ImplicitFacts[];
  /** The top-level statements that declare nothing and set up no declaration. */
  readonly loose: readonly { readonly at: At; readonly exportsValue: boolean }[];
  /** Without `on` when no code follows. */
  readonly markers: readonly { readonly text: string; readonly offset: number; readonly on?: At }[];
}

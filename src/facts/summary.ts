// What one walk learns about one file. It depends on the file's text alone, so it is cached by content.
import type { ts } from '../compiler.cjs';
import type { Paths } from '../syntax/keys-read.js';

export { NO_MEMBERS, type Paths } from '../syntax/keys-read.js';

export interface Scope {
  readonly parent: Scope | undefined;
  /** `var` lands in the nearest scope that hoists. */
  readonly hoists: boolean;
  names: Map<string, Declaration> | undefined;
}

/** A stretch of code that stays or goes as one. Parts nest as the code does. */
export interface Part {
  readonly summary: Summary;
  /**
   * - `body`: the file's statements that declare nothing.
   * - `declares`: one declaration of a name.
   * - `pattern`: a destructuring, whose names are its children.
   * - `extends`: `X.y = …` beside the declaration of `X`.
   * - `writes`: the statement `x = …`, `x += …` or `x++`.
   */
  readonly role: 'body' | 'declares' | 'pattern' | 'extends' | 'writes';
  readonly node: ts.Node;
  readonly parent: Part | undefined;
  declaration: Declaration | undefined;
  readonly children: Part[];
  readonly uses: Use[];
  readonly requests: Request[];
  /** Strings, templates and calls: any of them might load a file by its path. */
  readonly sites: ts.Node[];
}

/** A name in a scope, with its overloads and merged declarations. */
export interface Declaration {
  readonly summary: Summary;
  readonly name: string;
  kind: string;
  meanings: number;
  /** Its first declaration. */
  readonly node: ts.Node;
  /** Empty for what no edit removes, such as a parameter. */
  readonly parts: Part[];
  readonly uses: Use[];
  /** The exported names of a namespace. */
  members?: Map<string, Declaration>;
  /** The namespace that exports it. */
  owner?: Declaration;
  /** What it stands for, when it is imported. The name is `*` for the module object. */
  binding?: { readonly from: Import; readonly name: string };
  exported?: boolean;
  /** Assigned after its declaration. */
  written?: boolean;
  /** Why it stays as long as the code around it does. */
  fixed?: string;
}

export interface Use {
  readonly name: string;
  readonly node: ts.Node;
  readonly part: Part;
  readonly scope: Scope;
  readonly meaning: number;
  /** It is still there once types are erased. */
  readonly runtime: boolean;
  /** It is a type outside any function's body. */
  readonly signature: boolean;
  /** The members that it reads, where `node` cannot tell. An empty path is the whole value. */
  paths?: Paths;
  /** Undefined for a global. */
  declaration: Declaration | undefined;
}

/** Ends the path of a use as a type, which needs no members, and no value that shares the type's name. */
export const AS_TYPE = '\0type';

/** A static dependency, in the order that the file loads them. */
export interface Import {
  readonly summary: Summary;
  readonly specifier: string;
  readonly form: 'import' | 'bare' | 'reexport' | 'star' | 'require';
  /** The statement, or the variable declaration of a `require`. */
  readonly node: ts.Node;
  readonly typeOnly: boolean;
  readonly bindings: Declaration[];
  /** The part that holds a `require`. */
  part?: Part;
}

/** A dependency inside other code: `import()`, a nested `require`, an import type, a reference. */
export interface Request {
  readonly specifier: string;
  readonly runtime: boolean;
  /** The expression whose value is the module object, or a promise of it. */
  readonly node: ts.Node;
  readonly paths?: Paths;
}

export interface Export {
  readonly summary: Summary;
  /** `=` for `export =`. */
  readonly name: string;
  /** `inline`: it is part of the declaration. `listed`: a specifier or statement of its own, which `node` is. */
  readonly form: 'inline' | 'listed';
  readonly node: ts.Node;
  readonly typeOnly: boolean;
  declaration: Declaration | undefined;
}

export interface Summary {
  readonly tree: ts.SourceFile;
  /** Why the file could not be read as code. Its imports are then guessed from its text. */
  failure: string | undefined;
  body: Part;
  readonly scope: Scope;
  readonly scopes: Map<ts.Node, Scope>;
  /** Those that have parts, and the bindings of re-exports. */
  readonly declarations: Declaration[];
  readonly imports: Import[];
  readonly exports: Map<string, Export>;
  /** The names of properties that it assigns to objects that other code may hold. */
  readonly assigned: Set<string>;
  /** Getters and conversions, which run without a visible call, by name. */
  readonly implicit: { readonly name: string; readonly node: ts.Node }[];
  /** The names of its methods. */
  readonly methods: Set<string>;
  /** The specifiers of the modules that it has a test runner replace. */
  readonly mocked: string[];
  commonJs: boolean;
  /** It declares globals, or augments a module. */
  ambient: boolean;
  /** It has `this` outside a class, which may be a namespace or `exports`. */
  looseThis: boolean;
  /** It has a direct `eval` or a `with`. */
  evaluates: boolean;
}

/** What the compiler options change about a summary. */
export interface Dialect {
  /** The names that JSX compiles to. */
  readonly jsxFactories: readonly string[];
  readonly decoratorMetadata: boolean;
}

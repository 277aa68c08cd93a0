// The facts of one file, linked to each other. Only `tree` and `node` need a parse, which they make when they are read.
import type { ts } from '../compiler.cjs';
import type { LoadSite } from '../project/model.js';
import type { Paths } from '../syntax/keys-read.js';
import type { Binding } from '../syntax/scopes.js';
import type { ExportFacts, FileTraits, ImportFacts, Role, Traits } from './facts.js';

export { NO_MEMBERS, type Paths } from '../syntax/keys-read.js';
export { AS_TYPE } from './facts.js';

/** A node of a file, and what is known of it without the tree. */
export interface Located {
  readonly summary: Summary;
  readonly node: ts.Node;
  readonly syntax: ts.SyntaxKind;
  readonly pos: number;
  readonly end: number;
}

/** A stretch of code that stays or goes as one. */
export interface Part extends Located {
  readonly role: Role;
  readonly parent: Part | undefined;
  readonly declaration: Declaration | undefined;
  /** Its syntax alone shows that nothing runs. */
  readonly inert: boolean;
  readonly children: readonly Part[];
  /** Less those of parameters, loop variables and other inner names that no edit removes. */
  readonly uses: readonly Use[];
  readonly requests: readonly Request[];
  readonly sites: readonly Site[];
}

/** A name in a scope, with its overloads and merged declarations. It is located at the first of them. */
export interface Declaration extends Located, Readonly<Traits> {
  /** Empty for what no edit removes, such as a parameter. */
  readonly parts: readonly Part[];
  readonly uses: readonly Use[];
  /** The exported names of a namespace. */
  readonly members?: ReadonlyMap<string, Declaration>;
  /** The namespace that exports it. */
  readonly owner?: Declaration;
  /** What it stands for, when it is imported. The name is `*` for the module object. */
  readonly binding?: { readonly from: Import; readonly name: string };
}

export interface Use extends Located {
  readonly name: string;
  readonly part: Part;
  readonly meaning: number;
  /** It is still there once types are erased. */
  readonly runtime: boolean;
  /** It is a type outside any function's body. */
  readonly signature: boolean;
  /** The members that it reads of an import or a namespace. An empty path is the whole value. */
  readonly paths: Paths;
  /** Undefined for a global. */
  readonly declaration: Declaration | undefined;
}

/** A static dependency. */
export interface Import extends Located, Omit<ImportFacts, 'at' | 'part'> {
  readonly bindings: readonly Declaration[];
  /** The part that holds a `require`. */
  readonly part?: Part;
}

/** A dependency inside other code: `import()`, a nested `require`, an import type, a reference. */
export interface Request extends Located {
  readonly specifier: string;
  readonly runtime: boolean;
  readonly paths: Paths;
}

/** A string, a template or a call that may load a file by its path. */
export interface Site extends Located {
  readonly load: LoadSite;
}

export interface Export extends Located, Omit<ExportFacts, 'at' | 'declaration'> {
  readonly declaration: Declaration | undefined;
}

export interface Marker {
  readonly text: string;
  readonly offset: number;
  /** Undefined when no code follows it. */
  readonly on: Located | undefined;
}

export interface Summary extends Readonly<FileTraits> {
  readonly path: string;
  /** The text of its tree: for a component its scripts, and nothing for a file that does not parse. */
  readonly code: string;
  readonly tree: ts.SourceFile;
  readonly body: Part;
  readonly topLevel: ReadonlyMap<string, Declaration>;
  /** Those that have parts. */
  readonly declarations: readonly Declaration[];
  /** In the order that the file loads them. */
  readonly imports: readonly Import[];
  readonly exports: ReadonlyMap<string, Export>;
  /** Of every import, re-export, `require` and `import()`. */
  readonly specifiers: readonly string[];
  /** Getters and conversions, which run without a visible call. */
  readonly implicit: readonly (Located & { readonly name: string })[];
  /** The top-level statements that declare nothing and set up no declaration. */
  readonly loose: readonly (Located & { readonly exportsValue: boolean })[];
  readonly markers: readonly Marker[];
  /** For a binding of its own tree. */
  declarationOf(binding: Binding): Declaration;
}

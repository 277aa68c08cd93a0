// The facts of one file, linked to each other. Only `tree` and `node` need a parse, which they make when they are read.
import type { ts } from '../compiler.cjs';
import type { LoadSite } from '../project/model.js';
import type { Path, Paths } from '../syntax/keys-read.js';
import { type Binding, Meaning } from '../syntax/scopes.js';
import { findNode } from '../syntax/walk.js';
import type { ExportFacts, FileTraits, ImplicitFacts, ImportFacts, RequestFacts, Role, Traits } from './facts.js';
import { KEYS_SHIFT, UseFlag } from './facts.js';
import type { MemberFacts } from './member-facts.js';

export { NO_MEMBERS } from '../syntax/keys-read.js';
export { AS_TYPE } from './facts.js';

/** `node` is there when the tree is. */
export interface Span extends Pick<ts.Node, 'kind' | 'pos' | 'end'> {
  readonly node?: ts.Node | undefined;
}

/** It has a number of its own among the things of its sort in its file, so that a table of them can be an array. */
export interface Numbered {
  readonly summary: Summary;
  readonly index: number;
}

/** Most lists are empty, and share this one. */
export const NONE: readonly never[] = [];

/** A node of a file, and what is known of it without the tree. */
export class Located {
  readonly syntax: ts.SyntaxKind;
  readonly pos: number;
  readonly end: number;
  private found: ts.Node | undefined;

  constructor(
    readonly summary: Summary,
    span: Span,
  ) {
    ({ kind: this.syntax, pos: this.pos, end: this.end, node: this.found } = span);
  }

  get node(): ts.Node {
    return (this.found ??= findNode(this.summary.tree, this.syntax, this));
  }
}

/** A stretch of code that stays or goes as one. */
export class Part extends Located implements Numbered {
  children: readonly Part[] = NONE;
  /** Less those of parameters, loop variables and other inner names that no edit removes. */
  uses: readonly Use[] = NONE;
  requests: readonly Request[] = NONE;
  /** The strings, templates and calls that may load a file by its path. */
  sites: readonly (Located & { readonly load: LoadSite })[] = NONE;

  /** It is `inert` when its syntax alone shows that nothing runs. */
  constructor(
    summary: Summary,
    span: Span,
    readonly index: number,
    readonly role: Role,
    readonly inert: boolean,
    readonly parent: Part | undefined,
    readonly declaration: Declaration | undefined,
  ) {
    super(summary, span);
  }
}

/** A name in a scope, with its overloads and merged declarations. It is located at the first of them. */
export interface Declaration extends Located, Numbered, Readonly<Traits> {
  /** Empty for what no edit removes, such as a parameter. */
  parts: readonly Part[];
  uses: readonly Use[];
  /** The exported names of a namespace. */
  members?: Map<string, Declaration>;
  /** The namespace that exports it. */
  owner?: Declaration;
  /** What it stands for, when it is imported. The name is `*` for the module object. */
  binding?: { readonly from: Import; readonly name: string };
}

export class Use extends Located {
  readonly name: string;
  /** Undefined for a global. */
  readonly declaration: Declaration | undefined;

  /** `paths` are the members that it reads of an import or a namespace. An empty path is the whole value. */
  constructor(
    readonly part: Part,
    span: Span,
    target: Declaration | string,
    private readonly flags: number,
    readonly paths: Paths,
  ) {
    super(part.summary, span);
    this.declaration = typeof target === 'string' ? undefined : target;
    this.name = typeof target === 'string' ? target : target.name;
  }

  get meaning(): number {
    return this.flags & Meaning.Any;
  }
  /** The keys that are written right after it, if it is of an import or a namespace. */
  get keys(): Path {
    return this.paths[0]?.slice(0, this.flags >> KEYS_SHIFT) ?? [];
  }
  /** It is still there once types are erased. */
  get runtime(): boolean {
    return (this.flags & UseFlag.Runtime) !== 0;
  }
  /** It is a type outside any function's body. */
  get signature(): boolean {
    return (this.flags & UseFlag.Signature) !== 0;
  }
}

/** A static dependency. */
export interface Import extends Located, Numbered, Omit<ImportFacts, 'at' | 'part'> {
  readonly bindings: readonly Declaration[];
  /** The part that holds a `require`. */
  readonly part?: Part;
}

/** A dependency inside other code: `import()`, a nested `require`, an import type, a reference. */
export type Request = Located & Omit<RequestFacts, 'at' | 'part'>;

export interface Export extends Located, Omit<ExportFacts, 'at' | 'declaration'> {
  readonly declaration: Declaration | undefined;
}

export interface Implicit extends Located, Omit<ImplicitFacts, 'at' | 'key'> {
  readonly key?: Located;
}

export interface Marker {
  readonly text: string;
  readonly offset: number;
  /** Undefined when no code follows it. */
  readonly on: Located | undefined;
}

export interface Summary extends Readonly<FileTraits> {
  readonly path: string;
  /** The text of its tree: for a component see `Component.script`, and nothing for a file that does not parse. */
  readonly code: string;
  readonly tree: ts.SourceFile;
  /** Found when first read, since only the code that a sweep leaves is asked for them. */
  readonly members: MemberFacts;
  readonly body: Part;
  /** In the order of the text, and so outer ones first. */
  readonly allParts: readonly Part[];
  /** Of all its parts. */
  readonly requests: readonly Request[];
  /** How many indexes its `Numbered` things have taken so far. */
  readonly numbers: number;
  readonly topLevel: ReadonlyMap<string, Declaration>;
  /** Those that have parts. */
  readonly declarations: readonly Declaration[];
  /** In the order that the file loads them. */
  readonly imports: readonly Import[];
  readonly exports: ReadonlyMap<string, Export>;
  /** Of every import, re-export, `require` and `import()`. */
  readonly specifiers: readonly string[];
  /** Getters and conversions, which run without a visible call. */
  readonly implicit: readonly Implicit[];
  /** The top-level statements that declare nothing and set up no declaration. */
  readonly loose: readonly (Located & { readonly exportsValue: boolean })[];
  readonly markers: readonly Marker[];
  /** For a binding of its own tree. */
  declarationOf(binding: Binding): Declaration;
}

// The objects that the facts of a file become. Each sets all its fields at once, in one order, and has its getters on its
// class: otherwise the engine makes a hash table of it, and every pass reads these more than anything else.
import { ts } from '../compiler.cjs';
import { firstNodeOf, overwrites } from '../facts/bindings.js';
import { type FileTraits, type ImportFacts, type Traits, UseFlag } from '../facts/facts.js';
import type { MemberFacts } from '../facts/member-facts.js';
import { codeOf, type Script, treeOf } from '../facts/read.js';
import { Located, NONE, Use } from '../facts/summary.js';
import type { Declaration, Export, Import, Part, Span, Summary } from '../facts/summary.js';
import { WHOLE } from '../syntax/keys-read.js';
import { type Binding, Meaning, referencesTo } from '../syntax/scopes.js';

export type MembersOf = (summary: Summary) => MemberFacts;

const spanOf = (node: ts.Node): Span => ({ kind: node.kind, pos: node.pos, end: node.end, node });

export class LinkedDeclaration extends Located implements Declaration {
  readonly name: string;
  readonly kind: string;
  readonly exported: Traits['exported'];
  readonly written: Traits['written'];
  readonly fixed: Traits['fixed'];
  readonly typeOnly: Traits['typeOnly'];
  readonly inlined: Traits['inlined'];
  readonly takesRest: Traits['takesRest'];
  readonly readsThis: Traits['readsThis'];
  parts: readonly Part[] = NONE;
  uses: readonly Use[] = NONE;
  members: Declaration['members'] = undefined;
  owner: Declaration['owner'] = undefined;
  binding: Declaration['binding'] = undefined;

  constructor(
    summary: Summary,
    span: Span,
    readonly index: number,
    traits: Traits,
  ) {
    super(summary, span);
    ({ name: this.name, kind: this.kind, exported: this.exported, written: this.written, fixed: this.fixed } = traits);
    ({ typeOnly: this.typeOnly, inlined: this.inlined, takesRest: this.takesRest, readsThis: this.readsThis } = traits);
  }
}

export class LinkedImport extends Located implements Import {
  readonly specifier: string;
  readonly form: Import['form'];
  readonly typeOnly: boolean;
  bindings: readonly Declaration[] = NONE;

  constructor(
    summary: Summary,
    span: Span,
    readonly index: number,
    facts: ImportFacts,
    readonly part: Part | undefined,
  ) {
    super(summary, span);
    ({ specifier: this.specifier, form: this.form, typeOnly: this.typeOnly } = facts);
  }
}

export class LinkedExport extends Located implements Export {
  constructor(
    summary: Summary,
    span: Span,
    readonly name: string,
    readonly form: Export['form'],
    readonly typeOnly: boolean,
    readonly declaration: Declaration | undefined,
  ) {
    super(summary, span);
  }
}

function partAround(node: ts.Node, outer: Part): Part {
  const inner = outer.children.find(({ pos, end }) => pos <= node.pos && node.end <= end);
  return inner ? partAround(node, inner) : outer;
}

/** `link` completes it, since its parts and imports point back at it. */
export class LinkedFile {
  readonly path: string;
  readonly code: string;
  readonly topLevel = new Map<string, Declaration>();
  readonly exports = new Map<string, Export>();
  /** Those that code in the file can name. */
  named: readonly Declaration[] = NONE;
  numbers = 0;
  failure: FileTraits['failure'] = undefined;
  private parsed: ts.SourceFile | undefined;
  private memberFacts: MemberFacts | undefined = undefined;
  private byPosition: Map<number, Declaration> | undefined = undefined;

  constructor(
    private readonly script: Script,
    traits: FileTraits,
    private readonly membersOf: MembersOf,
    tree: ts.SourceFile | undefined,
  ) {
    this.path = script.path;
    this.code = traits.failure ? '' : codeOf(script);
    this.parsed = tree;
  }

  get tree(): ts.SourceFile {
    return (this.parsed ??= treeOf(this.script, this.code));
  }

  get members(): MemberFacts {
    return (this.memberFacts ??= this.membersOf(this as LinkedFile as LinkedFile & Summary));
  }

  declarationOf(this: LinkedFile & Summary, binding: Binding): Declaration {
    this.byPosition ??= new Map(this.named.map((declaration) => [declaration.pos, declaration]));
    const { pos } = firstNodeOf(binding);
    let declaration = this.byPosition.get(pos);
    if (!declaration) this.byPosition.set(pos, (declaration = declareUnlisted(binding, this, this.numbers++)));
    return declaration;
  }
}

/** For a name that the facts leave out, such as a parameter. */
function declareUnlisted(binding: Binding, summary: Summary, index: number): Declaration {
  const references = referencesTo(binding);
  const written = references.some((reference) => overwrites(reference, false));
  const traits: Traits = { name: binding.name, kind: 'parameter', written, fixed: { kind: 'needs-a-name' } };
  const declaration = new LinkedDeclaration(summary, spanOf(firstNodeOf(binding)), index, traits);
  const around = partAround(binding.scope, summary.body);
  declaration.uses = references.map((node) => {
    const flags = Meaning.Value | (ts.findAncestor(node, ts.isTypeQueryNode) ? 0 : UseFlag.Runtime);
    return new Use(partAround(node, around), spanOf(node), declaration, flags, WHOLE);
  });
  return declaration;
}

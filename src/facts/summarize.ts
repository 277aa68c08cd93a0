// One walk over a tree, and what can only be settled once it has ended.
import { Places } from '../base/lists.js';
import { ts } from '../compiler.cjs';
import { specifiersIn } from '../project/specifiers.js';
import type { UnreadReason } from '../reasons/graph-reasons.js';
import { keysWritten, WHOLE, type Paths } from '../syntax/keys-read.js';
import { isJavaScript } from '../syntax/nodes.js';
import { identifiersOf } from '../syntax/parse.js';
import { Meaning, namesIn } from '../syntax/scopes.js';
import { overwrites } from './bindings.js';
import { settleCommonJs } from './commonjs.js';
import { DECLARATIONS, hasOwnThis } from './declarations.js';
import { KEYS_SHIFT, UseFlag, type Facts } from './facts.js';
import { MODULES } from './imports-and-exports.js';
import { walkJsDoc } from './jsdoc.js';
import { loadSiteAt } from './load-sites.js';
import { exportedValue, looseStatements } from './loose-statements.js';
import { markersIn } from './markers.js';
import { ModuleReads } from './module-reads.js';
import { USES } from './uses.js';
import { Walker, type Dialect, type Visitor } from './walker.js';

const K = ts.SyntaxKind;
const VISITORS = Object.assign(Array.from<Visitor | undefined>({ length: K.Count }), USES, DECLARATIONS, MODULES);
const VALUE_USE = Meaning.Value | UseFlag.Runtime;
/** In nodes. The parser runs out of stack at about 600 nested brackets. */
const SAFE_DEPTH = 150;

export interface Walked {
  readonly facts: Facts;
  /** By `At`, for those who keep the tree. */
  readonly nodes: ts.Node[];
  /** Whether it can be parsed depends on how much stack is left, so its facts must not outlive its tree. */
  readonly isDeep: boolean;
}

function noteWrites({ uses }: Walker): void {
  for (const { declared, flags, node, part } of uses) {
    if (!declared || declared.facts.written || (flags & ~UseFlag.Signature) !== VALUE_USE) continue;
    if (overwrites(node, part.role === 'extends')) declared.facts.written = true;
  }
}

/** An inner namespace of types alone does not hide a top-level value of the same name. */
function useHiddenValues(walker: Walker): void {
  for (const use of walker.uses.filter(({ declared }) => declared?.facts.kind === 'namespace')) {
    const outer = (use.flags & Meaning.Any) === Meaning.Value ? namesIn(walker.tree).get(use.name) : undefined;
    const declared = outer && outer.meanings & Meaning.Value ? walker.declarationOf(outer) : undefined;
    if (declared && declared !== use.declared) walker.uses.push({ ...use, declared });
  }
}

/** What `{@link X}` names stays imported, so that the link keeps working. */
function keepLinkedImports({ tree, declarations, uses }: Walker): void {
  if (!tree.text.includes('{@link')) return;
  const linked = new Set(Array.from(tree.text.matchAll(/\{@link(?:code|plain)?\s+([\w$]+)/g), (match) => match[1]));
  const unused = new Set(
    [...declarations.values()].filter(({ facts }) => facts.binding && !facts.exported && linked.has(facts.name)),
  );
  for (const { declared } of unused.size > 0 ? uses : []) if (declared) unused.delete(declared);
  for (const { facts } of unused) facts.fixed ??= { kind: 'linked-in-comment' };
}

/** A global.d.ts of only `import 'matchers'` or `/// <reference types="bundler/client" />`. */
function bringsTypes({ tree, imports }: Walker): boolean {
  if (!tree.isDeclarationFile && tree.statements.length > 0) return false;
  const references = [...tree.referencedFiles, ...tree.typeReferenceDirectives, ...tree.libReferenceDirectives];
  return references.length > 0 || imports.some(({ form }) => form === 'bare');
}

function usesOf(walker: Walker, reads: ModuleReads): Pick<Facts, 'uses' | 'globals' | 'paths'> {
  const paths = [WHOLE];
  const indexes = new Map<string, number>();
  const indexOf = (read: Paths): number => {
    if (read === WHOLE) return 0;
    const [first] = read;
    const key = read.length === 1 && first?.length === 1 ? `.${first[0]}` : JSON.stringify(read);
    let index = indexes.get(key);
    if (index === undefined) indexes.set(key, (index = paths.push(read) - 1));
    return index;
  };
  const globals = new Places();
  const uses: number[] = [];
  for (const use of walker.uses) {
    const target = use.declared?.facts.at ?? ~globals.placeOf(use.name);
    const read = reads.ofUse(use);
    const flags = use.flags | (keysWritten(use.node, read) << KEYS_SHIFT);
    uses.push(walker.at(use.node), use.part.at, target, flags, indexOf(read));
  }
  return { uses, globals: [...globals.keys()], paths };
}

function finish(walker: Walker, failure?: UnreadReason): Walked {
  const { tree, nodes } = walker;
  const reads = new ModuleReads(walker);
  const spans: number[] = [];
  const facts: Facts = {
    file: {
      failure,
      isModule: ts.isExternalModule(tree),
      isDeclarationFile: tree.isDeclarationFile,
      isJavaScript: isJavaScript(tree),
      allowsJsx: tree.languageVariant === ts.LanguageVariant.JSX,
      bringsTypes: bringsTypes(walker),
      ...walker.file,
      assigned: [...walker.assigned],
      methods: [...walker.methods],
      mocked: walker.mocked,
      identifiers: ` ${identifiersOf(tree).join(' ')} `,
    },
    spans,
    declarations: Array.from(walker.declarations.values(), ({ facts }) => facts),
    parts: walker.parts,
    ...usesOf(walker, reads),
    imports: walker.imports,
    requests: walker.requests.map((each) => ({ ...each, paths: each.paths ?? reads.ofRequest(walker.nodeOf(each)) })),
    exports: [...walker.exports.values()],
    sites: walker.sites.flatMap(([node, part]) => {
      const load = loadSiteAt(node, tree.fileName, reads);
      return load ? { at: walker.at(node), part: part.at, load } : [];
    }),
    implicit: walker.implicit,
    loose: looseStatements(walker).map((node) => ({ at: walker.at(node), exportsValue: !!exportedValue(node) })),
    markers: markersIn(tree).map(({ text, offset, node }) => ({ text, offset, on: node && walker.at(node) })),
  };
  for (const { kind, pos, end } of nodes) spans.push(kind, pos, end);
  return { facts, nodes, isDeep: walker.deepest > SAFE_DEPTH || failure?.kind === 'nested-too-deeply' };
}

export function summarize(tree: ts.SourceFile, dialect: Dialect): Walked {
  const walker = new Walker(tree, dialect, VISITORS);
  if (isJavaScript(tree)) walker.onJsDoc = walkJsDoc;
  walker.inType = tree.isDeclarationFile;
  // Other scripts may use even a loop's variable.
  for (const binding of namesIn(tree).values()) walker.declarationOf(binding);
  walker.sites.push([tree, walker.part]);
  walker.children(tree);
  for (const { fileName } of tree.referencedFiles)
    walker.request(fileName.startsWith('.') ? fileName : `./${fileName}`, tree, false, []);
  noteWrites(walker);
  useHiddenValues(walker);
  settleCommonJs(walker);
  keepLinkedImports(walker);
  const { evaluates, looseThis } = walker.file;
  for (const { facts, parts } of evaluates || looseThis ? walker.declarations.values() : []) {
    if (evaluates && !facts.exported) facts.fixed ??= { kind: 'named-by-eval' };
    if (looseThis && facts.kind === 'function') facts.readsThis = parts.some((part) => hasOwnThis(walker.nodeOf(part)));
  }
  return finish(walker);
}

/** For a file that cannot be read as code: whatever looks like a specifier in it is used whole. */
export function summarizeUnread(empty: ts.SourceFile, dialect: Dialect, text: string, failure: UnreadReason): Walked {
  const walker = new Walker(empty, dialect, VISITORS);
  const relative = Array.from(text.matchAll(/(['"])(\.\.?\/[^'"\n]{1,500})\1/g), (match) => match[2] ?? '');
  for (const specifier of new Set([...specifiersIn(text), ...relative])) walker.request(specifier, empty, true, WHOLE);
  return finish(walker, failure);
}

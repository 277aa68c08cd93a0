// Questions about the whole of the live code that names alone answer. Only the files that hold a name are opened.
import { ts } from '../compiler.cjs';
import { append } from '../base/lists.js';
import { lazy, memo, weakMemo } from '../base/memo.js';
import { WORD_SIZE } from '../facts/member-facts.js';
import { LONGEST_NAME } from '../facts/owners.js';
import type { Declaration, Located, Summary, Use } from '../facts/summary.js';
import type { TypePath } from '../facts/type-paths.js';
import { isGlobalScript, type Named } from '../graph/modules.js';
import { isModule } from '../graph/subject.js';
import type { Project } from '../project/model.js';
import type { Word } from '../syntax/member-access.js';
import { hasModifier, statementOf } from '../syntax/nodes.js';
import { templateOf, wordsIn } from '../syntax/template.js';
import { nodesIn } from '../syntax/walk.js';
import { type LiveCode, type LiveFile, perPass } from './code.js';
import { declaredInFile, type Member } from './members.js';
import { outlineOf } from './outline.js';

/** A key, a string or the name in an access, as the facts of its file give it. */
export class PlainWord {
  readonly does: number;
  readonly receiver: TypePath;
  readonly around: Member | undefined;

  constructor(
    readonly summary: Summary,
    readonly name: string,
    private readonly at: number,
  ) {
    const { words, receivers } = summary.members;
    this.does = words[at + 1] ?? 0;
    this.receiver = receivers[words[at + 2] ?? 0] ?? '';
    this.around = declaredInFile(summary).members[words[at + 3] ?? 0];
  }

  get node(): ts.Node {
    const pos = this.summary.members.words[this.at + 4];
    return wordsOf(this.summary, this.name).find((word) => word.pos === pos) ?? this.summary.tree;
  }
}

const wordsOf = ({ tree }: Summary, name: string): readonly Word[] => outlineOf(tree).words.get(name) ?? [];

/** For each of a file's names, where its words start in the facts. */
const placesIn = weakMemo(({ members: { names, words } }: Summary) => {
  const places = new Map<string | undefined, number[]>();
  for (let at = 0; at < words.length; at += WORD_SIZE) append(places, names[words[at] ?? 0], at);
  return places;
});

/** The first of each sort. */
export const plainWordsIn = (summary: Summary, name: string): PlainWord[] =>
  (placesIn(summary).get(name) ?? []).map((at) => new PlainWord(summary, name, at));

/** A few names are sought in the texts, which spares the other files a walk. For more, an index of all is quicker. */
const MOST_SEARCHES = 30;
/** In all passes together: the walks that one has made are there for the next. */
const searchesIn = weakMemo<Project, { count: number }>(() => ({ count: 0 }));

/** `cart.t\u006ftal` has the name `total`. */
const hasEscapes = weakMemo(({ code }: Summary) => /\\(?:u00|u\{|x)[0-7]/.test(code));

export const namesOf = perPass(({ files, project }) => {
  const index = lazy(() => {
    const lists = new Map<string, Summary[]>();
    for (const { summary } of files.values()) for (const name of summary.members.names) append(lists, name, summary);
    return lists;
  });
  const unread = memo((withTemplates: boolean) => {
    const found = new Map<string, LiveFile>();
    for (const file of files.values()) {
      const { component } = file.source;
      const isUnread = !file.parses || file.summary.evaluates || (component && !component.isComplete);
      const words = isUnread ? wordsIn(file) : withTemplates ? templateOf(file)?.words() : undefined;
      for (const word of words ?? []) found.set(word, file);
    }
    return found;
  });
  const keyParts = memo((side: 'keyStarts' | 'keyEnds') => [
    ...new Set([...files.values()].flatMap(({ summary }) => summary.members[side])),
  ]);
  const summaries = [...files.values()].map(({ summary }) => summary);

  const filesWith = memo((name: string): readonly Summary[] => {
    if (name.length > LONGEST_NAME) return summaries.filter(({ code }) => code.includes(name));
    if (++searchesIn(project).count > MOST_SEARCHES) return index().get(name) ?? [];
    return summaries.filter((each) => (each.code.includes(name) || hasEscapes(each)) && placesIn(each).has(name));
  });
  return {
    filesWith,
    plainWords: (name: string): PlainWord[] => filesWith(name).flatMap((summary) => plainWordsIn(summary, name)),
    /** Every identifier and string with this text, in the files where one is a key, a string or the name in an access. */
    words: memo((name: string): readonly Word[] => filesWith(name).flatMap((summary) => wordsOf(summary, name))),
    /** A file that has this word in its markup, or that has it and does not parse or calls `eval`. */
    inUnreadText: (text: string): LiveFile | undefined => unread(true).get(text),
    /** The same, less the templates that are parsed. Their variables are known, and the types of those are not. */
    inUnparsedText: (text: string): LiveFile | undefined => unread(false).get(text),
    /** Whether a key such as `'on' + event` may come to this name. */
    mayBeComputed: (name: string): boolean =>
      keyParts('keyStarts').some((start) => name.startsWith(start)) ||
      keyParts('keyEnds').some((end) => name.endsWith(end)),
  };
});

export const fileOf = ({ files }: LiveCode, node: ts.Node): LiveFile | undefined =>
  files.get(node.getSourceFile().fileName);

const isRequire = ({ summary, pos, end, syntax }: Located): boolean =>
  syntax !== ts.SyntaxKind.ImportEqualsDeclaration && /\brequire\s*\(/.test(summary.code.slice(pos, end));

/** The files that are loaded in a way that the type checker does not follow. */
export const loadedUntyped = perPass(({ files, modules }) => {
  const found = new Set<Summary>();
  for (const { summary } of files.values()) {
    for (const load of [...summary.imports, ...summary.requests]) {
      const { kind, modules: targets } = modules.targets(summary, load.specifier);
      // Of `disk.ios.ts` and `disk.android.ts`, the checker sees one.
      const isUntyped =
        kind !== 'source' ||
        targets.length > 1 ||
        (('form' in load ? load.form === 'require' : true) && isRequire(load));
      for (const target of isUntyped ? targets : []) found.add(target.summary);
    }
  }
  return found;
});

const isInVariables = (node: ts.Node) =>
  ts.isBindingElement(node) ||
  ts.isObjectBindingPattern(node) ||
  ts.isArrayBindingPattern(node) ||
  ts.isVariableDeclaration(node) ||
  ts.isVariableDeclarationList(node);

/** The declarations of the names in `const a = 1, { b } = c`. Any other declaration is its own. */
export function declaredIn(statement: ts.Node): ts.Node[] {
  if (!ts.isVariableStatement(statement))
    return ts.isDeclarationStatement(statement) && !ts.isExportDeclaration(statement) ? [statement] : [];
  return nodesIn(statement, isInVariables).filter(
    (node) => isInVariables(node) && 'name' in node && ts.isIdentifier(node.name as ts.Node),
  );
}

/** Whether code out of the checker's sight may use this declaration, itself or as an export of a namespace. */
export function isExposed(code: LiveCode, declaration: ts.Node): boolean {
  const statement = ts.findAncestor(declaration, (node) => !isInVariables(node)) ?? declaration;
  const { parent } = statement;
  const summary = ts.isSourceFile(parent) && fileOf(code, parent)?.summary;
  if (summary) {
    const declared = code.references.declaredBy(declaration);
    return (declared !== undefined && code.isExposed(declared)) || loadedUntyped(code).has(summary);
  }
  const isExported = ts.isModuleBlock(parent) && hasModifier(statement, ts.SyntaxKind.ExportKeyword);
  return isExported && isExposed(code, statementOf(declaration));
}

const unlistedUsesOf = perPass(({ files, modules }) => {
  const importers = new Map<Summary, Summary[]>();
  const exportNames = new Map<Named, string[]>();
  for (const module of modules.all.values()) {
    for (const specifier of module.summary.specifiers)
      for (const { summary } of modules.targets(module.summary, specifier).modules)
        append(importers, summary, module.summary);
    for (const { name, declaration } of module.summary.exports.values())
      for (const origin of declaration ? modules.originsOf(declaration) : []) append(exportNames, origin, name);
  }
  // Markup names what its script imports. A module object is listed under no declaration.
  const inMarkup = new Map<Named | undefined, Declaration[]>();
  for (const { source, summary } of files.values())
    for (const binding of source.component ? summary.imports.flatMap(({ bindings }) => bindings) : [])
      for (const origin of modules.originsOf(binding))
        append(inMarkup, isModule(origin) || origin.members ? undefined : origin, binding);
  const loaders = memo((loaded: Summary) => {
    const found = new Set([loaded]);
    for (const summary of found) for (const importer of importers.get(summary) ?? []) found.add(importer);
    return found;
  });
  const globalUses = lazy(() => {
    const uses = new Map<string, Use[]>();
    for (const { summary } of files.values())
      for (const part of summary.allParts)
        for (const use of part.uses) if (!use.declaration) append(uses, use.name, use);
    return uses;
  });
  return { exportNames, inMarkup, loaders, globalUses };
});

/** The code that may name a declaration. After `import()` or the like, a key of its name in a file that loads it counts. */
export function referencesTo(code: LiveCode, declaration: Declaration): ts.Node[] {
  const listed = code.references.to(declaration).map(({ node }) => node);
  if (!code.references.hasUnlisted(declaration)) return listed;
  const { exportNames, inMarkup, loaders, globalUses } = unlistedUsesOf(code);
  const { name, summary } = declaration;
  const isGlobal = isGlobalScript(code.modules.of(summary));
  const keys = [...new Set([name, ...(exportNames.get(declaration) ?? [])])].flatMap((key) =>
    namesOf(code)
      .filesWith(key)
      .flatMap((file) => (isGlobal || loaders(summary).has(file) ? wordsOf(file, key) : [])),
  );
  const globals = isGlobal ? (globalUses().get(name) ?? []).map(({ node }) => node) : [];
  const whole = inMarkup.get(undefined)?.filter((binding) => loaders(summary).has(binding.summary)) ?? [];
  const imports = [...(inMarkup.get(declaration) ?? []), ...whole].map(({ node }) => node);
  return [...listed, ...globals, ...imports, ...keys.filter(({ parent }) => !ts.isImportOrExportSpecifier(parent))];
}

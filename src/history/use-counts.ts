// How often one version of a file uses a piece of code. A text is parsed only if it has the words that a use needs.
import { ts } from '../compiler.cjs';
import { decode } from '../base/encoding.js';
import { isComponent, isScript } from '../base/extensions.js';
import { unique } from '../base/lists.js';
import { lazy } from '../base/memo.js';
import { nameOf, resolvePath } from '../base/paths.js';
import { lastNameOf, timesIn } from '../base/splitting.js';
import { qualifiedName } from '../facts/declared-names.js';
import { isSelfUse } from '../facts/parts.js';
import type { Declaration, Summary } from '../facts/summary.js';
import type { Reader } from '../graph/reader.js';
import { splitSpecifier } from '../project/manifest.js';
import type { Project, Source } from '../project/model.js';
import { readContents } from '../project/sources.js';
import { specifiersIn } from '../project/specifiers.js';
import { accessBy, type Word } from '../syntax/member-access.js';
import { staticName } from '../syntax/nodes.js';
import { nodesIn } from '../syntax/walk.js';
import { importedAs, ImportedUses, isEntry } from './imported-uses.js';

/** One text that a file has had. */
export interface Version {
  readonly path: string;
  readonly text: string;
  /** Undefined for data and styles. */
  code(): { source: Source; summary: Summary } | undefined;
}

/** As in a finding. */
export interface Named {
  readonly file: string;
  readonly name: string;
  readonly kind: string;
}

interface Counter {
  /** A whole file, which no line declares. */
  readonly isFile?: boolean;
  /** Files that are no code may use it too. */
  readonly beyondCode?: boolean;
  /** Its uses are told by its name alone, so one of a namesake counts too. */
  readonly byName?: boolean;
  /** A line that uses it has one of these. */
  words(): string[];
  uses(version: Version): number;
  declares(version: Version): boolean;
  /** For the change that declared it: the same code, if it had another name before. */
  formerly?(before: Version, after: Version): Counter | undefined;
}

export interface Sought extends Counter {
  readonly name: string;
  /** Where it is and has been, the earliest last. The search adds to them. */
  readonly paths: string[];
}

type Subject = Named & Pick<Sought, 'paths'> & { readonly project: Project; readonly reader: Reader };

const stemsOf = (paths: readonly string[]) => paths.map((path) => nameOf(importedAs(path)));

/** `like` lends its package and its tsconfig. */
export function versionOf(path: string, bytes: Uint8Array, like: Source | undefined, reader: Reader): Version {
  const code = lazy(() => {
    const contents = isScript(path) || isComponent(path) ? readContents(path, bytes) : undefined;
    const source = contents && like && { ...like, path, text: contents.text, component: contents.component };
    return source && { source, summary: reader.summaryOf(source, source.text) };
  });
  return { path, text: decode(bytes).text, code };
}

function countIn({ code }: Version, imported: ImportedUses): number {
  const found = code();
  return found ? imported.in(found.source, found.summary) : 0;
}

function ofFile({ paths, project, reader }: Subject, today: Summary | undefined): Counter {
  const exported = [...(today?.exports.values() ?? [])].map(({ name, declaration }) => declaration?.name ?? name);
  const words = () => unique([...stemsOf(paths), ...exported]).filter((word) => word !== 'default');
  const imported = new ImportedUses({ paths, words }, project, reader);
  const mayImport = ({ text }: Version) =>
    specifiersIn(text).some((each) => /^[./]+$/.test(each) || stemsOf(paths).some((stem) => each.includes(stem)));
  const byPath = ({ text }: Version) =>
    unique(paths.map(today ? project.relative : nameOf)).reduce((sum, file) => sum + timesIn(text, file), 0);
  const uses = (version: Version) =>
    paths.includes(version.path) ? 0 : (today && mayImport(version) && countIn(version, imported)) || byPath(version);
  return { isFile: true, beyondCode: true, words, uses, declares: () => false };
}

/** A package, a class of a stylesheet, the key of a message. */
function ofWord({ name, kind, paths: [home = ''] }: Subject): Counter {
  const isPackage = kind === 'dependency';
  function uses({ path, text, code }: Version): number {
    const specifiers = isPackage ? code()?.summary.specifiers : undefined;
    if (specifiers) return specifiers.filter((each) => splitSpecifier(each).name === name).length;
    return nameOf(path) === nameOf(home) ? 0 : timesIn(text, name);
  }
  const written = isPackage ? `"${name}"` : lastNameOf(name);
  const declares = ({ path, text }: Version) => path === home && text.includes(written);
  const words = () => (isPackage ? [name] : unique([name, written]));
  return { beyondCode: true, byName: !isPackage, words, uses, declares };
}

const codeWithoutName = ({ summary, pos, end, name }: Declaration): string =>
  summary.code.slice(pos, end).replaceAll(name, '').trim();

function ofDeclaration(subject: Subject, today: Declaration): Counter {
  const { name, paths, project, reader } = subject;
  const exports = [...today.summary.exports.values()].filter(({ declaration }) => declaration === today);
  const isLocal = today.binding !== undefined || name !== today.name;
  const names = unique([today.name, ...exports.map((found) => found.name)]);
  const words = () => [...names.filter((each) => each !== 'default'), ...(isLocal ? [] : stemsOf(paths))];
  const imported = new ImportedUses({ paths, names, words }, project, reader);
  const declared = ({ text, code }: Version) =>
    (text.includes(today.name) ? (code()?.summary.declarations ?? []) : []).filter(
      (each) => qualifiedName(each) === name && !each.binding === !today.binding,
    );
  const inOwnFile = ({ uses, exported, summary }: Declaration) =>
    uses.filter((use) => !isSelfUse(use)).length + Number(exported === true && isEntry(project, summary.path));
  const mayImport = ({ text }: Version) =>
    !isLocal && (text.includes('export *') || names.some((each) => each === 'default' || text.includes(each)));
  const uses = (version: Version) =>
    (paths.includes(version.path) ? declared(version) : []).reduce(
      (sum, each) => sum + inOwnFile(each),
      mayImport(version) ? countIn(version, imported) : 0,
    );
  function formerly(before: Version, after: Version): Counter | undefined {
    const [now] = declared(after);
    const isSame = (old: Declaration) =>
      now && !old.binding && !now.summary.topLevel.has(old.name) && codeWithoutName(old) === codeWithoutName(now);
    const old = isLocal ? undefined : [...(before.code()?.summary.topLevel.values() ?? [])].find(isSame);
    return old && ofDeclaration({ ...subject, name: old.name }, old);
  }
  return { words, uses, formerly, declares: (version) => declared(version).length > 0 };
}

/** Or a parameter, which is used by its bare name. */
function ofMember({ name, kind, project }: Subject): Counter {
  const [own, owner = ''] = [lastNameOf(name), name.split('.')[0]];
  const isWord = (node: ts.Node): node is Word =>
    (ts.isMemberName(node) || ts.isStringLiteralLike(node)) && node.text === own;
  const wordsIn = ({ code }: Version) => {
    const tree = code()?.summary.tree;
    return tree ? nodesIn(tree).filter(isWord) : [];
  };
  const isDeclared = (word: Word) => (word.parent as ts.NamedDeclaration).name === word && !accessBy(word);
  const inOwner = (word: Word) =>
    ts.findAncestor(word, (outer) => staticName((outer as ts.NamedDeclaration).name) === owner) !== undefined;
  // It is dead, so whatever reads a member of that name today reads a namesake.
  const byName = kind !== 'parameter' && [...project.sources.values()].some(({ text }) => text.includes(`.${own}`));
  function uses(version: Version): number {
    if (kind === 'parameter') return wordsIn(version).filter((word) => !isDeclared(word) && inOwner(word)).length;
    if (byName && !version.text.toLowerCase().includes(owner.toLowerCase())) return 0;
    return wordsIn(version).filter((word) => accessBy(word) ?? ts.isJsxAttribute(word.parent)).length;
  }
  const declares = (version: Version) =>
    version.text.includes(owner) && wordsIn(version).some((word) => isDeclared(word) && inOwner(word));
  return { byName, words: () => [own], uses, declares };
}

/** Undefined for what has no name that could be used, such as a branch or an `export *`. */
export function sought(named: Named, project: Project, reader: Reader): Sought | undefined {
  const { file, name, kind } = named;
  const path = resolvePath(project.folder, file);
  const subject = { ...named, paths: [path], project, reader };
  const source = project.sources.get(path);
  const summary = source && reader.summaryOf(source, source.text);
  if (name === file || name === 'default') return { ...ofFile(subject, summary), name, paths: subject.paths };
  const declaration = summary?.declarations.find(
    (each) => qualifiedName(each) === name && !each.owner && (kind === 'import' || !each.binding),
  );
  const counter = !summary ? ofWord(subject) : declaration ? ofDeclaration(subject, declaration) : ofMember(subject);
  const today = { path, text: project.text(path) ?? '', code: () => source && summary && { source, summary } };
  return counter.declares(today) ? { ...counter, name, paths: subject.paths } : undefined;
}

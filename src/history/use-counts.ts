// How often one version of a file uses a piece of code. The rest of the project is taken as it is today.
import { ts } from '../compiler.cjs';
import { decode } from '../base/encoding.js';
import { isComponent, isScript, stemOf } from '../base/extensions.js';
import { unique } from '../base/lists.js';
import { isWithin, nameOf, parentOf, resolvePath } from '../base/paths.js';
import { lastNameOf } from '../base/splitting.js';
import { qualifiedName } from '../facts/declared-names.js';
import { isSelfUse, partsIn } from '../facts/parts.js';
import type { Declaration, Summary } from '../facts/summary.js';
import type { Reader } from '../graph/reader.js';
import { splitSpecifier } from '../project/manifest.js';
import type { Project, Source } from '../project/model.js';
import { readContents } from '../project/sources.js';
import { accessBy } from '../syntax/member-access.js';
import { nodesIn } from '../syntax/walk.js';

/** One text that a file has had. `code` is undefined for data, markup and styles. */
export interface Version {
  readonly path: string;
  readonly text: string;
  code(): { source: Source; summary: Summary } | undefined;
}

export interface Sought {
  readonly name: string;
  /** A whole file, which the commit that added it declared. */
  readonly isFile: boolean;
  /** Only code can use it. */
  readonly onlyInCode: boolean;
  /** Its uses are told by its name alone, so one of a namesake counts too. */
  readonly byName: boolean;
  /** Where it is and has been, the earliest last. */
  readonly paths: string[];
  /** A line that uses it has one of these. */
  words(): string[];
  uses(version: Version): number;
  declares(version: Version): boolean;
}

const sum = (counts: readonly number[]): number => counts.reduce((all, one) => all + one, 0);
const timesIn = (text: string, word: string): number => text.split(word).length - 1;
/** `a/b/index.ts` is imported as `a/b`. */
const importedAs = (path: string): string => stemOf(path).replace(/\/index$/, '');

export function versionOf(path: string, bytes: Uint8Array, like: Source | undefined, reader: Reader): Version {
  const contents = isScript(path) || isComponent(path) ? readContents(path, bytes) : undefined;
  const source = contents && like && { ...like, path, text: contents.text, component: contents.component };
  const code = () => source && { source, summary: reader.summaryOf(source, source.text) };
  return { path, text: contents?.text ?? decode(bytes).text, code };
}

/** `file` and `name` are as in a finding. */
export function sought(target: { file: string; name: string; kind: string }, project: Project, reader: Reader): Sought {
  const path = resolvePath(project.folder, target.file);
  const paths = [path];
  const home = project.sources.get(path);
  const today = home && reader.summaryOf(home, home.text);
  const own = home ? lastNameOf(target.name) : target.name;
  const base = { name: target.name, paths, isFile: false, onlyInCode: true, byName: false };
  const stems = () => paths.map((each) => nameOf(importedAs(each)));
  const isEntry = (file: string) => project.roots.some((root) => root.path === file && root.exports === 'all');

  /** Whether the specifier names its file, or else one that may pass it on. */
  function reaches(source: Source, specifier: string): 'itself' | 'barrel' | undefined {
    const { kind, paths: targets } = project.resolve(source, specifier);
    if (kind === 'package') return undefined;
    const written = specifier.startsWith('.') ? resolvePath(parentOf(source.path), specifier) : undefined;
    const tail = importedAs(specifier).replace(/^[^/]*/, '');
    const isMeant = (each: string) =>
      written ? importedAs(written) === importedAs(each) : tail !== '' && importedAs(each).endsWith(tail);
    if (kind === 'source' && targets.some((each) => paths.includes(each))) return 'itself';
    if (paths.slice(kind === 'source' ? 1 : 0).some(isMeant)) return 'itself';
    if (kind !== 'source') return written && isWithin(importedAs(written), paths.at(-1) ?? '') ? 'barrel' : undefined;
    const passesOn = ({ exports, imports }: Summary) =>
      exports.has(own)
        ? exports.get(own)?.declaration?.binding
        : nameOf(stemOf(targets[0] ?? '')) === 'index' || imports.some(({ form }) => form === 'star');
    const barrel = project.sources.get(targets[0] ?? '');
    return barrel && passesOn(reader.summaryOf(barrel, barrel.text)) ? 'barrel' : undefined;
  }

  /** Through imports, of the exports with these names. Without names, of any. */
  function importedUses({ code, path: file }: Version, words: readonly string[], names?: readonly string[]): number {
    const { source, summary } = code() ?? {};
    if (!source || !summary) return 0;
    const isRead = ([key]: readonly string[]) => !names || (key !== undefined && names.includes(key));
    function usesOf(local: Declaration, isDirect: boolean): number {
      const name = local.binding?.name ?? '';
      if (name === '*') return local.uses.filter((use) => use.paths.some(isRead)).length;
      if ((names && !names.includes(name)) || (name === 'default' && !isDirect)) return 0;
      const isPassedOn = [...(summary?.exports.values() ?? [])].some(({ declaration }) => declaration === local);
      if (isPassedOn && (!names || isEntry(file))) return local.uses.length + 1;
      // The search does not see the lines that use it under another name, only the import.
      return words.includes(local.name) ? local.uses.length : Number(!isPassedOn);
    }
    const imports = summary.imports.map(({ specifier, bindings, form }) => {
      const how = reaches(source, specifier);
      if (!how || (how === 'barrel' && !names)) return 0;
      if (bindings.length === 0) return Number(!names || (form === 'star' && isEntry(file)));
      return sum(bindings.map((local) => usesOf(local, how === 'itself')));
    });
    const requests = partsIn(summary.body).flatMap((part) => part.requests);
    return sum(imports) + requests.filter(({ specifier }) => reaches(source, specifier) === 'itself').length;
  }

  if (target.name === target.file || own === 'default') {
    const exported = [...(today?.exports.values() ?? [])].map(({ name, declaration }) => declaration?.name ?? name);
    const words = () => unique([...stems(), ...exported]).filter((word) => word !== 'default');
    const byPath = ({ text }: Version) =>
      sum(unique(paths.map((each) => project.relative(each))).map((file) => timesIn(text, home ? file : nameOf(file))));
    const uses = (version: Version) =>
      paths.includes(version.path) ? 0 : (home && importedUses(version, words())) || byPath(version);
    return { ...base, isFile: true, onlyInCode: false, words, uses, declares: () => false };
  }

  if (!today) {
    const isPackage = target.kind === 'dependency';
    const imports = (summary: Summary) => summary.specifiers.filter((each) => splitSpecifier(each).name === own).length;
    const uses = ({ path: file, text, code }: Version) => {
      const summary = isPackage ? code()?.summary : undefined;
      return summary ? imports(summary) : nameOf(file) === nameOf(path) ? 0 : timesIn(text, own);
    };
    const declares = ({ path: file, text }: Version) => file === path && text.includes(isPackage ? `"${own}"` : own);
    return { ...base, onlyInCode: false, byName: !isPackage, words: () => [own], uses, declares };
  }

  const declared = (summary: Summary | undefined) =>
    summary?.declarations.filter(
      (each) => qualifiedName(each) === target.name && (target.kind === 'import' || !each.binding),
    ) ?? [];
  const isLocal = target.kind === 'import' || (own !== target.name && declared(today).some(({ owner }) => !owner));
  if (own === target.name || isLocal) {
    const exports = [...today.exports.values()].filter(({ declaration }) => declaration?.name === own);
    const names = unique([own, ...exports.map(({ name }) => name)]);
    const words = () => [...names.filter((name) => name !== 'default'), ...stems()];
    const inOwnFile = (each: Declaration) =>
      each.uses.filter((use) => !isSelfUse(use)).length + Number(each.exported === true && isEntry(path));
    const uses = (version: Version) =>
      paths.includes(version.path)
        ? sum(declared(version.code()?.summary).map(inOwnFile))
        : isLocal
          ? 0
          : importedUses(version, words(), names);
    return { ...base, words, uses, declares: ({ code }) => declared(code()?.summary).length > 0 };
  }

  const [owner = ''] = target.name.split('.');
  const isParameter = target.kind === 'parameter';
  const wordsAt = ({ code }: Version) => {
    const tree = code()?.summary.tree;
    const all = tree ? [...nodesIn(tree)] : [];
    return all.flatMap((node) =>
      (ts.isMemberName(node) || ts.isStringLiteralLike(node)) && node.text === own ? node : [],
    );
  };
  const isDeclared = (word: ts.Node) =>
    (word.parent as ts.NamedDeclaration).name === word && !accessBy(word as ts.Identifier);
  const inOwner = (word: ts.Node) =>
    ts.findAncestor(word, (outer) => (outer as ts.NamedDeclaration).name?.getText() === owner) !== undefined;
  // It is dead, so whatever reads a member of that name today reads a namesake.
  const hasNamesake = [...project.sources.values()].some(({ text }) => text.includes(`.${own}`));
  function uses(version: Version): number {
    if (isParameter) return wordsAt(version).filter((word) => !isDeclared(word) && inOwner(word)).length;
    if (hasNamesake && !version.text.toLowerCase().includes(owner.toLowerCase())) return 0;
    return wordsAt(version).filter((word) => accessBy(word) ?? ts.isJsxAttribute(word.parent)).length;
  }
  const declares = (version: Version) => wordsAt(version).some((word) => isDeclared(word) && inOwner(word));
  return { ...base, byName: hasNamesake && !isParameter, words: () => [own], uses, declares };
}

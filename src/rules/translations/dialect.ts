// How this project asks for messages: the rows of its libraries as one, and what its code sets their options to.
import { unique } from '../../base/lists.js';
import { memo } from '../../base/memo.js';
import { anyOf } from '../../base/regexps.js';
import { type KeySyntax, MESSAGE_LIBRARIES, type MessageLibrary } from '../../knowledge/message-libraries.js';
import { declaredByAny, splitSpecifier } from '../../project/manifest.js';
import type { Context } from '../rule.js';

export interface Dialect {
  readonly libraries: readonly MessageLibrary[];
  /** Undefined when no library has namespaces and suffixes. */
  readonly syntax: KeySyntax | undefined;
  /** Where a key is looked up when nothing names a namespace. Undefined when that may be anywhere. */
  readonly defaults: readonly string[] | undefined;
  /** Where it is looked up next. Undefined when that may be anywhere. */
  readonly fallbacks: readonly string[] | undefined;
  separators(of: keyof KeySyntax['separators']): readonly string[];
  isLibrary(specifier: string): boolean;
}

export const globalPattern = memo((source: string) => new RegExp(source, 'g'));

/** The strings that code sets an option to. Undefined when it is also set to something else. */
export function optionIn(texts: readonly string[], names: readonly string[]): string[] | undefined {
  const present = texts.filter((text) => names.some((name) => text.includes(name)));
  if (present.length === 0) return [];
  const setting = globalPattern(
    String.raw`(?<![\w$])(?:${anyOf(names)})(?:["']?\s*([:=(])\s*\{?\s*(\[[^\]]*\]|"[^"]*"|'[^']*'|false\b)?|\s*[,}])`,
  );
  const settings = present.flatMap((text) => [...text.matchAll(setting)]);
  const values = settings.flatMap(({ 2: value }) => value ?? []);
  const isWritten = (value: string) => /^[[\]\s,]*(?:false)?$/.test(value.replace(/"[^"]*"|'[^']*'/g, ''));
  // `{ ns }` is taken for the constant of that name, when the code has one.
  const isKnown = settings.every(({ 1: sign, 2: value }) =>
    value === undefined ? !sign && values.length > 0 : isWritten(value),
  );
  return isKnown
    ? values.flatMap((value) => value.match(/"[^"]*"|'[^']*'/g) ?? []).map((each) => each.slice(1, -1))
    : undefined;
}

/** Undefined for a project with no such library. */
export function dialectOf({ project, files }: Context): Dialect | undefined {
  const declared = new Set(declaredByAny(project.packages));
  for (const { specifiers } of files.values())
    for (const specifier of specifiers) if (!specifier.startsWith('.')) declared.add(splitSpecifier(specifier).name);
  const libraries = MESSAGE_LIBRARIES.filter(({ packages }) => packages.some((name) => declared.has(name)));
  if (libraries.length === 0) return undefined;

  const syntax = libraries.find((library) => library.syntax)?.syntax;
  const texts = [...files.values()].flatMap(({ text, summary }) => (summary.isDeclarationFile ? [] : text));
  const named = syntax && libraries.length === 1 ? optionIn(texts, syntax.namespaceOptions) : undefined;
  const separators = new Map(
    Object.entries(syntax?.separators ?? {}).map(([of, [option, usual]]) => [
      of,
      unique([usual, ...(optionIn(texts, [option]) ?? [])]).filter(Boolean),
    ]),
  );
  return {
    libraries,
    syntax,
    defaults: syntax && named?.length === 0 ? [syntax.defaultNamespace] : named,
    fallbacks: syntax && optionIn(texts, [syntax.fallbackOption]),
    separators: (of) => separators.get(of) ?? [],
    isLibrary: (specifier) => libraries.some(({ packages }) => packages.includes(splitSpecifier(specifier).name)),
  };
}

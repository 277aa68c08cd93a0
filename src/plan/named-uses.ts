// The uses that the graph does not have: removed code names a member, a parameter or a package.
import { append, groupBy } from '../base/lists.js';
import { child } from '../base/paths.js';
import { inAnyCase, lastNameOf } from '../base/splitting.js';
import type { Summary } from '../facts/summary.js';
import type { Module, Modules } from '../graph/modules.js';
import { splitSpecifier } from '../project/manifest.js';
import { typedBy } from '../rules/dependencies/other-names.js';
import type { Made } from './findings.js';

/** The finding whose edits take out the code that ends at an offset. */
export type RemoverAt = (code: { readonly end: number }) => Made | undefined;

interface Stretch {
  readonly start: number;
  readonly end: number;
}

/** How code names what a finding is about: `.size` for a member, `path:unit` for a parameter, `open` for a prop. */
function nameInCode({ finding: { file, kind, name } }: Made): string {
  const own = lastNameOf(name);
  return kind === 'parameter' ? `${file}:${own}` : kind === 'prop' ? own : `.${own}`;
}

/** A comment, a string on one line, or a name. */
const TOKEN = /\/\/.*|\/\*[^]*?\*\/|(['"])(.*?)\1|#?[\p{L}_$][\p{L}\p{N}_$]*/gu;
/** These are tried at the start of a name. `{ size }` may be a key or a variable, and `size={1}` is a prop. */
const AFTER_DOT = /(?<=([\w$]*)[?!]?(?<!\.)\.)/y;
const AS_KEY = /(?<=[{,]\s*)#?[\p{L}\p{N}_$]+\s*[,:}]|#?[\p{L}\p{N}_$]+=[{"']|(?<=[{,]\s*)#?[\p{L}\p{N}_$]+\s+=\s/uy;

function matchAt(pattern: RegExp, code: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(code);
}

interface Naming {
  readonly word: string;
  /** The ways to read it. */
  readonly names: readonly string[];
  /** The word before its dot. */
  readonly receiver?: string;
  readonly end: number;
}

/** Where some words stand in stretches of a text. It goes by the text, since most files are never parsed. */
function* namingsIn(
  code: string,
  file: string,
  words: ReadonlySet<string>,
  stretches: readonly Stretch[],
): Iterable<Naming> {
  let done = 0;
  for (const stretch of stretches.toSorted((a, b) => a.start - b.start))
    for (done = Math.max(done, stretch.start); done < stretch.end;) {
      const token = matchAt(TOKEN, code, done);
      if (!token || token.index >= stretch.end) break;
      const { 0: all, 2: text, index } = token;
      const [word, end] = [text ?? all, (done = index + all.length)];
      if (!words.has(word)) continue;
      const receiver = text === undefined ? matchAt(AFTER_DOT, code, index)?.[1] : '';
      if (receiver !== undefined) yield { word, names: [`.${word}`], receiver, end };
      else yield { word, names: [word, `${file}:${word}`, ...(matchAt(AS_KEY, code, index) ? [`.${word}`] : [])], end };
    }
}

const ownerOf = ({ finding }: Made): string => finding.name.split('.').at(-2) ?? finding.name;

/** Of the members by one name, those that the code is most likely to mean. Only types could tell for sure. */
function meantBy({ receiver = '' }: Naming, by: Made, all: readonly Made[], { identifiers }: Summary): readonly Made[] {
  const owner = inAnyCase(receiver === 'this' ? ownerOf(by) : receiver);
  const own = all.filter((used) => inAnyCase(ownerOf(used)) === owner);
  // `Math.max` is no other's `max`.
  if (own.length > 0 || /^[A-Z]/.test(receiver)) return own;
  const named = all.filter((used) => identifiers.includes(` ${ownerOf(used)} `));
  return named.length > 0 || receiver === 'this' ? named : all;
}

/** Findings by the names that code has for them. */
class Names {
  readonly byName: ReadonlyMap<string, Made[]>;
  /** Parameters, by the name that their function is called by. */
  readonly byCallee = new Map<string, Made[]>();
  readonly words: ReadonlySet<string>;

  constructor(made: readonly Made[]) {
    this.byName = groupBy(made, nameInCode);
    for (const one of made.filter(({ finding }) => finding.kind === 'parameter'))
      for (const word of one.finding.name.split('.').slice(0, -1)) append(this.byCallee, word, one);
    this.words = new Set([...made.map(({ finding }) => lastNameOf(finding.name)), ...this.byCallee.keys()]);
  }
}

export class NamedUses {
  readonly #packages: ReadonlyMap<string, Made[]>;
  readonly #byPath: ReadonlyMap<string, Made[]>;
  readonly #all: Names;

  constructor(
    made: readonly Made[],
    private readonly modules: Modules,
    private readonly link: (by: Made, used: Made, isCause?: boolean) => void,
  ) {
    const inCode = made.filter(({ finding }) => finding.kind !== 'dependency');
    this.#packages = groupBy(
      made.filter(({ finding }) => finding.kind === 'dependency'),
      ({ finding }) => typedBy(finding.name) ?? finding.name,
    );
    this.#byPath = groupBy(inCode, ({ finding }) => child(modules.project.folder, finding.file));
    this.#all = new Names(inCode);
  }

  /** With `near`, only the findings in those files count. */
  follow(module: Module, removed: readonly Stretch[], removerAt: RemoverAt, near?: Iterable<string>): void {
    if (this.#packages.size > 0) this.#followPackages(module, removerAt);
    const { byName, byCallee, words } = near
      ? new Names([...near].flatMap((path) => this.#byPath.get(path) ?? []))
      : this.#all;
    if (byName.size === 0) return;
    const { summary, source, text } = module;
    // The code that stands for a component's markup lies past its end.
    const stretches = [
      ...removed,
      ...(removerAt({ end: text.length }) ? [{ start: text.length, end: summary.code.length }] : []),
    ];
    for (const found of namingsIn(summary.code, this.modules.project.relative(source.path), words, stretches)) {
      const by = removerAt(found);
      if (!by) continue;
      // `LIMITS.cache` does not use `KEYS.cache`, though two types with one field may have to lose it together.
      const isOwnName = found.names.length > 1 && found.word === lastNameOf(by.finding.name);
      for (const name of found.names) {
        const all = (byName.get(name) ?? []).filter((used) => by.pass <= used.pass);
        const meant = near && name.startsWith('.') ? meantBy(found, by, all, summary) : all;
        for (const used of all) this.link(by, used, !isOwnName && meant.includes(used));
      }
      // A call that is put back has all its arguments.
      for (const used of byCallee.get(found.word) ?? []) this.link(by, used, used.finding.rule === 'optional-params');
    }
  }

  #followPackages({ summary, source }: Module, removerAt: RemoverAt): void {
    const { project } = this.modules;
    const loads = [
      // The specifier of an import goes with the names that it imports.
      ...summary.imports.map((from) => ({ specifier: from.specifier, code: [from, ...from.bindings] })),
      ...summary.requests.map((request) => ({ specifier: request.specifier, code: [request] })),
    ];
    const own = project.relative(child(source.package.folder, 'package.json'));
    for (const { specifier, code } of loads) {
      const { name } = splitSpecifier(specifier);
      const listed = this.#packages.get(name) ?? [];
      const inOwn = listed.filter(({ finding }) => finding.file === own);
      for (const by of listed.length > 0 ? code.flatMap((each) => removerAt(each) ?? []) : [])
        for (const used of inOwn.length > 0 ? inOwn : listed) this.link(by, used);
    }
  }
}

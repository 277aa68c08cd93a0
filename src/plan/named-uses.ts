// The uses that the graph does not have: removed code names a member, a parameter or a package.
import { append, groupBy } from '../base/lists.js';
import { child } from '../base/paths.js';
import { lastNameOf } from '../base/splitting.js';
import type { Module, Modules } from '../graph/modules.js';
import { splitSpecifier } from '../project/manifest.js';
import { typedBy } from '../rules/dependencies/other-names.js';
import type { Made } from './findings.js';

/** The finding whose edits take out the code that ends at an offset. */
export type RemoverAt = (code: { readonly end: number }) => Made | undefined;

/** How code names what a finding is about: `.size` for a member, `path:unit` for a parameter, `open` for a prop. */
function nameInCode({ finding: { file, kind, name } }: Made): string {
  const own = lastNameOf(name);
  return kind === 'parameter' ? `${file}:${own}` : kind === 'prop' ? own : `.${own}`;
}

/** A comment, a string on one line, or a name with what stands right before and after it. */
const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|(['"])(.*?)\1|(?:(?<!\.)(\.)|([{,])\s*)?(#?[\p{L}_$][\p{L}\p{N}_$]*)(?=(\s*[,:}]|=[{"']|\s+=\s)?)/gu;

/** The ways to read each name in a text, and where it ends. It goes by the text, since most files are never parsed. */
function* namesIn(code: string, file: string): Iterable<{ word: string; names: string[]; end: number }> {
  for (const { 0: all, 2: text, 3: dot, 4: opener, 5: word, 6: closer, index } of code.matchAll(TOKEN)) {
    const end = index + all.length;
    if (text !== undefined) yield { word: text, names: [`.${text}`], end };
    else if (word === undefined) continue;
    else if (dot) yield { word, names: [`.${word}`], end };
    // `{ size }` may be a key or a variable, and `size={1}` is a prop.
    else
      yield {
        word,
        names: [word, `${file}:${word}`, ...(closer && (opener || closer[0] === '=') ? [`.${word}`] : [])],
        end,
      };
  }
}

/** Findings by the names that code has for them. */
class Names {
  readonly byName: ReadonlyMap<string, Made[]>;
  /** Parameters, by the name that their function is called by. */
  readonly byCallee = new Map<string, Made[]>();

  constructor(made: readonly Made[]) {
    this.byName = groupBy(made, nameInCode);
    for (const one of made.filter(({ finding }) => finding.kind === 'parameter'))
      for (const word of one.finding.name.split('.').slice(0, -1)) append(this.byCallee, word, one);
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
  follow(module: Module, removerAt: RemoverAt, near?: Iterable<string>): void {
    if (this.#packages.size > 0) this.#followPackages(module, removerAt);
    const { byName, byCallee } = near
      ? new Names([...near].flatMap((path) => this.#byPath.get(path) ?? []))
      : this.#all;
    if (byName.size === 0) return;
    for (const found of namesIn(module.summary.code, this.modules.project.relative(module.source.path))) {
      const by = removerAt(found);
      if (!by) continue;
      // `LIMITS.cache` does not use `KEYS.cache`, though two types with one field may have to lose it together.
      const isOwnName = found.names.length > 1 && found.word === lastNameOf(by.finding.name);
      for (const name of found.names)
        for (const used of byName.get(name) ?? []) if (by.pass <= used.pass) this.link(by, used, !isOwnName);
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

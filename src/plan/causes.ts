// Which findings follow from which: the code that one removes held a use of the code of another.
import { ts } from '../compiler.cjs';
import { append, groupBy } from '../base/lists.js';
import { memo } from '../base/memo.js';
import { lastNameOf } from '../base/splitting.js';
import { partsIn } from '../facts/parts.js';
import { type Declaration, NO_MEMBERS, type Part, type Summary } from '../facts/summary.js';
import type { Module, Modules } from '../graph/modules.js';
import { isModule, type Subject } from '../graph/subject.js';
import { Tracer } from '../graph/trace.js';
import { targetOf } from '../rules/sweep/naming.js';
import { nodesIn } from '../syntax/walk.js';
import type { Made } from './findings.js';
import { formerUses } from './former-uses.js';
import { idOf, idUnder } from './identity.js';
import type { Texts } from './texts.js';

export type User = Declaration | Module;

/** The finding whose edits take out the code that ends at an offset. */
type RemoverAt = (code: { readonly end: number }) => Made | undefined;

/** The graph has these. The others, such as members and parameters, are matched by name. */
const IN_THE_GRAPH = new Set(['files', 'exports', 'locals', 'unexport', 'test-only']);

/** The declaration that a part belongs to, or else its file. */
export function ownerOf(first: Part, modules: Modules): User {
  let part: Part | undefined = first;
  while (part && !part.declaration) part = part.parent;
  return part?.declaration ?? modules.of(first.summary);
}

/** A file's `Module` is made anew for each analysis, and its summary is not. */
const lasting = (subject: Subject): Subject | Summary => (isModule(subject) ? subject.summary : subject);

function addTo<Key, Item>(sets: Map<Key, Set<Item>>, key: Key, item: Item): void {
  sets.set(key, (sets.get(key) ?? new Set<Item>()).add(item));
}

function removerIn({ text }: Module, edits: readonly { start: number; end: number; by: Made }[]): RemoverAt {
  const longestFirst = edits.toSorted((a, b) => b.end - b.start - (a.end - a.start));
  const innermost = new Int32Array(text.length).fill(-1);
  longestFirst.forEach(({ start, end }, index) => innermost.fill(index, start, end));
  // The code that stands for a component's markup lies past its end, and goes only with the file.
  return ({ end }) => longestFirst[innermost[Math.min(end, text.length) - 1] ?? -1]?.by;
}

/** How code names what a finding is about: `.size` for a member, `path:unit` for a parameter. */
function nameInCode({ finding: { file, kind, name } }: Made): string {
  const own = lastNameOf(name);
  return kind === 'dependency' ? name : kind === 'parameter' ? `${file}:${own}` : `.${own}`;
}

function namesAt(node: ts.StringLiteralLike | ts.MemberName, file: string): string[] {
  if (ts.isStringLiteralLike(node)) return [`.${node.text}`, /^(@[^/]+\/)?[^/]*/.exec(node.text)?.[0] ?? ''];
  const { parent } = node;
  const isMember = ts.isPropertyAccessExpression(parent)
    ? parent.name === node
    : ts.isQualifiedName(parent) || (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === node);
  return [isMember ? `.${node.text}` : `${file}:${node.text}`];
}

/** It is read from the original text, so it is the same whichever pass made a finding. */
export class Causes {
  private readonly modules: Modules;
  /** For each finding, those that it follows from. */
  readonly causes = new Map<string, Set<string>>();
  /** For each finding, those that are undone when it is put back. */
  readonly needs = new Map<string, Set<string>>();
  private readonly users = new Map<Subject | Summary, Set<User>>();
  private readonly byId: ReadonlyMap<string, Made>;
  private readonly byName: ReadonlyMap<string, Made[]>;
  /** Parameters, by the name that their function is called by. */
  private readonly byCallee = new Map<string, Made[]>();
  private readonly idOf = memo((subject: Subject) =>
    // Naming a declaration parses its file, and those of a file that goes or stays whole have no findings.
    isModule(subject) || this.partlyEdited.has(subject.summary.path)
      ? idOf(targetOf(subject, this.original.project), this.original)
      : '',
  );
  private readonly partlyEdited: ReadonlySet<string>;

  constructor(
    made: readonly Made[],
    private readonly original: Texts,
  ) {
    const modules = (this.modules = original.modules());
    this.byId = new Map(made.map((one) => [one.finding.id, one]));
    const named = made.filter(({ finding, usedAt }) => !IN_THE_GRAPH.has(finding.rule) && !usedAt);
    this.byName = groupBy(named, nameInCode);
    for (const one of named.filter(({ finding }) => finding.kind === 'parameter'))
      for (const word of one.finding.name.split('.').slice(0, -1)) append(this.byCallee, word, one);

    const edits = made.flatMap((by) => by.edits.map((edit) => ({ ...edit, by })));
    this.partlyEdited = new Set(edits.filter(({ by }) => by.finding.kind !== 'file').map(({ path }) => path));
    for (const [path, own] of groupBy(edits, (edit) => edit.path)) {
      const module = modules.all.get(path);
      if (!module) continue;
      const removerAt = removerIn(module, own);
      this.followUses(module, removerAt);
      if (named.length > 0) this.followNames(module, removerAt);
    }
    for (const { by, used } of formerUses(made)) this.link(by, used);
    // One edit serves both in `export const a = 1, b = 2`, so neither can be put back alone.
    for (const shared of groupBy(edits, ({ path, start, end }) => `${path}:${start}:${end}`).values())
      shared.forEach(({ by }, index) => this.link(by, (shared.at(index - 1) ?? { by }).by, false));
  }

  /** The removed code that used it. */
  usersOf(subject: User): User[] {
    return [...(this.users.get(lasting(subject)) ?? [])].filter((user) => lasting(user) !== lasting(subject));
  }

  private link(by: Made, used: Made | undefined, isCause = true): void {
    if (!used || used === by) return;
    addTo(this.needs, by.finding.id, used.finding.id);
    if (isCause) addTo(this.causes, used.finding.id, by.finding.id);
  }

  private followUses(module: Module, removerAt: RemoverAt): void {
    const { modules } = this;
    const { summary, source } = module;
    let by: Made | undefined;
    let user: User | undefined;
    const reached = (subject: Subject, usedBy?: User): void => {
      if (by) this.link(by, this.byId.get(this.idOf(subject)));
      if (usedBy) addTo(this.users, lasting(subject), usedBy);
    };
    const tracer = new Tracer(modules, {
      declaration: (declaration) => reached(declaration, user),
      star: reached,
      export: (found) => {
        reached(found);
        const subject = (found.form === 'inline' && found.declaration) || found;
        if (by) this.link(by, this.byId.get(idUnder('unexport', this.idOf(subject))));
      },
    });
    const loads = (targets: readonly Module[]) => targets.forEach((target) => reached(target, module));
    const ifRemoved = (code: { readonly end: number }, follow: () => void): void => {
      by = removerAt(code);
      tracer.forget();
      if (by) follow();
    };

    for (const { end, declaration } of summary.exports.values())
      if (declaration) ifRemoved({ end }, () => tracer.trace(declaration, [NO_MEMBERS]));
    for (const from of summary.imports) {
      const { modules: targets } = modules.targetsOf(from);
      for (const code of [from, ...from.bindings]) ifRemoved(code, () => loads(targets));
      for (const binding of from.bindings) ifRemoved(binding, () => tracer.trace(binding, [NO_MEMBERS]));
    }
    for (const part of partsIn(summary.body)) {
      user = ownerOf(part, modules);
      for (const use of part.uses) ifRemoved(use, () => tracer.traceUse(use));
      for (const request of part.requests) {
        const { modules: targets } = modules.targets(summary, request.specifier);
        ifRemoved(request, () => {
          loads(targets);
          tracer.traceRequest(request);
        });
      }
      for (const site of part.sites)
        ifRemoved(site, () => loads(modules.at(modules.project.loadsAt(source, site.load)?.paths ?? [])));
    }
  }

  private followNames({ source, summary }: Module, removerAt: RemoverAt): void {
    const file = this.modules.project.relative(source.path);
    for (const node of nodesIn(summary.tree)) {
      if (!ts.isMemberName(node) && !ts.isStringLiteralLike(node)) continue;
      // The specifier of an import goes with the names that it imports.
      for (const each of ts.isImportDeclaration(node.parent) ? nodesIn(node.parent) : [node]) {
        const by = removerAt(each);
        if (!by) continue;
        for (const used of namesAt(node, file).flatMap((name) => this.byName.get(name) ?? []))
          if (by.pass <= used.pass) this.link(by, used);
        // A call that is put back has all its arguments.
        for (const used of this.byCallee.get(node.text) ?? [])
          this.link(by, used, used.finding.rule === 'optional-params');
      }
    }
  }
}

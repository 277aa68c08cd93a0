// Which findings follow from which: the code that one removes held a use of the code of another.
import { groupBy } from '../base/lists.js';
import { memo } from '../base/memo.js';
import { type Declaration, NO_MEMBERS, type Part, type Summary } from '../facts/summary.js';
import type { Module, Modules } from '../graph/modules.js';
import { isModule, type Subject } from '../graph/subject.js';
import { Tracer } from '../graph/trace.js';
import type { Made } from './findings.js';
import { formerUses } from './former-uses.js';
import { idsAmong, idUnder } from './identity.js';
import { NamedUses, type RemoverAt } from './named-uses.js';
import type { Texts } from './texts.js';

export type User = Declaration | Module;

interface OwnedEdit {
  readonly start: number;
  readonly end: number;
  readonly by: Made;
}

const SWEEPING_RULES = new Set(['files', 'exports', 'locals', 'unexport', 'test-only']);
/** A private member is a finding of `locals` too. */
const MEMBERS = new Set(['method', 'property', 'accessor']);

/** The others, such as members and parameters, are matched by name. */
const isInTheGraph = ({ rule, kind }: Made['finding']): boolean => SWEEPING_RULES.has(rule) && !MEMBERS.has(kind);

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

function removerIn({ text }: Module, edits: readonly OwnedEdit[]): RemoverAt {
  const longestFirst = edits.toSorted((a, b) => b.end - b.start - (a.end - a.start));
  const innermost = new Int32Array(text.length).fill(-1);
  longestFirst.forEach(({ start, end }, index) => innermost.fill(index, start, end));
  // The code that stands for a component's markup lies past its end, and goes only with the file.
  return ({ end }) => longestFirst[innermost[Math.min(end, text.length) - 1] ?? -1]?.by;
}

/** The findings of each edit and of the edit right around it. `({}: Props)` goes because its last prop has. */
function* nested(edits: readonly OwnedEdit[]): Iterable<readonly [inner: Made, outer: Made]> {
  const open: OwnedEdit[] = [];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    while ((open.at(-1)?.end ?? Infinity) < edit.end) open.pop();
    const outer = open.at(-1);
    if (outer) yield [edit.by, outer.by];
    open.push(edit);
  }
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
  private readonly idOf: (subject: Subject) => string;

  /** Code names a member `anywhere` that has its name, which misses no use; or only `nearby`, which blames no namesake. */
  constructor(
    made: readonly Made[],
    original: Texts,
    private readonly names: 'anywhere' | 'nearby',
  ) {
    const modules = (this.modules = original.modules());
    this.byId = new Map(made.map((one) => [one.finding.id, one]));
    this.idOf = memo(idsAmong(this.byId.keys(), original));
    const outside = made.filter(({ finding, usedAt }) => !isInTheGraph(finding) && !usedAt);
    const named = new NamedUses(outside, modules, this.link.bind(this));

    const edits = made.flatMap((by) => by.edits.map((edit) => ({ ...edit, by })));
    for (const [path, own] of groupBy(edits, (edit) => edit.path)) {
      const module = modules.all.get(path);
      if (!module) continue;
      for (const [inner, outer] of nested(own)) if (inner.pass < outer.pass) this.link(inner, outer);
      const removerAt = removerIn(module, own);
      const near = this.followUses(module, removerAt);
      named.follow(module, own, removerAt, names === 'nearby' ? near : undefined);
    }
    for (const { by, used } of formerUses(made)) this.link(by, used);
    // One edit serves both in `export const a = 1, b = 2`, so neither can be put back alone.
    for (const shared of groupBy(edits, ({ path, start, end }) => `${path}:${start}:${end}`).values())
      shared.forEach(({ by }, index) => this.link(by, (shared.at(index - 1) ?? { by }).by, false));
  }

  /** The removed code that used it. Known only when names count `anywhere`. */
  usersOf(subject: User): User[] {
    return [...(this.users.get(lasting(subject)) ?? [])].filter((user) => lasting(user) !== lasting(subject));
  }

  private link(by: Made, used: Made | undefined, isCause = true): void {
    if (!used || used === by) return;
    addTo(this.needs, by.finding.id, used.finding.id);
    if (isCause) addTo(this.causes, used.finding.id, by.finding.id);
  }

  /** Gives the paths of the file itself, of those that it imports, and of those whose code its removed code uses. */
  private followUses(module: Module, removerAt: RemoverAt): Set<string> {
    const { modules } = this;
    const { summary, source } = module;
    const near = new Set([source.path]);
    const keepsUsers = this.names === 'anywhere';
    let by: Made | undefined;
    let user: User | undefined;
    const reached = (subject: Subject, usedBy?: User): void => {
      near.add(subject.summary.path);
      if (by) this.link(by, this.byId.get(this.idOf(subject)));
      if (usedBy && keepsUsers) addTo(this.users, lasting(subject), usedBy);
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
      const earlier = by;
      by = removerAt(code);
      // A second trace for one finding adds no link, only another user.
      if (keepsUsers || by !== earlier) tracer.forget();
      if (by) follow();
    };

    for (const { end, declaration } of summary.exports.values())
      if (declaration) ifRemoved({ end }, () => tracer.trace(declaration, [NO_MEMBERS]));
    for (const from of summary.imports) {
      const { modules: targets } = modules.targetsOf(from);
      for (const target of targets) near.add(target.source.path);
      for (const code of [from, ...from.bindings]) ifRemoved(code, () => loads(targets));
      for (const binding of from.bindings) ifRemoved(binding, () => tracer.trace(binding, [NO_MEMBERS]));
    }
    for (const part of summary.allParts) {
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
    return near;
  }
}

// Answers `prune why`.
import type { ts } from '../compiler.cjs';
import type { Cause } from '../graph/marking.js';
import type { Module } from '../graph/modules.js';
import type { Reach } from '../graph/reach.js';
import { isModule } from '../graph/subject.js';
import { partsIn } from '../facts/parts.js';
import type { Declaration, Part } from '../facts/summary.js';
import { Tracer } from '../graph/trace.js';
import type { Target } from '../rules/rule.js';
import { targetOf } from '../rules/sweep/naming.js';
import type { Ledger } from './findings.js';
import { Passes, type Setup } from './passes.js';
import type { Explanation, Place } from './plan.js';
import type { Reason } from '../reasons/reason.js';

type Link = Explanation['chain'][number];
type Matches = (file: string, name: string, kind: string) => boolean;

function matcherFor(query: string): Matches {
  const [, inFile, named = query] = /^(.+)[:#]([^:/]+)$/.exec(query) ?? [];
  const isFile = (file: string, written: string): boolean => file === written || file.endsWith(`/${written}`);
  return (file, name, kind) => {
    if (kind === 'file') return isFile(file, query);
    return (name === named || name.endsWith(`.${named}`)) && (inFile === undefined || isFile(file, inFile));
  };
}

/** The declaration that a part belongs to, or else its file. */
function ownerOf(first: Part, { modules }: Reach): Declaration | Module {
  let part: Part | undefined = first;
  while (part && !part.declaration) part = part.parent;
  return part?.declaration ?? modules.of(first.summary);
}

function subjectsMatching(reach: Reach, matches: Matches): (Declaration | Module)[] {
  const { project, all } = reach.modules;
  return [...all.values()].flatMap((module) =>
    [module, ...module.summary.declarations.filter(({ binding }) => !binding)].filter((subject) => {
      const { path, name, kind } = targetOf(subject, project);
      return matches(project.relative(path), name, kind);
    }),
  );
}

function chainTo(subject: Declaration | Module, reach: Reach, ledger: Ledger): Pick<Explanation, 'reason' | 'chain'> {
  const { marking, modules } = reach;
  const passed = new Set<Declaration | Module>();
  let reason: Reason = 'its file stays';
  for (let at: Declaration | Module | undefined = subject; at && !passed.has(at);) {
    passed.add(at);
    const cause: Cause | undefined = isModule(at) ? marking.present.get(at) : marking.declarations.get(at);
    if (cause?.reason !== undefined) reason = cause.reason;
    if (cause?.reason !== undefined && !cause.by) break;
    const by: Cause['by'] = cause?.by ?? (isModule(at) ? undefined : at.parts[0]?.parent);
    at = by && (isModule(by) ? by : ownerOf(by, reach));
  }
  const targets = [...passed].reverse().map((each) => targetOf(each, modules.project));
  return { reason, chain: targets.map((target) => ({ ...ledger.placeOf(target), name: target.name })) };
}

/** The code that uses it, live or not. */
function usersOf(subject: Declaration | Module, reach: Reach, ledger: Ledger): Link[] {
  const { modules } = reach;
  const users = new Set<Declaration | Module>();
  let reached = false;
  const tracer = new Tracer(modules, { declaration: (found) => (reached ||= found === subject) });
  for (const module of modules.all.values()) {
    const { summary } = module;
    if (isModule(subject) && modules.importedBy(module).includes(subject)) users.add(module);
    for (const part of isModule(subject) ? [] : partsIn(summary.body)) {
      for (const use of part.uses) {
        if (!use.declaration || (use.declaration !== subject && !use.declaration.binding && !use.declaration.members))
          continue;
        reached = false;
        tracer.forget();
        tracer.traceUse(use);
        if (reached) users.add(ownerOf(part, reach));
      }
    }
  }
  users.delete(subject);
  return [...users]
    .map((user) => targetOf(user, modules.project))
    .map((target) => ({ ...ledger.placeOf(target), name: target.name }));
}

export function explain(query: string, setup: Setup): Explanation[] {
  const { project } = setup;
  const matches = matcherFor(query);
  const answers = new Map<string, Explanation>();
  const idOf = ({ file, line, name }: Place & { name: string }): string => `${file}:${line}:${name}`;
  const answer = (explanation: Explanation): void => void answers.set(idOf(explanation), explanation);

  const original = new Passes(setup, {});
  const { reach: first } = original.look();
  for (const subject of subjectsMatching(first, matches)) {
    const target = targetOf(subject, project);
    const chain = usersOf(subject, first, original.ledger);
    const reason = chain.length > 0 ? 'only dead code uses it' : 'nothing uses it';
    answer({
      ...original.ledger.placeOf(target),
      kind: target.kind,
      name: target.name,
      verdict: 'dead',
      reason,
      chain,
    });
  }

  const onMember = (target: Target, reason: Reason, site?: ts.Node): void => {
    if (!matches(project.relative(target.path), target.name, target.kind)) return;
    const link = { ...passes.ledger.placeOf(target), name: target.name };
    const chain = site
      ? [{ ...passes.texts.placeOf(site), name: site.getText().split('\n')[0]?.slice(0, 60) ?? '' }, link]
      : [link];
    answer({ ...link, kind: target.kind, verdict: 'alive', reason, chain });
  };
  const passes: Passes = new Passes(setup, {}, onMember);
  const plan = passes.run((last) => {
    for (const subject of subjectsMatching(last, matches)) {
      const target = targetOf(subject, project);
      answer({
        ...passes.ledger.placeOf(target),
        kind: target.kind,
        name: target.name,
        verdict: 'alive',
        ...chainTo(subject, last, passes.ledger),
      });
    }
  });

  for (const { file, line, column, kind, name, reason, remedy } of plan.held.filter((held) =>
    matches(held.file, held.name, held.kind),
  )) {
    const chain = answers.get(idOf({ file, line, column, name }))?.chain ?? [];
    answer({
      file,
      line,
      column,
      kind,
      name,
      verdict: 'held',
      reason,
      remedy,
      chain,
    });
  }
  for (const { file, line, column, kind, name, action, message, rule } of plan.findings) {
    const place = { file, line, column, name };
    const known = answers.get(idOf(place));
    if (
      !matches(file, name, kind) ||
      action === 'edit' ||
      known?.verdict === 'dead' ||
      ((kind === 'import' || kind === 're-export') && answers.size > 0)
    )
      continue;
    if (action === 'remove' || !known)
      answer({ ...place, kind, verdict: 'dead', reason: message ?? `no live code uses it (${rule})`, chain: [] });
  }
  return [...answers.values()];
}
